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
let v2 = (((((col()) >> ((this.late ?? 1))) ^ index()) % 4) in 0..2);
for v3 in range((((this.tiles.width) ^ 0) % 4), ((((this.count) & (2)) ^ 0) % 4), ((((-1) ^ index()) % 4) | 1)) { if ((if ((((v3 ^ row()) % 4) <= 1)) { (v2) } else { (((this.late == ()))) })) { return (if (((((v3).to_int() ^ 0) % 4) >= 0)) { (v3) } else { (v3) }); };
for (v5, v4) in this.mixed { v3 &= (-1);
v4 |= v3;
 };
 };
let v6 = 0; while v6 < (((row()) ^ 0) % 4) && (((this.growing.len()) <= (this.growing[-1]))) { v6 += 1; { v2 = (if ((if (({ let bits = v6; bits[((v6 ^ index()) % 4)] })) { v2 &= (this.on);
(((this.mode == "a"))) } else { (v2) })) { (v2) } else { (v2) });
let v7 = 0; while v7 < (((this.growing.len()) ^ row()) % 4) && ((!(v6 == v6))) { v7 += 1; { v2 |= v2;
v2 ^= ((this.late == ()));
 }};
 }};

(-({ let list = [1, 2.5, 0, (this.level)]; list[(((this.count) ^ index()) % 4)] += (GAIN); list[(((32) ^ 0) % 4)] }) / 2)
}
fn v8(v9) {
if (((((index()) ^ 0) % 4) < 1)) { return (if ((!(if ((!(((((7) ^ index()) % 4) <= 0) && (!((if ((!((0.5) > (index())))) { ((false)) }) ?? (false)))))) { ((true)) } else { v9 = v9;
let v10 = (0.5);
v10 = v9;
(((col() < 3))) }))) { (v9) } else { (v9) }); };
if ((((GLOW.at(v9) ^ row()) % 4) !in -1..=1)) { if ((((col()) == v9) | (!((((col()) ^ col()) % 4) in 0..2)))) { let v11 = (0.0);
v9 -= v9;
v9 = v11;
 } else { v9 = v9;
 };
let v12 = (if ((((((31) / 2) ^ row()) % 4) == 1)) { ((GAIN)) } else { v9 = v9;
v9 = (5);
((GAIN)) });
 };

rgb8((if (((v9 < v9) && (switch ((((0) ^ col()) % 4)) { 1 | 3 => { let v13 = (PI);
v13 *= v13;
v9 -= (1.0);
(((col() < 3))) }, 1 if ((((((1) / (col() + 1)) ^ 0) % 4) !in -1..=1)) => { ((false)) }, 2..4 if ((random() > 0.5)) => { (((col() < 3))) }, 3..=9 => { ((false)) }, _ => { ((false)) } }))) { (LIMIT) } else { (0.0) }), ease_out((1e-8)), (switch (((GLOW.at(v9) ^ 0) % 4)) { -1 => { (v9) }, 3..=9 => { ((0.0)) }, _ => { (v9) } }))
}
fn pixel(x, y, t) {
{ let swap = t; t = y; y = swap; };
if ((blend_hsv(((this.late ?? 1)), (-3), y) != (if (((this.level) != y)) { (index()) } else { y }))) { return ((pixel_count()) % 1000 * ((this.palettes[((((this.growing[-1])).to_int() ^ row()) % 4) % 2].at(y) ^ index()) % 4)); };
let v14 = 0; loop { v14 += 1; if v14 > (((col()) ^ col()) % 4) { break v14; }; { if (((if ((!(((v14 ^ index()) % 4) < 1))) { y -= y;
let v15 = (this.level);
let v16 = t;
((this.on)) }) ?? (this.on))) { break; };
for v17 in range((((7) ^ col()) % 4), ((((3) << (2)) ^ index()) % 4), ((((255) ^ 0) % 4) | 1)) { let v18 = v17;
let v19 = (1e-8);
{ let swap = v18; v18 = v17; v17 = swap; };
 };
 }};
let v21 = to_float(ease_elastic((if (((((0) ^ col()) % 4) < -1)) { ((this.shifty)) } else { let v20 = ((this.late ?? 1));
{ let swap = y; y = t; t = swap; };
(t) })));
let v22 = 0; loop { v22 += 1; if v22 > ((GLOW.at(t) ^ 0) % 4) { break v22; }; { let v23 = 0; loop { v23 += 1; if v23 > ((v22 ^ row()) % 4) { break v23; }; { let v24 = (1e-8);
y = v24;
 }};
switch (((v22 >= (32)))) { true => { let v25 = (0);
 }, false if ((!(t in [x, 2, x, 0.5]))) => { t = x;
let v26 = v22;
 }, _ => { let v27 = (false);
v27 &= (this.on);
 } };
let v28 = 0; do { v28 += 1; if v28 > 4 { break; }; { let v31 = ((col() < 3));
v31 = ((col() < 3));
x = (this.level);
 }} while ((switch ((((index()) ^ col()) % 4)) { 0 => { v21 += (3.7);
((false)) }, 1 | 3 => { ((this.on)) }, -1 => { (((this.mode == "a"))) }, 1 => { (((col() < 3))) }, _ => { let v29 = (-3);
let v30 = t;
{ let swap = t; t = x; x = swap; };
((this.on)) } }));
 }};

(((if (((if ((t <= (this.shifty))) { let v32 = this.v1();
for v33 in [(3), 2, (-1.5), 0.5] { let v34 = v33;
 };
((((((-3) >> (5)) ^ index()) % 4) != 1)) } else { ((switch (this.mode) { _ => { let v35 = v21;
(((this.mode == "a"))) } })) }) != ((-(this.growing[-1]) / 2) >= this.balls[(((t).to_int() ^ index()) % 4)].n))) { (random_int(((-1) / -3), (y).to_int())) }) ?? this.palettes[((random_int((3), (-3)) ^ index()) % 4) % 2].at((-t / 2))) ^ to_int(x * 4096) ^ to_int(t * 4096) ^ to_int(v21 * 4096))
}
