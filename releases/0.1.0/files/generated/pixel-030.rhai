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
if (((switch ((((255) ^ index()) % 4)) { 2..4 => { ((this.tiles.width)) }, _ => { (t) } }) < (y - x))) { if ((!(y < x))) { return ((-3) << (this.tiles.width)); };
 } else { if (((((this.growing.len()) ^ row()) % 4) != 0)) { return (switch ((((x).to_int() ^ 0) % 4)) { 0 => { ((-1)) }, 1 => { t *= (1e-8);
((32)) }, _ => { ((this.growing.len())) } }); };
y = (if (({ let bits = (this.growing.len()); bits[(((pixel_count()) ^ col()) % 4)] })) { (random((index()), y)) } else { ((x / t)) });
 };
x = (-(x % (this.shifty)));
if (((-(this.tiles.width) / 2) >= (if ((!(y in this.mixed))) { ((this.late ?? 1)) } else { x }))) { for v1 in -1..(((y).to_int() ^ col()) % 4) { t += ((0.0) % t);
 };
if ((!(switch (((GLOW.at((this.growing[-1])) ^ row()) % 4)) { 0 => { ((this.on)) }, -1 => { x = (-1.5);
let v2 = x;
(((col() < 3))) }, 3..=9 => { (((this.mode == "a"))) }, _ => { ((false)) } }))) { return ((row()) >> (col())); };
 } else { if ((random() < 0.5)) { return ((index()) | (pixel_count())); };
let v3 = ((((32) ^ row()) % 4) == 2);
let v4 = ((-x / 2) - (x * (this.count)));
 };
switch (clamp(x, (-3), (this.shifty))) { _ => { { let swap = y; y = t; t = swap; };
 } };
x = random(({ let list = [1, 2.5, 0, t]; list[(((3) ^ 0) % 4)] += (-0.0); list[(((if ((((this.late ?? 1)) <= (this.growing[-1]))) { (((this.late ?? 1))) } else { ((-3)) }) ^ 0) % 4)] }), (if ((switch ((((5) ^ col()) % 4)) { 0 => { ((true)) }, 1 | 3 => { t = x;
((this.on)) }, -1 => { let v5 = ((this.mode == "a"));
let v6 = x;
t /= (random());
((false)) }, 2..4 => { (((this.mode == "a"))) }, 3..=9 => { ((false)) }, _ => { let v7 = (this.growing[-1]);
x = t;
{ let swap = t; t = y; y = swap; };
((false)) } })) { (pixel_count()) } else { (3.7) }));
x = (-(-x));

(((-(if ((((this.tiles.at(y, (this.count)) ^ 0) % 4) !in -1..=1)) { (0) } else { ((-1.0 / 0.0)) }) / 2)).to_int() ^ to_int(y * 4096) ^ to_int(t * 4096))
}
