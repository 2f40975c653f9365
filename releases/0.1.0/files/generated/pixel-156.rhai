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
let v1 = (((((this.count) / 2) ^ row()) % 4) != -1);
{ let swap = y; y = t; t = swap; };
x *= to_float(rgb8((if ((((((this.late ?? 1)) ^ row()) % 4) != 2)) { (this.growing.len()) } else { x }), ({ let list = [1, 2.5, 0, (this.growing[-1])]; list[(((0) ^ col()) % 4)] += (this.level); list[((this.ints.len ^ row()) % 4)] }), ({ let list = [1, 2.5, 0, t]; list[(((1) ^ 0) % 4)] += (0.0); list[((((this.growing.len()) + (0)) ^ 0) % 4)] })));
if (((((this.tiles.width) ^ index()) % 4) in 0..2)) { return (switch ((((-1) ^ 0) % 4)) { 1 | 3 if ((x > y)) => { ((1)) }, 1 if ((y < t)) => { ((col())) }, 2..4 => { ((5)) }, _ => { x **= y;
((LIMIT)) } }); };

(((((3) % 1000 + ((((this.count) % 2) ^ col()) % 4)) / (col() + 1)) % 2) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ (if v1 { 0x5A5A } else { 0 }))
}
