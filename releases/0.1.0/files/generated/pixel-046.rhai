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
if ((((palette("fire").at((2.0)) ^ index()) % 4) >= 2)) { if (((GAIN) <= (index()))) { return ((if (((((row()) ^ col()) % 4) >= 1)) { ((false)) }) ?? (false)); };
if (((pixel_count()) > (3.7))) { return ({ let bits = (col()); bits[(((-3) ^ col()) % 4)] }); };
 } else { ();
 };
();
();

((((31) ^ col()) % 4) == 0)
}
fn pixel(x, y, t) {
if (((((this.growing.len()) ^ row()) % 4) in -1..=1)) { if ((t < y)) { if ((x == (0.5))) { y -= x;
{ let swap = t; t = x; x = swap; };
 };
 } else { y = (x + t);
if (((([t, 2, (-0.0), 0.5].len ^ 0) % 4) != -1)) { let v2 = (5);
x = (2.0);
 };
 };
for v3 in -1..(([x, 2, y, 0.5].len ^ col()) % 4) { if ((if ((if (v1()) { (((col() < 3))) } else { v3 = (2);
{ let swap = x; x = y; y = swap; };
let v4 = v3;
((false)) })) { v3 >>= v3;
((true)) } else { v3 &= v3;
x **= (PI);
let v5 = (false);
(v5) })) { continue; };
x /= (-(2.0));
 };
{ let swap = t; t = x; x = swap; };
 } else { for (v7, v6) in this.ints { x = ((if (({ let bits = (col()); bits[(((this.tiles.width) ^ index()) % 4)] })) { (x) }) ?? x);
 };
 };
let v8 = (if (((((index()) ^ row()) % 4) == 2)) { y %= random((this.growing[-1]), (GAIN));
if ((((((row()) | (row())) ^ index()) % 4) < -1)) { return ((0) % 1000 - ((((if ((((this.tiles.at(x, (this.tiles.width)) ^ 0) % 4) < 1)) { ((this.count)) }) ?? (col())) ^ col()) % 4)); };
(random(x, y)) } else { ((x + y)) });
if (((((y).to_int() ^ index()) % 4) == 0)) { let v9 = (y / t);
 };

(random_int((this.tiles.at(v8, t) % 1000 - ((((3) % -3) ^ 0) % 4)), this.palettes[(((this.count) ^ col()) % 4) % 2].at((-y / 2))) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
