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
for v3 in range(((random_int((7), (3)) ^ row()) % 4), ((((LIMIT) / 2) ^ 0) % 4), -1) { v2 = (v2 / v2);
 };
let v4 = (((width()) / -3) << random_int((7), (31)));

((((v4 | v4) ^ 0) % 4) in -1..=1)
}
fn pixel(x, y, t) {
let v5 = this.balls[(((1) ^ row()) % 4)].n;
switch (((((((if (((this.shifty) != (row()))) { (((this.late ?? 1))) }) ?? (1)) ^ row()) % 4) > 2))) { true => { y *= ((-x / 2) + to_float(noise(v5, y, t)));
 }, false if (((((if ((((((3) ^ (5)) ^ col()) % 4) in 0..2)) { ((5)) } else { ((row())) }) ^ 0) % 4) !in -1..=1)) => { t = (-(switch ((((if (({ let bits = (255); bits[((((if (this.v1((this.level))) { ((index())) }) ?? (-1)) ^ 0) % 4)] })) { ((this.count)) } else { ((index())) }) ^ 0) % 4)) { -1 => { (x) }, 1 => { ((this.level)) }, 2..4 => { (t) }, 3..=9 => { let v6 = (this.level);
let v7 = v5;
t = y;
(v6) }, _ => { (x) } }));
switch ((((if (((((-1) ^ index()) % 4) <= 0)) { ((this.tiles.width)) } else { ((31)) }) ^ row()) % 4)) { 1 | 3 => { switch ((((((this.late ?? 1)) % -3) ^ col()) % 4)) { 0 => { x = (z());
t %= (this.level);
 }, 1 | 3 => { let v8 = (true);
{ let swap = t; t = x; x = swap; };
t %= t;
 }, -1 if (((((index()) ^ row()) % 4) > -1)) => { v5 = (this.count);
 }, 1 => { x = x;
v5 -= t;
let v9 = (col());
 },  };
 }, -1 => { t = (t * y);
v5 = ((if (this.v1(x)) { ((random())) }) ?? y);
 }, 2..4 => { x = random(x, x);
 }, _ => { if ((((this.mode) in [(this.tiles.width), 2, (this.level), 0.5]) && this.v1((0.0)))) { return ((this.growing.len()) | (this.count)); };
 } };
 }, _ => { v5 = ((this.ints.get((((switch (((((31) % 1000 * ((((-1) >> (32)) ^ row()) % 4)) ^ col()) % 4)) { 0 => { ((2)) }, 1 | 3 => { (((this.late ?? 1))) }, 1 => { ((this.growing.len())) }, 3..=9 => { ((col())) }, _ => { let v12 = v5;
{ let swap = x; x = t; t = swap; };
x **= y;
((2)) } }) ^ col()) % 4) * 2) ?? 1) - (((this.late ?? 1)) - y));
for v13 in -1..(((switch (this.mode) { "c" | "b" if ((!(y > (this.growing[-1])))) => { ((this.growing.len())) }, _ => { ((LIMIT)) } }) ^ col()) % 4) { if (((this.shifty) in [y, 2, (this.level), 0.5])) { break; };
t = (-(16777217.0));
 };
 } };
v5 += noise(hypot((this.shifty), v5));
for v14 in -1..(((width()) ^ index()) % 4) { if ((((((this.growing.len()) >> (255)) ^ col()) % 4) != 2)) { return ((this.tiles.width) % 1000 - ((v14 ^ 0) % 4)); };
 };

(min(this.tiles.at((y + y), value((255))), (if ((random() > 0.5)) { v5 -= (x - (this.shifty));
let v15 = 0; loop { v15 += 1; if v15 > ((palette("fire").at((this.tiles.width)) ^ col()) % 4) { break v15; }; { x %= t;
 }};
(((this.growing.len()) % 1000 - (((width()) ^ col()) % 4))) } else { for v16 in range((((row()) ^ 0) % 4), (((32) ^ col()) % 4), -1) { v16 = v16;
let v17 = (this.mode);
 };
(((this.count) >> (pixel_count()))) })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v5 / 2 * 4096.0))
}
