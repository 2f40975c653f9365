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
v2 += ((v2 - v2) - (if (((this.growing.len()) in this.ints)) { (this.tiles.width) } else { (this.level) }));
switch (((((((31) + (5)) ^ col()) % 4) > 2))) { true if ((if (((((this.count) ^ 0) % 4) in 0..2)) { v2 = v2;
v2 = v2;
((false)) } else { (((this.mode == "a"))) })) => { v2 = fbm((this.growing[-1]), v2, v2);
v2 *= (-v2 / 2);
v2 = this.ints[(((v2).to_int() ^ index()) % 4)];
 }, _ => { if ((random() > 0.5)) { v2 -= (0);
v2 = v2;
v2 = (this.growing[-1]);
 } else { v2 = v2;
v2 = v2;
 };
v2 = (v2 - (this.shifty));
 } };

((if ((((palette("fire").at(v2) ^ row()) % 4) !in -1..=1)) { (this.tiles.width) } else { (GAIN) }) * atan((2.0)))
}
fn v3(v4) {
if ((if (((if (((if ((v4 <= v4)) { v4 -= v4;
((false)) }) ?? (true))) { (((col() < 3))) }) ?? (false))) { ((true)) } else { let v5 = (0);
v4 = v4;
((true)) })) { return ((2.0) / v4); };

(-((if ((v4 != v4)) { let v6 = v4;
{ let swap = v6; v6 = v4; v4 = swap; };
v6 = v6;
((-1.5)) }) ?? (-0.0)))
}
fn pixel(x, y, t) {
if (((if ((switch (y) { 0 => { ((false)) }, 0.5 | 1.0 => { ((true)) }, -1.5 => { t %= (this.level);
let v7 = (LIMIT);
t = (-1.5);
((true)) }, 0..2 => { (((this.mode == "a"))) }, -3..=0 if ((y != (this.growing[-1]))) => { t -= y;
t = y;
{ let swap = y; y = t; t = swap; };
(((this.late == ()))) }, _ => { let v8 = (GAIN);
{ let swap = t; t = v8; v8 = swap; };
x += v8;
(((col() < 3))) } })) { (x) } else { ((this.level)) }) != ((this.growing[-1]) + x))) { y = v3(v3((0.5)));
y /= (if ((!(t != (width())))) { switch ((((32) ^ row()) % 4)) { 0 if (((this.shifty) > ((this.late ?? 1)))) => { t %= y;
let v9 = (-1.5);
 }, 2..4 => { let v10 = x;
y = x;
let v11 = x;
 }, _ => { let v12 = (GAIN);
t /= t;
t = v12;
 } };
(random((-1), x)) } else { ((t * t)) });
 } else { switch ((((255) ^ index()) % 4)) { _ => { if (((((31) ^ 0) % 4) in 0..2)) { x = x;
t /= (this.level);
 };
 } };
if (((this.shifty) <= (this.count))) { x = random(t, (this.growing[-1]));
 } else { y **= random(y, y);
y = ((this.growing[-1]) / t);
if ((y in this.floats)) { return this.palettes[((((this.late ?? 1)) ^ 0) % 4) % 2].at((this.level)); };
 };
 };
{ let swap = x; x = t; t = swap; };
let v14 = ((if ((!((((-1) ^ index()) % 4) in -1..=1))) { y /= (-(2.0));
let v13 = this.v1(y);
(((((width()) ^ row()) % 4) < 1)) }) ?? ((((t).to_int() ^ 0) % 4) in -1..=1));
y = (if (((((LIMIT) ^ index()) % 4) < 2)) { ((-y)) } else { (v3(y)) });

((this.grid[(((index()) ^ col()) % 4)].index_of(sin(x)) % max(this.mixed.len, (((this.late ?? 1)) % 1000 * (((switch (((min((this.count), (pixel_count())) ^ 0) % 4)) { 1 => { let v17 = x;
let v18 = t;
((this.tiles.width)) }, 2..4 => { (((-2147483647 - 1))) }, _ => { ((0)) } }) ^ 0) % 4)))) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ (if v14 { 0x5A5A } else { 0 }))
}
