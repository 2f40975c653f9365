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
{ let swap = y; y = t; t = swap; };
if ((if ((switch (this.mode) { "a" => { { let swap = x; x = y; y = swap; };
(((this.late == ()))) }, "c" | "b" => { { let swap = y; y = x; x = swap; };
(((this.late == ()))) }, _ => { (((col() < 3))) } })) { ((false)) } else { ((true)) })) { if ((((((this.floats.index_of(x) ^ index()) % 4) in -1..=1) && (y == x)) && (switch (t) { 0.5 | 1.0 => { ((true)) }, 0..2 => { (((this.late == ()))) }, -3..=0 => { ((true)) }, _ => { t **= (this.level);
(((this.late == ()))) } }))) { t = y;
x **= (0.0);
{ let swap = y; y = t; t = swap; };
 } else { let v1 = (index());
x = y;
v1 += (-3);
 };
let v2 = ((if ((x in [(this.tiles.width), 2, (1.0), 0.5])) { (y) }) ?? y);
 };
switch (((7) + y)) { 0 if ((if ((if ((!((width()) <= t))) { (((col() < 3))) } else { t = y;
let v3 = (31);
(((this.late == ()))) })) { ((true)) } else { ((false)) })) => { y = (switch (((y in this.ints))) { true => { ((this.level)) }, false => { y = t;
((this.level)) }, _ => { t = y;
x = t;
y /= x;
(t) } });
 }, -1.5 => { { let swap = y; y = x; x = swap; };
 }, 0..2 => { y /= (-y);
 }, -3..=0 => { let v4 = 0; do { v4 += 1; if v4 > 4 { break; }; { let v5 = (1.0);
 }} while ((!((this.growing[-1]) >= y)));
y -= random((this.shifty), (-0.0));
if (((if ((y == x)) { (((this.late == ()))) } else { ((this.on)) }) && ((col()) != x))) { { let swap = x; x = t; t = swap; };
let v6 = t;
x *= (random());
 } else { y *= x;
y %= (2.0);
y /= x;
 };
 },  };

(((if ((fbm(y, x) < (-y / 2))) { if (((if ((((((this.tiles.width) % 1000 * ((((-3) | (2)) ^ col()) % 4)) ^ index()) % 4) !in 0..2)) { ((false)) }) ?? ((col() < 3)))) { return palette("fire").at((this.growing[-1])); };
for v7 in range(((((2) ^ (this.growing.len())) ^ 0) % 4), ((((if (((((2) ^ index()) % 4) > 1)) { ((this.tiles.width)) }) ?? (this.tiles.width)) ^ 0) % 4), -1) { if (((this.shifty) != y)) { return this.ints.index_of(v7); };
v7 >>= random_int(v7, v7);
t = (if (((z()) != t)) { (y) });
 };
let v8 = 0; while v8 < ((this.grid[(((this.count) ^ col()) % 4)].len ^ col()) % 4) && (((((if ((!((((((-3) | (this.count)) ^ index()) % 4) !in 0..2) ^ (((this.palettes[(((7) ^ index()) % 4) % 2].at(y) ^ row()) % 4) <= 2)))) { y /= t;
((0)) } else { ((this.tiles.width)) }) ^ index()) % 4) !in -1..=1)) { v8 += 1; { if ((((this.tiles.at(t, t) ^ index()) % 4) !in -1..=1)) { return (v8 >> (32)); };
let v9 = (t == v8);
 }};
((if ((if (((((this.ints.len ^ col()) % 4) > 0) || (((y != y) != (((((row()) / 2) ^ 0) % 4) >= -1)) != (x <= (this.shifty))))) { ((false)) } else { (((col() < 3))) })) { (this.palettes[((((5) ^ (0)) ^ col()) % 4) % 2].at(t)) } else { (this.tiles.at((0), x)) })) }) ?? (if (((((pixel_count()) ^ row()) % 4) <= -1)) { let v10 = ((if ((y < (this.growing[-1]))) { (((1.0 / 0.0))) }) ?? x);
if ((((((2) % 1000 + (((7) ^ 0) % 4)) ^ col()) % 4) != 1)) { x = (0.1);
 } else { let v11 = (this.on);
 };
(((if (((((1) ^ index()) % 4) !in -1..=1)) { let v12 = (this.tiles.width);
{ let swap = x; x = y; y = swap; };
((this.count)) }) ?? (65536))) } else { if (((((t).to_int() ^ 0) % 4) != 2)) { t /= (0.5);
 } else { let v13 = (this.level);
let v14 = (1e38);
let v15 = (this.level);
 };
for v16 in (((-1) ^ col()) % 4)..=(((this.growing.len()) ^ row()) % 4) { v16 = (1);
 };
((if ((!(y != y))) { ((1)) } else { ((32)) })) })) ^ to_int(y * 4096))
}
