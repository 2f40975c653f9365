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
fn v1() {
for v2 in -1..(((if ((((1.0 / 0.0)) >= (5))) { ((col())) } else { ((32)) }) ^ 0) % 4) { if ((!(((TABLE.index_of(v2) ^ 0) % 4) !in -1..=1))) { v2 |= (3);
 } else { v2 += v2;
 };
for v3 in range(((v2 ^ row()) % 4), ((palette("fire").at(v2) ^ col()) % 4), (((palette("fire").at(v2) ^ col()) % 4) | 1)) { let v4 = (-3e9);
let v5 = v4;
let v6 = v4;
 };
 };

(((2.0) + (col())) * (-(-1.5)))
}
fn v7(v8) {
let v13 = (switch (((palette("fire").at(v8) ^ index()) % 4)) { 0 => { let v9 = ({ let list = [1, 2.5, 0, v8]; list[(((v8).to_int() ^ index()) % 4)] += (0.1); list[(((3) ^ index()) % 4)] });
if ((((((-3) << (pixel_count())) ^ row()) % 4) !in -1..=1)) { let v10 = (7);
let v11 = v10;
 } else { v8 = v9;
let v12 = (LIMIT);
 };
(((if ((random() < 0.5)) { ((1e38)) }) ?? (-1.5))) }, 2..4 => { (random((1e-8), (-1))) }, 3..=9 => { (random(v8, v8)) }, _ => { (((2) * (0.5))) } });
let v14 = GLOW.at(((32) - (width())));
if (((((row()) ^ row()) % 4) < 2)) { return (if ((((v14 ^ 0) % 4) <= 1)) { v14 } else { (GAIN) }); };

scale(palette("fire").at(v8), (TABLE.get((((1) ^ 0) % 4) * 2) ?? 1))
}
fn pixel(x, y, t) {
t = random(this.balls[(((31) ^ col()) % 4)].n, v7(x));
for v15 in 0..8 { v15 = (GLOW.at(t) / 2);
if ((((((255) & v15) ^ col()) % 4) <= 0)) { return this.tiles.at(x, t); };
 };
if (((this.shifty) <= (-1))) { return ((255) << (-1)); };

((this.floats.index_of(hsv8(t, t, x)) / -3) ^ to_int(y * 4096))
}
