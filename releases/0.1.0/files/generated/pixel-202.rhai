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
v2 |= this.floats.len;
v2 -= ((if (((((v2 ^ index()) % 4) in 0..2) == ((if (((1.0) != (-1.5))) { (((this.mode == "a"))) }) ?? ((col() < 3))))) { for v3 in range(((this.palettes[((v2 ^ col()) % 4) % 2].at(v2) ^ col()) % 4) * 0.5, ((((2) & (pixel_count())) ^ 0) % 4) + z(), -1.0) { v3 = (this.level);
 };
(GLOW.at(v2)) }) ?? this.grid[((this.mixed.len ^ row()) % 4)].len);

(this.balls[((GLOW.at(v2) ^ 0) % 4)].n + (switch (this.mode) { "c" | "b" => { (v2) }, _ => { (v2) } }))
}
fn pixel(x, y, t) {
if ((this.v1((this.count)) != this.v1((LIMIT)))) { x = random(this.v1((this.tiles.width)), (t ** (32)));
let v4 = (switch (((this.tiles.at(y, y) ^ index()) % 4)) { 0 => { (this.tiles.at(y, t)) }, 1 | 3 if ((y < t)) => { (((this.count) % 1000 + (((2) ^ col()) % 4))) }, 1 => { (((255) << (31))) }, 3..=9 => { y -= random((this.growing[-1]), t);
(GLOW.at(y)) }, _ => { (this.tiles.at(t, (1e-8))) } });
 };
t = ((t / t) + blue((index())));
let v5 = exp(this.floats[(((this.tiles.width) ^ index()) % 4)]);

(GLOW.at(((if ((((this.tiles.at((col()), x) ^ 0) % 4) == 0)) { (({ let list = [1, 2.5, 0, v5]; list[(((5) ^ index()) % 4)] += x; list[(((pixel_count()) ^ index()) % 4)] })) }) ?? square_wave(x, t))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
