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
y = (to_float(blend((this.growing.len()), (col()), (3.7))) + (if (((((this.tiles.width) ^ row()) % 4) !in 0..2)) { (x) } else { (y) }));
x = (-(switch ((((this.tiles.width) ^ index()) % 4)) { 1 => { ((this.level)) }, 2..4 => { ((3.7)) }, _ => { ((GAIN)) } }));

(this.palettes[((palette("fire").at(x) ^ col()) % 4) % 2].at((this.grid[((this.palettes[(((row()) ^ index()) % 4) % 2].at((this.growing[-1])) ^ 0) % 4)].get(((((3) % (255)) ^ row()) % 4) * 2) ?? 1)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
