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
let v2 = 0; do { v2 += 1; if v2 > 4 { break; }; { let v3 = random((3.7), (this.growing[-1]));
v3 += (v3 / (0.1));
 }} until (((((LIMIT) ^ row()) % 4) <= 0));
();

((this.balls[(((switch (((this.palettes[(((this.tiles.width) ^ 0) % 4) % 2].at((46341)) ^ row()) % 4)) { 0 => { ((255)) }, -1 if ((((index()) < (this.growing[-1])) || ((-3) <= (this.shifty)))) => { ((this.tiles.width)) }, 2..4 => { ((46341)) }, 3..=9 => { ((255)) }, _ => { ((7)) } }) ^ col()) % 4)].n <= hypot((this.growing[-1]), (1))) ^ (((((width()) | ((this.late ?? 1))) ^ index()) % 4) !in 0..2))
}
fn v4(v5) {
for v6 in range(((((5) << (0)) ^ col()) % 4) * 0.5, ((palette("fire").at(v5) ^ row()) % 4) + z(), -1.0) { for v7 in range((((v6).to_int() ^ col()) % 4), ((random_int((width()), (-2147483647)) ^ row()) % 4), ((((v6).to_int() ^ row()) % 4) | 1)) { v6 = (3.7);
v6 -= (-1.5);
v5 **= v5;
 };
 };
if (({ let bits = ((-2147483647 - 1)); bits[(((v5).to_int() ^ row()) % 4)] })) { return ((if ((((((-3) & ((-2147483647 - 1))) ^ 0) % 4) > 2)) { v5 = v5;
v5 -= v5;
(v5) }) ?? v5); };
v5 = (-(if (({ let bits = (pixel_count()); bits[((min((31), (width())) ^ index()) % 4)] })) { v5 = (0.5);
v5 = v5;
v5 = (GAIN);
(v5) } else { (v5) }));

(if (((-3) > v5)) { for v8 in range((((col()) ^ row()) % 4) * 0.5, (((31) ^ index()) % 4) + z(), 0.7) { v5 = v5;
 };
for v9 in 0..1 { let v10 = v5;
let v11 = v5;
v9 ^= v9;
 };
if ((((GLOW.at(v5) ^ index()) % 4) != 1)) { return ((if ((v5 in TABLE)) { (v5) }) ?? (2.0)); };
((-(3.7))) } else { (((3) * ((-1.0 / 0.0)))) })
}
fn pixel(x, y, t) {
{ let swap = t; t = y; y = swap; };
let v12 = ((this.floats.get((((7) ^ col()) % 4) * 2) ?? 1) + (if (((this.tiles.width) <= t)) { (row()) } else { (this.level) }));
let v13 = v4(v4(x));
let v14 = 0; do { v14 += 1; if v14 > 4 { break; }; { for v15 in [(-1), 2, (this.level), 0.5] { let v16 = (this.growing[-1]);
y -= v13;
 };
if ((y == (5))) { continue; };
 }} until (((this.shifty) in this.mixed));

(random_int((if ((if (this.v1()) { ((false)) } else { ((false)) })) { (palette("fire").at(v13)) } else { (this.palettes[(((this.tiles.width) ^ 0) % 4) % 2].at(v12)) }), random_int(random_int((7), (0)), ((pixel_count()) - (this.tiles.width)))) ^ to_int(y * 4096) ^ to_int(v12 / 2 * 4096.0))
}
