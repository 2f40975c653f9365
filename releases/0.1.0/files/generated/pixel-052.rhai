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
{ let swap = x; x = t; t = swap; };
x **= (-(y ** x));
for v1 in range(((((-2147483647) & (pixel_count())) ^ 0) % 4), ((((31) & (32)) ^ index()) % 4), -1) { for v2 in ((palette("fire").at(y) ^ 0) % 4)..=((v1 ^ index()) % 4) { v1 >>= v2;
{ let swap = v1; v1 = v2; v2 = swap; };
 };
if ((switch ((((this.tiles.width) ^ 0) % 4)) { 0 => { ((false)) }, 1 if (((((v1 % 1000 - ((this.tiles.at(x, x) ^ 0) % 4)) ^ index()) % 4) >= 1)) => { ((this.on)) }, 2..4 if ((((this.palettes[((v1 ^ index()) % 4) % 2].at((this.shifty)) ^ 0) % 4) < 0)) => { (((col() < 3))) }, 3..=9 => { ((this.on)) }, _ => { x /= (0.1);
((true)) } })) { break; };
let v3 = random(t, (this.shifty));
 };
y = random(ceil(y), ((this.growing.len()) - t));

(((if (((((this.tiles.width) ^ col()) % 4) < -1)) { let v4 = 0; while v4 < ((this.palettes[(((2) ^ 0) % 4) % 2].at((LIMIT)) ^ 0) % 4) && ((random() > 0.5)) { v4 += 1; { { let swap = x; x = t; t = swap; };
y *= y;
 }};
for v5 in this.mixed { y *= t;
y = y;
 };
(((31) / (col() + 1))) } else { (this.palettes[(((col()) ^ index()) % 4) % 2].at((this.shifty))) }) % 2) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
