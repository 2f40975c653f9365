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
x **= random(((this.shifty) + t), this.balls[((((32) ^ (this.count)) ^ 0) % 4)].n);
switch (((((((3) ^ 0) % 4) !in 0..2) || (!((-(0) / 2) < this.balls[(((1) ^ index()) % 4)].x))))) { true => { if ((!(x in this.mixed))) { y = (-x);
 } else { x /= (-y);
y = ((random()) / ((this.late ?? 1)));
 };
let v1 = (((((col()) ^ 0) % 4) >= 0) && (to_float(t) in this.ints));
 }, false => { t = ((x % (0.5)) / this.balls[(((-2147483647) ^ 0) % 4)].n);
for v2 in (((3) ^ col()) % 4)..=((max((LIMIT), (index())) ^ 0) % 4) { let v3 = (-(this.growing[-1]) / 2);
t = to_float(noise(y, x, x));
 };
 }, _ => { if ((((max((1), (this.tiles.width)) ^ 0) % 4) <= -1)) { return this.palettes[(((this.tiles.width) ^ row()) % 4) % 2].at(t); };
 } };
switch ((((if (((((65536) ^ row()) % 4) <= 2)) { (((col() < 3))) }) ?? ((col() < 3))))) { true => { let v4 = this.balls[(((-3) ^ row()) % 4)].n;
 }, _ => { { let swap = x; x = t; t = swap; };
{ let swap = y; y = x; x = swap; };
 } };

(((if (((-t / 2) >= this.balls[((this.mixed.index_of(x) ^ col()) % 4)].x)) { (GLOW.at((if ((y > t)) { (1) } else { y }))) }) ?? (if ((x != t)) { (this.palettes[(((-3) ^ row()) % 4) % 2].at(y)) } else { t += ((1e-40) - y);
let v5 = ((this.growing[-1]) >= t);
(((width()) / (col() + 1))) })) ^ to_int(t * 4096))
}
