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
let v1 = (-to_float(ease_out(x)));
let v5 = (if (((((5) ^ index()) % 4) <= 0)) { let v2 = (if ((switch ((this.shifty)) { 0 => { ((true)) }, 0.5 | 1.0 => { (((col() < 3))) }, -1.5 => { ((false)) }, 0..2 => { ((true)) }, _ => { ((true)) } })) { ((-1.5)) } else { (v1) });
y = (-x);
let v3 = (-y / 2);
(this.palettes[(((switch ((({ let bits = (col()); bits[((palette("fire").at(x) ^ col()) % 4)] }))) { true => { (((this.late ?? 1))) }, _ => { ((this.growing.len())) } }) ^ row()) % 4) % 2].at((32))) } else { if (((if ((y == v1)) { ((this.on)) }) ?? (false))) { return ((0) << (5)); };
x = (switch ((((7) ^ 0) % 4)) { -1 => { (x) }, 3..=9 => { (t) }, _ => { let v4 = (0.1);
((PI)) } });
if ((t > t)) { return random_int((2), (row())); };
(this.tiles.at(y, t)) });
let v6 = asin((this.mixed.get(((v5 ^ col()) % 4) * 2) ?? 1));
if ((v5 in this.mixed)) { return (v5 ^ v5); };
let v7 = square_wave((-(this.growing[-1]) / 2), (this.grid[((v5 ^ col()) % 4)].get((((if ((if ((v1 == ((0.0 / 0.0)))) { ((false)) } else { ((false)) })) { ((row())) } else { v5 = v5;
v1 = t;
(v5) }) ^ 0) % 4) * 2) ?? 1));
switch (((this.palettes[((v5 ^ 0) % 4) % 2].at(v7) ^ 0) % 4)) { -1 => { if ((((GLOW.at(t) ^ col()) % 4) != 2)) { y += t;
 };
 }, _ => { let v8 = (y == v7);
 } };

(((if ((this.balls[((v5 ^ 0) % 4)].n > fbm(v5, v1, x))) { (((if ((((this.palettes[((((3) & (2)) ^ index()) % 4) % 2].at(v5) ^ index()) % 4) > -1)) { v5 } else { (2.0) })).to_int()) }) ?? (((if ((((((v5 ^ (32)) ^ index()) % 4) !in -1..=1) | (x in this.floats))) { ((random())) }) ?? (this.growing[-1]))).to_int()) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v1 * 4096) ^ v5 ^ (v5 >> 9) ^ to_int(v6 / 2 * 4096.0) ^ to_int(v7 / 2 * 4096.0))
}
