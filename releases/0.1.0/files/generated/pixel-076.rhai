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
if (((((1) ^ 0) % 4) > 0)) { return ease_in_out(v2); };

TABLE[(((index()) ^ row()) % 4)]
}
fn v3(v4) {
v4 = random(v1((z())), v1((1e38)));
if ((v4 < v4)) { return v1(v4); };

((-v4 / 2) + (-(pixel_count()) / 2))
}
fn pixel(x, y, t) {
y %= (if (({ let bits = (5); bits[((((this.growing.len()) ^ ((this.late ?? 1))) ^ index()) % 4)] })) { ((-(z()))) } else { ((y * (0.0))) });
if ((((((5) ^ index()) % 4) == 0) || ((if ((((((((0) & (-3)) ^ 0) % 4) <= 2) != (random() < 0.5)) == (((((31) ^ row()) % 4) > 1) ^ (((((-1) << (0)) ^ 0) % 4) in -1..=1)))) { ((this.late ?? 1)) } else { t }) >= mix(x, (0.0), (this.count))))) { let v5 = 0; do { v5 += 1; if v5 > 4 { break; }; { for v6 in range(((v5 ^ col()) % 4), ((v5 ^ col()) % 4), (((v5 ^ 0) % 4) | 1)) { y -= (0.0);
let v7 = v5;
 };
x = (switch (this.mode) { "a" => { x -= (0.1);
(x) }, "c" | "b" => { ((1e-40)) }, _ => { t = (random());
y -= t;
let v8 = v5;
((random())) } });
for v9 in range(((v5 ^ index()) % 4), ((((this.late ?? 1)) ^ index()) % 4), -3) { let v10 = (random());
{ let swap = t; t = y; y = swap; };
 };
 }} until ((y <= (this.growing[-1])));
y = ((y - y) * (this.mixed.get(((this.tiles.at(t, (this.growing[-1])) ^ 0) % 4) * 2) ?? 1));
 };
let v12 = (!(if ((x < y)) { (((!((!(if ((t in this.grid[((((1) >> (7)) ^ index()) % 4)])) { (((this.mode == "a"))) } else { ((this.on)) })) ^ ((((((this.late ?? 1)) / 2) ^ 0) % 4) in -1..=1))) || (if ((((this.growing[-1]) > y) != ((!(if ((if ((((this.tiles.at(t, x) ^ index()) % 4) !in 0..2)) { x = (-0.0);
t = (this.level);
(((col() < 3))) } else { (((col() < 3))) })) { x = x;
y *= t;
t = (3.7);
(((col() < 3))) } else { y **= y;
t = t;
let v11 = x;
((true)) })) ^ (x <= x)))) { y **= t;
t += t;
y = (this.level);
((false)) } else { ((true)) }))) } else { (((((if ((y < t)) { ((this.growing.len())) } else { ((255)) }) ^ index()) % 4) <= 0)) }));
let v13 = (random(t, x) + clamp((255), y, y));

(max(palette("fire").at(clamp(y, x, t)), (((32) / 2) % 1000 + ((palette("fire").at((row())) ^ col()) % 4))) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v13 * 4096))
}
