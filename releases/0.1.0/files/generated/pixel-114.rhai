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
();

(if (((((index()) ^ row()) % 4) <= 2)) { ((-1)).to_int() } else { ((-0.0) - (1e-40)) })
}
fn v2(v3, v4) {
if ((((1e-8) > v3) ^ ((2.0) in TABLE))) { return random(v4, v3); };
if (((if ((((((5) << (LIMIT)) ^ col()) % 4) !in 0..2)) { ((true)) }) ?? (false))) { v3 = atan(((1.0 / 0.0)));
{ let swap = v3; v3 = v4; v4 = swap; };
let v5 = 0; loop { v5 += 1; if v5 > ((TABLE.index_of(v3) ^ col()) % 4) { break v5; }; { v4 = (0.1);
 }};
 } else { for v6 in -1..(((if (((((2) ^ index()) % 4) <= 2)) { (((-2147483647 - 1))) } else { v4 += (LIMIT);
((width())) }) ^ index()) % 4) { let v7 = (0.5);
let v8 = v7;
 };
for v9 in range(((TABLE.len ^ row()) % 4) * 0.5, ((((5) / 2) ^ index()) % 4) + z(), (col() - 2.5)) { v4 *= v4;
 };
let v10 = fbm((2), (LIMIT), (2.0));
 };

((if ((v3 > (65536))) { ((-(PI))) }) ?? random((2), v4))
}
fn pixel(x, y, t) {
if ((((if (((((this.growing.len()) ^ 0) % 4) !in -1..=1)) { let v11 = ((-2147483647 - 1));
let v12 = (2.0);
(x) }) ?? x) <= (if (((((this.tiles.width) ^ row()) % 4) in -1..=1)) { (-1) } else { t }))) { return [(this.growing[-1]), 2, (this.level), 0.5].len; };
if ((((this.tiles.at(t, x) ^ col()) % 4) == -1)) { return ((this.count) / -3); };
if ((x > (this.growing[-1]))) { return this.tiles.at(t, x); };

((if ((([(row()), 2, (this.level), 0.5].get((((switch (x) { 0.5 | 1.0 => { (((this.late ?? 1))) }, -1.5 if (((if ((((this.mixed.len ^ index()) % 4) !in -1..=1)) { ((true)) } else { ((this.on)) }) && ((this.shifty) == t))) => { y **= (2.0);
{ let swap = t; t = x; x = swap; };
t = (GAIN);
((index())) }, -3..=0 => { ((3)) }, _ => { t /= (this.level);
t = x;
{ let swap = t; t = x; x = swap; };
(((this.late ?? 1))) } }) ^ row()) % 4) * 2) ?? 1) < (if ((t >= y)) { (3) } else { t }))) { for (v14, v13) in [(width()), 2, x, 0.5] { let v15 = (-v13 / 2);
if ((((((if ((!(x < y))) { (v13) }) ?? v13) ^ index()) % 4) <= 1)) { return ((this.count) << (this.count)); };
 };
let v16 = 0; while v16 < (((this.count) ^ index()) % 4) && ((t < t)) { v16 += 1; { { let swap = t; t = y; y = swap; };
y += (x ** y);
y = (if ((((v16 ^ index()) % 4) > 0)) { (t) });
 }};
if (((((row()) ^ col()) % 4) !in -1..=1)) { return ((pixel_count()) ^ (1)); };
((v1()).to_int()) } else { let v17 = v1();
if (((x == v17) || (random() > 0.5))) { let v18 = ({ let list = [1, 2.5, 0, (1e-8)]; list[(((0) ^ row()) % 4)] += (z()); list[((this.ints.len ^ row()) % 4)] });
 } else { if ((!(!(x in [(this.level), 2, t, 0.5])))) { x -= (1e-8);
let v19 = ((col() < 3));
v19 = (false);
 } else { x = (1e38);
t -= (this.level);
 };
 };
for v20 in range(((random_int((col()), (col())) ^ row()) % 4), (((((this.late ?? 1)) % 1000 - (((pixel_count()) ^ index()) % 4)) ^ index()) % 4), -3) { let v21 = 0; while v21 < ((random_int((this.growing.len()), v20) ^ row()) % 4) && ((t in this.grid[(((v20 % 1000 - ((v20 ^ index()) % 4)) ^ index()) % 4)])) { v21 += 1; { let v22 = (0.5);
v20 = v20;
let v23 = x;
 }};
if ((((this.tiles.at(v20, t) ^ 0) % 4) == 2)) { throw "no"; };
x %= (if ((random() < 0.5)) { { let swap = y; y = x; x = swap; };
(x) } else { (t) });
 };
(((x - t)).to_int()) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
