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
if ((((v3 ^ row()) % 4) !in 0..2)) { v3 ^= this.tiles.at(v2, v2);
if ((v3 >= (this.shifty))) { v2 += v3;
v3 += v3;
 };
 };
v3 = ((((-2147483647 - 1)) % -3) % 1000 * ((this.floats.len ^ 0) % 4));
v3 = (min(v3, v3) | (v3 % 1000 - ((v3 ^ row()) % 4)));

this.floats.len
}
fn v4(v5) {
v5 = acos(({ let list = [1, 2.5, 0, v5]; list[(((col()) ^ index()) % 4)] += (0.0); list[((((2) ^ (7)) ^ 0) % 4)] }));

(hsv8(v5, v5, v5) / noise(v5, v5))
}
fn pixel(x, y, t) {
y = (-to_float(red((0))));
t = (-(-x));
if ((random() > 0.5)) { let v6 = (-((16777217.0) + t));
 } else { switch (((((this.tiles.width) ** (this.tiles.width)) ^ 0) % 4)) { 0 if (((((switch ((((((this.growing.len()) ^ col()) % 4) != -1))) { _ => { x = t;
x /= (3.7);
let v7 = x;
((3)) } }) ^ row()) % 4) == 2)) => { if ((random() > 0.5)) { { let swap = x; x = y; y = swap; };
 } else { x = (this.level);
let v8 = x;
 };
y /= random(x, (this.growing.len()));
 }, 1 | 3 => { y = ((7) - ((-1.0 / 0.0)));
if ((((this.v1(x, (-1)) ^ col()) % 4) !in -1..=1)) { let v9 = (this.tiles.width);
 };
{ let swap = x; x = t; t = swap; };
 }, 1 => { y = (-t);
if (((this.growing[-1]) >= (2))) { let v10 = t;
let v11 = (col());
 } else { x **= x;
y += x;
 };
for v12 in 0..6 { y += (this.level);
 };
 }, 2..4 => { t **= ((if ((!(!(((max((this.tiles.width), (pixel_count())) ^ col()) % 4) in -1..=1)))) { (t) }) ?? y);
if ((if ((((this.v1((this.shifty), ((-2147483647 - 1))) ^ 0) % 4) in 0..2)) { (((col() < 3))) } else { ((false)) })) { return palette("fire").at(x); };
for v13 in range(((this.palettes[(((-3) ^ index()) % 4) % 2].at((this.shifty)) ^ row()) % 4) * 0.5, ((this.palettes[((palette("fire").at(x) ^ 0) % 4) % 2].at(x) ^ col()) % 4) + z(), (col() - 2.5)) { let v14 = (this.level);
 };
 },  };
y = ((if (((((65536) ^ index()) % 4) >= 1)) { ((if ((!((((switch ((((255) ^ index()) % 4)) { 1 | 3 => { ((-1)) }, 1 if (((((switch (this.mode) { _ => { ((5)) } }) ^ row()) % 4) <= 2)) => { ((col())) }, _ => { ((this.growing.len())) } }) ^ col()) % 4) == 1))) { ((1.0)) } else { (t) })) }) ?? (x + (0.1)));
 };
x = ((-(this.growing[-1]) / 2) - ((this.level) / t));
if ((if ((y != x)) { ((true)) } else { ((true)) })) { if ((y > t)) { return ((31) % 2); };
y = to_float(mix(t, t, x));
for v15 in [y, 2, y, 0.5] { y += x;
v15 = x;
 };
 };
if ((x >= (this.growing[-1]))) { return this.v1(y, ((-2147483647 - 1))); };

((this.v1((if ((((this.v1((this.count), (32)) ^ index()) % 4) > 1)) { ((this.late ?? 1)) } else { y }), this.ints.index_of(x)) % (this.tiles.at((-1), (this.growing[-1])) / -3)) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
