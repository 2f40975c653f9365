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
let v1 = ease_in(this.balls[(((this.count) ^ 0) % 4)].n);
for v2 in range(((((0) % 1000 * ((((this.count) % 1000 + (((((this.late ?? 1)) ^ (-1)) ^ row()) % 4)) ^ row()) % 4)) ^ index()) % 4), (((255) ^ col()) % 4), -1) { y = (sqrt(y) / to_float(fbm((pixel_count()), v2, (this.growing[-1]))));
v2 += this.floats.len;
 };
if (((v1 - x) < scale((col()), (this.shifty)))) { if (((((this.tiles.width) ^ 0) % 4) != 0)) { let v3 = ((index()) % 1000 + (((width()) ^ 0) % 4));
switch ((((switch ((((-3) ^ row()) % 4)) { 1 | 3 if ((!((!(((this.tiles.at(v3, (0.0)) ^ col()) % 4) > -1)) || ((this.shifty) <= (this.growing.len()))))) => { (v3) }, -1 => { (v3) }, 2..4 if (((((((2) % -3) ^ row()) % 4) <= 2) | ({ let bits = v3; bits[((((this.growing.len()) % 1000 * ((((col()) % 1000 * (((v3 ^ v3) ^ 0) % 4)) ^ index()) % 4)) ^ 0) % 4)] }))) => { v1 += t;
(v3) }, _ => { (v3) } }) ^ 0) % 4)) { 1 => { v3 |= v3;
x = (1e38);
 }, _ => { t = y;
t += x;
 } };
 };
 };
if ((x in this.floats)) { v1 = mix(x, v1, t);
if (((if ((x < x)) { ((true)) }) ?? ((col() < 3)))) { y = t;
 } else { y += y;
let v4 = (this.tiles.width);
 };
let v5 = (((((this.growing.len()) | (this.tiles.width)) ^ col()) % 4) == 2);
 } else { if (((((this.tiles.width) ^ index()) % 4) !in -1..=1)) { return this.palettes[(((3) ^ index()) % 4) % 2].at(y); };
let v6 = (((!((((-3) ^ index()) % 4) < 2)) | ((((row()) ^ col()) % 4) <= 2)) || ((((this.count) ^ row()) % 4) in 0..2));
let v7 = ((if (((this.shifty) in this.floats)) { (y) }) ?? (this.level));
 };

(((-(-x / 2) / 2)).to_int() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v1 / 2 * 4096.0))
}
