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
{ let swap = t; t = y; y = swap; };
for v1 in range(((((this.growing[-1])).to_int() ^ row()) % 4) * 0.5, ((this.palettes[(((32) ^ index()) % 4) % 2].at(x) ^ col()) % 4) + z(), 0.7) { for v2 in -1..(((2) ^ 0) % 4) { t = (-(GAIN));
{ let swap = t; t = x; x = swap; };
x = (if ((t >= (this.growing[-1]))) { ((this.level)) } else { ((z())) });
 };
 };
t = ((if (((z()) <= (1e-8))) { (7) } else { (this.level) }) / (-(this.level)));
t = (((if (((!((y >= y) == (x > (this.growing[-1])))) && (((this.growing.len()) in this.ints) || ({ let bits = (7); bits[(((1) ^ row()) % 4)] })))) { (x) }) ?? y) / (switch (this.mode) { "c" | "b" => { (x) }, _ => { (x) } }));
let v3 = (to_float(to_int(x)) + (this.ints.get((((this.growing.len()) ^ row()) % 4) * 2) ?? 1));
for v4 in range(((this.palettes[(((if (((0) == y)) { (((this.late ?? 1))) } else { ((31)) }) ^ 0) % 4) % 2].at(v3) ^ row()) % 4), ((this.palettes[((((-3) | ((this.late ?? 1))) ^ 0) % 4) % 2].at(t) ^ index()) % 4), (((((7) % 1000 + ((((index()) | (col())) ^ col()) % 4)) ^ index()) % 4) | 1)) { v3 = (-y);
t = (switch (((v4 in [(GAIN), 2, (this.level), 0.5]))) { true => { (y) }, false => { (y) }, _ => { ((2.0)) } });
 };

((random_int((if ((((max((width()), (this.count)) ^ 0) % 4) >= 2)) { y = x;
((-1)) } else { ((2)) }), ((this.growing.len()) << (this.growing.len()))) % (col() + 1)) ^ to_int(y * 4096) ^ to_int(v3 * 4096))
}
