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
if ((switch (((max((this.tiles.width), (1)) ^ col()) % 4)) { -1 => { (((this.late == ()))) }, 1 if ((((((width()) ^ col()) % 4) in -1..=1) && ((this.shifty) < (1)))) => { (((this.late == ()))) }, _ => { ((true)) } })) { return ((this.growing.len()) | (5)); };
if (((((((width()) & (this.tiles.width)) ^ index()) % 4) !in 0..2) || ((v2 in this.ints) || ((this.level) < (this.level))))) { return ((index()) % 1000 * ((((if (((random()) >= v2)) { ((5)) }) ?? (-1)) ^ index()) % 4)); };
if (((((-3) ^ index()) % 4) >= -1)) { let v3 = random((this.level), v2);
 } else { let v4 = (if ((((((this.tiles.width) % (col() + 1)) ^ 0) % 4) < 1)) { ((this.level)) } else { ((this.level)) });
if (((v4 >= (this.shifty)) || (!(v2 < v2)))) { v4 *= v4;
let v5 = (7);
 };
if ((((((this.late ?? 1)) ^ col()) % 4) >= 2)) { let v6 = (this.tiles.width);
let v7 = v2;
 };
 };

(palette("fire").at(v2) % 1000 - ((GLOW.at(v2) ^ index()) % 4))
}
fn v8(v9) {
v9 = ((switch (((((-1) | (this.tiles.width)) ^ row()) % 4)) { 1 | 3 => { (v9) }, 1 if (((if ((switch (((if ((v9 != (this.growing[-1]))) { ((false)) } else { let v10 = (0.1);
{ let swap = v9; v9 = v10; v10 = swap; };
((false)) }))) { true => { (((col() < 3))) }, false => { (((col() < 3))) }, _ => { ((false)) } })) { (((col() < 3))) }) ?? (false))) => { v9 *= v9;
let v11 = v9;
v11 += v11;
(v9) }, _ => { (v9) } }) - (v9 % v9));

((-(this.level)) % fract((this.growing[-1])))
}
fn v12(v13, v14) {
if (((random() > 0.5) || (switch (((((((32) ^ (width())) ^ row()) % 4) !in 0..2))) { _ => { ((false)) } }))) { for v16 in 0..13 { let v17 = v16;
v13 *= v16;
 };
switch ((LIMIT)) { 0.5 | 1.0 => { let v18 = (true);
let v19 = (true);
 }, -1.5 => { let v20 = (2);
 }, 0..2 => { let v21 = (col());
let v22 = (0.1);
v22 = v22;
 }, -3..=0 => { v14 += (width());
 },  };
 };

({ let list = [1, 2.5, 0, v13]; list[(((-1) ^ row()) % 4)] += (0.5); list[(((3) ^ index()) % 4)] })
}
fn pixel(x, y, t) {
if (((if ((((t in this.ints) == (!(if (((((this.count) ^ index()) % 4) in 0..2)) { t = t;
x /= t;
let v23 = y;
(((col() < 3))) } else { ((true)) }))) == (((((this.growing.len()) | (255)) ^ row()) % 4) != 1))) { y **= y;
t = t;
let v24 = (this.tiles.width);
(v24) }) in this.floats)) { return ((this.tiles.width) + (LIMIT)); };
if (((if ((((((32) % 2) ^ 0) % 4) !in -1..=1)) { ((this.count)) } else { ((this.level)) }) > (this.mixed.get((((32) ^ col()) % 4) * 2) ?? 1))) { t %= (-this.v8((-0.0)));
if ((random() < 0.5)) { x /= this.v8((this.level));
if ((!(((this.v1(y) ^ row()) % 4) >= 0))) { return ((if ((!(((palette("fire").at(x) ^ col()) % 4) in 0..2))) { ((width())) }) ?? (col())); };
 } else { y = this.v8(x);
 };
 } else { { let swap = t; t = y; y = swap; };
 };
if (((if ((((this.v1((1e-8)) ^ 0) % 4) in 0..2)) { t = (-(this.level));
(((((32) ^ col()) % 4) != 0)) }) ?? ({ let bits = (index()); bits[v12(t, (this.growing[-1]))] }))) { return random_int((0), (this.tiles.width)); };
y = (({ let list = [1, 2.5, 0, y]; list[(((this.tiles.width) ^ row()) % 4)] += y; list[((((0) - (pixel_count())) ^ 0) % 4)] }) / ((1e-8) - x));
x = (-(t + t));
{ let swap = y; y = t; t = swap; };

((if ((((this.v1(x) ^ 0) % 4) < 1)) { if ((((this.floats.index_of(x) ^ col()) % 4) == 0)) { return ((this.count) | ((this.late ?? 1))); };
let v26 = ((((if ((t == y)) { y -= (0.0);
let v25 = (5);
((3)) } else { ((-1)) }) ^ index()) % 4) in -1..=1);
if ((!((this.growing[2]) < x))) { return ((7) << (pixel_count())); };
((this.v1(x) | this.tiles.at(t, t))) } else { ((((31) / (col() + 1)) << (t).to_int())) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
