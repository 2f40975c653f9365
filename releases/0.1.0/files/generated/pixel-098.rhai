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
let v4 = 0; do { v4 += 1; if v4 > 4 { break; }; { v3 = GLOW.at(v3);
 }} while (((switch ((((if ((!((((255) ^ 0) % 4) >= 1))) { ((row())) } else { (v3) }) ^ col()) % 4)) { -1 => { ((true)) }, 2..4 => { (((col() < 3))) }, _ => { ((true)) } }) && (((([v2, 2, (GAIN), 0.5].len ^ index()) % 4) in -1..=1) ^ (!(((v3 ^ index()) % 4) in -1..=1)))));

(-(-v2))
}
fn pixel(x, y, t) {
for v5 in this.ints { { let swap = y; y = t; t = swap; };
if ((((((this.late ?? 1)) ^ 0) % 4) !in -1..=1)) { break; };
x = ((-x / 2) - (-t));
 };
if (((if (((((7) ^ 0) % 4) >= 0)) { t = (2.0);
let v6 = x;
(((col() < 3))) }) ?? (this.on))) { return ((255) & (7)); };
let v7 = (if ((y < x)) { ((if ((y != y)) { (-1) } else { t })) } else { (this.balls[(((this.tiles.width) ^ 0) % 4)].n) });

(((this.palettes[(((switch (this.mode) { _ => { let v8 = (false);
{ let swap = t; t = y; y = swap; };
v7 *= y;
((32)) } }) ^ row()) % 4) % 2].at(v7) << ((1) >> (3))) % 1000 + ((GLOW.at((5)) ^ 0) % 4)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v7 / 2 * 4096.0))
}
