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
if (((this.level) < (this.level))) { return ((2.0) % (pixel_count())); };
v2 = (-fbm((this.growing[-1])) / 2);

((v2 * (this.level)) ** (if ((!(v2 <= (1e-8)))) { (index()) } else { (0.0) }))
}
fn v3(v4, v5) {
if ((!((!((((31) ^ 0) % 4) < 0)) && ((this.count) >= (this.level))))) { return wave(v4); };

this.ints[(((255) ^ index()) % 4)]
}
fn pixel(x, y, t) {
{ let swap = y; y = x; x = swap; };
switch (this.v3(noise(y, (this.growing.len()), y), to_float(floor(x)))) { 0 => { { let swap = t; t = y; y = swap; };
let v6 = 0; loop { v6 += 1; if v6 > ((GLOW.at((this.shifty)) ^ row()) % 4) { break v6; }; { x = (y * t);
if (((if ((((v6 ^ row()) % 4) == -1)) { x /= x;
((this.on)) }) ?? (this.on))) { x %= t;
let v7 = (31);
 } else { x = y;
y **= t;
x **= y;
 };
 }};
 }, 0..2 => { let v8 = this.palettes[((this.tiles.at((this.growing[-1]), y) ^ col()) % 4) % 2].at((-(this.growing[-1]) / 2));
 }, _ => { if ((x > x)) { if ((y in this.grid[(((switch (this.mode) { "a" => { ((LIMIT)) }, _ => { x = (1e-8);
((3)) } }) ^ col()) % 4)])) { return GLOW.at((this.growing[-1])); };
if ((!((((this.tiles.width) ^ index()) % 4) > 2))) { let v9 = (width());
 };
switch (((((GLOW.at(x) ^ row()) % 4) < 1))) {  };
 };
 } };
{ let swap = t; t = x; x = swap; };
if ((x in this.ints)) { return ((this.growing.len()) ^ (5)); };
if ((!((this.level) != (3)))) { for v10 in 0..13 { y /= t;
t -= y;
 };
if ((if ((if (((((2) ^ 0) % 4) != 1)) { let v11 = (255);
v11 = v11;
let v12 = t;
((true)) } else { { let swap = x; x = y; y = swap; };
t %= t;
let v13 = x;
(((this.late == ()))) })) { ((true)) } else { (((this.mode == "a"))) })) { return this.palettes[(((width()) ^ index()) % 4) % 2].at(y); };
 };

(((min((this.growing.len()), (LIMIT)) << ((this.tiles.width) ^ (row()))) % 1000 + ((((-1) % -3) ^ 0) % 4)) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
