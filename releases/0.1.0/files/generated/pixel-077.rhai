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
let v1 = (if ((random() < 0.5)) { this.tiles.at(y, t) } else { to_float(ease_elastic((this.level))) });
let v2 = red(((5) % 1000 - ((((this.count) % 1000 + (((this.growing.len()) ^ 0) % 4)) ^ 0) % 4)));

((if ((((this.growing[-1]) + (this.growing[-1])) > (switch ((([x, 2, (random()), 0.5].index_of(v1) ^ col()) % 4)) { 1 | 3 => { (v1) }, 2..4 if ((!((this.tiles.width) != (this.tiles.width)))) => { ((this.shifty)) }, 3..=9 => { ((0.0)) }, _ => { (y) } }))) { (this.tiles.at(this.balls[((GLOW.at(t) ^ 0) % 4)].x, ({ let list = [1, 2.5, 0, t]; list[(((3) ^ col()) % 4)] += (this.level); list[((((if ((!(switch (this.mode) { "a" if (((((switch ((((3) ^ col()) % 4)) { 0 => { ((pixel_count())) }, -1 => { ((0)) }, 1 => { v1 = y;
((1)) }, _ => { { let swap = x; x = y; y = swap; };
((index())) } }) ^ col()) % 4) <= 1)) => { ((true)) }, _ => { v1 += ((1.0 / 0.0));
x += t;
{ let swap = v2; v2 = v1; v1 = swap; };
(((col() < 3))) } }))) { ((0)) }) ?? ((this.late ?? 1))) ^ index()) % 4)] }))) } else { (palette("fire").at(hash((this.shifty)))) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v1 / 2 * 4096.0) ^ to_int(v2 / 2 * 4096.0))
}
