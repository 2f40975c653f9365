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
v2 = (((-0.0) + (PI)) >= ({ let list = [1, 2.5, 0, (random())]; list[((((if (((32) == (z()))) { v2 = (false);
v2 |= ((col() < 3));
v2 = (true);
((-3)) }) ?? (1)) ^ index()) % 4)] += (-0.0); list[((((1) | (5)) ^ row()) % 4)] }));
let v3 = TABLE.len;

((-(1e-8)) ** (TABLE.get(((((if (((0.1) <= v3)) { let v4 = (3.7);
let v5 = v2;
(v3) }) ?? (pixel_count())) ^ index()) % 4) * 2) ?? 1))
}
fn v6(v7) {
let v8 = (if (({ let bits = (-2147483647); bits[(((5) ^ 0) % 4)] })) { ((switch (((!(((((7) & (index())) ^ row()) % 4) > -1)))) { true => { (((col() < 3))) }, false => { ((false)) }, _ => { (((col() < 3))) } })) });
v7 /= to_float(fract(TABLE[(((row()) ^ row()) % 4)]));
let v9 = (({ let list = [1, 2.5, 0, v7]; list[((palette("fire").at((-1)) ^ row()) % 4)] += v7; list[((((31) % 1000 * ((((width()) ^ (31)) ^ row()) % 4)) ^ col()) % 4)] }) / ({ let list = [1, 2.5, 0, v7]; list[((palette("fire").at(v7) ^ index()) % 4)] += (0.0); list[((palette("fire").at(v7) ^ index()) % 4)] }));

({ let list = [1, 2.5, 0, v7]; list[((((2147483647) % (31)) ^ index()) % 4)] += (z()); list[((((46341) ^ (7)) ^ 0) % 4)] })
}
fn pixel(x, y, t) {
let v13 = (if (((row()) in this.grid[(([(2.0), 2, x, 0.5].index_of((this.tiles.width)) ^ row()) % 4)])) { (v1(((this.late == ())))) } else { if ((switch (y) { 0 => { let v10 = x;
(((col() < 3))) }, 0..2 => { ((false)) }, -3..=0 => { (((col() < 3))) }, _ => { ((true)) } })) { let v11 = x;
v11 = (this.shifty);
x = (this.level);
 } else { let v12 = t;
 };
if ((!(t != (this.shifty)))) { return this.tiles.at((this.growing.len()), (this.growing[-1])); };
(random(x, t)) });
if ((y in [x, 2, v13, 0.5])) { for v14 in range(((this.ints.len ^ col()) % 4), (((-3) ^ 0) % 4), -1) { y = (2.0);
 };
if (((t != x) && (((!((((32) ^ col()) % 4) != -1)) || (((GLOW.at(v13) ^ index()) % 4) != 0)) | ((this.shifty) <= (this.count))))) { return GLOW.at(x); };
x -= (-v13);
 };

((if (((((7) ^ row()) % 4) > -1)) { ((switch (this.mode) { _ => { (this.palettes[((this.ints.len ^ row()) % 4) % 2].at((0))) } })) } else { (max(palette("fire").at(v13), ((7) % 1000 * (((-1) ^ index()) % 4)))) }) ^ to_int(x * 4096) ^ to_int(v13 * 4096))
}
