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
v2 += (TABLE[(((1) ^ 0) % 4)] / (-(1e-8)));
let v3 = 0; do { v3 += 1; if v3 > 4 { break; }; { v2 -= to_float(sign(v3));
v2 -= ((if ((((v3 == v3) == ((switch ((((v3 % 1000 * (((v3).to_int() ^ col()) % 4)) ^ index()) % 4)) { 0 => { ((true)) }, -1 => { ((false)) }, 2..4 => { ((true)) }, 3..=9 if ((v3 in [v2, 2, (z()), 0.5])) => { ((true)) }, _ => { ((false)) } }) | (((v3 ^ col()) % 4) in 0..2))) && (v2 == v3))) { let v4 = (width());
((0.0)) }) ?? v2);
switch (((((5) | v3) ^ index()) % 4)) { -1 => { v2 = (2.0);
let v5 = (1);
let v6 = (1e-8);
 }, 1 => { v2 = v2;
v2 = v2;
 },  };
 }} while ((((GLOW.at(v2) ^ col()) % 4) < 0));
let v7 = 0; do { v7 += 1; if v7 > 4 { break; }; { if ((if (((((-3) ^ 0) % 4) >= -1)) { (((col() < 3))) } else { (((col() < 3))) })) { v2 = (GAIN);
let v8 = ((col() < 3));
v8 ^= v8;
 };
 }} while (((z()) < v2));

(if ((((palette("fire").at(v2) ^ index()) % 4) !in -1..=1)) { let v9 = (v2 - v2);
let v10 = ((z()) ** v9);
let v11 = 0; do { v11 += 1; if v11 > 4 { break; }; { v2 /= (0.5);
{ let swap = v2; v2 = v9; v9 = swap; };
 }} until (((((1) ^ 0) % 4) != -1));
(((3) % 2)) } else { v2 = ((GAIN) - v2);
v2 %= ((2) + v2);
for v12 in TABLE { v2 = v2;
let v13 = (3);
 };
(((0) ^ (32))) })
}
fn pixel(x, y, t) {
if (((if ((t <= y)) { let v14 = y;
t = x;
(t) } else { ((this.growing[-1])) }) in this.floats)) { { let swap = y; y = t; t = swap; };
let v15 = (-(-(GAIN)));
 } else { t **= ((((this.late ?? 1)) ** x) * ((this.shifty) * (z())));
if ((t in this.grid[(((this.growing.len()) ^ index()) % 4)])) { return ((-1) | (row())); };
 };
if ((ln((this.shifty)) == this.ints[(((-1) ^ col()) % 4)])) { return this.mixed.len; };
if (((((this.count) ^ index()) % 4) > 1)) { return [(this.tiles.width), 2, y, 0.5].index_of(t); };

(v1(random(({ let list = [1, 2.5, 0, y]; list[((this.palettes[((this.palettes[(((row()) ^ row()) % 4) % 2].at(y) ^ row()) % 4) % 2].at((this.shifty)) ^ col()) % 4)] += t; list[(((LIMIT) ^ 0) % 4)] }), (-x / 2))) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
