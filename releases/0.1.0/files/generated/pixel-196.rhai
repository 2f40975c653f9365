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
let v1 = ((if ((!((((31) ^ row()) % 4) in 0..2))) { (to_float(ease_in(t))) }) ?? (y ** (1e-8)));
let v2 = 0; do { v2 += 1; if v2 > 4 { break; }; { { let swap = y; y = v1; v1 = swap; };
 }} until (((((255) ^ row()) % 4) !in -1..=1));
let v3 = (this.palettes[((this.tiles.at(x, v1) ^ row()) % 4) % 2].at(v1) % (col() + 1));
for v4 in range(((((this.late ?? 1)) ^ 0) % 4), ((v3 ^ col()) % 4), ((((0) ^ row()) % 4) | 1)) { switch (((this.tiles.at(v1, v4) ^ 0) % 4)) { 0 => { y -= (this.level);
let v5 = (true);
y %= (0.0);
 }, -1 if (((((row()) ^ index()) % 4) !in 0..2)) => { v1 = v1;
let v6 = (true);
v1 = y;
 }, 2..4 if (((((v4).to_int() ^ 0) % 4) != 1)) => { v1 *= (0.0);
y %= ((-1.0 / 0.0));
 },  };
for v7 in 0..18 { { let swap = t; t = y; y = swap; };
let v9 = t;
v4 = (255);
 };
 };
if ((!(v1 < v3))) { let v10 = 0; loop { v10 += 1; if v10 > ((v3 ^ index()) % 4) { break v10; }; { let v11 = y;
v1 -= (0.1);
t /= v11;
 }};
v1 += (-x);
 };

((if ((!((((1) ^ row()) % 4) <= 0))) { (random_int(this.tiles.at(v3, v1), (if (((this.growing[-1]) <= t)) { ((-3)) }))) } else { ((((this.tiles.width) % 1000 * (((v3 / 2) ^ row()) % 4)) % 2)) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(v1 * 4096))
}
