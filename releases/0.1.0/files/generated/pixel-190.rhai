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
for v1 in range((((index()) ^ row()) % 4), ((((-1) % 2) ^ col()) % 4), ((((0) ^ row()) % 4) | 1)) { if ((y == x)) { for v2 in this.floats { x = t;
t **= (1e-40);
x = x;
 };
for v3 in range(((this.palettes[((v1 ^ 0) % 4) % 2].at((1e-8)) ^ col()) % 4), (((if ((((this.tiles.at(v1, v1) ^ 0) % 4) <= 1)) { ((index())) } else { (v1) }) ^ row()) % 4), (((max(v1, v1) ^ 0) % 4) | 1)) { t = (0.1);
x -= y;
 };
switch (((v1 ^ 0) % 4)) { 1 | 3 if ((((v1 ^ col()) % 4) <= -1)) => { v1 = v1;
 }, -1 => { let v4 = v1;
v4 = (1);
 }, 2..4 if (((((v1 / 2) ^ 0) % 4) !in -1..=1)) => { v1 = (pixel_count());
{ let swap = t; t = x; x = swap; };
let v5 = v1;
 }, 3..=9 if ((((((this.late ?? 1)) ^ col()) % 4) < 1)) => { x *= t;
y *= y;
 }, _ => { v1 ^= v1;
x += (this.level);
 } };
 } else { if (((this.growing[-1]) != (this.shifty))) { return this.mixed.index_of(v1); };
 };
 };
if (((((this.growing.len()) ^ 0) % 4) == 0)) { return max((pixel_count()), (0)); };
let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { x /= to_float(tan(v6));
 }} until ((if (((this.level) != t)) { ((this.on)) } else { (((this.late == ()))) }));

(min(this.tiles.at((-t / 2), ({ let list = [1, 2.5, 0, t]; list[(((LIMIT) ^ 0) % 4)] += (1.0); list[(((y).to_int() ^ col()) % 4)] })), (this.palettes[(((this.count) ^ 0) % 4) % 2].at((this.level)) / -3)) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
