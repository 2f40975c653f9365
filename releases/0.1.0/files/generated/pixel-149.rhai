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
if ((!(if ((((min((this.growing.len()), (1)) ^ 0) % 4) in 0..2)) { (((this.mode == "a"))) } else { ((false)) }))) { if ((!(((((5) | (col())) ^ col()) % 4) !in 0..2))) { return (if ((((this.shifty) <= v2) == (!(((((255) % 1000 + (((this.tiles.width) ^ row()) % 4)) ^ index()) % 4) !in 0..2)))) { ((this.level)) } else { ((2.0)) }); };
let v3 = ((this.level) + v2);
v3 += (-(this.level));
 };
v2 *= blue(((31) % 1000 + ((this.grid[((this.palettes[(((index()) ^ 0) % 4) % 2].at(v2) ^ row()) % 4)].len ^ 0) % 4)));
v2 += fbm((v2 - v2), (switch ((((-3) ^ 0) % 4)) { -1 => { ((this.growing[-1])) }, _ => { (v2) } }));

(((this.growing[-1]) - (3.7)) * (this.ints.get((((32) ^ 0) % 4) * 2) ?? 1))
}
fn v4(v5, v6) {
v5 = (-((7) - v5) / 2);

this.palettes[(((2) ^ col()) % 4) % 2].at((if ((v5 == v5)) { ((this.late ?? 1)) } else { (3.7) }))
}
fn pixel(x, y, t) {
{ let swap = t; t = y; y = swap; };
t = (if (((this.shifty) < y)) { (((this.growing[-1]) ** y)) } else { ((if ((t < t)) { { let swap = t; t = y; y = swap; };
(x) } else { let v7 = t;
{ let swap = x; x = y; y = swap; };
{ let swap = y; y = t; t = swap; };
(t) })) });
if ((switch ((((col()) ^ 0) % 4)) { 0 => { ((t >= (this.tiles.width))) }, -1 => { ((x >= y)) }, 1 => { ((switch (((this.v4((this.growing[-1]), (false)) ^ 0) % 4)) { 0 if ((y == y)) => { t = x;
y = x;
let v8 = x;
(((this.mode == "a"))) }, 1 | 3 if ((y != t)) => { ((this.on)) }, 2..4 if ((((this.mixed.index_of((this.shifty)) ^ 0) % 4) > 1)) => { ((this.on)) }, 3..=9 => { (((this.late == ()))) }, _ => { ((false)) } })) }, 2..4 => { if (((((row()) ^ col()) % 4) !in -1..=1)) { return this.palettes[(((index()) ^ 0) % 4) % 2].at(x); };
(((this.growing[-1]) != (7))) }, _ => { ((t == t)) } })) { for v9 in 0..3 { if ((y in this.grid[((v9 ^ row()) % 4)])) { v9 -= (col());
let v10 = v9;
 };
if ((((v9 ^ row()) % 4) < 2)) { y /= t;
let v11 = v9;
v9 ^= v9;
 };
switch ((((((if ((v9 == y)) { ((this.growing.len())) } else { ((this.tiles.width)) }) ^ 0) % 4) > 1))) { false => { let v12 = v9;
v9 -= v9;
{ let swap = y; y = x; x = swap; };
 }, _ => { x /= (0.0);
y = (-0.0);
x = (random());
 } };
 };
x = this.v1(sqrt((this.shifty)));
 } else { if (({ let bits = (col()); bits[((this.v4(x, (this.on)) ^ col()) % 4)] })) { t -= (t ** t);
{ let swap = y; y = x; x = swap; };
 };
if ((((this.v4(x, (false)) ^ row()) % 4) <= 2)) { return this.grid[((this.palettes[((((this.count) % 1000 - ((((255) | ((this.late ?? 1))) ^ index()) % 4)) ^ index()) % 4) % 2].at(x) ^ col()) % 4)].index_of(y); };
 };
if (((((((this.late ?? 1)) << (255)) ^ 0) % 4) in -1..=1)) { let v13 = this.v1(t);
let v14 = round(y);
switch (this.mode) { "c" | "b" if ((t in this.mixed)) => { let v15 = y;
x = (this.level);
 },  };
 };
if ((!(((((col()) & (7)) ^ row()) % 4) < 2))) { if ((random() > 0.5)) { let v16 = t;
x -= (2.0);
 } else { x = t;
x -= x;
x = x;
 };
let v17 = 0; while v17 < (((this.growing.len()) ^ index()) % 4) && (((this.shifty) == y)) { v17 += 1; { y = t;
t = x;
{ let swap = x; x = t; t = swap; };
 }};
 };

(((max((-1), (index())) << ((3) ** (7))) << random_int(((-3) % 1000 + (((32) ^ col()) % 4)), this.v4(y, ((col() < 3))))) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
