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
y %= (-(x * y));
switch ((((((0) ^ 0) % 4) <= 2))) {  };
if ((((this.ints.index_of(y) ^ index()) % 4) == 1)) { return max((-3), (7)); };
if ((y < (this.shifty))) { return palette("fire").at(t); };
if (((if ((((palette("fire").at(x) ^ 0) % 4) !in 0..2)) { ((true)) }) ?? ((this.late == ())))) { return max((this.growing.len()), (width())); };

((this.palettes[(((y).to_int() ^ col()) % 4) % 2].at(((this.growing[-1]) - (this.growing.len()))) | GLOW.at((if (((if ((y in this.mixed)) { (((col() < 3))) } else { ((true)) }) || ((((this.growing.len()) ^ 0) % 4) >= 1))) { (LIMIT) } else { t }))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
