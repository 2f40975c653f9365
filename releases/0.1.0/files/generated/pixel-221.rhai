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
for v4 in range((((2) ^ 0) % 4) * 0.5, ((random_int((this.growing.len()), (this.growing.len())) ^ index()) % 4) + z(), (col() - 2.5)) { v2 = (v3 * v4);
let v5 = 0; do { v5 += 1; if v5 > 4 { break; }; { v2 = (this.level);
v2 /= v2;
 }} while (((this.level) >= (this.count)));
if ((!((((-3) ^ row()) % 4) >= -1))) { v2 = v4;
v3 = (GAIN);
 };
 };
switch ((([(this.growing[-1]), 2, v2, 0.5].len ^ col()) % 4)) { 0 if ((v2 != v2)) => { let v6 = (((((32) / -3) ^ col()) % 4) >= 0);
v6 ^= ((((((this.late ?? 1)) / (col() + 1)) ^ col()) % 4) in 0..2);
 }, 1 | 3 => { v2 = (v3 ** (this.level));
let v7 = (-(PI));
if ((if ((((((this.late ?? 1)) ^ 0) % 4) in -1..=1)) { ((true)) } else { (((this.mode == "a"))) })) { let v8 = v2;
v3 = v3;
v3 += v3;
 } else { { let swap = v3; v3 = v7; v7 = swap; };
let v9 = (this.level);
v9 = v7;
 };
 }, 1 if ((((((31) << (this.tiles.width)) ^ row()) % 4) > 2)) => { for v10 in range((((col()) ^ col()) % 4), ((((255)).to_int() ^ col()) % 4), (((this.mixed.index_of((-3)) ^ 0) % 4) | 1)) { v2 = (-1.5);
 };
v2 = random(v3, v2);
let v11 = ({ let list = [1, 2.5, 0, (this.shifty)]; list[((this.ints.index_of((this.growing[-1])) ^ col()) % 4)] += (0.0); list[(((width()) ^ 0) % 4)] });
 }, 3..=9 => { let v12 = ({ let list = [1, 2.5, 0, v2]; list[((((3) / -3) ^ 0) % 4)] += v2; list[((((this.tiles.width) ^ (this.tiles.width)) ^ col()) % 4)] });
 }, _ => { v3 = (if (((((this.tiles.width) ^ row()) % 4) !in 0..2)) { ((-0.0)) } else { let v13 = v2;
v2 *= v2;
v3 -= (this.level);
(v2) });
if (((if ((v3 != v3)) { (((col() < 3))) } else { (((col() < 3))) }) && (((palette("fire").at(v3) ^ index()) % 4) !in -1..=1))) { return this.balls[((GLOW.at(v2) ^ index()) % 4)].x; };
 } };

(switch (tan(v2)) { 0 => { if ((((GLOW.at(v3) ^ 0) % 4) <= 1)) { let v14 = (true);
v3 = v2;
{ let swap = v3; v3 = v2; v2 = swap; };
 } else { { let swap = v2; v2 = v3; v3 = swap; };
 };
if ((if (((((width()) ^ col()) % 4) !in -1..=1)) { (((this.late == ()))) } else { ((false)) })) { v2 = v2;
 } else { let v15 = v3;
let v16 = (0.1);
let v17 = (this.shifty);
 };
(to_int(v2)) }, 0.5 | 1.0 => { (((if ((v3 < v3)) { { let swap = v3; v3 = v2; v2 = swap; };
v3 *= v2;
((this.shifty)) }) ?? v3)) }, -1.5 => { v2 = (if (({ let bits = (pixel_count()); bits[((this.palettes[((((0)).to_int() ^ col()) % 4) % 2].at(v3) ^ row()) % 4)] })) { ((random())) } else { (v3) });
let v18 = 0; while v18 < (((1) ^ 0) % 4) && ((!({ let bits = (5); bits[(((width()) ^ index()) % 4)] }))) { v18 += 1; { v2 += v3;
v3 = (this.level);
 }};
if ((switch ((((row()) ^ 0) % 4)) { 1 | 3 if (((this.growing.len()) <= (this.growing[-1]))) => { (((col() < 3))) }, 1 => { v2 *= v3;
let v19 = v3;
((false)) }, _ => { let v20 = ((this.mode == "a"));
(v20) } })) { return ({ let list = [1, 2.5, 0, (this.growing[-1])]; list[(((this.growing.len()) ^ col()) % 4)] += (PI); list[((this.palettes[(((5) ^ col()) % 4) % 2].at(v2) ^ col()) % 4)] }); };
(saturation((1))) }, -3..=0 => { (fbm((this.shifty))) }, _ => { for v21 in range(((this.ints.len ^ 0) % 4), ((((this.tiles.width) | (7)) ^ col()) % 4), 2) { v21 >>= v21;
 };
(ease_in((this.level))) } })
}
fn v22(v23, v24) {
v24 = ((if ((((max((width()), (7)) ^ index()) % 4) != 2)) { (this.mixed[((((LIMIT) ^ (this.growing.len())) ^ 0) % 4)]) }) ?? (this.mixed.get(((this.grid[((this.floats.index_of((31)) ^ 0) % 4)].len ^ 0) % 4) * 2) ?? 1));
v23 = this.v1((if ((if (((if (((((((GAIN)).to_int() ^ row()) % 4) in 0..2) ^ (v23 <= (this.count)))) { (((this.mode == "a"))) }) ?? ((col() < 3)))) { ((this.on)) } else { v23 -= (0.5);
((true)) })) { ((3.7)) } else { let v25 = (5);
v25 += v25;
((this.level)) }), ((this.level) ** v24));

((if ((((((this.late ?? 1)) ^ index()) % 4) !in -1..=1)) { (this.floats[(((this.tiles.width) ^ col()) % 4)]) }) ?? (-v23 / 2))
}
fn v26() {
();
if ((switch ((this.growing[-1])) { 0 if ((if (({ let bits = (this.growing.len()); bits[(((row()) ^ index()) % 4)] })) { ();
();
let v27 = ((col() < 3));
(((this.mode == "a"))) } else { ((this.on)) })) => { ((false)) }, 0..2 => { ();
();
((true)) }, -3..=0 => { (((this.late == ()))) }, _ => { ();
();
((false)) } })) { ();
for v28 in ((((this.late ?? 1)) ^ index()) % 4)..=((this.palettes[((((this.late ?? 1)) ^ index()) % 4) % 2].at((this.level)) ^ 0) % 4) { let v29 = (0.5);
v28 ^= v28;
 };
 };

this.mixed.len
}
fn pixel(x, y, t) {
let v30 = (-this.v1((0.1), y) / 2);
if (((switch ((((255) ^ index()) % 4)) { 1 | 3 if (((255) <= t)) => { ((random() < 0.5)) }, -1 if ((y == (this.tiles.width))) => { let v31 = 0; while v31 < (((row()) ^ 0) % 4) && (((GAIN) != v30)) { v31 += 1; { { let swap = x; x = y; y = swap; };
 }};
switch (((((7) ^ (row())) ^ col()) % 4)) { 1 | 3 if ((x >= t)) => { y = y;
 }, 1 => { { let swap = t; t = y; y = swap; };
 }, 3..=9 if (((GAIN) >= t)) => { v30 = y;
 },  };
((if ((((this.v26() ^ index()) % 4) > 2)) { ((true)) } else { (((col() < 3))) })) }, 1 => { (((((index()) ^ 0) % 4) >= 2)) }, 2..4 => { ((random() < 0.5)) }, 3..=9 => { ((((this.v26() ^ index()) % 4) !in -1..=1)) }, _ => { ((y >= t)) } }) || ((if ((!(((this.v26() ^ index()) % 4) != 0))) { (x) } else { (t) }) < this.v22((1e38), y)))) { switch ((((row()) ^ col()) % 4)) { -1 => { for v32 in range(((((col()) << (7)) ^ col()) % 4) * 0.5, (((32) ^ index()) % 4) + z(), -1.0) { let v33 = (3);
v33 = v33;
x /= x;
 };
if (((((this.tiles.width) ^ index()) % 4) in 0..2)) { return ((2) / 2); };
let v35 = (if ((x != y)) { (y) } else { x %= t;
let v34 = x;
v34 = x;
(v34) });
 }, 2..4 => { t += to_float(square_wave((random())));
switch (((((((this.late ?? 1)) ^ row()) % 4) > 1))) { true if ((((this.palettes[((this.tiles.at(x, (this.growing[-1])) ^ col()) % 4) % 2].at((pixel_count())) ^ index()) % 4) !in -1..=1)) => { let v36 = (this.growing.len());
 }, false => { t += (this.level);
let v37 = (32);
y = y;
 }, _ => { { let swap = y; y = x; x = swap; };
 } };
v30 = this.v22(t, v30);
 }, _ => { switch (t) { -1.5 if ((t < x)) => { { let swap = x; x = t; t = swap; };
y /= (this.level);
v30 -= (this.shifty);
 }, _ => { y = t;
v30 = (this.level);
let v38 = x;
 } };
y = (t * t);
 } };
let v39 = ((-y / 2) - (-y / 2));
let v40 = 0; while v40 < (((0) ^ index()) % 4) && ((((this.v26() ^ row()) % 4) >= 2)) { v40 += 1; { if ((((this.v26() ^ 0) % 4) >= -1)) { { let swap = t; t = x; x = swap; };
let v41 = v40;
v30 = y;
 } else { v30 *= x;
v39 = v30;
t += (PI);
 };
 }};
 };
let v42 = (((2) % -3) % 1000 * (((this.growing.len()) ^ col()) % 4));
y = (if ((((this.v26() ^ index()) % 4) in -1..=1)) { ((-y)) } else { if (((((this.tiles.width) ^ 0) % 4) !in 0..2)) { v42 = v42;
v42 &= (this.tiles.width);
 };
if ((if (((((switch (((((this.late ?? 1)) ^ row()) % 4)) { 0 => { (v42) }, 1 | 3 => { ((31)) }, -1 => { ((this.tiles.width)) }, 1 => { let v43 = y;
v43 += y;
t += (this.level);
((1)) }, 3..=9 => { (v42) }, _ => { (v42) } }) ^ row()) % 4) > 1)) { ((false)) } else { (((col() < 3))) })) { return this.v26(); };
let v45 = ((((((max(v42, v42) ^ col()) % 4) >= 2) && (v42 != (this.level))) && ((switch ((this.shifty)) { 0 => { (((col() < 3))) }, -1.5 => { ((true)) }, 0..2 if ((y in [t, 2, t, 0.5])) => { { let swap = x; x = t; t = swap; };
v30 += t;
let v44 = x;
(((this.mode == "a"))) }, _ => { ((false)) } }) || (((this.palettes[(((31) ^ index()) % 4) % 2].at(t) ^ row()) % 4) > -1))) != ((if ((((v42 ^ 0) % 4) >= 2)) { (((this.mode == "a"))) }) ?? (this.on)));
((-(this.level))) });
if ((((this.v26() ^ row()) % 4) == -1)) { return ((31) / -3); };

(((if ((((v42 ^ col()) % 4) != -1)) { ((switch (((v42 ^ row()) % 4)) { 0 => { (this.v26()) }, 1 | 3 => { for v46 in (((v42 / 2) ^ row()) % 4)..=(((col()) ^ 0) % 4) { { let swap = v46; v46 = v42; v42 = swap; };
 };
((v42 % 1000 + ((random_int(v42, (pixel_count())) ^ index()) % 4))) }, -1 if ((v42 != (this.shifty))) => { (this.tiles.at(y, x)) }, 1 => { (this.palettes[((this.v26() ^ row()) % 4) % 2].at(x)) }, 2..4 => { (min((this.tiles.width), v42)) }, 3..=9 => { (this.v26()) }, _ => { (min(v42, v42)) } })) }) ?? this.palettes[((v42 ^ row()) % 4) % 2].at(rgb8(v42, v42, t))) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v30 / 2 * 4096.0) ^ v42 ^ (v42 >> 9))
}
