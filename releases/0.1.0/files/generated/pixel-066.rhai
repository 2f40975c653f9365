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
if (((-y / 2) == ({ let list = [1, 2.5, 0, x]; list[(((1) ^ index()) % 4)] += y; list[(((this.tiles.width) ^ index()) % 4)] }))) { switch ((((((this.late ?? 1)) ^ (this.count)) ^ row()) % 4)) { 1 => { if ((((if ((((GLOW.at(x) ^ col()) % 4) !in 0..2)) { ((false)) } else { t += (2.0);
let v2 = y;
((this.on)) }) & (((((if ((t <= y)) { ((31)) } else { { let swap = t; t = y; y = swap; };
((32)) }) ^ row()) % 4) != 0) & ({ let bits = (0); bits[(((2) ^ col()) % 4)] }))) | (x < x))) { return max((LIMIT), (1)); };
 }, 2..4 if (((LIMIT) != t)) => { for v3 in range(((((32) / (col() + 1)) ^ row()) % 4), (((this.growing.len()) ^ row()) % 4), (((((if (((if ((!(!((x < x) | (x >= x))))) { (((this.late == ()))) }) ?? (false))) { ((col())) }) ?? (2)) ^ index()) % 4) | 1)) { { let swap = y; y = t; t = swap; };
let v4 = v3;
 };
y **= (switch (((((this.late ?? 1)) ^ row()) % 4)) { 0 => { (t) }, 1 | 3 => { x = (2.0);
((random())) }, 3..=9 => { (y) }, _ => { y /= t;
(t) } });
if (((((row()) ^ col()) % 4) !in -1..=1)) { return this.tiles.at(x, t); };
 },  };
 } else { if ((if (((this.shifty) <= x)) { ((true)) } else { (((this.mode == "a"))) })) { { let swap = y; y = t; t = swap; };
 } else { for (v6, v5) in [(this.level), 2, (1.0), 0.5] { t **= y;
 };
 };
if (((((col()) ^ col()) % 4) <= -1)) { x /= (-(3.7));
 };
let v7 = (hash((this.level), t) >= this.balls[(((LIMIT) ^ 0) % 4)].x);
 };
if ((t < t)) { t = (x / ((0.0 / 0.0)));
t = (-t);
 };

(random_int((if ((x >= x)) { (palette("fire").at((LIMIT))) } else { ((if ((t <= (this.growing[-1]))) { ((row())) } else { x *= x;
let v8 = t;
y = t;
((-3)) })) }), this.tiles.at((-y / 2), ({ let list = [1, 2.5, 0, (this.level)]; list[(((x).to_int() ^ 0) % 4)] += x; list[((palette("fire").at(x) ^ col()) % 4)] }))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
