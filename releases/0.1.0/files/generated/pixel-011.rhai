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
v2 = max((v2 << v2), (v2 % 1000 * ((GLOW.at(v2) ^ row()) % 4)));
if ((((v2 ^ row()) % 4) < 2)) { v2 = ((32) & (1));
 };

(((-1.5) / v2) ** (v2 + (32)))
}
fn pixel(x, y, t) {
let v3 = ((switch (this.mode) { "a" => { ((this.count)) }, _ => { ((this.growing.len())) } }) % 1000 + ((((0) % 1000 + (((-3) ^ row()) % 4)) ^ index()) % 4));
x += (switch (((if ((switch ((((pixel_count()) ^ 0) % 4)) { 0 => { ((true)) }, 1 | 3 => { ((true)) }, 3..=9 if ((((index()) < t) & (if (((this.shifty) > (this.growing[-1]))) { ((false)) } else { v3 += v3;
let v4 = v3;
v4 |= v3;
((false)) }))) => { ((true)) }, _ => { (((col() < 3))) } })) { (((col() < 3))) } else { ((true)) }))) { false => { (to_float(atan2((this.level), t))) }, _ => { (random(y, y)) } });
let v5 = this.tiles.at((if (((!(((((this.growing.len()) >> v3) ^ col()) % 4) > 1)) != (((v3 ^ index()) % 4) == -1))) { v3 } else { t }), noise((5)));
let v6 = this.floats[(((255) ^ index()) % 4)];
let v7 = (!((((this.growing.len()) ^ row()) % 4) == 0));

((this.palettes[(((this.tiles.width) ^ row()) % 4) % 2].at(value(v5)) | (this.palettes[(((this.growing.len()) ^ 0) % 4) % 2].at((this.shifty)) % 2)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ v3 ^ (v3 >> 9) ^ v5 ^ (v5 >> 9) ^ to_int(v6 / 2 * 4096.0) ^ (if v7 { 0x5A5A } else { 0 }))
}
