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
for v2 in (((1) ^ index()) % 4)..=(((-3) ^ col()) % 4) { v2 ^= max(v2, (255));
switch ((0.5)) { 0 if (((-1.5) in TABLE)) => { v2 = (index());
v2 >>= (3);
 }, -1.5 if ((((v2 ^ row()) % 4) < -1)) => { let v3 = (-1.5);
v2 >>= (col());
let v4 = v2;
 }, -3..=0 => { let v5 = v2;
 },  };
let v6 = (((0.0 / 0.0)) - (-1.5));
 };

random(({ let list = [1, 2.5, 0, (2)]; list[(((31) ^ index()) % 4)] += (random()); list[(((7) ^ 0) % 4)] }), (-((1.0 / 0.0)) / 2))
}
fn v7() {
let v8 = hash(this.balls[((((-3) & (this.count)) ^ 0) % 4)].n);

(if (((this.growing.len()) < v8)) { (this.balls[(((255) ^ col()) % 4)].x) } else { (this.balls[(((this.tiles.width) ^ index()) % 4)].x) })
}
fn pixel(x, y, t) {
let v9 = this.balls[(((index()) ^ index()) % 4)].x;
for v10 in (((1) ^ index()) % 4)..=((this.palettes[(((5) ^ 0) % 4) % 2].at(t) ^ 0) % 4) { x /= to_float(ease_bounce((this.mixed.get(((this.palettes[((v10 ^ row()) % 4) % 2].at((GAIN)) ^ index()) % 4) * 2) ?? 1)));
for v11 in range(((v10 ^ row()) % 4), (((y).to_int() ^ index()) % 4), -3) { t = ((if ((((v10 ^ 0) % 4) !in -1..=1)) { (y) }) ?? (2.0));
if ((v11 >= v11)) { v9 = (this.shifty);
 };
if (((((2) ^ row()) % 4) !in 0..2)) { continue; };
 };
let v12 = random((-(this.shifty) / 2), this.v7());
 };
for v13 in -1..((this.tiles.at((LIMIT), (this.shifty)) ^ col()) % 4) { v9 = (this.ints.get(((palette("fire").at(t) ^ index()) % 4) * 2) ?? 1);
switch (((this.tiles.at(v9, y) ^ col()) % 4)) { 1 | 3 if (((((-1) ^ col()) % 4) !in -1..=1)) => { x %= (if (((this.growing[-1]) >= (pixel_count()))) { (y) } else { ((this.level)) });
v13 = (v13 / 2);
 }, -1 => { let v14 = (t % x);
 }, 1 => { for v15 in range(((v13 ^ row()) % 4) * 0.5, (((v13 & v13) ^ index()) % 4) + z(), (col() - 2.5)) { v9 *= t;
let v16 = (0.0);
 };
y *= (switch (((v13 ^ 0) % 4)) { 1 | 3 => { (t) }, -1 if ((((v13 ^ index()) % 4) < 1)) => { ((0.0)) }, 1 => { (t) }, 3..=9 if ((((v13 ^ row()) % 4) < 0)) => { let v17 = t;
x **= (1e-8);
((z())) }, _ => { (y) } });
for v18 in 0..4 { x -= y;
let v19 = ((this.mode == "a"));
 };
 }, 3..=9 if (((((this.tiles.width) ^ col()) % 4) !in -1..=1)) => { if (((this.shifty) in [x, 2, y, 0.5])) { return GLOW.at(v13); };
x *= (v13 % (this.level));
 },  };
let v20 = this.v7();
 };
t = v1();
for v21 in 0..10 { if ((switch (((this.palettes[((v21 ^ col()) % 4) % 2].at(t) ^ row()) % 4)) { 1 | 3 => { (((this.late == ()))) }, -1 => { ((this.on)) }, 1 => { { let swap = t; t = y; y = swap; };
v21 = ((this.late ?? 1));
(((this.late == ()))) }, 2..4 if ((t == (this.level))) => { (((this.late == ()))) }, 3..=9 => { ((true)) }, _ => { (((col() < 3))) } })) { break; };
 };
for v22 in this.mixed { if (((((this.tiles.width) ^ row()) % 4) == 2)) { continue; };
for v23 in range(((palette("fire").at(y) ^ row()) % 4), ((this.tiles.at(x, v22) ^ 0) % 4), (((((32) / (col() + 1)) ^ col()) % 4) | 1)) { let v24 = v23;
 };
 };

((this.ints.index_of(max(y, y)) / 2) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v9 / 2 * 4096.0))
}
