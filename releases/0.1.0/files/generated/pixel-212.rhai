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
for v4 in range((((2) ^ index()) % 4), (((255) ^ 0) % 4), ((((31) ^ row()) % 4) | 1)) { for v5 in range(((v4 ^ col()) % 4), ((v4 ^ index()) % 4), -3) { let v6 = v5;
 };
 };

blend_hsv(((-1) / 2), (switch (((((0.1)).to_int() ^ 0) % 4)) { 0 => { ((7)) }, -1 => { ((2)) }, 1 if ((!(if ((switch ((({ let bits = (LIMIT); bits[((((1)).to_int() ^ row()) % 4)] }))) { _ => { (v3) } })) { (v3) } else { (v2) }))) => { v2 = ((col() < 3));
let v7 = v2;
((255)) }, _ => { v2 &= v2;
((5)) } }), (if (((0) != (3))) { (-3) } else { (3.7) }))
}
fn pixel(x, y, t) {
for v8 in range((((31) ^ row()) % 4), (((5) ^ 0) % 4), -3) { t = (to_float(fbm(y, t)) * ((row()) + (width())));
switch (((palette("fire").at(v8) ^ col()) % 4)) { 1 | 3 => { if ((x != t)) { return (t).to_int(); };
y -= (y ** t);
 }, 1 => { x -= (if (((this.growing[-1]) > (this.shifty))) { (x) } else { (t) });
let v9 = (switch (y) { 0 if ((((v8 ^ row()) % 4) in 0..2)) => { ((true)) }, 0.5 | 1.0 => { (((this.mode == "a"))) }, -1.5 => { ((false)) }, _ => { ((this.on)) } });
let v10 = v1(v9, ((col() < 3)));
 }, 2..4 if (({ let bits = v8; bits[((v8 ^ row()) % 4)] })) => { if (((y == x) || (((this.tiles.at(v8, (this.shifty)) ^ 0) % 4) !in -1..=1))) { v8 = (5);
y -= x;
{ let swap = t; t = x; x = swap; };
 } else { let v11 = t;
 };
let v13 = (if ((((palette("fire").at(x) ^ 0) % 4) < 1)) { v8 &= (col());
(((col() < 3))) } else { t = x;
let v12 = (false);
v12 = ((this.late == ()));
((this.on)) });
 }, 3..=9 => { v8 += (v8 | (2));
 },  };
y /= to_float(fbm(((if (((((v8 >> (5)) ^ 0) % 4) !in 0..2)) { (x) }) ?? (16777217.0))));
 };
for v14 in this.mixed { let v15 = (if (((((2) ^ col()) % 4) in -1..=1)) { (3) } else { (this.level) });
v14 = [t, 2, (this.level), 0.5][(((col()) ^ 0) % 4)];
y /= (-x);
 };
{ let swap = t; t = y; y = swap; };

(((((if ((((palette("fire").at(y) ^ index()) % 4) == 0)) { y = (-0.0);
(((this.late ?? 1))) }) ?? (0)) & this.palettes[(((col()) ^ col()) % 4) % 2].at(x)) | (switch ((((this.tiles.width) ^ col()) % 4)) { 2..4 => { (this.grid[((palette("fire").at(y) ^ index()) % 4)].len) }, _ => { (palette("fire").at(t)) } })) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
