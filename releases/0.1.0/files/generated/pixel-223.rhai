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
let v1 = (((this.tiles.at(x, y) ^ index()) % 4) == 2);
let v2 = 0; while v2 < (((-1) ^ row()) % 4) && ((t > y)) { v2 += 1; { if ((t > (this.growing[2]))) { continue; };
x **= ((t / t) + this.mixed[(((((this.late ?? 1)) & v2) ^ row()) % 4)]);
y = (-(if (((((v2 ^ index()) % 4) == -1) == (((v2 ^ row()) % 4) in 0..2))) { y = x;
(x) } else { ((0.1)) }));
 }};
v1 |= ((((LIMIT) ^ col()) % 4) > 2);
v1 ^= (blue((pixel_count())) <= (y - x));
v1 ^= (((this.tiles.at(x, t) ^ col()) % 4) > 1);

(((this.tiles.at(((this.late ?? 1)), y) & ((if (((((this.growing.len()) ^ index()) % 4) <= 2)) { ((1)) }) ?? (3))) << (this.tiles.at(x, (this.growing[-1])) / -3)) ^ to_int(t * 4096) ^ (if v1 { 0x5A5A } else { 0 }))
}
