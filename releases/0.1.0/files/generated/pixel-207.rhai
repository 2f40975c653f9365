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
v2 = (if ((((max((LIMIT), (2)) ^ col()) % 4) !in -1..=1)) { (({ let list = [1, 2.5, 0, (z())]; list[(((v2).to_int() ^ row()) % 4)] += (PI); list[(((1) ^ 0) % 4)] })) } else { (square_wave(v2, v2)) });
let v3 = (switch ((((LIMIT) ^ 0) % 4)) { 1 | 3 => { ((TABLE.get((((5) ^ col()) % 4) * 2) ?? 1)) }, _ => { ((v2 - v2)) } });

kelvin(blend((-3), (1), v2))
}
fn v4() {
if (((!((1) in TABLE)) & (((((5) & (pixel_count())) ^ index()) % 4) > 1))) { return (switch (((((5)).to_int() ^ row()) % 4)) { 1 | 3 => { ((row())) }, -1 => { ((row())) }, 1 => { ((0.1)) }, 3..=9 if ((if (((col()) <= (index()))) { (((col() < 3))) } else { ((false)) })) => { ((-3e9)) }, _ => { ((GAIN)) } }); };
();

((if (((((row()) ^ col()) % 4) !in -1..=1)) { (rgb8((3.7), (index()), (31))) }) ?? v1((-1)))
}
fn v5(v6, v7) {
switch (((!(!((1.0) in TABLE))))) { true if (((((-3) ^ index()) % 4) < 1)) => { let v8 = 0; while v8 < (((2147483647) ^ index()) % 4) && ((v6 >= (GAIN))) { v8 += 1; { v6 += v7;
let v9 = v7;
 }};
let v11 = (switch ((((3) ^ col()) % 4)) { 0 if (((((5) ^ col()) % 4) in 0..2)) => { v7 *= v7;
let v10 = v7;
v6 -= (0.0);
(v7) }, _ => { (v7) } });
if ((switch (((v7 in TABLE))) { false => { ((true)) }, _ => { v11 = v11;
let v12 = v6;
((false)) } })) { return (((((pixel_count()) & (index())) ^ index()) % 4) !in 0..2); };
 }, _ => { let v13 = ((((2) ^ col()) % 4) <= 1);
let v14 = ((3.7) % v7);
 } };
v7 %= random(v4(), (TABLE.get((((32) ^ 0) % 4) * 2) ?? 1));
let v17 = (if (({ let bits = (5); bits[(((-1) ^ index()) % 4)] })) { ((!(!(v6 > v6)))) } else { for v15 in range((((5) ^ row()) % 4), (((5) ^ index()) % 4), -3) { v7 = (1.0);
v7 += (-1.5);
 };
if ((switch (v6) { 0.5 | 1.0 => { ((false)) }, _ => { let v16 = v7;
((false)) } })) { return (((TABLE.index_of(v6) ^ index()) % 4) !in 0..2); };
(((0.0) <= v7)) });

(((((col()) << (7)) ^ index()) % 4) <= -1)
}
fn pixel(x, y, t) {
y += to_float(hash(this.balls[(([(this.shifty), 2, (this.level), 0.5].index_of(x) ^ 0) % 4)].x, floor((7))));
for v18 in this.grid[(((31) ^ row()) % 4)] { x %= (if (v5(x, t)) { ((switch ((7)) { 0.5 | 1.0 => { { let swap = t; t = y; y = swap; };
(t) }, -1.5 => { let v19 = t;
x = (16777217.0);
y = t;
(y) }, 0..2 => { y = y;
((this.level)) }, -3..=0 if (((switch ((((((row()) ^ 0) % 4) !in -1..=1))) { true => { ((true)) }, _ => { x = y;
{ let swap = x; x = t; t = swap; };
((true)) } }) || (y < t))) => { (x) }, _ => { ((1e-8)) } })) } else { (random((255), (this.growing[-1]))) });
if (((((this.tiles.width) ^ col()) % 4) > 1)) { y += (x - (this.level));
let v20 = GLOW.at((this.growing[-1]));
 };
if ((random() > 0.5)) { if (v5((this.tiles.width), y)) { y /= (this.level);
let v21 = x;
 } else { let v22 = t;
 };
 } else { let v23 = v4();
if ((switch (x) { -1.5 => { ((this.on)) }, 0..2 => { (((this.mode == "a"))) }, _ => { (((this.mode == "a"))) } })) { return this.tiles.at(t, v23); };
 };
 };
if (v5(v4(), to_float(square_wave((1))))) { return (x).to_int(); };
if (((x >= y) && (t <= t))) { return ((this.tiles.width) % 2); };
if ((!v5((7), t))) { let v24 = (v5((this.shifty), x) & v5(y, (z())));
t **= (-x);
let v25 = v1((index()));
 };
if ((((this.tiles.at((1), (this.shifty)) ^ col()) % 4) != -1)) { let v26 = 0; loop { v26 += 1; if v26 > (((if ((if (v5((pixel_count()), y)) { ((false)) } else { (((this.mode == "a"))) })) { (((this.late ?? 1))) } else { ((row())) }) ^ row()) % 4) { break v26; }; { y += (3.7);
t -= t;
{ let swap = x; x = t; t = swap; };
 }};
 };

(this.ints.len ^ to_int(y * 4096) ^ to_int(t * 4096))
}
