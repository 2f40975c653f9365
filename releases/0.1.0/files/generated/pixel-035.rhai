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
();

random(this.ints[((this.tiles.at((this.growing[-1]), (this.level)) ^ index()) % 4)], fract((this.growing[-1])))
}
fn v2(v3, v4) {
if (((((1) ^ row()) % 4) !in -1..=1)) { let v5 = TABLE[(((2) ^ col()) % 4)];
let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { v3 = v3;
v4 -= ((1.0 / 0.0));
v5 = v6;
 }} until ((if (((((2) ^ 0) % 4) in -1..=1)) { (((col() < 3))) } else { v4 = v4;
(v3) }));
let v7 = 0; while v7 < (((-3) ^ index()) % 4) && (((((width()) ^ col()) % 4) <= 2)) { v7 += 1; { v3 = (false);
v5 *= v4;
 }};
 };
switch (((switch ((5)) { 0 => { (v3) }, 0.5 | 1.0 if ((if ((v4 < v4)) { (v3) } else { (v3) })) => { (v3) }, -1.5 => { ((true)) }, -3..=0 => { let v8 = v4;
(v3) }, _ => { (v3) } }))) { false if ((v4 < (pixel_count()))) => { v4 = (-(z()));
if (((((width()) ^ row()) % 4) < 0)) { v4 = v4;
v4 = v4;
v4 = v4;
 } else { let v10 = v4;
v4 *= v4;
 };
v4 *= (v4 / (random()));
 },  };
if ((((((LIMIT) >> (pixel_count())) ^ col()) % 4) in -1..=1)) { switch (v4) { 0.5 | 1.0 => { let v11 = (-3);
 }, -1.5 => { v4 = (1e-40);
 },  };
if (((((((255) % 1000 + (((col()) ^ index()) % 4)) ^ 0) % 4) != 2) && ((if (((255) in TABLE)) { ((true)) }) ?? v3))) { return ((0.0) <= (2.0)); };
 } else { if ((v4 in [v4, 2, ((1.0 / 0.0)), 0.5])) { return ((random() < 0.5) || (if ((((((LIMIT) ^ col()) % 4) in 0..2) != (v4 in TABLE))) { (v3) } else { ((false)) })); };
if ((if ((((((if (((((pixel_count()) ^ index()) % 4) != 2)) { ((2)) }) ?? (0)) ^ 0) % 4) <= 2)) { (v3) } else { let v12 = (1);
v12 = (0.0);
((false)) })) { v4 -= v4;
 } else { let v13 = v4;
let v14 = v13;
v3 = (false);
 };
 };

((if ((v4 < v4)) { (v4) } else { (v4) }) <= (v4 - v4))
}
fn v15(v16, v17) {
if ((if ((!(if ((!((this.shifty) != (this.level)))) { ((true)) } else { ((false)) }))) { v16 = v16;
(((this.mode == "a"))) } else { let v18 = v16;
v18 += v17;
(((this.mode == "a"))) })) { return ((this.growing[-1])).to_int(); };
if ((v16 <= (z()))) { return min(v16, (this.count)); };
if ((((((7) | (7)) ^ row()) % 4) < -1)) { v17 = square_wave(v16, v16);
v16 -= (if (((1e-8) in [(this.shifty), 2, (this.level), 0.5])) { v17 *= v17;
(v16) } else { (v16) });
for v19 in this.floats { v16 = v16;
let v20 = ((col() < 3));
 };
 };

((v17 + v17)).to_int()
}
fn pixel(x, y, t) {
let v21 = 0; do { v21 += 1; if v21 > 4 { break; }; { let v22 = ease_out(hash(v21, y));
 }} while ((((this.v15((pixel_count()), x) ^ 0) % 4) == -1));
for v23 in range((((7) ^ 0) % 4), ((palette("fire").at((this.level)) ^ row()) % 4), (((((LIMIT) % 1000 - ((palette("fire").at(y) ^ col()) % 4)) ^ col()) % 4) | 1)) { switch ((-(col()) / 2)) { 0 => { let v24 = GLOW.at(t);
 }, 0..2 => { if ((y == t)) { continue; };
t /= to_float(blend_hsv(v23, (width()), t));
{ let swap = t; t = x; x = swap; };
 }, _ => { v23 ^= (v23 << v23);
t **= this.v1();
 } };
if (((255) in [(this.growing[-1]), 2, (this.level), 0.5])) { let v26 = (switch ((((v23 >> (31)) ^ col()) % 4)) { 0 if ((v23 > y)) => { ((this.growing.len())) }, 1 | 3 if (v2(((col() < 3)), t)) => { (v23) }, 3..=9 => { (v23) }, _ => { y **= (-0.0);
let v25 = (3.7);
x = x;
((this.tiles.width)) } });
 };
if (v2((true), t)) { continue; };
 };
x = ((if ((y >= y)) { (random(x, (row()))) }) ?? this.v1());
x -= (-(-x));

(this.tiles.at(red(this.tiles.at(x, y)), ({ let list = [1, 2.5, 0, y]; list[(((255) ^ row()) % 4)] += y; list[(((3) ^ index()) % 4)] })) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
