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
switch ((((2) ^ 0) % 4)) { -1 => { if ((switch (((GLOW.at((width())) ^ 0) % 4)) { -1 => { ((false)) }, 1 => { let v2 = (0.5);
v2 -= v2;
v2 += v2;
(((col() < 3))) }, 2..4 => { ();
((false)) }, _ => { ();
();
((true)) } })) { let v3 = (width());
 } else { let v4 = ((-1.0 / 0.0));
v4 /= v4;
 };
if (((!(if (((if (((GAIN) > (col()))) { ((true)) }) ?? (false))) { ();
let v5 = (z());
((false)) } else { let v6 = (255);
let v7 = (z());
((true)) })) && ((1e-8) in TABLE))) { return ((2.0) >= (1.0)); };
if (((((((0) % (col() + 1)) ^ 0) % 4) != 0) != ((1) != (0.0)))) { return ((0.5) <= (-1)); };
 }, 1 => { switch (((((index()) % 1000 - (((2) ^ col()) % 4)) ^ index()) % 4)) { 0 if (((((row()) ^ col()) % 4) != 2)) => { ();
 }, 1 | 3 if (((if ((if ((!((((31) ^ row()) % 4) == -1))) { (((col() < 3))) } else { ((true)) })) { (((col() < 3))) }) ?? (false))) => { let v8 = (false);
 }, -1 if ((!(if (((random()) > (row()))) { ((true)) } else { let v9 = (random());
v9 *= v9;
((false)) }))) => { let v10 = (1e-8);
 }, 3..=9 => { let v11 = (row());
let v12 = ((col() < 3));
 },  };
let v13 = 0; loop { v13 += 1; if v13 > ((TABLE.index_of((0.5)) ^ col()) % 4) { break v13; }; { ();
();
 }};
 }, 2..4 => { ();
switch ((((index()) == (31)))) { true => { ();
 }, false => { ();
let v14 = (PI);
 },  };
 }, 3..=9 => { let v15 = 0; loop { v15 += 1; if v15 > (((-3) ^ col()) % 4) { break v15; }; { ();
let v16 = v15;
 }};
if (((3) == (2.0))) { return ((z()) in TABLE); };
for v17 in range((((-1) ^ 0) % 4), (((32) ^ col()) % 4), (((GLOW.at((255)) ^ 0) % 4) | 1)) { v17 >>= v17;
 };
 }, _ => { switch ((((1) ^ row()) % 4)) { 1 | 3 => { ();
();
 }, -1 => { ();
let v18 = (GAIN);
 }, 1 if ((((palette("fire").at((1.0)) ^ index()) % 4) !in -1..=1)) => { ();
let v19 = (PI);
 }, 2..4 if ((((GLOW.at((7)) ^ col()) % 4) >= -1)) => { ();
 },  };
let v20 = palette("fire").at((7));
 } };
let v21 = 0; do { v21 += 1; if v21 > 4 { break; }; { ();
 }} while (((((pixel_count()) ^ index()) % 4) !in -1..=1));
if (((((7) ^ index()) % 4) >= -1)) { switch ((32)) { 0 => { let v22 = (width());
v22 += v22;
 }, -1.5 => { ();
let v23 = (1e-8);
v23 += v23;
 }, 0..2 if ((!(((1e-8) != (0.5)) || ((2) in TABLE)))) => { ();
let v24 = (false);
v24 = v24;
 }, _ => { let v25 = (0.5);
v25 = v25;
 } };
 };

(square_wave((0.1), (1e-8)) <= (if (((z()) > (7))) { ();
();
();
((index())) } else { ();
();
();
((2)) }))
}
fn v26() {
let v27 = 0; loop { v27 += 1; if v27 > (((this.tiles.width) ^ index()) % 4) { break v27; }; { if (v1()) { let v28 = (0.5);
 };
 }};
();
if (v1()) { let v29 = ((this.level) * (PI));
let v31 = (switch (((this.tiles.at(v29, v29) ^ 0) % 4)) { 0 => { ((PI)) }, 1 | 3 => { ((z())) }, -1 => { (v29) }, 2..4 => { (v29) }, _ => { let v30 = v29;
(v29) } });
 } else { let v32 = ([(this.shifty), 2, (0.1), 0.5].get(((this.tiles.at((this.level), (-1)) ^ index()) % 4) * 2) ?? 1);
switch (((this.grid[(((this.count) ^ index()) % 4)].len ^ 0) % 4)) { 0 if ((!(v32 != v32))) => { v32 += v32;
 }, -1 => { v32 *= v32;
v32 -= v32;
 }, 1 => { v32 += v32;
let v33 = (this.level);
 }, 2..4 => { v32 -= v32;
let v34 = (true);
 }, _ => { v32 = v32;
 } };
 };

random_int(((1) >> (width())), this.floats.index_of((this.shifty)))
}
fn v35(v36, v37) {
if (v1()) { if ((v37 >= v36)) { v37 -= (-3);
 };
if ((v36 != (1))) { return random(v36, (1)); };
 };

((if (((if ((v1() && (!(v1() || ((((5) ^ 0) % 4) <= 0))))) { ((true)) } else { (((col() < 3))) }) != (((((pixel_count()) & (-3)) ^ index()) % 4) !in -1..=1))) { (random(v36, (-1))) }) ?? ((if ((if (v1()) { (((col() < 3))) } else { v37 += (7);
let v38 = v37;
(((col() < 3))) })) { ((1e-8)) }) ?? (0.0)))
}
fn pixel(x, y, t) {
if (((this.ints.get((((switch (((palette("fire").at((this.growing[-1])) ^ 0) % 4)) { 2..4 if (v1()) => { ((-1)) }, _ => { ((this.tiles.width)) } }) ^ row()) % 4) * 2) ?? 1) != (switch (y) { 0 => { { let swap = t; t = y; y = swap; };
x = (1e-8);
let v39 = y;
((1)) }, 0.5 | 1.0 => { t = t;
(x) }, 0..2 => { (y) }, -3..=0 => { x = (-1.5);
t += x;
{ let swap = y; y = x; x = swap; };
((this.growing[-1])) }, _ => { (y) } }))) { for v40 in range((((32) ^ row()) % 4) * 0.5, ((((this.late ?? 1)) ^ row()) % 4) + z(), -1.0) { v40 **= (x ** (this.growing.len()));
if ((!(switch ((32)) { 0 => { (((this.late == ()))) }, 0.5 | 1.0 => { (((this.late == ()))) }, -1.5 if ((!(!v1()))) => { ((false)) }, -3..=0 if (((((31) ^ 0) % 4) >= 1)) => { { let swap = v40; v40 = y; y = swap; };
{ let swap = t; t = v40; v40 = swap; };
(((this.late == ()))) }, _ => { (((this.late == ()))) } }))) { continue; };
if ((((((this.late ?? 1)) ^ col()) % 4) in -1..=1)) { v40 = v40;
 };
 };
if ((x < t)) { return this.tiles.at((-0.0), t); };
 };
x = ((if (((if (v1()) { y = t;
let v41 = t;
let v42 = (-1);
((true)) }) ?? (this.on))) { (random(t, y)) }) ?? random(t, (this.growing[-1])));

(this.v26() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
