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
x **= to_float(exp((if ((x != y)) { { let swap = y; y = x; x = swap; };
let v1 = (this.tiles.width);
t = x;
(y) } else { (x) })));
let v7 = (if ((((((col()) % 1000 - (((-1) ^ 0) % 4)) ^ index()) % 4) <= -1)) { { let swap = x; x = y; y = swap; };
let v2 = this.balls[(((this.growing.len()) ^ 0) % 4)].n;
((switch ((0.1)) { 0.5 | 1.0 if ((x == y)) => { (x) }, -3..=0 if (((!(!(t > (-3)))) & ((this.growing[-1]) >= y))) => { (y) }, _ => { ((1)) } })) } else { x = (y % (-1.5));
switch (((((this.late ?? 1)) ^ index()) % 4)) { 1 | 3 if ((t < x)) => { x = (random());
x = y;
let v3 = x;
 }, 3..=9 => { let v4 = y;
x **= x;
y = (1e38);
 }, _ => { y = t;
let v5 = y;
t %= x;
 } };
{ let swap = x; x = y; y = swap; };
((if (((switch ((((((if ((x > y)) { (((-2147483647 - 1))) } else { let v6 = x;
t = t;
y = (0.1);
((2)) }) ^ row()) % 4) in -1..=1))) { true if (((random() < 0.5) || ((5) != x))) => { (((col() < 3))) }, false => { ((false)) }, _ => { (((this.mode == "a"))) } }) || ({ let bits = (3); bits[(((7) ^ index()) % 4)] }))) { (width()) } else { x })) });
let v8 = 0; while v8 < (((0) ^ col()) % 4) && ((t <= (-1))) { v8 += 1; { for v9 in -1..(((this.tiles.width) ^ row()) % 4) { if (((!(y > v7)) || ((((v8 | (1)) ^ row()) % 4) !in -1..=1))) { return GLOW.at(x); };
 };
let v10 = ((y + y)).to_int();
 }};
let v11 = (-(-(this.growing[-1]) / 2) / 2);

((exp((if (((((pixel_count()) ^ index()) % 4) >= 0)) { (t) } else { ((1)) }))).to_int() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v7 / 2 * 4096.0) ^ to_int(v11 / 2 * 4096.0))
}
