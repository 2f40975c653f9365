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
switch ((((255) ^ row()) % 4)) { 0 if (((!(t <= t)) != (((this.ints.len ^ col()) % 4) !in 0..2))) => { switch ((((1) ^ row()) % 4)) { 0 if (((-1) <= t)) => { let v1 = (x + (46341));
 }, 3..=9 => { if ((!(t <= t))) { x -= y;
t -= (z());
t **= t;
 } else { { let swap = y; y = x; x = swap; };
let v2 = x;
 };
for v3 in range(((((this.late ?? 1)) ^ col()) % 4) * 0.5, (((-3) ^ row()) % 4) + z(), -1.0) { x = t;
x = (1e-8);
 };
if (((if ((((((0) ^ col()) % 4) <= 0) | ({ let bits = (-2147483647); bits[(((this.count) ^ row()) % 4)] }))) { { let swap = y; y = t; t = swap; };
{ let swap = t; t = y; y = swap; };
(((col() < 3))) }) ?? (this.on))) { let v4 = t;
 };
 }, _ => { let v5 = 0; loop { v5 += 1; if v5 > ((this.palettes[((this.tiles.at((this.shifty), (this.growing[-1])) ^ col()) % 4) % 2].at(t) ^ col()) % 4) { break v5; }; { y = y;
let v6 = t;
 }};
if (((((this.count) ^ 0) % 4) in -1..=1)) { return ((LIMIT) % 1000 - ((this.palettes[(((pixel_count()) ^ col()) % 4) % 2].at((this.growing[-1])) ^ row()) % 4)); };
 } };
let v7 = to_int(mix(t, y, x));
 }, _ => { let v8 = ({ let list = [1, 2.5, 0, x]; list[(((if ((((this.shifty) > (this.shifty)) & (x in this.grid[((((this.late ?? 1)) ^ col()) % 4)]))) { t = (1.0);
t %= (0.1);
((5)) } else { ((this.count)) }) ^ col()) % 4)] += (3.7); list[(((((this.late ?? 1)) + (col())) ^ row()) % 4)] });
let v9 = (triangle_wave(v8)).to_int();
 } };
t = (-((-3) * (0.1)));
y = to_float(previous((t ** (PI)), ({ let list = [1, 2.5, 0, (this.growing[-1])]; list[((this.tiles.at(x, (this.growing[-1])) ^ col()) % 4)] += (this.level); list[(((this.tiles.width) ^ index()) % 4)] })));
for v10 in range((((if ((((-2147483647 - 1)) < y)) { (((this.late ?? 1))) } else { ((31)) }) ^ index()) % 4), (((width()) ^ 0) % 4), 2) { y /= (v10 * (this.level));
v10 -= (x).to_int();
 };
if ((x in [y, 2, (random()), 0.5])) { return (y).to_int(); };
if ((((((255) ^ (this.count)) ^ 0) % 4) > 0)) { switch ((((LIMIT) ^ row()) % 4)) { 0 => { y **= t;
let v11 = t;
let v12 = v11;
 }, 2..4 => { y *= (this.level);
let v13 = (this.growing.len());
v13 = v13;
 }, _ => { let v14 = (this.growing[-1]);
let v15 = y;
let v16 = (false);
 } };
 } else { if ((t != y)) { return ((pixel_count()) ^ (0)); };
x = to_float(acos((this.growing[-1])));
for v17 in -1..(((((this.late ?? 1)) % 1000 * ((((this.late ?? 1)) ^ index()) % 4)) ^ row()) % 4) { x **= x;
let v18 = v17;
t = y;
 };
 };

(((((7) | (this.tiles.width)) % -3) % 1000 * (((5) ^ col()) % 4)) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
