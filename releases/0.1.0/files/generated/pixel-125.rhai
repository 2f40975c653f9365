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
if (((((((this.tiles.width) % 1000 + (((switch (((y < y))) { _ => { ((255)) } }) ^ row()) % 4)) ^ col()) % 4) !in -1..=1) | (ease_bounce(x) == this.balls[((this.grid[((palette("fire").at((this.shifty)) ^ row()) % 4)].index_of(x) ^ 0) % 4)].n))) { if ((t in this.grid[((((if (((((-1) ^ index()) % 4) in -1..=1)) { (((this.late ?? 1))) }) ?? (31)) ^ index()) % 4)])) { return ((width()) ^ ((this.late ?? 1))); };
 } else { { let swap = t; t = x; x = swap; };
if ((y != y)) { let v1 = to_float(square_wave(t, y));
if (((32) < y)) { v1 = (16777217.0);
let v2 = x;
let v3 = ((this.late == ()));
 };
y = random(t, x);
 };
 };
t -= ((if (((((row()) ^ row()) % 4) in 0..2)) { (random(t, (this.growing.len()))) }) ?? (t / y));
if ((cos((1e38)) <= (switch (((this.palettes[((((PI)).to_int() ^ index()) % 4) % 2].at(((this.late ?? 1))) ^ 0) % 4)) { 0 if ((t != x)) => { (t) }, 1 | 3 => { (t) }, -1 => { (t) }, 1 if (((this.shifty) <= x)) => { (x) }, _ => { (y) } }))) { return (switch (((!(t == x)))) { true => { ((3)) }, false => { ((width())) }, _ => { ((255)) } }); };
let v4 = exp(rgb(y, y, y));
let v5 = (if (((this.shifty) in this.mixed)) { ((if (((((-1) ^ index()) % 4) >= 1)) { (LIMIT) } else { y })) } else { (this.balls[((((if (((((LIMIT) ^ 0) % 4) == 0)) { ((0)) }) ?? (this.count)) ^ index()) % 4)].x) });

(((((this.growing[-1]) - (index()))).to_int() & (((7) << ((this.late ?? 1))) % 1000 + (((7) ^ row()) % 4))) ^ to_int(x * 4096) ^ to_int(t * 4096) ^ to_int(v4 / 2 * 4096.0) ^ to_int(v5 / 2 * 4096.0))
}
