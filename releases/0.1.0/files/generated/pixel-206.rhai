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
v2 += (-random(v3, (0)));

(((LIMIT) >> (5)) / -3)
}
fn pixel(x, y, t) {
let v4 = (-(y - (1)) / 2);
let v5 = 0; do { v5 += 1; if v5 > 4 { break; }; { let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { for v8 in range(((v6 ^ 0) % 4), ((v5 ^ col()) % 4), 2) { let v9 = t;
v4 = y;
 };
for v10 in this.ints { y = t;
 };
{ let swap = t; t = y; y = swap; };
 }} while (((if ((if ((((this.palettes[((this.grid[((v5 ^ 0) % 4)].index_of((1)) ^ row()) % 4) % 2].at(y) ^ index()) % 4) >= -1)) { ((false)) } else { ((false)) })) { let v7 = v5;
x = x;
((false)) }) ?? ((this.mode == "a"))));
 }} while ((v4 == x));
if ((((((width()) ^ 0) % 4) !in -1..=1) ^ ((-x / 2) in this.floats))) { if ((!((((-3) ^ index()) % 4) !in 0..2))) { return GLOW.at(t); };
if ((((this.tiles.at(y, y) ^ row()) % 4) >= 1)) { return ((pixel_count()) >> ((this.late ?? 1))); };
 } else { if ((((0.5) >= t) || (!(((GLOW.at(y) ^ 0) % 4) == 2)))) { if ((v4 >= (this.growing[-1]))) { return this.palettes[((this.palettes[((this.floats.len ^ row()) % 4) % 2].at(y) ^ 0) % 4) % 2].at((z())); };
let v11 = (((this.late ?? 1)) >> (3));
 } else { x = (switch ((((width()) <= t))) { true => { let v12 = (this.shifty);
(y) }, _ => { v4 += t;
t = y;
(x) } });
let v13 = 0; while v13 < ((((3) % 1000 * ((((if ((((((col()) % 1000 - (((if ((x > x)) { let v14 = v4;
let v15 = y;
((this.tiles.width)) } else { ((index())) }) ^ col()) % 4)) ^ col()) % 4) > -1)) { ((1)) }) ?? (0)) ^ col()) % 4)) ^ index()) % 4) && ((((this.palettes[(((this.growing.len()) ^ col()) % 4) % 2].at(v4) ^ 0) % 4) > 1)) { v13 += 1; { let v16 = t;
v16 = t;
 }};
switch (((this.tiles.at(y, y) ^ 0) % 4)) { -1 if (((((if ((if ((x in [(this.growing[-1]), 2, (2.0), 0.5])) { ((false)) } else { let v17 = (0.1);
v17 %= (this.level);
let v18 = ((this.late ?? 1));
(((this.late == ()))) })) { ((this.growing.len())) } else { v4 *= y;
((this.growing.len())) }) ^ 0) % 4) in 0..2)) => { let v19 = x;
 },  };
 };
if (((((7) ^ row()) % 4) == 0)) { return (if ((t in this.mixed)) { (((this.late ?? 1))) } else { ((this.tiles.width)) }); };
 };
if (((this.count) != (-3))) { return v1((-0.0), t); };
v4 = this.balls[(((31) ^ index()) % 4)].n;

(v1((to_float(exp(y)) ** kelvin((this.growing[-1]))), ((switch (this.mode) { "a" => { ((this.level)) }, _ => { (x) } }) + (if (((((31) ^ col()) % 4) !in 0..2)) { (col()) } else { (this.level) }))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v4 / 2 * 4096.0))
}
