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
if (({ let bits = v3; bits[((((PI)).to_int() ^ row()) % 4)] })) { if ((((v3 ^ index()) % 4) !in -1..=1)) { v3 = v3;
 };
 };

((((v3 | v3) ^ col()) % 4) !in -1..=1)
}
fn pixel(x, y, t) {
if (((if (((this.tiles.width) in this.ints)) { (v1((1.0), ((this.late ?? 1)))) }) ?? ((if ((!v1(x, (width())))) { (((this.late == ()))) } else { let v4 = y;
y /= (-3e9);
(((this.mode == "a"))) }) & ((this.growing[-1]) <= x)))) { for v5 in range(((min((0), ((this.late ?? 1))) ^ 0) % 4) * 0.5, (((255) ^ index()) % 4) + z(), (col() - 2.5)) { for v6 in range((((row()) ^ col()) % 4), (((index()) ^ row()) % 4), (((((pixel_count()) % -3) ^ row()) % 4) | 1)) { x = y;
y *= (this.level);
x = t;
 };
 };
if ((switch (((((if (((((pixel_count()) ^ row()) % 4) > -1)) { ((index())) }) ?? (31)) ^ index()) % 4)) { _ => { (((this.mode == "a"))) } })) { if (((this.shifty) == t)) { return ((this.tiles.width) | (this.count)); };
if ((x > (this.growing[-1]))) { t *= t;
let v7 = x;
v7 += t;
 };
switch (x) { 0 => { x += (0.0);
let v8 = t;
 }, -1.5 => { t = t;
y = (this.level);
 }, _ => { x -= x;
x -= t;
let v9 = (-3e9);
 } };
 } else { if ((t == x)) { return ((row()) / 2); };
x = (switch (this.mode) { _ => { { let swap = y; y = t; t = swap; };
x = t;
t *= (0.0);
(t) } });
y %= (if (v1((0.5), (-1))) { { let swap = t; t = x; x = swap; };
let v10 = x;
(x) } else { (y) });
 };
if ((((((((if (v1((1e-8), (5))) { let v11 = y;
t = y;
let v12 = t;
((col())) }) ?? (-1)) ^ 0) % 4) < 2) ^ ((((this.count) ^ row()) % 4) <= 1)) | ((if ((y <= t)) { x %= (3.7);
t %= x;
((false)) } else { let v13 = t;
((true)) }) | (((((this.late ?? 1)) ^ index()) % 4) >= 0)))) { return ((this.shifty)).to_int(); };
 };
t *= (-(-y));
x += (random(t, x) ** ({ let list = [1, 2.5, 0, y]; list[((((pixel_count()) >> (row())) ^ row()) % 4)] += t; list[(((this.growing.len()) ^ index()) % 4)] }));
if ((!(t in this.mixed))) { let v14 = (-t);
 } else { if ((t in this.mixed)) { let v15 = ((this.late == ()));
v15 &= ((col() < 3));
let v16 = (this.level);
 } else { y = t;
 };
 };
if (v1(y, (this.growing.len()))) { switch (((max((col()), (255)) ^ 0) % 4)) { 1 | 3 => { { let swap = t; t = y; y = swap; };
y += t;
 }, 1 => { y %= t;
x *= y;
{ let swap = t; t = x; x = swap; };
 }, 2..4 => { x = (16777217.0);
x *= y;
 },  };
t += (x * (5));
 } else { if ((((((col()) | ((-2147483647 - 1))) ^ index()) % 4) > 0)) { y **= (PI);
y /= x;
 };
 };

(((this.tiles.at(t, y) % 2) | ((if ((if ((x == t)) { (((col() < 3))) } else { let v17 = t;
let v18 = (width());
v18 += v17;
((this.on)) })) { ([t, 2, x, 0.5].len) }) ?? ((row()) / (col() + 1)))) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
