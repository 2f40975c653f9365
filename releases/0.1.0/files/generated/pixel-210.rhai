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
let v4 = (((palette("fire").at((1e-8)) ^ 0) % 4) !in 0..2);
for v5 in 0..2 { if ((((((row()) & (pixel_count())) ^ row()) % 4) < 2)) { let v6 = v5;
v2 |= (col());
let v7 = v3;
 };
{ let swap = v2; v2 = v5; v5 = swap; };
 };
let v8 = to_float(ease_bounce(blend_add((255), v2)));

(switch (((TABLE.index_of(v8) ^ row()) % 4)) { 0 => { (random(v2, v2)) }, 1 | 3 => { ((v8 / v3)) }, 2..4 if ((((GLOW.at(v3) ^ row()) % 4) in -1..=1)) => { ((v3 % v3)) }, _ => { (((0.1) % (width()))) } })
}
fn v9(v10) {
if (((((((index()) % 1000 - ((((index()) >> (5)) ^ index()) % 4)) ^ col()) % 4) !in 0..2) != (((palette("fire").at(v10) ^ col()) % 4) >= -1))) { return (v10 > v10); };
for (v12, v11) in [(3.7), 2, (0.5), 0.5] { if (((0.5) != (GAIN))) { break; };
 };

(!(if ((((palette("fire").at(v10) ^ 0) % 4) == 1)) { (((if (((((7) ^ 0) % 4) <= -1)) { (((col() < 3))) }) ?? ((col() < 3)))) } else { ((v10 >= (7))) }))
}
fn pixel(x, y, t) {
if ((noise(x) in this.ints)) { let v13 = this.tiles.at(({ let list = [1, 2.5, 0, x]; list[((((if (((((this.count) ^ 0) % 4) in 0..2)) { ((this.tiles.width)) }) ?? (255)) ^ col()) % 4)] += (-1.5); list[(((2) ^ 0) % 4)] }), (-y / 2));
let v14 = 0; while v14 < (((32) ^ index()) % 4) && ((((v13 ^ row()) % 4) != 0)) { v14 += 1; { if (((t >= v13) | ((((v13 & v13) ^ row()) % 4) !in 0..2))) { return (((this.late ?? 1)) % 1000 * ((v14 ^ index()) % 4)); };
 }};
if (((1) > (this.growing[-1]))) { for v15 in this.floats { { let swap = y; y = x; x = swap; };
let v16 = (true);
let v17 = v16;
 };
if ((random() > 0.5)) { return (t).to_int(); };
if (({ let bits = v13; bits[((random_int(v13, v13) ^ row()) % 4)] })) { return palette("fire").at(t); };
 } else { if ((((this.tiles.at(y, x) ^ 0) % 4) in -1..=1)) { return ((if ((((this.grid[((((this.late ?? 1)) ^ index()) % 4)].len ^ 0) % 4) in 0..2)) { let v18 = t;
let v19 = (this.shifty);
(v13) }) ?? v13); };
 };
 };
if ((!((if ((!(((palette("fire").at(t) ^ col()) % 4) !in 0..2))) { (((((((this.count) ^ row()) % 4) <= -1) && (!(switch (((random_int((1), ((this.late ?? 1))) ^ 0) % 4)) { 1 | 3 if ((if (v9((32))) { ((true)) } else { (((col() < 3))) })) => { y = (0.0);
y = x;
x = t;
((this.on)) }, 1 => { y %= (GAIN);
{ let swap = y; y = t; t = swap; };
((false)) }, _ => { y %= (1e38);
t **= x;
x **= t;
(((this.mode == "a"))) } }))) == (random() > 0.5))) }) ?? (!v9(x))))) { { let swap = t; t = x; x = swap; };
y -= to_float(green(this.palettes[((((this.late ?? 1)) ^ 0) % 4) % 2].at((this.level))));
y = ((-(this.shifty) / 2) / (-(z())));
 } else { if ((switch ((((if ((switch (((y in this.ints))) { false => { ((false)) }, _ => { (((this.late == ()))) } })) { x **= t;
t = y;
(((this.mode == "a"))) } else { t -= x;
((false)) }) && (!v9(t))))) { true => { y %= (0.5);
(((this.mode == "a"))) }, false => { ((false)) }, _ => { (((this.mode == "a"))) } })) { let v21 = 0; do { v21 += 1; if v21 > 4 { break; }; { y -= (-0.0);
 }} until ((((palette("fire").at(y) ^ index()) % 4) in -1..=1));
if (((this.shifty) <= (-1))) { { let swap = x; x = t; t = swap; };
 } else { let v22 = y;
t = v22;
x *= x;
 };
 } else { { let swap = x; x = t; t = swap; };
 };
 };
if ((!(!((if (v9(x)) { (((((if ((!(y != y))) { y = y;
let v23 = (false);
let v24 = (false);
((this.tiles.width)) } else { ((index())) }) ^ row()) % 4) == 2)) }) ?? (if (((LIMIT) == (GAIN))) { (((this.mode == "a"))) } else { y = x;
let v25 = (this.level);
((this.on)) }))))) { return this.ints.len; };
let v26 = random_int(this.palettes[(([(-0.0), 2, (this.level), 0.5].index_of(x) ^ col()) % 4) % 2].at(x), this.grid[((this.palettes[((((index()) % 1000 * (((width()) ^ index()) % 4)) ^ index()) % 4) % 2].at(y) ^ col()) % 4)].len);
for v27 in this.grid[((min(v26, v26) ^ 0) % 4)] { t += v1((pixel_count()), y);
 };
y = random((-t / 2), ({ let list = [1, 2.5, 0, x]; list[(((v26 | v26) ^ 0) % 4)] += t; list[((v26 ^ col()) % 4)] }));

((this.floats.len % 1000 * (((if (((if ((if ((!(((v26 ^ row()) % 4) == 0))) { (((this.mode == "a"))) } else { (((this.late == ()))) })) { ((false)) }) ?? (true))) { (v26) } else { (v26) }) ^ col()) % 4)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ v26 ^ (v26 >> 9))
}
