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
let v3 = GLOW.at(atan(v2));

((((v3 & v3) ^ col()) % 4) > 2)
}
fn pixel(x, y, t) {
if (v1(((if (v1(x)) { let v4 = (pixel_count());
y = t;
{ let swap = y; y = t; t = swap; };
(y) }) ?? (0.5)))) { return this.mixed.len; };
x **= to_float(to_int((x + x)));
let v5 = 0; while v5 < (((switch (this.mode) { "c" | "b" => { ((0)) }, _ => { { let swap = t; t = x; x = swap; };
((5)) } }) ^ row()) % 4) && ((((((this.tiles.width) ^ index()) % 4) in -1..=1) | (((((7) % 1000 * ((((this.level)).to_int() ^ 0) % 4)) ^ col()) % 4) in 0..2))) { v5 += 1; { if ((!(v1(t) && (!((((if (v1(t)) { { let swap = y; y = t; t = swap; };
t %= (GAIN);
let v6 = ((0.0 / 0.0));
((true)) }) ?? ((col() < 3))) || ((random() > 0.5) != (((v5 ^ col()) % 4) >= 0))) || (y >= v5)))))) { continue; };
{ let swap = t; t = x; x = swap; };
let v7 = (-(this.level));
 }};

(this.tiles.at((-(-y / 2) / 2), this.balls[(((3) ^ col()) % 4)].x) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
