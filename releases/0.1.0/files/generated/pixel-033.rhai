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
x += ((x ** t) + this.balls[((((this.late ?? 1)) ^ index()) % 4)].n);
x = (if ((y == t)) { ((if ((t in this.grid[(((32) ^ row()) % 4)])) { ((0.1)) } else { (y) })) } else { (random(y, (2))) });

(this.tiles.at((-(switch (((((this.count) / (col() + 1)) ^ row()) % 4)) { -1 => { y = (0.0);
let v1 = ((this.late == ()));
v1 = v1;
(y) }, _ => { ((this.growing[-1])) } }) / 2), (-(if ((switch (((((1) % -3) ^ 0) % 4)) { 2..4 => { let v2 = t;
v2 *= y;
(((this.late == ()))) }, 3..=9 => { ((this.on)) }, _ => { t = t;
((false)) } })) { (-3) } else { x }) / 2)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
