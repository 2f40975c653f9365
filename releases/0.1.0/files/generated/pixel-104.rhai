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
fn v1() {
let v2 = (-[(-0.0), 2, (1.0), 0.5][((TABLE.index_of((0.1)) ^ row()) % 4)] / 2);
if ((!(if (((pixel_count()) <= v2)) { ((true)) } else { ((false)) }))) { return (TABLE.get((((255) ^ col()) % 4) * 2) ?? 1); };
for v3 in 0..5 { if ((if ((v3 == v3)) { v3 &= (2);
let v4 = (z());
v3 >>= v3;
(((col() < 3))) } else { (((col() < 3))) })) { break; };
for v5 in 0..6 { v3 = v5;
 };
 };

asin(({ let list = [1, 2.5, 0, (31)]; list[(((if (((GAIN) <= v2)) { ((index())) } else { v2 = (31);
v2 *= v2;
((5)) }) ^ row()) % 4)] += (1e38); list[(((5) ^ 0) % 4)] }))
}
fn v6() {
if ((!((1) > (this.growing[-1])))) { let v7 = 0; do { v7 += 1; if v7 > 4 { break; }; { let v8 = (1e-8);
v8 /= (this.level);
v8 %= v8;
 }} while (((this.shifty) > (this.shifty)));
 };
if ((if ((if ((((((2) << ((this.late ?? 1))) ^ row()) % 4) in -1..=1)) { (((col() < 3))) } else { ();
();
(((col() < 3))) })) { let v9 = (0.1);
let v10 = v9;
let v11 = (LIMIT);
(((this.late == ()))) } else { (((this.late == ()))) })) { if ((random() < 0.5)) { ();
();
 };
();
 };
switch (((((((pixel_count()) ^ (255)) ^ row()) % 4) !in 0..2))) { false => { for v12 in range(((((0) % -3) ^ 0) % 4), (((width()) ^ row()) % 4), ((((255) ^ 0) % 4) | 1)) { v12 |= (5);
v12 = v12;
let v13 = (true);
 };
 },  };

(if (((((if (((index()) >= (0.5))) { ((this.count)) } else { ((31)) }) ^ col()) % 4) != 1)) { (if (((GAIN) in this.ints)) { ((this.count)) } else { ();
let v14 = (this.shifty);
let v15 = (true);
((7)) }) } else { to_float(atan((this.shifty))) })
}
fn v16(v17) {
switch (((GLOW.at((0.0)) ^ 0) % 4)) { 0 => { for v18 in range((([v17, 2, (0.0), 0.5].index_of((GAIN)) ^ row()) % 4), ((GLOW.at((1e-8)) ^ row()) % 4), -1) { v17 += (row());
let v19 = (5);
 };
switch (((GLOW.at((3.7)) ^ 0) % 4)) { 1 | 3 => { v17 += (-1);
 }, 2..4 => { v17 = (1);
v17 -= (7);
 }, _ => { v17 = v17;
v17 = v17;
v17 = v17;
 } };
let v20 = 0; while v20 < ((v17 ^ index()) % 4) && (((((v17 ^ row()) % 4) >= 1) && (((v17 ^ row()) % 4) < 2))) { v20 += 1; { v17 = v17;
v17 -= v20;
v17 = v20;
 }};
 }, 1 | 3 => { if ((v17 in TABLE)) { v17 = v17;
let v21 = (z());
v17 = v17;
 } else { let v22 = v17;
 };
if (((((v17 & (32)) ^ index()) % 4) !in 0..2)) { return noise((width()), v17, v17); };
 }, 1 => { if ((v17 <= v17)) { return (if ((random() > 0.5)) { (v17) } else { (v17) }); };
 }, 2..4 if (((0.1) > v17)) => { if ((!(v17 != (16777217.0)))) { v17 &= v17;
v17 = (7);
v17 += (pixel_count());
 };
 }, 3..=9 => { let v23 = v1();
switch (((((width()) >> (2)) ^ row()) % 4)) { 1 | 3 => { v23 += v17;
 }, -1 if (((row()) in TABLE)) => { v23 -= (row());
 }, 1 => { v23 *= v17;
let v24 = v17;
v23 += v24;
 }, 2..4 => { v23 = v17;
v23 = v17;
v23 = (-1.5);
 }, _ => { v17 -= v17;
 } };
 }, _ => { let v25 = to_float(hash((random())));
let v26 = (-v25);
 } };
v17 = ((if ((((TABLE.len ^ col()) % 4) in 0..2)) { v17 = v17;
v17 = (LIMIT);
v17 = (0);
(v17) } else { let v27 = (1.0);
(v17) }) | (v17).to_int());

({ let list = [1, 2.5, 0, v17]; list[((v17 ^ row()) % 4)] += (-1.5); list[(((v17 % 1000 + (((31) ^ col()) % 4)) ^ index()) % 4)] })
}
fn pixel(x, y, t) {
let v28 = ((((this.late ?? 1)) % 1000 + ((((pixel_count()) >> (this.count)) ^ row()) % 4)) >> ((this.count) % 1000 + (((width()) ^ col()) % 4)));
let v29 = (-(x ** y));
switch ((((switch (((((random_int((3), v28) ^ col()) % 4) == -1))) { _ => { { let swap = y; y = t; t = swap; };
let v30 = v29;
(v28) } }) ^ row()) % 4)) { 0 => { if (((((v28 ^ row()) % 4) != 0) || ((if ((v29 == v28)) { ((true)) } else { let v31 = t;
((true)) }) | (if ((((!(((this.palettes[((((32) << (7)) ^ 0) % 4) % 2].at(x) ^ row()) % 4) < -1)) && (v29 in this.ints)) && (((((pixel_count()) % 1000 - (((2) ^ col()) % 4)) ^ col()) % 4) !in -1..=1))) { (((col() < 3))) } else { (((this.mode == "a"))) })))) { return ((this.shifty)).to_int(); };
for v32 in this.grid[((this.palettes[(((31) ^ 0) % 4) % 2].at(v28) ^ row()) % 4)] { v32 = x;
 };
for v33 in -1..((v28 ^ row()) % 4) { v28 &= v28;
y -= t;
 };
 }, 1 | 3 => { let v34 = blend_hsv(v28, (5), v29);
x = to_float(mix((-1.5), v29, (1e38)));
 }, -1 => { { let swap = t; t = v29; v29 = swap; };
if ((((GLOW.at(y) ^ 0) % 4) == -1)) { let v35 = (this.on);
y = y;
let v36 = (PI);
 };
{ let swap = y; y = x; x = swap; };
 }, 3..=9 => { let v37 = palette("fire").at(v28);
 },  };
if (((((index()) ^ 0) % 4) < 0)) { return (switch (((GLOW.at(v29) ^ 0) % 4)) { 1 | 3 => { ((width())) }, 2..4 => { (v28) }, _ => { (v28) } }); };

(random_int((((2) ^ v28) >> min(v28, (1))), (min((width()), v28) >> (v28 ^ v28))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ v28 ^ (v28 >> 9) ^ to_int(v29 * 4096))
}
