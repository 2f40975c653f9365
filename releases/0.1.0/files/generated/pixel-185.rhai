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
t **= (((if ((!((1e-40) == x))) { x = y;
(t) }) ?? (z())) + (y - y));
x += to_float(previous(triangle_wave(t), this.balls[(((index()) ^ col()) % 4)].x));
if ((((((((this.growing.len()) << (col())) ^ index()) % 4) in 0..2) && ((((row()) ^ col()) % 4) >= 1)) & (!(!(random() < 0.5))))) { x = to_float(ease_out(({ let list = [1, 2.5, 0, y]; list[(((this.count) ^ 0) % 4)] += y; list[(((3) ^ index()) % 4)] })));
 };
if ((t == y)) { for v1 in -1..((((pixel_count()) ^ (this.growing.len())) ^ index()) % 4) { let v2 = (this.level);
 };
 };
let v3 = this.ints.index_of(((this.growing[-1]) + y));

(((if ((v3 >= (this.growing[-1]))) { ((v3).to_int()) } else { (((5) << (this.count))) }) % (col() + 1)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ v3 ^ (v3 >> 9))
}
