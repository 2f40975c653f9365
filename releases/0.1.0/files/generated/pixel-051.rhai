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
if (((t + y) <= (this.ints.get(((((this.tiles.width) % (col() + 1)) ^ col()) % 4) * 2) ?? 1))) { x -= (((0.1) % (this.growing[-1])) - (if ((y == (this.shifty))) { (32) } else { (PI) }));
if ((((random_int((32), (this.growing.len())) ^ index()) % 4) != 0)) { x += random(t, (random()));
 } else { if ((if ((!(((this.tiles.at(t, x) ^ index()) % 4) < 1))) { let v1 = t;
let v2 = ((this.late ?? 1));
v1 = x;
((false)) } else { ((true)) })) { let v3 = t;
v3 += (this.count);
 };
if (((((row()) ^ col()) % 4) in 0..2)) { let v4 = (this.growing.len());
v4 &= (-3);
y %= y;
 } else { t = (1e-8);
 };
let v5 = (x % t);
 };
 } else { y = ((if ((((max((this.growing.len()), (0)) ^ index()) % 4) !in 0..2)) { (col()) } else { (z()) }) ** random(((1.0 / 0.0)), y));
 };
t /= (to_float(sqrt((this.tiles.width))) % (switch ((this.growing[-1])) { 0.5 | 1.0 => { (y) }, _ => { x = (random());
x = x;
((this.tiles.width)) } }));
if ((y != t)) { let v6 = this.palettes[(((this.tiles.width) ^ 0) % 4) % 2].at(t);
x -= (t / (z()));
 } else { if ((t > (this.shifty))) { return min((this.count), (this.tiles.width)); };
for v7 in this.ints { let v9 = x;
 };
 };
t %= random(ceil(t), min((this.growing[-1]), y));
for v10 in range(((max(((this.late ?? 1)), (2)) ^ col()) % 4), (((x).to_int() ^ row()) % 4), (((this.tiles.at(y, t) ^ row()) % 4) | 1)) { x = (-t);
 };

((if ((!(((((1) % 1000 * (((this.tiles.width) ^ 0) % 4)) ^ index()) % 4) >= 1))) { ((((255) % 1000 * (((if ((((((this.late ?? 1)) ^ 0) % 4) == 2)) { ((31)) } else { ((32)) }) ^ 0) % 4)) / 2)) } else { (this.palettes[((((this.late ?? 1)) ^ index()) % 4) % 2].at(cos(x))) }) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
