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
if ((v2 >= v2)) { let v3 = (((this.palettes[(((32) ^ row()) % 4) % 2].at(v2) ^ row()) % 4) >= 1);
 } else { v2 /= ((if (((((col()) ^ index()) % 4) == 1)) { v2 *= v2;
(v2) }) ?? v2);
if (((0.1) <= v2)) { let v4 = v2;
 };
let v5 = (if ((switch (this.mode) { _ => { (((col() < 3))) } })) { ((255)) } else { ((this.tiles.width)) });
 };
v2 /= to_float(square_wave(exp(v2)));
let v6 = ((if ((v2 != (this.count))) { v2 = (-(this.level));
v2 **= (v2 * v2);
(({ let list = [1, 2.5, 0, v2]; list[((this.palettes[((((-3) % 1000 * (((255) ^ index()) % 4)) ^ row()) % 4) % 2].at(v2) ^ row()) % 4)] += v2; list[(((index()) ^ col()) % 4)] })) }) ?? ((if ((((((255)).to_int() ^ col()) % 4) !in -1..=1)) { (v2) }) ?? (this.shifty)));

(-this.mixed[((this.tiles.at(v2, (0.1)) ^ row()) % 4)] / 2)
}
fn pixel(x, y, t) {
y = ((-(this.level)) % ((if (((((this.tiles.width) ^ row()) % 4) > 2)) { ((LIMIT)) }) ?? t));
let v7 = (this.v1((1e-40)) % (switch (t) { 0 => { (t) }, _ => { ((0.1)) } }));
{ let swap = t; t = y; y = swap; };
if (({ let bits = (-3); bits[(((this.growing.len()) ^ row()) % 4)] })) { return this.tiles.at((this.shifty), y); };
if ((random() > 0.5)) { return palette("fire").at((this.shifty)); };

((if (((((switch ((((width()) ^ row()) % 4)) { 1 => { let v8 = (true);
x = (-0.0);
let v9 = (this.growing.len());
((col())) }, 2..4 => { ((this.count)) },  }) ^ index()) % 4) !in -1..=1)) { ((ease_out(t)).to_int()) } else { (((t).to_int() % (col() + 1))) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(v7 * 4096))
}
