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
();

this.balls[(((7) ^ row()) % 4)].x
}
fn pixel(x, y, t) {
if ((if ((if ((((if (((([t, 2, x, 0.5].len ^ col()) % 4) in -1..=1)) { (((this.late == ()))) }) ?? ((col() < 3))) | ((((((this.late ?? 1)) / -3) ^ row()) % 4) == 1))) { t /= t;
let v3 = (index());
x = (this.level);
((true)) } else { ((false)) })) { (((this.count) > t)) } else { (((((row()) ^ row()) % 4) < 2)) })) { return (if ((switch (this.mode) { "a" => { (((this.mode == "a"))) }, "c" | "b" => { t %= x;
x = (PI);
(((this.mode == "a"))) }, _ => { (((col() < 3))) } })) { (((this.late ?? 1))) } else { let v2 = t;
((width())) }); };
x = (-(-x));
let v5 = ({ let list = [1, 2.5, 0, x]; list[(((this.tiles.width) ^ 0) % 4)] += (16777217.0); list[(((if ((switch (((((this.late ?? 1)) ^ row()) % 4)) { 1 | 3 => { t = y;
t += y;
let v4 = (pixel_count());
((false)) }, 1 => { (((col() < 3))) }, _ => { (((col() < 3))) } })) { (((this.late ?? 1))) } else { ((this.growing.len())) }) ^ col()) % 4)] });
if ((((((this.growing.len()) | (col())) ^ 0) % 4) !in 0..2)) { for v6 in range((((this.growing.len()) ^ col()) % 4) * 0.5, (((if (((((-3) ^ row()) % 4) > -1)) { ((5)) } else { ((-3)) }) ^ index()) % 4) + z(), -1.0) { t -= (this.level);
v6 *= t;
x -= (-1.5);
 };
 } else { let v7 = ((((if (((((31) ^ 0) % 4) >= 1)) { t = x;
v5 = y;
y **= x;
((this.count)) } else { ((pixel_count())) }) ^ row()) % 4) < -1);
if (((-1) == t)) { return (if (((this.count) > v5)) { ((5)) } else { ((this.count)) }); };
 };
let v8 = (-(switch (this.mode) { "a" if (((((5) ^ 0) % 4) > 2)) => { v5 = y;
{ let swap = t; t = x; x = swap; };
((1e-8)) }, "c" | "b" => { (x) }, _ => { x = (-0.0);
x = (PI);
(x) } }));
if ((switch ((((((5) ^ row()) % 4) >= -1))) { _ => { ((this.on)) } })) { return this.palettes[((random_int((this.tiles.width), (this.tiles.width)) ^ 0) % 4) % 2].at(v5); };

(((this.v1()).to_int() << (if ((((((if ((!((((((width()) << (LIMIT)) ^ index()) % 4) == 1) ^ (((palette("fire").at(v8) ^ row()) % 4) >= 0)))) { ((this.tiles.width)) }) ?? (7)) ^ row()) % 4) <= 1)) { if ((((random_int((this.count), (3)) ^ col()) % 4) != 2)) { v8 = t;
 } else { let v9 = (32);
 };
(this.palettes[(((this.tiles.width) ^ col()) % 4) % 2].at(v5)) } else { v5 = (-x / 2);
if ((!((((31) ^ 0) % 4) == -1))) { return ((this.growing.len()) ^ (255)); };
(((this.growing.len()) & ((this.late ?? 1)))) })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v5 / 2 * 4096.0) ^ to_int(v8 * 4096))
}
