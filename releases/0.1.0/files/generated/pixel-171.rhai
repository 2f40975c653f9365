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
fn pixel(x, y, t) {
t = to_float(atan(cos(t)));
if (((if (({ let bits = (0); bits[(((LIMIT) ^ row()) % 4)] })) { (({ let bits = (1); bits[((this.floats.index_of((this.level)) ^ index()) % 4)] })) }) ?? (x > (this.growing[-1])))) { if ((({ let bits = ((this.late ?? 1)); bits[((((LIMIT) % 1000 - ((((this.growing.len()) % 1000 + ((((-3) % 1000 * (((32) ^ row()) % 4)) ^ 0) % 4)) ^ index()) % 4)) ^ col()) % 4)] }) || (if ((!(y == y))) { (((col() < 3))) } else { (((this.late == ()))) }))) { return ((col()) % (col() + 1)); };
 };
if ((((this.palettes[((this.palettes[(((width()) ^ index()) % 4) % 2].at((this.growing[-1])) ^ col()) % 4) % 2].at((this.shifty)) ^ row()) % 4) != 1)) { x = (if ((((GLOW.at(t) ^ 0) % 4) !in -1..=1)) { if (({ let bits = (1); bits[(((this.growing.len()) ^ 0) % 4)] })) { return ((this.growing.len()) ^ (7)); };
switch (((max((this.count), (this.count)) ^ index()) % 4)) { 0 => { let v1 = (3.7);
v1 **= (GAIN);
let v2 = v1;
 }, _ => { t = t;
y = y;
 } };
((-x)) } else { ((x % (0))) });
x = to_float(fbm(this.balls[((((255) ^ (this.count)) ^ 0) % 4)].n));
 } else { if (((((this.growing.len()) ^ col()) % 4) !in 0..2)) { return (y).to_int(); };
for v3 in range((((t).to_int() ^ index()) % 4), ((((index()) << (-1)) ^ 0) % 4), (((((this.tiles.width) / -3) ^ row()) % 4) | 1)) { y -= (-y);
if ((random() < 0.5)) { y = x;
let v4 = v3;
 };
if (((([x, 2, x, 0.5].index_of(t) ^ 0) % 4) !in 0..2)) { let v5 = x;
let v6 = t;
v3 = (2);
 };
 };
let v7 = 0; loop { v7 += 1; if v7 > ((((32) / 2) ^ index()) % 4) { break v7; }; { if (((if ((!(switch (((switch (this.mode) { "a" => { (((this.late == ()))) }, _ => { (((col() < 3))) } }))) { true => { ((false)) }, _ => { ((true)) } }))) { let v8 = y;
let v9 = (GAIN);
t = x;
((true)) }) ?? ((col() < 3)))) { let v10 = t;
x %= (this.level);
 };
x = (if ((((((((this.late ?? 1)) % 1000 * (((3) ^ index()) % 4)) ^ 0) % 4) !in -1..=1) || (switch (((((this.count) & v7) ^ row()) % 4)) { 2..4 => { (((this.mode == "a"))) }, 3..=9 if (((if ((x <= t)) { (((col() < 3))) }) ?? (this.on))) => { ((true)) }, _ => { (((this.mode == "a"))) } }))) { ((1e-8)) } else { let v11 = (this.level);
{ let swap = v11; v11 = t; t = swap; };
(t) });
let v12 = (if ((((GLOW.at(v7) ^ 0) % 4) !in 0..2)) { (this.count) } else { (this.level) });
 }};
 };
y **= ((switch (((random_int((0), (this.count)) ^ row()) % 4)) { 0 => { y = y;
((GAIN)) }, 1 => { y %= (this.level);
(y) }, _ => { (x) } }) * ({ let list = [1, 2.5, 0, y]; list[(((pixel_count()) ^ col()) % 4)] += t; list[(((LIMIT) ^ row()) % 4)] }));
if ((if ((!(((((pixel_count()) >> ((this.late ?? 1))) ^ index()) % 4) in -1..=1))) { ((true)) } else { (((col() < 3))) })) { return ((0) & (pixel_count())); };
if (((((1) ^ index()) % 4) < -1)) { y = to_float(round(y));
y = (y / x);
 } else { x = (y * (3.7));
 };

((if ((({ let bits = ((if ((((if ((((((pixel_count()) >> (this.tiles.width)) ^ row()) % 4) != 0)) { (((this.late == ()))) } else { (((col() < 3))) }) & (((((255) ^ (width())) ^ col()) % 4) >= 1)) | (y in this.ints))) { ((2)) }) ?? (this.growing.len())); bits[(([y, 2, (-1.5), 0.5].len ^ index()) % 4)] }) && (random() > 0.5))) { (this.mixed.len) } else { if (((this.growing[-1]) != x)) { if (((0.0) > x)) { y += y;
{ let swap = x; x = y; y = swap; };
y /= (1e-40);
 } else { y /= y;
{ let swap = x; x = t; t = swap; };
 };
 } else { let v13 = ((((-3) ^ row()) % 4) == 0);
if ((!(((((this.late ?? 1)) ^ row()) % 4) in -1..=1))) { let v14 = (this.tiles.width);
v13 = v13;
v14 -= (0);
 };
 };
for v15 in 0..12 { for v16 in ((v15 ^ col()) % 4)..=((this.grid[(((v15 ^ (3)) ^ row()) % 4)].len ^ index()) % 4) { v16 = v16;
let v17 = y;
 };
 };
(palette("fire").at((x - x))) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
