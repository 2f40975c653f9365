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
y **= ((-x / 2) - random((this.shifty), x));
if ((if (((t > (0)) != (!((((this.count) ^ 0) % 4) <= -1)))) { if ((((((x).to_int() ^ col()) % 4) <= 0) && (!((((this.growing[-1]) <= (1)) || (t >= (this.shifty))) ^ (y == t))))) { return ((if ((switch ((((2) ^ col()) % 4)) { 0 => { ((true)) }, 1 => { ((false)) }, 3..=9 => { ((false)) }, _ => { ((this.on)) } })) { t %= t;
t -= y;
((this.tiles.width)) }) ?? (col())); };
switch ((((((3) ^ row()) % 4) <= 1))) { true => { t += t;
 },  };
{ let swap = t; t = y; y = swap; };
((!((((32) ^ 0) % 4) !in 0..2))) } else { ((y >= x)) })) { return GLOW.at((this.shifty)); };
if (((31) <= y)) { return this.mixed.len; };
let v1 = ((t / y) / (-x / 2));

((if ((((if ((((this.growing[-1]) in this.grid[((this.ints.len ^ row()) % 4)]) || (((((pixel_count()) & (this.growing.len())) ^ 0) % 4) > 0))) { ((this.shifty)) }) ?? x) in [(7), 2, (this.level), 0.5])) { ((palette("fire").at(t) / 2)) } else { let v2 = this.balls[((((index()) % 1000 * ((((this.growing.len()) % 1000 - (((this.count) ^ row()) % 4)) ^ 0) % 4)) ^ index()) % 4)].n;
if (({ let bits = (row()); bits[(((31) ^ col()) % 4)] })) { return ((this.count) % 2); };
((if ((((((this.late ?? 1)) ^ 0) % 4) != -1)) { (((5) << (col()))) })) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v1 * 4096))
}
