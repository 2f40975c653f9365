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
();

[(this.growing[-1]), 2, (3.7), 0.5][((((pixel_count()) % 1000 + (((this.growing.len()) ^ 0) % 4)) ^ 0) % 4)]
}
fn v2(v3) {
if ((v3 <= (GAIN))) { v3 += (this.grid[(((width()) ^ col()) % 4)].get((((LIMIT) ^ index()) % 4) * 2) ?? 1);
let v4 = to_float(mix(v3, (this.growing[-1]), v3));
if ((v3 != (0.0))) { return (v3 != v3); };
 };

((((3) ^ row()) % 4) <= 2)
}
fn v5(v6) {
v6 = (-(if ((v6 in this.ints)) { v6 *= v6;
(v6) } else { (v6) }));
let v7 = (((((0)).to_int() ^ 0) % 4) !in -1..=1);
let v8 = this.balls[(((-3) ^ 0) % 4)].n;

((-v6) / max(v8, (this.growing[-1])))
}
fn pixel(x, y, t) {
let v9 = (-((1e-8) + (0)));
v9 /= (((if (this.v2(v9)) { (y) }) ?? t) / blend_oklab((this.count), (2), y));

((({ let list = [1, 2.5, 0, x]; list[((palette("fire").at(y) ^ col()) % 4)] += v9; list[((((if ((((((-1) ^ (this.count)) ^ 0) % 4) < 2)) { ((pixel_count())) }) ?? (7)) ^ col()) % 4)] })).to_int() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v9 * 4096))
}
