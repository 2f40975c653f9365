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
let v2 = ((((this.count) ^ col()) % 4) !in -1..=1);

this.grid[(((2) ^ row()) % 4)].index_of(((if (((2) <= (-3))) { ((7)) }) ?? (col())))
}
fn pixel(x, y, t) {
for v3 in range(((random_int((this.count), (31)) ^ row()) % 4), (((32) ^ row()) % 4), -1) { v3 = palette("fire").at(to_float(y));
 };
switch (((((this.late ?? 1)) ^ col()) % 4)) { 0 => { x **= (t / t);
if ((switch (((this.v1() ^ index()) % 4)) { 1 | 3 => { t = y;
let v4 = (0);
((false)) }, 1 => { ((false)) }, 2..4 => { (((col() < 3))) }, _ => { ((false)) } })) { return palette("fire").at((col())); };
let v5 = 0; loop { v5 += 1; if v5 > (((32) ^ 0) % 4) { break v5; }; { let v6 = v5;
 }};
 }, 2..4 if (((t == y) | (((palette("fire").at(y) ^ col()) % 4) in 0..2))) => { for v7 in range((((pixel_count()) ^ 0) % 4) * 0.5, (((0) ^ index()) % 4) + z(), -1.0) { v7 = y;
 };
 }, 3..=9 if ((((this.late ?? 1)) != (this.shifty))) => { for v8 in 0..2 { t = y;
 };
 },  };
let v9 = ((if (((((((this.late ?? 1)) % 1000 - ((((col()) / (col() + 1)) ^ index()) % 4)) ^ index()) % 4) == 2)) { ((-(1.0))) }) ?? (-t));
for v10 in range(((((this.count) & (-1)) ^ col()) % 4), ((palette("fire").at((LIMIT)) ^ index()) % 4), (((((this.late ?? 1)) ^ col()) % 4) | 1)) { x = (y % x);
 };

(this.tiles.at(this.balls[(((switch ((((this.count) ^ 0) % 4)) { -1 => { y = v9;
v9 -= (this.level);
((this.growing.len())) }, 1 => { x = v9;
(((this.late ?? 1))) }, 3..=9 if ((x == v9)) => { ((1)) }, _ => { ((2)) } }) ^ col()) % 4)].x, this.balls[((((this.late ?? 1)) ^ index()) % 4)].x) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
