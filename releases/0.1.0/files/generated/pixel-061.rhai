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
fn v1(v2, v3) {
v2 = (((((7) | ((this.late ?? 1))) ^ 0) % 4) == -1);
for v4 in range(((this.tiles.at(v3, v3) ^ index()) % 4), (([(3.7), 2, (0.1), 0.5].index_of((row())) ^ index()) % 4), -3) { if ((v3 >= v3)) { return random(v3, (this.growing[-1])); };
 };

(-((1e-8) + v3))
}
fn v5() {
if ((((((this.tiles.width) << ((this.late ?? 1))) ^ col()) % 4) != 0)) { return ([(this.growing.len()), 2, (this.level), 0.5].get(((((this.count) % 1000 * (((31) ^ col()) % 4)) ^ 0) % 4) * 2) ?? 1); };

({ let list = [1, 2.5, 0, (index())]; list[(((((this.late ?? 1)) & (pixel_count())) ^ row()) % 4)] += (GAIN); list[((this.palettes[(((3) ^ index()) % 4) % 2].at((-1)) ^ col()) % 4)] })
}
fn v6(v7, v8) {
if ((v7 < v7)) { switch ((((switch ((this.growing[2])) { 0 => { ((row())) }, 0.5 | 1.0 => { let v9 = v8;
(((this.late ?? 1))) }, -1.5 if (((!(((palette("fire").at(v8) ^ row()) % 4) !in -1..=1)) | (((this.palettes[((GLOW.at(v7) ^ col()) % 4) % 2].at(v7) ^ col()) % 4) in -1..=1))) => { (((this.late ?? 1))) }, 0..2 => { v7 = v8;
v7 = v7;
((this.growing.len())) }, _ => { ((width())) } }) ^ col()) % 4)) { 0 => { v8 **= v7;
{ let swap = v8; v8 = v7; v7 = swap; };
v7 = (1.0);
 }, 1 => { let v10 = ((this.late ?? 1));
v10 &= v10;
v10 ^= v10;
 }, 2..4 => { let v11 = v7;
 }, 3..=9 if (((((0) ^ col()) % 4) in -1..=1)) => { v7 %= v8;
let v12 = (width());
 }, _ => { v8 -= ((-1.0 / 0.0));
 } };
switch (this.mode) { "c" | "b" => { v8 = v8;
v8 = (this.level);
 },  };
if (((this.shifty) <= v8)) { v8 = v7;
let v13 = (this.level);
{ let swap = v13; v13 = v7; v7 = swap; };
 };
 };
let v14 = this.v5();

(switch (((v8 >= (this.level)))) { _ => { (this.tiles.at(v14, v14)) } })
}
fn pixel(x, y, t) {
y = this.v1((((GLOW.at((pixel_count())) ^ col()) % 4) !in 0..2), (-(0.1)));
if (((if ((!({ let bits = (1); bits[(((-1) ^ index()) % 4)] }))) { (((this.late == ()))) }) ?? ((this.mode == "a")))) { y **= this.v1((false), y);
 } else { for v15 in -1..(((row()) ^ 0) % 4) { { let swap = t; t = y; y = swap; };
 };
let v16 = 0; loop { v16 += 1; if v16 > ((((if ((if ((((this.tiles.at((this.shifty), (this.growing[-1])) ^ col()) % 4) in 0..2)) { (((col() < 3))) } else { ((false)) })) { t **= x;
{ let swap = t; t = x; x = swap; };
((this.tiles.width)) }) ?? (width())) ^ row()) % 4) { break v16; }; { x %= x;
 }};
t += to_float(fbm((5), t, (1e-40)));
 };

(this.tiles.at((-abs(t) / 2), ({ let list = [1, 2.5, 0, t]; list[(((pixel_count()) ^ index()) % 4)] += t; list[(((this.count) ^ col()) % 4)] })) ^ to_int(x * 4096))
}
