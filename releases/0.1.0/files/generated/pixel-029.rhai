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
for v1 in ((max((this.count), (this.count)) ^ index()) % 4)..=(((if ((((this.floats.len ^ index()) % 4) == 0)) { ((32)) } else { (((this.late ?? 1))) }) ^ col()) % 4) { for v2 in ((min((this.tiles.width), v1) ^ col()) % 4)..=((this.tiles.at(t, (this.shifty)) ^ index()) % 4) { if (((this.growing[-1]) == (this.growing[-1]))) { { let swap = v2; v2 = v1; v1 = swap; };
 } else { let v3 = (1e38);
y += (1e-40);
v1 |= v2;
 };
 };
 };
let v4 = 0; while v4 < ((((this.late ?? 1)) ^ row()) % 4) && ((t in [x, 2, y, 0.5])) { v4 += 1; { x **= ((x ** (16777217.0)) - (-y));
if ((y in this.floats)) { if (((((v4 ^ row()) % 4) in -1..=1) != ((((if (((5) != v4)) { (v4) } else { ((31)) }) ^ 0) % 4) <= 0))) { y = x;
let v5 = y;
 };
 };
x **= to_float(blue(min(v4, v4)));
 }};
t = ((y / t) / this.grid[((((3) ^ ((this.late ?? 1))) ^ row()) % 4)][(((switch ((((-1) ^ col()) % 4)) { 0 => { ((-3)) }, -1 => { x %= x;
((1)) }, 1 if (((((1) ^ col()) % 4) !in 0..2)) => { ((255)) }, 2..4 => { let v6 = (-3);
(v6) }, _ => { { let swap = t; t = y; y = swap; };
(((this.late ?? 1))) } }) ^ row()) % 4)]);
if (((this.count) < x)) { for v7 in range(((((LIMIT) % 1000 + ((((this.tiles.width) % 1000 * (((row()) ^ 0) % 4)) ^ 0) % 4)) ^ index()) % 4), (((this.growing.len()) ^ row()) % 4), (((((this.tiles.width) >> (width())) ^ row()) % 4) | 1)) { let v8 = t;
t = v8;
 };
let v9 = 0; while v9 < (((-1) ^ row()) % 4) && (((row()) in this.grid[((((-1) / -3) ^ index()) % 4)])) { v9 += 1; { { let swap = x; x = t; t = swap; };
 }};
let v10 = 0; loop { v10 += 1; if v10 > (((width()) ^ 0) % 4) { break v10; }; { y -= (1e38);
let v11 = t;
 }};
 } else { let v12 = to_float(floor(t));
 };
x *= (-((1e-8) ** (this.growing[-1])));

(((if ((t != t)) { palette("fire").at(y) } else { random(t, (1)) })).to_int() ^ to_int(y * 4096) ^ to_int(t * 4096))
}
