const LIMIT = 3;
const GAIN = 0.75;
const TABLE = [4, -2, 0.5, 9];
const GLOW = gradient([0x100000, 0xFF8000, 0x00FFFF]);
fn init() {
    this.count = 2; this.level = 0.3; this.on = true; this.mode = "a"; this.shifty = 1;
    this.ints = [3, -1, 0, 2147483647]; this.floats = [0.5, -2.5, 1e30, 0.0]; this.mixed = [1, 0.5, -3, 2.0];
    this.grid = [[1, 2, 3, 4], [5, 6, 7, 8, 9], [0, 0, 0, 0], [-1, -2, -3, -4]];
    this.balls = [#{x: 0.1, n: 1}, #{x: 0.7, n: -4}, #{x: 2, n: 0}, #{x: -0.2, n: 9}];
    this.growing = []; this.tiles = image("tiles.bmp"); this.palettes = [palette("ice"), GLOW];
}
fn update(t, dt) {
    this.count += 1; this.level = -this.level * 1.7; this.on = !this.on;
    this.mode = if this.mode == "a" { "b" } else { "a" };
    this.shifty = [7, 0.25, -2, 1.5][this.count % 4];
    this.growing.push(if this.count == 5 { 1 } else { t });
    this.late = if this.count > 4 { 6 };
}
fn v1(v2) {
if ((v2 < v2)) { v2 **= (-(this.level));
 };
switch (((this.palettes[(((31) ^ row()) % 4) % 2].at((31)) ^ row()) % 4)) { 1 | 3 => { for v3 in range((((switch (this.mode) { "a" => { ((-3)) }, "c" | "b" if ((!(((((-1) % 1000 - (([v2, 2, (0.0), 0.5].len ^ row()) % 4)) ^ 0) % 4) > -1))) => { ((-1)) }, _ => { ((255)) } }) ^ 0) % 4), ((this.palettes[((((2) ^ (col())) ^ col()) % 4) % 2].at(v2) ^ col()) % 4), -3) { v3 &= v3;
v3 = (width());
 };
if (((if (((((-3) ^ 0) % 4) in -1..=1)) { ((false)) } else { let v4 = (1);
v4 = v4;
v2 **= v2;
(((this.mode == "a"))) }) || (if ((((((this.late ?? 1)) ^ 0) % 4) in -1..=1)) { let v5 = (this.shifty);
let v6 = v2;
v5 = v5;
(((col() < 3))) } else { v2 = (this.level);
v2 = v2;
(((this.mode == "a"))) }))) { return to_float(abs(v2)); };
v2 = (v2 / (2.0));
 }, 3..=9 => { if ((switch (v2) { 0 => { ((this.on)) }, 0..2 if (({ let bits = (width()); bits[((this.palettes[(((0) ^ index()) % 4) % 2].at((this.growing[-1])) ^ row()) % 4)] })) => { let v7 = ((col() < 3));
v2 **= (GAIN);
v7 ^= (true);
((false)) }, -3..=0 => { let v8 = v2;
(((this.mode == "a"))) }, _ => { ((true)) } })) { return to_float(blend_oklab((7), (-1), v2)); };
if ((v2 < v2)) { v2 = v2;
 } else { v2 -= (3.7);
 };
 },  };

(to_float(rgb8(((this.late ?? 1)), v2, v2)) - this.balls[((((if (((((if (((((this.growing.len()) ^ col()) % 4) > 0)) { ((this.tiles.width)) } else { (((this.late ?? 1))) }) ^ index()) % 4) >= -1)) { ((this.count)) }) ?? (0)) ^ index()) % 4)].n)
}
fn v9(v10, v11) {
let v12 = ((-v10 / 2) / ((if (((((-1) ^ index()) % 4) > 1)) { ((PI)) }) ?? (2.0)));
if (({ let bits = (255); bits[(((0) ^ col()) % 4)] })) { v10 = (if ((v10 > v12)) { (LIMIT) } else { v12 });
 } else { for v13 in ((max((-3), (32)) ^ row()) % 4)..=(((0) ^ row()) % 4) { v13 &= v13;
v10 += v13;
 };
let v14 = (-(0.1));
 };
v11 &= ((((0) ^ 0) % 4) == 2);

({ let list = [1, 2.5, 0, v10]; list[((palette("fire").at(v12) ^ index()) % 4)] += v12; list[(((if ((!(random() > 0.5))) { ((255)) } else { ((5)) }) ^ col()) % 4)] })
}
fn pixel(x, y, t) {
switch (((((if ((t <= x)) { (((this.late ?? 1))) }) ?? (this.growing.len())) ^ row()) % 4)) { 0 => { t %= (if ((((this.tiles.at(t, (this.growing[-1])) ^ index()) % 4) == -1)) { ((x / x)) } else { ((-(3.7))) });
t = (v9(y, (this.on)) + random(y, t));
 }, 1 | 3 => { if ((((((this.late ?? 1)) ^ col()) % 4) in 0..2)) { if ((!((this.growing[-1]) != t))) { x **= (this.level);
 };
t = random(t, x);
if ((switch ((((((((this.late ?? 1)) % (col() + 1)) ^ 0) % 4) >= -1))) { true => { ((this.on)) }, _ => { ((true)) } })) { y *= y;
y = x;
y = (GAIN);
 };
 } else { if ((!(!(((this.palettes[((palette("fire").at(y) ^ col()) % 4) % 2].at(t) ^ index()) % 4) !in 0..2)))) { return min((width()), (pixel_count())); };
 };
 }, -1 if ((switch (((if (((((width()) ^ row()) % 4) !in 0..2)) { (((col() < 3))) } else { ((this.on)) }))) { false => { ((false)) }, _ => { ((true)) } })) => { switch (this.mode) {  };
switch (wave(t)) { 0..2 if ((((this.tiles.at(t, x) ^ col()) % 4) < 0)) => { { let swap = x; x = y; y = swap; };
 }, -3..=0 => { switch (((((((-1) | (this.count)) ^ col()) % 4) > 0))) { false => { let v15 = y;
{ let swap = y; y = t; t = swap; };
{ let swap = t; t = y; y = swap; };
 }, _ => { let v16 = (this.level);
x *= x;
 } };
if ((x > (3))) { x **= (this.level);
 } else { { let swap = t; t = x; x = swap; };
 };
 }, _ => { let v17 = (if (((((255) ^ index()) % 4) > 2)) { (x) } else { t *= y;
t /= y;
t -= y;
(y) });
t %= (y % v17);
if ((!((this.count) >= t))) { return ((this.growing.len()) << (this.tiles.width)); };
 } };
if ((if ((!(x <= y))) { (((this.late == ()))) } else { (((col() < 3))) })) { switch (((((this.late ?? 1)) ^ row()) % 4)) { 1 | 3 => { t -= x;
 },  };
{ let swap = t; t = y; y = swap; };
x = (((this.late ?? 1)) - y);
 } else { { let swap = t; t = y; y = swap; };
if (({ let bits = (this.tiles.width); bits[(((this.count) ^ row()) % 4)] })) { return this.mixed.len; };
 };
 }, 3..=9 => { let v18 = 0; while v18 < ((((1) / (col() + 1)) ^ index()) % 4) && ((((((-1)).to_int() ^ index()) % 4) <= 2)) { v18 += 1; { let v19 = v9(v18, ((this.mode == "a")));
let v20 = 0; do { v20 += 1; if v20 > 4 { break; }; { x /= (1e-8);
y = y;
x *= (this.level);
 }} while ((((((row()) / 2) ^ 0) % 4) > -1));
if ((if ((x > v19)) { (((this.mode == "a"))) } else { (((this.late == ()))) })) { v19 -= (this.growing[-1]);
 };
 }};
if ((!((if ((t < y)) { ((this.on)) }) ?? (false)))) { return ((3) & (this.growing.len())); };
 },  };
if ((((((width()) % 1000 + (((31) ^ col()) % 4)) ^ col()) % 4) > 2)) { x **= this.v1(((GAIN) + x));
 };
if ((((((7) ^ col()) % 4) == 0) ^ ((((this.growing.len()) ^ row()) % 4) > 0))) { return this.palettes[(((pixel_count()) ^ row()) % 4) % 2].at(t); };
y /= this.v1((x ** ((0.0 / 0.0))));

(this.floats.index_of((switch ((((this.count) ^ 0) % 4)) { 0 => { ((if (({ let bits = (pixel_count()); bits[((this.tiles.at((0.5), ((this.late ?? 1))) ^ index()) % 4)] })) { (pixel_count()) } else { y })) }, 1 if ((((this.palettes[(((switch (((((LIMIT) % 1000 - ((this.mixed.len ^ row()) % 4)) ^ 0) % 4)) { 0 => { y %= t;
((32)) }, 1 | 3 => { (((this.late ?? 1))) }, 2..4 => { ((this.growing.len())) }, _ => { (((this.late ?? 1))) } }) ^ row()) % 4) % 2].at(x) ^ 0) % 4) < 0)) => { (({ let list = [1, 2.5, 0, (index())]; list[((((5) << (this.growing.len())) ^ col()) % 4)] += (1.0); list[(((if (((((2) ^ row()) % 4) <= 2)) { ((-3)) } else { ((this.growing.len())) }) ^ row()) % 4)] })) }, _ => { { let swap = t; t = y; y = swap; };
if (((((32) ^ row()) % 4) <= 1)) { return (x).to_int(); };
if ((t < t)) { return this.palettes[((((this.count) | (this.count)) ^ col()) % 4) % 2].at((this.growing.len())); };
(v9(t, (true))) } })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
