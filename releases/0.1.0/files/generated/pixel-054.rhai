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
for v2 in -1..(((3) ^ row()) % 4) { for v3 in -1..((GLOW.at((1e-8)) ^ row()) % 4) { v2 = (0);
v2 = v3;
 };
 };
let v4 = atan(((2.0) + (LIMIT)));

(if (((((v4).to_int() ^ row()) % 4) in 0..2)) { (((-1) % 1000 - ((((5) << (31)) ^ 0) % 4))) } else { let v5 = random_int((pixel_count()), (3));
let v6 = GLOW.at(v4);
if (((!(!((0.5) != v6))) != (((palette("fire").at(v4) ^ col()) % 4) > -1))) { return GLOW.at(v6); };
((v6).to_int()) })
}
fn pixel(x, y, t) {
{ let swap = x; x = t; t = swap; };
for v7 in this.ints { v7 *= this.floats[(((LIMIT) ^ col()) % 4)];
 };
if ((switch ((((31) ^ index()) % 4)) { 0 => { ((this.on)) }, 1 | 3 => { ((this.on)) }, -1 if ((y <= (16777217.0))) => { ((true)) }, 2..4 => { let v8 = x;
((true)) }, _ => { ((this.on)) } })) { if (((((255) ^ index()) % 4) >= -1)) { t = (this.level);
 };
if ((!(((((col()) & (-3)) ^ row()) % 4) != 1))) { return v1(); };
for v9 in range((((if (((!((this.shifty) == (this.growing[-1]))) || ((((255) ^ index()) % 4) < 0))) { ((this.tiles.width)) } else { ((1)) }) ^ row()) % 4) * 0.5, (((this.count) ^ index()) % 4) + z(), (col() - 2.5)) { v9 = y;
t = x;
 };
 } else { if (({ let bits = (255); bits[((((0) % 1000 - (((width()) ^ 0) % 4)) ^ index()) % 4)] })) { t *= (0.0);
x = t;
t = t;
 };
 };
{ let swap = x; x = y; y = swap; };

(v1() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
