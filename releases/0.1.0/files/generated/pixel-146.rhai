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
fn v1(v2, v3) {
if (((!(((((this.growing.len()) ^ (this.count)) ^ col()) % 4) != 1)) | ({ let bits = (this.growing.len()); bits[(((LIMIT) ^ index()) % 4)] }))) { let v4 = (switch (v2) { 0 => { (v3) }, -1.5 => { ((-1.5)) }, 0..2 if ((if (((((pixel_count()) ^ col()) % 4) < 0)) { ((true)) } else { (((col() < 3))) })) => { (v3) }, _ => { ((-3e9)) } });
 } else { for (v6, v5) in this.ints { v3 = v3;
 };
v3 = (v3 / v2);
v2 *= this.balls[(((5) ^ row()) % 4)].x;
 };
v2 *= (-({ let list = [1, 2.5, 0, v2]; list[(((1) ^ row()) % 4)] += v3; list[(((if (((((31) ^ row()) % 4) != -1)) { v2 *= v3;
((3)) } else { (((this.late ?? 1))) }) ^ row()) % 4)] }) / 2);
if (((((((31) ^ col()) % 4) !in -1..=1) == (switch (((((this.count) << (LIMIT)) ^ index()) % 4)) { 0 => { ((this.on)) }, 1 => { ((false)) }, _ => { (((this.mode == "a"))) } })) || (if (((if ((if ((v2 == (3))) { ((true)) } else { (((this.mode == "a"))) })) { (((col() < 3))) } else { (((col() < 3))) }) == ((row()) > v3))) { v2 = (7);
v3 = (this.level);
((true)) } else { ((this.on)) }))) { let v7 = (v2 ** v3);
if (((if (({ let bits = ((this.late ?? 1)); bits[(((this.tiles.width) ^ 0) % 4)] })) { ((this.on)) }) ?? ((this.late == ())))) { v3 %= v7;
v2 += v7;
 } else { v2 += v3;
let v8 = (index());
v2 *= ((this.late ?? 1));
 };
 } else { v2 = (v2 + v3);
if (((((2) ^ 0) % 4) in 0..2)) { v2 = v3;
v3 %= v3;
v3 = (-3e9);
 };
 };

(((this.tiles.at(v3, (5)) ^ col()) % 4) > -1)
}
fn pixel(x, y, t) {
x *= ((-t) * (if (((this.shifty) >= y)) { { let swap = y; y = x; x = swap; };
t = y;
((z())) } else { ((2.0)) }));
x = random(this.balls[((((pixel_count()) / (col() + 1)) ^ col()) % 4)].n, (-x / 2));
{ let swap = y; y = t; t = swap; };
for v9 in this.floats { let v10 = random(y, x);
{ let swap = x; x = y; y = swap; };
 };

(this.tiles.at(({ let list = [1, 2.5, 0, t]; list[((((this.shifty)).to_int() ^ row()) % 4)] += (z()); list[((this.tiles.at((this.growing[-1]), (2147483647)) ^ col()) % 4)] }), this.balls[(((this.growing.len()) ^ col()) % 4)].n) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
