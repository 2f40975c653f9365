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
for v4 in range((((pixel_count()) ^ index()) % 4), (((255) ^ 0) % 4), -1) { v2 = to_float(sqrt((0.1)));
 };

(if ((if (((if ((random() > 0.5)) { ((true)) } else { v2 /= (PI);
v3 = (-1.5);
(((col() < 3))) }) | (((3) in TABLE) && ((3) > v3)))) { ((false)) } else { ((false)) })) { (((if (((((3) ^ index()) % 4) !in -1..=1)) { (v2) }) ?? v2)) } else { (((if ((if (({ let bits = (-1); bits[(((1) ^ col()) % 4)] })) { v3 = v2;
v3 = v2;
((false)) } else { ((false)) })) { (v3) }) ?? v2)) })
}
fn v5() {
if (((z()) <= (index()))) { switch ((0.5)) { 0 if ((((-0.0) < (-0.0)) ^ (if (((-2147483647) < (32))) { ((false)) } else { (((col() < 3))) }))) => { ();
();
 }, 0.5 | 1.0 => { ();
let v6 = (pixel_count());
let v7 = (random());
 }, -1.5 => { ();
();
 }, _ => { ();
();
let v8 = (1);
 } };
 };

(((if (((255) != (31))) { ();
let v9 = (index());
v9 += v9;
((0.5)) }) ?? (3.7)) * v1((0.5), (0.0)))
}
fn v10(v11, v12) {
switch (this.mode) { "a" => { if ((v12 < v12)) { return (-v12); };
let v13 = to_float(to_int((this.count)));
 },  };

(((3.7) - v12) - (v12 + (this.growing[-1])))
}
fn pixel(x, y, t) {
{ let swap = t; t = y; y = swap; };
if (((switch (((((this.late ?? 1)) ^ col()) % 4)) { 1 => { (t) }, 2..4 => { (t) }, 3..=9 if (((((this.growing.len()) ^ index()) % 4) > 2)) => { x = (-1.5);
let v14 = (this.tiles.width);
((this.growing[-1])) }, _ => { (x) } }) > this.balls[(((col()) ^ col()) % 4)].x)) { return this.palettes[((this.tiles.at(t, t) ^ 0) % 4) % 2].at(t); };
for v15 in range(((((31) % 1000 - ((this.palettes[((this.tiles.at(y, t) ^ row()) % 4) % 2].at(t) ^ col()) % 4)) ^ row()) % 4), (((t).to_int() ^ col()) % 4), (((((width()) >> (0)) ^ col()) % 4) | 1)) { v15 = max(this.palettes[((((LIMIT) / -3) ^ 0) % 4) % 2].at(v15), ((index()) >> (7)));
 };
switch ((((-3) ^ 0) % 4)) { 1 | 3 => { y = random((pixel_count()), y);
for v17 in [(31), 2, x, 0.5] { t -= (this.level);
x -= y;
let v18 = (z());
 };
 }, -1 => { if (((((this.count) ^ index()) % 4) !in 0..2)) { return ((index()) << (32)); };
 }, 2..4 if (((((LIMIT) ^ col()) % 4) > -1)) => { y %= ((this.growing[-1]) ** (this.level));
 }, 3..=9 => { let v19 = ([t, 2, y, 0.5].get((((-1) ^ row()) % 4) * 2) ?? 1);
for v20 in this.ints { let v21 = (this.level);
v21 = v21;
x = x;
 };
 },  };

((this.palettes[((this.tiles.at((this.shifty), x) ^ col()) % 4) % 2].at(v1((this.level), (this.level))) & max(((32) % 1000 - ((((this.late ?? 1)) ^ row()) % 4)), GLOW.at(y))) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
