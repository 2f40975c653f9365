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
if (((this.ints.get(((((255) & (this.growing.len())) ^ col()) % 4) * 2) ?? 1) <= ({ let list = [1, 2.5, 0, (this.shifty)]; list[(((width()) ^ col()) % 4)] += (z()); list[(((2) ^ index()) % 4)] }))) { return GLOW.at(((this.late ?? 1))); };
x **= to_float(ease_in_out((t + (this.growing[-1]))));
let v1 = 0; while v1 < ((((LIMIT) >> (this.tiles.width)) ^ index()) % 4) && (({ let bits = (index()); bits[(((this.growing.len()) ^ col()) % 4)] })) { v1 += 1; { if ((((v1 ^ 0) % 4) != -1)) { continue; };
if ((((((-2147483647 - 1)) ^ index()) % 4) != 0)) { let v2 = x;
 } else { t *= x;
t %= y;
let v3 = x;
 };
let v4 = ((1e-8)).to_int();
 }};
if ((!((col()) >= t))) { for (v6, v5) in this.floats { x *= t;
v5 = ((this.late ?? 1));
{ let swap = x; x = t; t = swap; };
 };
let v7 = 0; do { v7 += 1; if v7 > 4 { break; }; { let v8 = x;
let v9 = x;
 }} while (((((3) ^ index()) % 4) == 2));
{ let swap = y; y = x; x = swap; };
 } else { { let swap = t; t = x; x = swap; };
 };

((this.mixed.len / (col() + 1)) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
