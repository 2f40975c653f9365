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
for v3 in range(((((3) % 1000 + (((-1) ^ row()) % 4)) ^ col()) % 4), ((min((7), (width())) ^ col()) % 4), ((((LIMIT) ^ index()) % 4) | 1)) { if ((v3 in this.grid[((v3 ^ col()) % 4)])) { break; };
 };

((if ((v2 < v2)) { (((this.shifty) > v2)) } else { ((!((((((2) / (col() + 1)) ^ col()) % 4) > 1) ^ ((((LIMIT) ^ index()) % 4) <= 0)))) }) && ((((LIMIT) ^ row()) % 4) <= 2))
}
fn v4(v5, v6) {
if ((((((2) ^ (this.growing.len())) ^ col()) % 4) !in -1..=1)) { return ((if (this.v1(v5)) { v5 = (z());
v5 = v5;
v6 = v5;
(v5) }) ?? (this.level)); };
if ((((((((this.late ?? 1)) << (col())) ^ index()) % 4) !in -1..=1) && (((((this.late ?? 1)) ^ row()) % 4) < 1))) { return (-(-0.0)); };

((-(this.level)) % (-v5 / 2))
}
fn pixel(x, y, t) {
let v7 = 0; do { v7 += 1; if v7 > 4 { break; }; { switch (((!(switch ((({ let bits = v7; bits[((((this.count) % 1000 * (((-3) ^ index()) % 4)) ^ index()) % 4)] }))) { true => { ((this.on)) }, false => { ((true)) }, _ => { (((this.late == ()))) } })))) { true => { switch ((((v7 & (this.count)) ^ col()) % 4)) { 1 | 3 => { { let swap = x; x = y; y = swap; };
 }, -1 => { x /= t;
 }, _ => { let v8 = t;
 } };
if ((((this.tiles.at((this.shifty), y) ^ index()) % 4) >= 2)) { return this.floats.index_of((this.shifty)); };
{ let swap = t; t = y; y = swap; };
 }, false => { t = this.v4(t, ((-1.0 / 0.0)));
 },  };
if (((((x).to_int() ^ col()) % 4) == 1)) { return (v7 & v7); };
 }} while ((y == y));
let v9 = (-sqrt(y) / 2);
{ let swap = y; y = t; t = swap; };
let v10 = (if ((y != (1))) { ((3) << ((this.late ?? 1))) } else { to_float(clamp(x, (this.growing[-1]), (this.growing[-1]))) });

(((-pow(y, (z())) / 2)).to_int() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v9 / 2 * 4096.0))
}
