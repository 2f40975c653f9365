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
switch ((((0) ^ row()) % 4)) { 0 => { ();
 }, -1 if ((((palette("fire").at(((0.0 / 0.0))) ^ col()) % 4) <= 2)) => { ();
 }, 3..=9 => { ();
if (((width()) <= (row()))) { ();
let v2 = (row());
 };
 },  };
();
if (((((-3) ^ col()) % 4) !in -1..=1)) { let v3 = ((1.0) - (3.7));
 } else { if (((1.0) < (3.7))) { ();
();
let v4 = ((-1.0 / 0.0));
 };
if (((!(((((PI)).to_int() ^ 0) % 4) in -1..=1)) | (((0.1) == (2)) | ((((5) ^ col()) % 4) in -1..=1)))) { return (!((((if (((0.0) in TABLE)) { let v5 = (-3e9);
v5 += (PI);
let v6 = v5;
((32)) } else { ((-1)) }) ^ 0) % 4) !in 0..2)); };
 };

(blend_hsv((3), (0), (index())) == ({ let list = [1, 2.5, 0, (pixel_count())]; list[(((2) ^ col()) % 4)] += (random()); list[((TABLE.len ^ 0) % 4)] }))
}
fn v7(v8, v9) {
if ((v8 in this.grid[((this.ints.index_of(v8) ^ row()) % 4)])) { if ((if (v1()) { ((false)) } else { v9 %= v8;
{ let swap = v8; v8 = v9; v9 = swap; };
(((this.mode == "a"))) })) { v9 = v8;
let v10 = (GAIN);
let v11 = v8;
 } else { v9 -= v9;
 };
for v12 in this.mixed { let v13 = v9;
v13 -= v9;
v8 *= ((-1.0 / 0.0));
 };
switch ((this.shifty)) { -3..=0 if (((((index()) ^ col()) % 4) != -1)) => { { let swap = v9; v9 = v8; v8 = swap; };
v9 %= (this.level);
 },  };
 };
v8 %= (if (v1()) { ((v9 - (this.shifty))) } else { ((v8 / (this.level))) });
let v14 = ease_out(square_wave(v8, v9));

(({ let list = [1, 2.5, 0, v8]; list[(((7) ^ index()) % 4)] += v8; list[(((this.growing.len()) ^ col()) % 4)] }) ** (-v9 / 2))
}
fn pixel(x, y, t) {
x = (-((255) + t));
y %= to_float(ceil(fbm(t)));
for v15 in this.floats { if (((((this.tiles.at((this.count), (this.count)) ^ col()) % 4) >= 0) == (t >= t))) { break; };
 };

(this.palettes[((((0) % 2) ^ row()) % 4) % 2].at(this.balls[(((row()) ^ col()) % 4)].n) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
