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
if (((((-3) ^ col()) % 4) < -1)) { return (TABLE.get((((32) ^ index()) % 4) * 2) ?? 1); };
();
for v2 in [(1e-40), 2, ((0.0 / 0.0)), 0.5] { v2 -= noise(v2);
v2 = blend_oklab((row()), (LIMIT), v2);
 };

rgb(((col()) - (col())), ([(1e38), 2, (1e-40), 0.5].get(((palette("fire").at((-0.0)) ^ row()) % 4) * 2) ?? 1), ease_bounce((0.5)))
}
fn v3(v4) {
v4 = ((((this.count) ^ 0) % 4) != 2);
let v5 = (((this.growing[-1]) - (this.level)) / ((this.level) - (this.count)));

(((if ((v5 < v5)) { ((row())) }) ?? (this.tiles.width)) >> ((255) * (this.growing.len())))
}
fn pixel(x, y, t) {
if ((sin(x) <= ({ let list = [1, 2.5, 0, (this.growing.len())]; list[(((this.tiles.width) ^ row()) % 4)] += y; list[((((3)).to_int() ^ row()) % 4)] }))) { return this.palettes[((this.v3((this.on)) ^ col()) % 4) % 2].at(x); };
{ let swap = t; t = y; y = swap; };
t = (-to_float(noise((this.shifty))));
let v6 = (-(-y));
x += (if ((((min((7), (5)) ^ row()) % 4) in 0..2)) { (random(v6, t)) } else { ((v6 + (this.shifty))) });

(this.v3((if ((y < y)) { let v7 = ((((col()) ^ col()) % 4) == 2);
if (((this.shifty) >= x)) { x += y;
v6 /= v6;
let v8 = ((col() < 3));
 };
((y != t)) } else { v6 = (y % x);
{ let swap = t; t = x; x = swap; };
(((this.growing.len()) == (this.growing[-1]))) })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
