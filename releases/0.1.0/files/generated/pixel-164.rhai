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
switch (((palette("fire").at((3.7)) ^ row()) % 4)) { -1 => { ();
();
();
 }, _ => { if (((255) != (-1.5))) { let v2 = (-1);
 } else { ();
();
();
 };
let v3 = ((2.0) % ((-1.0 / 0.0)));
 } };
for v4 in -1..(((if (((width()) == (32))) { ();
((width())) } else { ((0)) }) ^ 0) % 4) { v4 |= (v4 ^ v4);
 };
for v5 in range((((2) ^ 0) % 4), (((switch ((2)) { 0 => { ();
let v6 = (0);
let v7 = ((col() < 3));
((index())) }, 0..2 => { ((1)) }, -3..=0 => { let v8 = (3.7);
((1)) }, _ => { ((0)) } }) ^ 0) % 4), -1) { v5 |= GLOW.at((PI));
let v9 = (-(GAIN));
 };

random(atan((-1)), ((-0.0) + (2)))
}
fn pixel(x, y, t) {
{ let swap = y; y = x; x = swap; };
if (((((if (((((this.tiles.width) ^ index()) % 4) >= 0)) { ((32)) } else { ((0)) }) ^ row()) % 4) == 2)) { t *= ((-y / 2) - (-(0.0)));
 };
y = v1();
y = v1();
if ((((random_int(((this.late ?? 1)), ((this.late ?? 1))) ^ 0) % 4) == -1)) { if ((!(((max((this.count), (255)) ^ row()) % 4) != -1))) { t = t;
y -= t;
 };
let v10 = (((((3) ^ 0) % 4) != 1) != ((if ((if (((0.0) <= y)) { ((this.on)) } else { ((true)) })) { ((false)) } else { (((col() < 3))) }) | ((LIMIT) in this.grid[((((3) ^ (this.tiles.width)) ^ row()) % 4)])));
 } else { t = ((z()) * (3));
t = (t % (this.level));
 };

((if (((-t / 2) != fbm((2), y, x))) { if ((((this.palettes[((this.palettes[(((this.count) ^ row()) % 4) % 2].at(t) ^ row()) % 4) % 2].at((this.count)) ^ index()) % 4) !in 0..2)) { return ((width()) & ((this.late ?? 1))); };
let v11 = [x, 2, x, 0.5].len;
(GLOW.at((if ((v11 in this.mixed)) { (0) } else { y }))) } else { ((switch (((((7)).to_int() ^ row()) % 4)) { -1 => { (min((this.growing.len()), (255))) }, 2..4 if (((((palette("fire").at(t) ^ 0) % 4) !in -1..=1) && (y in [(LIMIT), 2, (0.5), 0.5]))) => { (((col()) >> (255))) }, 3..=9 => { (this.tiles.at(x, (this.shifty))) }, _ => { (this.tiles.at(y, x)) } })) }) ^ to_int(t * 4096))
}
