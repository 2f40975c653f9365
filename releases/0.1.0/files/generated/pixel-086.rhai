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
if ((v2 != (this.tiles.width))) { if ((switch (((random() < 0.5))) { true if (((((this.growing.len()) ^ 0) % 4) in -1..=1)) => { (v3) }, false => { ((true)) }, _ => { (((this.late == ()))) } })) { return ((this.shifty) > (this.shifty)); };
 } else { if (((((pixel_count()) ^ col()) % 4) in 0..2)) { return ((if ((v2 != (this.growing[-1]))) { let v4 = (this.level);
v4 -= (0.5);
let v5 = (this.growing.len());
((false)) }) ?? ((col() < 3))); };
if ((v2 < v2)) { v3 = v3;
v3 = v3;
v3 = v3;
 } else { let v6 = ((-2147483647 - 1));
v2 -= v2;
 };
if (((((5) ^ row()) % 4) in -1..=1)) { v3 = v3;
v2 += v2;
 };
 };
if (((((46341) ^ col()) % 4) in -1..=1)) { throw "no"; };
let v7 = (if (((((if ((random() < 0.5)) { (v3) }) ?? v3) != ((((this.tiles.width) ^ col()) % 4) !in 0..2)) ^ (random() > 0.5))) { (((this.growing[-1]) >= (this.growing[-1]))) } else { ((v2 != v2)) });

((((this.growing.len()) ^ col()) % 4) in -1..=1)
}
fn v8() {
for v9 in 0..6 { v9 = (v9 << (1));
if (((((v9 % 1000 + ((palette("fire").at(v9) ^ 0) % 4)) ^ 0) % 4) != 2)) { continue; };
switch ((255)) { 0..2 if (((((GLOW.at(v9) ^ col()) % 4) == 2) || (switch (((GLOW.at(v9) ^ index()) % 4)) { 2..4 => { ((false)) }, 3..=9 if ((v9 >= v9)) => { v9 = (255);
v9 = (5);
v9 &= (1);
((false)) }, _ => { ((true)) } }))) => { let v10 = v9;
v9 = (7);
 }, _ => { let v11 = (z());
 } };
 };

((-(-1.5)) / floor((1e-8)))
}
fn v12() {
let v15 = ((if (((1) < (width()))) { ((switch ((((((col()) ^ 0) % 4) !in 0..2))) { _ => { ((2.0)) } })) }) ?? (switch ((((-3) ^ row()) % 4)) { 1 | 3 => { ((32)) }, -1 => { (((0.0 / 0.0))) }, 2..4 => { ((PI)) }, 3..=9 => { ((5)) }, _ => { let v13 = (3.7);
let v14 = v13;
{ let swap = v13; v13 = v14; v14 = swap; };
(v14) } }));
let v16 = (square_wave(v15, (z())) ** ((z()) ** v15));
v15 = to_int(tan((255)));

random(mix(v16, v16, v15), (v16 - v16))
}
fn pixel(x, y, t) {
let v17 = to_float(atan((if ((if ((switch ((((this.tiles.width) ^ index()) % 4)) { -1 => { ((false)) }, 2..4 => { (((col() < 3))) }, _ => { ((false)) } })) { t /= t;
t = (this.level);
{ let swap = x; x = t; t = swap; };
(((this.mode == "a"))) } else { { let swap = y; y = t; t = swap; };
t = ((-1.0 / 0.0));
(((col() < 3))) })) { (this.tiles.width) } else { (this.level) })));
if ((((((this.count) / (col() + 1)) ^ 0) % 4) !in 0..2)) { return this.floats.len; };

(((-(t / v17) / 2)).to_int() ^ to_int(x * 4096) ^ to_int(t * 4096))
}
