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
v3 = (-blend_oklab((3), (row()), v3) / 2);
v3 = TABLE[((palette("fire").at((0.0)) ^ col()) % 4)];
v3 -= hypot((v3 + v2), (TABLE.get((((32) ^ index()) % 4) * 2) ?? 1));

((((3) ^ col()) % 4) > 1)
}
fn v4(v5) {
if (v1((GAIN), v5)) { return to_float(ceil(v5)); };
if ((((((3) % 2) ^ row()) % 4) == 2)) { v5 -= ({ let list = [1, 2.5, 0, v5]; list[(((if ((if ((if (((((-1) ^ 0) % 4) < 0)) { v5 = v5;
v5 *= v5;
((false)) } else { ((false)) })) { ((false)) } else { ((false)) })) { let v6 = (false);
v6 ^= ((col() < 3));
v5 += v5;
((7)) } else { ((32)) }) ^ row()) % 4)] += (0.1); list[((min((-3), (col())) ^ row()) % 4)] });
v5 -= ((if ((switch (((max((row()), (255)) ^ col()) % 4)) { 0 if (((((2) ^ index()) % 4) < 2)) => { ((false)) }, 1 | 3 => { ((true)) }, -1 => { let v7 = (3.7);
((false)) }, 3..=9 => { let v8 = (0.0);
(((col() < 3))) }, _ => { ((false)) } })) { ((random())) }) ?? v5);
let v9 = (if (((((0) ^ row()) % 4) == -1)) { ((32)) } else { v5 = v5;
((pixel_count())) });
 } else { v5 = ({ let list = [1, 2.5, 0, v5]; list[(((5) ^ col()) % 4)] += ((1.0 / 0.0)); list[(((col()) ^ 0) % 4)] });
if (((!(!(!v1((3.7), v5)))) != v1((3.7), ((-1.0 / 0.0))))) { v5 += v5;
 } else { let v10 = (random());
v10 /= v10;
 };
 };

(switch (((!v1((1.0), v5)))) { false => { ((if (((((-3) ^ row()) % 4) in -1..=1)) { ((-1.5)) } else { ((PI)) })) }, _ => { ((if (((((if ((v1((PI), (PI)) & v1((-0.0), v5))) { ((32)) } else { ((5)) }) ^ row()) % 4) < 0)) { ((-1.5)) } else { ((0.1)) })) } })
}
fn v11() {
for v12 in range((((32) ^ index()) % 4), (((col()) ^ 0) % 4), -1) { let v13 = (if ((random() < 0.5)) { (5) } else { (3.7) });
let v14 = to_int(v13);
let v15 = 0; while v15 < ((TABLE.index_of((0.0)) ^ col()) % 4) && ((!(((((7) & v12) ^ row()) % 4) != 1))) { v15 += 1; { v12 -= (2);
v12 = (-3);
v12 >>= (width());
 }};
 };
if (((((GLOW.at((2.0)) ^ col()) % 4) > 0) ^ ((-1) == (2)))) { return (TABLE.get(((GLOW.at((random())) ^ index()) % 4) * 2) ?? 1); };

rgb([(0.5), 2, (-0.0), 0.5][(((pixel_count()) ^ col()) % 4)], fbm((1), (PI), (0.5)), triangle_wave((1)))
}
fn pixel(x, y, t) {
for v16 in -1..(((-1) ^ 0) % 4) { y /= (if (((((v16 / (col() + 1)) ^ index()) % 4) != 1)) { (((if ((!(random() > 0.5))) { (x) }) ?? (z()))) } else { (((if ((v16 < v16)) { (x) }) ?? t)) });
{ let swap = y; y = x; x = swap; };
 };
t /= v4(this.balls[((max((7), (0)) ^ 0) % 4)].x);
switch ((((this.tiles.width) ^ col()) % 4)) { 0 => { if ((if ((!v1((1.0), t))) { ((false)) } else { (((this.mode == "a"))) })) { return max(((this.late ?? 1)), (this.tiles.width)); };
 }, 1 | 3 => { { let swap = y; y = x; x = swap; };
if ((switch ((((width()) ^ index()) % 4)) { 1 | 3 => { ((false)) }, 1 => { (((this.mode == "a"))) }, 3..=9 => { ((true)) }, _ => { (((this.mode == "a"))) } })) { return [t, 2, x, 0.5].index_of((this.count)); };
 }, 1 => { switch (((random_int((3), (3)) ^ row()) % 4)) { 0 if (((x >= t) || ((this.tiles.width) > (3)))) => { let v17 = (0.5);
 }, 1 | 3 => { t = (this.level);
 }, 1 => { let v18 = (this.level);
{ let swap = y; y = v18; v18 = swap; };
 }, 2..4 if ((((this.floats.len ^ index()) % 4) > -1)) => { t -= (this.level);
y = y;
 }, _ => { y = x;
 } };
t = (if ((((((7) ^ row()) % 4) != 1) ^ ((((col()) ^ col()) % 4) > 0))) { { let swap = x; x = y; y = swap; };
x = (this.level);
x = t;
(t) } else { ((-1.5)) });
y = to_float(tan(y));
 }, _ => { for (v20, v19) in this.floats { let v21 = (this.level);
y = x;
let v22 = x;
 };
 } };
for v23 in range((((col()) ^ row()) % 4) * 0.5, ((palette("fire").at(t) ^ 0) % 4) + z(), 0.7) { t = (if (v1(v23, t)) { ((this.level)) } else { (x) });
 };

((if (v1(v4((5)), this.balls[((this.tiles.at(y, y) ^ row()) % 4)].n)) { (this.mixed.index_of(v11())) } else { for v24 in ((((3) ^ (7)) ^ index()) % 4)..=((min((2), (255)) ^ col()) % 4) { if ((v1((1.0), y) ^ (((GLOW.at(x) ^ 0) % 4) != 1))) { let v25 = v24;
 } else { x = (0.1);
{ let swap = y; y = t; t = swap; };
 };
{ let swap = x; x = t; t = swap; };
 };
if (((x > (this.growing[-1])) && ((((255) ^ 0) % 4) !in 0..2))) { x *= (if ((if (((((col()) ^ col()) % 4) <= 2)) { (((col() < 3))) } else { t = (0.1);
(((this.mode == "a"))) })) { ((this.level)) } else { x = y;
{ let swap = x; x = y; y = swap; };
(x) });
for v26 in range((((pixel_count()) ^ col()) % 4) * 0.5, ((this.tiles.at((z()), t) ^ col()) % 4) + z(), 0.7) { let v27 = (this.on);
{ let swap = x; x = y; y = swap; };
 };
 };
(GLOW.at((-(this.growing[-1]) / 2))) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
