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
let v2 = (if (((this.level) >= (this.level))) { this.tiles.at((-1), (this.growing[-1])) } else { ((-1.5) % (this.shifty)) });

(switch (((this.tiles.at((width()), v2) ^ 0) % 4)) { 1 | 3 => { if (((255) <= v2)) { v2 = v2;
 };
(random(v2, v2)) }, -1 if ((v2 == v2)) => { v2 *= ease_out(v2);
for v3 in range(((GLOW.at(v2) ^ index()) % 4), (((3) ^ col()) % 4), -1) { v2 = v3;
let v4 = (z());
v4 /= v4;
 };
v2 *= this.balls[(((31) ^ 0) % 4)].x;
((if ((if ((v2 < v2)) { ((false)) } else { (((this.late == ()))) })) { ((3.7)) } else { v2 = v2;
v2 = v2;
((1e-40)) })) }, 2..4 => { for v5 in range(((((index()) / (col() + 1)) ^ row()) % 4), ((((-1) & ((this.late ?? 1))) ^ 0) % 4), ((((-3) ^ 0) % 4) | 1)) { v2 = v2;
v5 = v5;
v5 -= (-3);
 };
if ((switch (((((this.count) % 1000 - (((col()) ^ index()) % 4)) ^ 0) % 4)) { 0 => { v2 *= v2;
v2 *= v2;
v2 *= v2;
(((col() < 3))) }, _ => { v2 = v2;
v2 = (this.tiles.width);
v2 = v2;
((this.on)) } })) { return ((this.shifty) * (1e-8)); };
for v6 in ((max((col()), (255)) ^ row()) % 4)..=(((this.count) ^ col()) % 4) { let v7 = (3.7);
v7 /= (-1.5);
v6 = v6;
 };
(random(v2, v2)) }, 3..=9 if ((((((31) | (LIMIT)) ^ row()) % 4) < 1)) => { (random(v2, (2))) }, _ => { if ((((this.growing.len()) != (this.late)) & (!((if ((!((this.shifty) in this.ints))) { ((true)) }) ?? (true))))) { return (-(0.1)); };
(random(v2, (5))) } })
}
fn v8(v9) {
v9 += to_float(ease_in(cos(v9)));

floor(({ let list = [1, 2.5, 0, v9]; list[(((31) ^ 0) % 4)] += v9; list[(((3) ^ 0) % 4)] }))
}
fn v10() {
switch ((((if ((!(if ((((palette("fire").at((0.5)) ^ row()) % 4) !in -1..=1)) { ((false)) } else { ();
();
();
((false)) }))) { let v11 = (pixel_count());
let v12 = (0);
v11 ^= (row());
(v12) } else { ();
();
((2)) }) ^ 0) % 4)) { -1 if ((((((width()) / -3) ^ row()) % 4) <= 2)) => { let v13 = random((0), (7));
v13 -= ((width()) + v13);
v13 = to_float(exp(v13));
 }, 1 => { switch ((((col()) ^ 0) % 4)) { 0 => { ();
 }, 1 | 3 => { ();
let v14 = (row());
v14 ^= v14;
 }, 2..4 => { ();
();
let v15 = (1);
 }, _ => { ();
();
let v16 = (random());
 } };
 }, 2..4 => { if (((((row()) ^ row()) % 4) in -1..=1)) { return (-(1e-8)); };
if (((-1.5) < (7))) { ();
 };
();
 }, _ => { for v17 in TABLE { v17 *= (-0.0);
v17 -= v17;
v17 = v17;
 };
if ((((((7) ^ row()) % 4) != 0) == (((palette("fire").at((0.1)) ^ row()) % 4) != 2))) { let v18 = (7);
v18 = v18;
let v19 = (3.7);
 };
if (((((switch (((switch ((7)) { 0 => { ((false)) }, 0.5 | 1.0 if ((((max((7), (2)) ^ col()) % 4) == -1)) => { let v20 = ((-1.0 / 0.0));
(((col() < 3))) }, -3..=0 => { ((false)) }, _ => { ((false)) } }))) { _ => { ((pixel_count())) } }) ^ index()) % 4) !in -1..=1)) { return random((GAIN), (5)); };
 } };
for v21 in range(((((row()) >> (0)) ^ col()) % 4), (((LIMIT) ^ row()) % 4), -1) { if ((v21 >= v21)) { break; };
if ((((v21 ^ col()) % 4) >= 0)) { return random(v21, v21); };
 };
for v22 in range((((if (((width()) == (31))) { ((255)) } else { ((1)) }) ^ col()) % 4), ((((7)).to_int() ^ col()) % 4), (((palette("fire").at((index())) ^ row()) % 4) | 1)) { let v23 = ((-3) + v22);
v23 -= (-v22 / 2);
 };

random(v8((0.0)), ({ let list = [1, 2.5, 0, (1)]; list[(((1) ^ 0) % 4)] += (-1.5); list[(((index()) ^ index()) % 4)] }))
}
fn pixel(x, y, t) {
let v24 = 0; loop { v24 += 1; if v24 > (((1) ^ row()) % 4) { break v24; }; { if (((((2) ^ col()) % 4) > 2)) { if ((if ((x != (this.shifty))) { let v25 = (true);
let v26 = y;
(v25) } else { ((false)) })) { break; };
y = (t * (-0.0));
y -= random(y, y);
 } else { if (((this.shifty) in [y, 2, ((1.0 / 0.0)), 0.5])) { continue; };
 };
if ((t >= ((this.late ?? 1)))) { break; };
if (((((v24 | v24) ^ 0) % 4) != 0)) { if ((((this.growing[-1]) == (this.shifty)) && (((random_int(v24, v24) ^ 0) % 4) == 2))) { break; };
for v27 in ((((-3) ^ v24) ^ row()) % 4)..=((((-3) % (col() + 1)) ^ 0) % 4) { let v28 = x;
 };
 } else { if ((random() > 0.5)) { t = t;
y = (GAIN);
let v29 = (this.level);
 };
let v30 = (-(this.growing[-1]) / 2);
if ((v24 == v30)) { let v31 = ((this.mode == "a"));
v30 += (this.growing[-1]);
 };
 };
 }};
switch (this.mode) { _ => { for v32 in range((((32) ^ col()) % 4), ((min(((this.late ?? 1)), (-3)) ^ index()) % 4), -1) { { let swap = t; t = x; x = swap; };
let v33 = y;
v32 += v32;
 };
switch ((row())) { 0.5 | 1.0 => { let v34 = ((col() < 3));
 }, -3..=0 => { let v35 = x;
 }, _ => { t = t;
 } };
 } };

((if (((((7) ^ row()) % 4) != 0)) { (this.tiles.at((this.floats.get((((((this.late ?? 1)) % -3) ^ 0) % 4) * 2) ?? 1), ((if ((x > x)) { let v36 = (32);
v36 += (-1);
(v36) }) ?? (this.shifty)))) } else { ((switch (this.mode) { "c" | "b" => { ((switch (((GLOW.at((2.0)) ^ col()) % 4)) { 1 | 3 => { ((this.tiles.width)) }, 1 => { ((this.tiles.width)) }, _ => { x = x;
((5)) } })) }, _ => { if ((t < y)) { return (switch (y) { 0 => { ((1)) }, 0.5 | 1.0 if (((this.growing[-1]) < x)) => { ((0)) }, -3..=0 if (((((3) ^ row()) % 4) == 2)) => { { let swap = x; x = y; y = swap; };
t = (0.0);
x = (0.5);
((this.tiles.width)) }, _ => { ((col())) } }); };
for v37 in range(((((3) & (this.growing.len())) ^ row()) % 4), ((((-3e9)).to_int() ^ 0) % 4), -1) { y %= x;
 };
y -= ((this.level) * y);
((x).to_int()) } })) }) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
