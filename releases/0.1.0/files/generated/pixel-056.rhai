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
{ let swap = y; y = x; x = swap; };
if (((if ((t <= x)) { (x) } else { let v1 = y;
let v2 = v1;
((this.growing[-1])) }) != (if (((((this.growing.len()) ^ col()) % 4) > 2)) { (0) } else { x }))) { return ((this.count) / -3); };
if ((t <= x)) { if ((!((if ((random() > 0.5)) { ((true)) }) ?? (false)))) { return ((0) << (this.tiles.width)); };
for v3 in range((((-3) ^ col()) % 4) * 0.5, (((31) ^ row()) % 4) + z(), -1.0) { t += v3;
let v4 = ((col() < 3));
 };
 } else { for v5 in 0..8 { let v6 = y;
let v7 = t;
 };
 };
t -= ((if ((x in this.mixed)) { (y) } else { (y) }) + ((if (({ let bits = (row()); bits[(((col()) ^ 0) % 4)] })) { (x) }) ?? t));
if (((((3) ^ col()) % 4) == 1)) { t = random(x, y);
let v8 = (t - (-3));
if (((this.shifty) > t)) { t = (this.level);
t = (this.level);
v8 += (this.shifty);
 } else { v8 *= (this.growing[-1]);
let v9 = t;
t *= t;
 };
 };

([t, 2, x, 0.5].len ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
