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
for v2 in this.floats { let v3 = (-(this.level));
v3 %= (-(PI));
v3 **= ((2.0) / v3);
 };
();
for v4 in ((((this.late ?? 1)) ^ 0) % 4)..=(((row()) ^ col()) % 4) { let v5 = [(this.growing[-1]), 2, (this.level), 0.5][(((1) ^ 0) % 4)];
v4 ^= (if ((v5 == v4)) { (v4) } else { (v4) });
let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { v4 = v4;
v4 >>= ((this.late ?? 1));
v4 |= v6;
 }} until (((if ((((((-1) ^ v4) ^ 0) % 4) <= 2)) { ((this.on)) }) ?? ((this.late == ()))));
 };

(if ((((((1) ^ (col())) ^ col()) % 4) == 2)) { (if (((((-1) ^ col()) % 4) <= 2)) { ((255)) } else { ();
((col())) }) } else { to_float(blend((LIMIT), ((this.late ?? 1)), (255))) })
}
fn pixel(x, y, t) {
x = (to_float(hash((this.shifty), x)) - ({ let list = [1, 2.5, 0, t]; list[(((5) ^ col()) % 4)] += (3.7); list[(((if (((((32) ^ row()) % 4) >= 2)) { y *= (2.0);
t = t;
t = (this.level);
((this.count)) } else { ((2)) }) ^ row()) % 4)] }));
let v7 = ((if ((switch ((((this.count) ^ 0) % 4)) { 0 if ((y > y)) => { ((true)) }, -1 if (((((this.growing.len()) ^ index()) % 4) == 2)) => { (((this.mode == "a"))) }, 2..4 => { (((this.mode == "a"))) }, _ => { x /= (z());
x += t;
{ let swap = x; x = y; y = swap; };
(((this.late == ()))) } })) { x /= (y * (this.level));
t = ((GAIN) + y);
((x * x)) }) ?? (if (((((5) ^ row()) % 4) < 0)) { ((this.level)) } else { (y) }));
if ((y in this.ints)) { return ((3) % 2); };
if ((x >= t)) { return (if ((y < (width()))) { ((-1)) } else { ((this.growing.len())) }); };

(this.tiles.at(this.v1(), ((-v7 / 2) + min(x, y))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v7 * 4096))
}
