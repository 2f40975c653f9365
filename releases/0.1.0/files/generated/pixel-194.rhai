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
fn v1(v2) {
v2 -= (TABLE.get((((0) ^ 0) % 4) * 2) ?? 1);
v2 = (if ((((random_int((-3), (-1)) ^ col()) % 4) !in 0..2)) { (if (((3.7) < (LIMIT))) { ((1)) } else { ((0)) }) } else { (-(z())) });
if (((if (((if ((v2 > (PI))) { (((col() < 3))) }) ?? (true))) { ((false)) }) ?? (false))) { v2 = (TABLE.get(((GLOW.at((3.7)) ^ col()) % 4) * 2) ?? 1);
 };

(([v2, 2, (PI), 0.5].get(((GLOW.at((32)) ^ row()) % 4) * 2) ?? 1) <= (if ((v2 < v2)) { (0) } else { (0.0) }))
}
fn pixel(x, y, t) {
t = ((x / t) * ((if ((t < (-1))) { (x) }) ?? y));
let v4 = this.tiles.at(hypot(t, y), (if ((if (({ let bits = ((this.late ?? 1)); bits[((max((5), (-3)) ^ index()) % 4)] })) { (((col() < 3))) } else { (((this.mode == "a"))) })) { t %= x;
let v3 = y;
t += x;
((0.1)) } else { (y) }));
switch (((v4 ^ col()) % 4)) { 0 => { t = random(t, x);
v4 = ((-2147483647) | v4);
 }, 2..4 => { if ((((v4 ^ row()) % 4) > 1)) { return (v4 >> v4); };
 },  };

(((this.palettes[(((v4 >> v4) ^ 0) % 4) % 2].at(x) / (col() + 1)) % 1000 * (((32) ^ 0) % 4)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ v4 ^ (v4 >> 9))
}
