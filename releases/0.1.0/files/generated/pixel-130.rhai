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
if (((if ((((this.palettes[(((this.count) ^ row()) % 4) % 2].at(y) ^ 0) % 4) > 1)) { ((((((col()) & (col())) ^ col()) % 4) !in 0..2)) }) ?? ((2) in this.mixed))) { return this.tiles.at((32), (255)); };
x += random((y - y), (-x / 2));
y = (-(x % t));
y *= to_float(ceil((if ((((((this.late ?? 1)) <= y) != ((((random_int((0), (3)) ^ 0) % 4) >= -1) | (y >= y))) != (((this.palettes[(((row()) ^ 0) % 4) % 2].at(x) ^ 0) % 4) > -1))) { ((this.shifty)) } else { (t) })));

(this.tiles.at(this.balls[((((this.count) % 2) ^ row()) % 4)].x, (if ((x < y)) { t = (-t);
if (((GAIN) <= t)) { t %= (this.level);
let v1 = (this.growing[-1]);
let v2 = (this.growing[-1]);
 } else { { let swap = t; t = x; x = swap; };
{ let swap = t; t = y; y = swap; };
 };
(((this.growing[-1]) ** (0))) } else { (atan(y)) })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
