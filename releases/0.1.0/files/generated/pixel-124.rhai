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
if ((((((width()) - (-1)) ^ row()) % 4) < 1)) { return (switch ((((((-3) ^ row()) % 4) < 2))) { false if (({ let bits = (3); bits[((((3) ^ (LIMIT)) ^ 0) % 4)] })) => { ((0)) }, _ => { ();
();
((-3)) } }); };

(((index()) - (-1.5)) + (if ((((((if (((((31) ^ index()) % 4) != 1)) { ((-1)) }) ?? (5)) ^ index()) % 4) in -1..=1)) { ((-1.5)) } else { ((46341)) }))
}
fn v2(v3) {
if ((if (({ let bits = (this.count); bits[(((if ((!((this.growing.len()) in this.floats))) { ((32)) } else { ((row())) }) ^ col()) % 4)] })) { (((col() < 3))) } else { ((true)) })) { return (-(this.level)); };

to_float(rgb8(this.balls[((this.palettes[(((65536) ^ index()) % 4) % 2].at(v3) ^ row()) % 4)].n, this.balls[(((if (((((7) ^ 0) % 4) < 0)) { v3 = (this.level);
v3 = (this.level);
let v4 = (false);
((width())) } else { (((this.late ?? 1))) }) ^ index()) % 4)].n, (v3 * v3)))
}
fn pixel(x, y, t) {
switch (((v1() < this.balls[(((-3) ^ index()) % 4)].n))) {  };
let v5 = (-((this.tiles.width) * (this.level)));
x %= random(({ let list = [1, 2.5, 0, t]; list[((((31) & ((this.late ?? 1))) ^ row()) % 4)] += (1e-40); list[(((index()) ^ 0) % 4)] }), (if ((if (({ let bits = (row()); bits[((GLOW.at(t) ^ col()) % 4)] })) { y **= v5;
let v6 = v5;
let v7 = (this.on);
(v7) } else { y *= t;
t *= y;
(((this.late == ()))) })) { (v5) } else { ((this.shifty)) }));
if (((this.growing[-1]) >= (this.tiles.width))) { for v8 in range((([x, 2, (-0.0), 0.5].index_of(x) ^ row()) % 4) * 0.5, (((1) ^ index()) % 4) + z(), -1.0) { v8 /= (this.level);
y *= (0.5);
 };
x = (x * (this.shifty));
 };
if (((((46341) ^ row()) % 4) < 0)) { return this.floats.len; };

(this.tiles.at(v1(), v1()) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v5 * 4096))
}
