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
if ((v2 != v2)) { v2 = random(v2, v2);
if (((((2) ^ row()) % 4) !in -1..=1)) { return ((((this.growing.len()) ^ 0) % 4) != 0); };
 } else { let v3 = (if (((this.growing[-1]) >= ((this.late ?? 1)))) { v2 = (1e-40);
v2 %= v2;
(v2) } else { ((GAIN)) });
let v4 = ((((row()) ^ row()) % 4) < -1);
 };

(((blend((-1), (this.count), v2) < (if ((((((255) % 2) ^ 0) % 4) > 0)) { (-3) } else { (z()) })) | ((v2 + v2) in [((this.late ?? 1)), 2, v2, 0.5])) | (random() > 0.5))
}
fn v5(v6, v7) {
let v8 = 0; do { v8 += 1; if v8 > 4 { break; }; { for v9 in -1..((TABLE.index_of(v8) ^ 0) % 4) { let v10 = v7;
let v11 = (PI);
 };
{ let swap = v7; v7 = v6; v6 = swap; };
switch ((((if ((!((-0.0) >= (row())))) { ((LIMIT)) } else { (v8) }) ^ 0) % 4)) { 1 | 3 => { v6 *= v7;
v7 = (random());
{ let swap = v7; v7 = v6; v6 = swap; };
 }, -1 => { v6 -= v7;
v6 **= (-1.5);
v7 = v7;
 }, 1 => { let v12 = v6;
 }, 2..4 => { v6 -= v7;
v7 = v6;
 }, 3..=9 => { v7 = (z());
let v13 = v6;
let v14 = (3);
 }, _ => { { let swap = v6; v6 = v7; v7 = swap; };
 } };
 }} until ((v6 >= v6));
if ((if ((!(!(v6 < v7)))) { ((false)) } else { (((col() < 3))) })) { return ((col()) % v6); };
v6 = to_float(hsv(blend_hsv((1), (row()), v6), (if ((if (((((width()) ^ row()) % 4) >= 0)) { ((true)) } else { ((true)) })) { (2) } else { (0.5) }), (switch (((if ((((GLOW.at(v6) ^ col()) % 4) !in -1..=1)) { v6 = (2.0);
let v15 = v6;
let v16 = (32);
(((col() < 3))) } else { v6 = v7;
((true)) }))) { true if (((switch ((((3) ^ col()) % 4)) { 1 => { v7 -= (-0.0);
v6 **= (GAIN);
(((col() < 3))) }, 2..4 if ((!(switch (((max((-1), (255)) ^ col()) % 4)) { 0 => { (((col() < 3))) }, -1 if ((((((31) ^ row()) % 4) >= -1) && ((((7) ^ 0) % 4) >= -1))) => { let v17 = v6;
((false)) }, 1 => { let v18 = v6;
v18 += (1);
let v19 = v7;
((false)) }, 2..4 => { ((true)) }, 3..=9 => { ((false)) }, _ => { ((false)) } }))) => { ((false)) }, _ => { let v20 = (true);
(((col() < 3))) } }) || (random() < 0.5))) => { (v7) }, false => { (v7) }, _ => { (v6) } })));

(switch (((v7 in TABLE))) { true => { if ((v7 >= (z()))) { { let swap = v7; v7 = v6; v6 = swap; };
 };
v6 *= (if ((((TABLE.index_of(v7) ^ col()) % 4) > 1)) { let v21 = v6;
{ let swap = v21; v21 = v6; v6 = swap; };
v6 = (0.1);
(v21) } else { (v6) });
for v22 in 0..18 { v7 = v6;
v22 -= v22;
 };
((-v7)) }, _ => { (to_float(sign((row())))) } })
}
fn v23(v24, v25) {
let v26 = 0; while v26 < (((col()) ^ row()) % 4) && ((((palette("fire").at(v24) ^ col()) % 4) < -1)) { v26 += 1; { for v27 in ((v26 ^ 0) % 4)..=(([v26, 2, (-0.0), 0.5].index_of((pixel_count())) ^ col()) % 4) { v24 = v24;
v25 &= (true);
 };
if (((((255) ^ 0) % 4) <= 1)) { break; };
 }};
v25 ^= ((atan2((-1), (z())) == (if ((v24 >= v24)) { (2) } else { v24 })) || ((((width()) ^ col()) % 4) >= 1));
v25 |= ((v24 - v24) < ((z()) + v24));

blend_add((if ((!(v24 in TABLE))) { ((-1)) } else { v25 &= (false);
((5)) }), (switch (v24) { 0 => { v25 ^= v25;
v24 = v24;
let v28 = v24;
((0)) }, -3..=0 => { ((5)) }, _ => { ((width())) } }))
}
fn pixel(x, y, t) {
if (this.v1((-x))) { if ((random() < 0.5)) { x %= v5((this.level), (this.level));
if (((((col()) ^ index()) % 4) == 2)) { return ((pixel_count()) >> (pixel_count())); };
let v29 = 0; while v29 < (((3) ^ row()) % 4) && (this.v1((PI))) { v29 += 1; { t = (3.7);
let v30 = t;
t = y;
 }};
 };
for v31 in range(((this.ints.len ^ row()) % 4) * 0.5, (((index()) ^ col()) % 4) + z(), (col() - 2.5)) { v31 = v5((3.7), t);
let v32 = this.balls[((((this.late ?? 1)) ^ col()) % 4)].x;
 };
if ((!this.v1((-1.5)))) { return this.tiles.at((this.shifty), (7)); };
 };
for v33 in range(((((LIMIT) << (this.growing.len())) ^ index()) % 4), ((palette("fire").at(t) ^ 0) % 4), (((((-3) >> (this.growing.len())) ^ index()) % 4) | 1)) { if (((this.shifty) <= x)) { for v34 in 0..6 { let v35 = t;
t += x;
 };
if ((if ((v33 > x)) { ((true)) } else { ((false)) })) { continue; };
if (this.v1((-0.0))) { v33 = v33;
v33 -= (width());
 } else { v33 = v33;
 };
 };
 };
if (this.v1((x + x))) { let v36 = this.mixed[((((this.late ?? 1)) ^ 0) % 4)];
let v37 = (random((this.growing[-1]), x) + v23(t, (false)));
if (this.v1((this.level))) { for (v39, v38) in this.grid[((((width()) % 1000 * ((max((width()), (2)) ^ 0) % 4)) ^ 0) % 4)] { v36 += v38;
 };
 } else { switch ((((col()) ^ 0) % 4)) { 0 => { x += (this.level);
v36 = (1e-8);
 }, 1 => { let v40 = (16777217.0);
 }, 2..4 => { let v41 = v37;
 },  };
if ((((this.grid[(((1) ^ col()) % 4)].index_of((this.level)) ^ index()) % 4) == 1)) { return (((this.late ?? 1)) % 1000 + (((LIMIT) ^ index()) % 4)); };
 };
 };
if (this.v1(t)) { return GLOW.at(t); };
x = v5((x * (this.level)), to_float(fbm((this.shifty))));

((switch (smoothstep((if ((!(!((3.7) in [t, 2, x, 0.5])))) { (this.count) } else { t }), ((if ((switch ((((if (this.v1((3.7))) { ((32)) } else { t = x;
t /= x;
x = (-0.0);
((width())) }) ^ row()) % 4)) { 0 => { (((col() < 3))) }, 1 | 3 if (this.v1((this.level))) => { (((this.late == ()))) }, 1 => { let v42 = x;
(((this.late == ()))) }, 2..4 => { y = (1e-8);
{ let swap = x; x = y; y = swap; };
let v43 = y;
((true)) }, _ => { (((col() < 3))) } })) { (x) }) ?? t), v23(x, (this.on)))) { 0 if (this.v1((this.level))) => { for v44 in 0..19 { if ((!this.v1(x))) { continue; };
v44 ^= (v44 | v44);
 };
for v45 in 0..3 { if ((((((v45 ^ index()) % 4) == -1) && (if (this.v1(t)) { (((this.late == ()))) } else { (((this.mode == "a"))) })) | (this.v1(x) || ((!((this.growing[-1]) in this.floats)) || (!(this.v1(x) ^ (!((((v45 ^ index()) % 4) == 2) && (((v45 ^ 0) % 4) > 1))))))))) { break; };
 };
(GLOW.at(({ let list = [1, 2.5, 0, t]; list[(((this.count) ^ 0) % 4)] += (this.level); list[((this.floats.len ^ index()) % 4)] }))) }, -1.5 if (this.v1(x)) => { (this.tiles.at((if (((this.growing[-1]) < x)) { (width()) } else { y }), (-t / 2))) }, -3..=0 => { (this.tiles.at((x - y), (if (this.v1(y)) { (this.tiles.width) } else { ((1.0 / 0.0)) }))) }, _ => { (this.palettes[(((this.growing.len()) ^ 0) % 4) % 2].at((if (((t > (-3)) != (x > x))) { let v46 = x;
let v47 = y;
((this.growing[-1])) } else { (y) }))) } }) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
