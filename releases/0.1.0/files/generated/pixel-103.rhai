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
if ((!((65536) < v2))) { let v4 = ((3) / -3);
if (((v4 != v2) | (v2 in TABLE))) { return (!((31) >= v4)); };
 } else { switch ((0.0)) { 0 => { v3 = v3;
 }, 0.5 | 1.0 => { v2 = v2;
 }, -3..=0 => { v3 &= (true);
v2 = (32);
 }, _ => { v2 -= v2;
 } };
if (((0.0) != (31))) { return (switch (((((1.0)).to_int() ^ row()) % 4)) { -1 if (((((255) ^ index()) % 4) !in -1..=1)) => { (v3) }, 1 => { let v5 = (1.0);
v3 = (false);
((false)) }, 3..=9 => { (v3) }, _ => { (((col() < 3))) } }); };
v2 = ([v2, 2, (0.1), 0.5].get((((if (((((255) ^ row()) % 4) in 0..2)) { ((row())) } else { v2 = (PI);
((pixel_count())) }) ^ 0) % 4) * 2) ?? 1);
 };
if (((((2) ^ index()) % 4) >= -1)) { if (((((row()) ^ index()) % 4) == 0)) { v3 = (true);
v3 = v3;
 } else { v3 = v3;
v3 ^= v3;
v2 = v2;
 };
for v6 in range(((random_int((row()), (3)) ^ row()) % 4) * 0.5, ((max((5), (-3)) ^ col()) % 4) + z(), (col() - 2.5)) { v2 -= v6;
let v7 = v6;
let v8 = v6;
 };
 };

(random() > 0.5)
}
fn v9(v10) {
v10 %= random(sign(v10), (if (v1(v10, (true))) { (v10) } else { (v10) }));

(-(switch (((this.palettes[(((this.count) ^ row()) % 4) % 2].at(v10) ^ col()) % 4)) { 0 if ((random() > 0.5)) => { (v10) }, 1 | 3 => { v10 *= (this.level);
(((this.late ?? 1))) }, -1 if ((!(((!(!((((this.count) ^ col()) % 4) <= 0))) & ((((if (((((switch ((((switch (((((32) % 1000 * ((((if ((((((this.tiles.width) / (col() + 1)) ^ 0) % 4) !in 0..2)) { ((-3)) }) ?? (col())) ^ col()) % 4)) ^ col()) % 4)) { 1 => { ((0)) }, 2..4 => { ((this.count)) }, 3..=9 => { v10 = (0.1);
let v11 = (0.1);
v10 = (this.level);
((this.tiles.width)) }, _ => { let v12 = v10;
let v13 = ((this.late ?? 1));
((1)) } }) ^ row()) % 4)) { 1 | 3 if ((!((((this.tiles.width) ^ row()) % 4) >= 1))) => { ((this.count)) }, 2..4 => { ((pixel_count())) }, 3..=9 => { ((32)) }, _ => { ((index())) } }) ^ row()) % 4) > 1)) { ((row())) } else { ((0)) }) ^ index()) % 4) >= 0)) || (((if ((v10 >= (this.growing[-1]))) { v10 **= v10;
v10 = (this.level);
v10 = (this.level);
((true)) }) ?? ((col() < 3))) & ((if (((this.shifty) == v10)) { ((true)) } else { v10 = v10;
v10 = (3.7);
v10 **= v10;
(((col() < 3))) }) | (v10 == v10)))))) => { ((this.late)) }, 2..4 => { v10 *= v10;
(v10) }, _ => { (v10) } }) / 2)
}
fn pixel(x, y, t) {
t = ((y - x) * [((this.late ?? 1)), 2, t, 0.5][((random_int((this.tiles.width), (0)) ^ col()) % 4)]);
for v14 in -1..(((((this.late ?? 1))).to_int() ^ col()) % 4) { x /= to_float(min((if (v1(x, ((this.late == ())))) { v14 } else { t }), (this.grid[((v14 ^ col()) % 4)].get(((v14 ^ col()) % 4) * 2) ?? 1)));
 };
switch (this.mode) { "a" if ((y != x)) => { if ((y in this.grid[(((32) ^ row()) % 4)])) { let v15 = x;
let v16 = (32);
v15 = y;
 } else { let v17 = (2);
let v18 = t;
let v19 = x;
 };
let v22 = (if (v1((7), (true))) { let v20 = (0.1);
(t) } else { y -= y;
let v21 = t;
(t) });
 }, "c" | "b" if (v1(x, ((this.late == ())))) => { for v23 in 0..10 { let v24 = t;
{ let swap = y; y = v24; v24 = swap; };
 };
 },  };
for v25 in (((3) ^ col()) % 4)..=(((switch (((((3) % 1000 * ((this.ints.index_of(y) ^ row()) % 4)) ^ 0) % 4)) { 1 | 3 => { let v26 = x;
((this.tiles.width)) }, -1 => { ((2)) }, 3..=9 => { ((this.tiles.width)) }, _ => { ((1)) } }) ^ row()) % 4) { switch (((if (((((v25 << v25) ^ row()) % 4) > 2)) { (((col() < 3))) } else { ((false)) }))) { _ => { let v27 = t;
y = y;
v27 = x;
 } };
 };
x -= (-(-(-1.5)));

(this.tiles.at((if (v1(y, ((col() < 3)))) { (this.v9(t)) } else { ((-y / 2)) }), (switch ((((if ((((((LIMIT) << (31)) ^ col()) % 4) in 0..2)) { ((this.on)) }) ?? (true)))) { _ => { let v28 = 0; do { v28 += 1; if v28 > 4 { break; }; { t = t;
t %= x;
 }} until (((if (({ let bits = (index()); bits[(((this.tiles.width) ^ 0) % 4)] })) { let v29 = x;
{ let swap = t; t = y; y = swap; };
let v30 = (7);
(((this.late == ()))) }) ?? ((this.late == ()))));
if (v1((this.level), (this.on))) { return ((7) % 1000 + ((((if ((((((this.late ?? 1)) ^ row()) % 4) != 1)) { ((this.tiles.width)) }) ?? (index())) ^ 0) % 4)); };
(({ let list = [1, 2.5, 0, (this.shifty)]; list[(((1) ^ row()) % 4)] += x; list[(((row()) ^ 0) % 4)] })) } })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
