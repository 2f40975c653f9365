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
fn pixel(x, y, t) {
for v1 in 0..6 { for (v3, v2) in this.ints { for v4 in range(((v2 ^ 0) % 4), ((v2 ^ col()) % 4), (((max((index()), (row())) ^ row()) % 4) | 1)) { t /= (-0.0);
v2 |= v1;
 };
switch (((this.tiles.at(v2, t) ^ 0) % 4)) { -1 => { let v5 = (z());
 }, 1 => { v2 = v1;
x = x;
let v6 = (this.level);
 }, 3..=9 => { v2 >>= (2147483647);
let v7 = (this.tiles.width);
y **= t;
 }, _ => { y -= (0.0);
v2 = v1;
v2 -= v1;
 } };
let v8 = fract(v1);
 };
switch (this.balls[((GLOW.at(t) ^ index()) % 4)].n) { 0 => { if ((y >= x)) { continue; };
y = (t - v1);
 }, -3..=0 if ((((v1 ^ row()) % 4) != 1)) => { let v9 = (t ** v1);
 }, _ => { switch (this.mode) {  };
y = random(y, x);
 } };
if ((y != v1)) { return GLOW.at(t); };
 };
if ((((this.mixed.len ^ index()) % 4) in 0..2)) { switch (({ let list = [1, 2.5, 0, x]; list[(((this.growing.len()) ^ col()) % 4)] += y; list[((GLOW.at(x) ^ 0) % 4)] })) { 0.5 | 1.0 => { if ((((((5) % 1000 * ((this.ints.index_of(t) ^ col()) % 4)) ^ col()) % 4) <= 1)) { let v10 = t;
v10 *= (1e-8);
t -= (2.0);
 } else { let v11 = (0);
 };
 }, -1.5 if ((((((1) ^ index()) % 4) <= 1) ^ (((t in this.ints) && ((((0) ^ index()) % 4) !in -1..=1)) & (y == x)))) => { x += (-t);
 }, 0..2 if (((z()) > x)) => { if ((((this.tiles.at(t, t) ^ col()) % 4) < 0)) { let v12 = (this.level);
x /= y;
 };
t = (switch (t) { 0 => { ((-1.5)) }, -3..=0 if ((!(!(((((this.late ?? 1)) ^ index()) % 4) in 0..2)))) => { (y) }, _ => { let v14 = (false);
((-1.5)) } });
 }, -3..=0 => { let v15 = to_float(hue((this.count)));
if ((if (((this.tiles.width) < (this.shifty))) { (((col() < 3))) } else { ((true)) })) { return (if ((((this.palettes[((((3) ^ (width())) ^ col()) % 4) % 2].at((this.mode)) ^ index()) % 4) < -1)) { ((this.growing.len())) } else { ((this.tiles.width)) }); };
y += (switch (this.mode) { _ => { (x) } });
 },  };
 };
if ((((((this.late ?? 1)) ^ 0) % 4) in 0..2)) { t = random(t, (this.growing[-1]));
let v16 = this.balls[((((32) - (0)) ^ col()) % 4)].x;
for v17 in range(((((this.late ?? 1)) ^ col()) % 4) * 0.5, (((3) ^ index()) % 4) + z(), -1.0) { let v18 = (true);
let v19 = (0.1);
x += (-3e9);
 };
 };
if (((((2) ^ row()) % 4) !in -1..=1)) { return ((3) ^ (this.tiles.width)); };
let v20 = (if ((!((if (((this.shifty) == t)) { ((this.on)) }) ?? ((col() < 3))))) { (x).to_int() } else { to_float(noise(x, (-2147483647))) });

(((this.palettes[((palette("fire").at(y) ^ col()) % 4) % 2].at(y) & this.palettes[(((1) ^ row()) % 4) % 2].at(x)) % 1000 - (((LIMIT) ^ col()) % 4)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v20 / 2 * 4096.0))
}
