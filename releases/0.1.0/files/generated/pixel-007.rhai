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
switch ((((-3) ^ index()) % 4)) { 1 | 3 => { t = to_float(blend_oklab(((-1) >> (pixel_count())), (y).to_int(), (-x / 2)));
if ((((this.late ?? 1)) > (32))) { x *= random(t, y);
for v1 in -1..(((-3) ^ col()) % 4) { x = y;
x += y;
 };
let v2 = (-t);
 };
 }, -1 => { let v3 = (-this.balls[(((width()) ^ row()) % 4)].n / 2);
 }, 1 => { if (((this.count) in this.mixed)) { return ((width()) | (7)); };
 }, 2..4 => { if ((y < (this.growing[-1]))) { { let swap = y; y = x; x = swap; };
let v4 = (if ((x >= y)) { ((true)) } else { ((false)) });
 };
if ((((((this.tiles.width) & (31)) ^ 0) % 4) < 1)) { if ((switch (t) { 0 => { (((col() < 3))) }, -3..=0 if ((((this.late ?? 1)) < (this.count))) => { (((this.late == ()))) }, _ => { (((this.late == ()))) } })) { x = t;
 };
t = random(t, x);
 };
 }, _ => { if (((((5) ^ col()) % 4) < 0)) { return ((1) ^ ((this.late ?? 1))); };
y **= to_float(hue(min((this.count), (32))));
if ((((((this.late ?? 1)) ^ row()) % 4) <= 2)) { return GLOW.at(y); };
 } };
{ let swap = y; y = x; x = swap; };
x = to_float(rgb8(({ let list = [1, 2.5, 0, y]; list[((random_int((pixel_count()), (this.growing.len())) ^ row()) % 4)] += (PI); list[((this.tiles.at(y, t) ^ 0) % 4)] }), abs(t), ease_elastic((col()))));
{ let swap = t; t = x; x = swap; };
for v5 in (((t).to_int() ^ row()) % 4)..=(((t).to_int() ^ 0) % 4) { switch (((((v5 ^ index()) % 4) >= 1))) { true => { t = y;
 }, false => { v5 ^= (col());
x -= t;
 }, _ => { v5 -= v5;
let v6 = t;
x = t;
 } };
t += (v5 * t);
if ((v5 < (this.shifty))) { break; };
 };

((((if (((random() < 0.5) & (((((((this.late ?? 1)) % 1000 - (((this.tiles.width) ^ index()) % 4)) ^ col()) % 4) in -1..=1) && ((this.growing[-1]) <= y)))) { t += (-(0.5));
(((this.count) % 2)) }) ?? ((this.tiles.width) | (-3))) % 2) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
