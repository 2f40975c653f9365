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
let v4 = 0; do { v4 += 1; if v4 > 4 { break; }; { for (v6, v5) in TABLE { v3 *= v4;
 };
let v7 = (-(0.1));
 }} while (((((32) ^ col()) % 4) in -1..=1));

(((2.0) / v3) < (v3 % v3))
}
fn pixel(x, y, t) {
for v8 in range(((GLOW.at((this.shifty)) ^ col()) % 4), ((((this.late ?? 1)) ^ index()) % 4), ((((5) ^ col()) % 4) | 1)) { if ((x < t)) { return palette("fire").at(t); };
let v9 = (((row())).to_int() << this.tiles.at(t, v8));
 };
if ((((random_int((this.count), (0)) ^ 0) % 4) in -1..=1)) { return GLOW.at((index())); };

(((if (((((this.count) ^ row()) % 4) in -1..=1)) { ((((col()) | (this.count)) ^ ((row()) ^ (this.tiles.width)))) }) ?? (random_int(((this.late ?? 1)), (3)) % (col() + 1))) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
