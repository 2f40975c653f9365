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
if (((((7) ^ 0) % 4) in -1..=1)) { for v3 in range((((switch (((v2 ^ index()) % 4)) { 1 | 3 => { let v4 = (5);
let v5 = (0.0);
(v2) }, _ => { (v2) } }) ^ col()) % 4) * 0.5, ((((this.growing.len()) ^ v2) ^ 0) % 4) + z(), 0.7) { v3 %= v3;
v2 = (3);
v3 = v3;
 };
switch (((min((2), v2) ^ index()) % 4)) { 1 => { let v6 = ((col() < 3));
v6 &= v6;
let v7 = (1.0);
 }, _ => { let v8 = (this.level);
v2 = v2;
 } };
 };

(-(-(-0.0)))
}
fn v9(v10) {
if (((((1) ^ index()) % 4) !in 0..2)) { v10 *= ({ let list = [1, 2.5, 0, v10]; list[((random_int((index()), (3)) ^ row()) % 4)] += (1e38); list[(((col()) ^ index()) % 4)] });
v10 = (-(255) / 2);
if ((((TABLE.index_of(v10) ^ index()) % 4) >= 1)) { v10 = v10;
v10 = v10;
 } else { v10 = v10;
v10 = v10;
 };
 };
v10 = rgb8(phase(v10), (v10 - v10), (if ((if ((((GLOW.at(v10) ^ 0) % 4) == 1)) { ((false)) } else { (((col() < 3))) })) { (col()) } else { (0.0) }));

(switch (((random() < 0.5))) { _ => { (TABLE[(((2) ^ row()) % 4)]) } })
}
fn v11(v12) {
if ((v12 != v12)) { return ((if (((((LIMIT) ^ row()) % 4) !in 0..2)) { (v12) }) ?? (0.0)); };

(({ let list = [1, 2.5, 0, (-1.5)]; list[((((pixel_count()) / -3) ^ row()) % 4)] += v12; list[(((col()) ^ index()) % 4)] }) ** ((1e38) - v12))
}
fn pixel(x, y, t) {
if (((((5) ^ row()) % 4) <= -1)) { return ((col()) / 2); };
for v13 in range((((if ((((x > x) == (t < t)) || (x <= y))) { ((0)) } else { ((this.count)) }) ^ 0) % 4) * 0.5, ((((this.late ?? 1)) ^ 0) % 4) + z(), 0.7) { if ((((this.mixed.index_of(x) ^ col()) % 4) > 2)) { continue; };
 };
for v14 in range((((5) ^ col()) % 4) * 0.5, ((((-3) % -3) ^ index()) % 4) + z(), (col() - 2.5)) { if ((((((-1) % 1000 - ((this.floats.len ^ col()) % 4)) ^ index()) % 4) !in -1..=1)) { break; };
if (((((LIMIT) ^ 0) % 4) == 2)) { { let swap = x; x = y; y = swap; };
 };
 };
if ((((this.palettes[(((-1) ^ row()) % 4) % 2].at(t) ^ index()) % 4) != 0)) { return this.floats.len; };
y = (this.v1((pixel_count())) / this.floats[(((-1) ^ row()) % 4)]);

(this.tiles.at((({ let list = [1, 2.5, 0, (this.growing[-1])]; list[(((col()) ^ 0) % 4)] += (this.level); list[(((1) ^ col()) % 4)] }) + v9((this.tiles.width))), v9((if ((!((this.shifty) in [t, 2, (-0.0), 0.5]))) { (x) } else { (y) }))) ^ to_int(x * 4096))
}
