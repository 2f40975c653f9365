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
();
();
if ((((GLOW.at((this.growing[-1])) ^ 0) % 4) !in 0..2)) { let v2 = ({ let list = [1, 2.5, 0, (3)]; list[(((this.count) ^ row()) % 4)] += (this.level); list[(((255) ^ col()) % 4)] });
let v3 = 0; do { v3 += 1; if v3 > 4 { break; }; { v2 = v3;
v2 += (this.shifty);
 }} while (((!((this.shifty) > ((this.late ?? 1)))) && (((this.tiles.at(v2, v2) ^ index()) % 4) !in 0..2)));
 } else { ();
for (v5, v4) in this.floats { v4 = (31);
 };
();
 };

((scale((this.tiles.width), (this.growing[-1])) in this.ints) & ((((this.tiles.width) ^ row()) % 4) >= 0))
}
fn pixel(x, y, t) {
y = (((this.level) * t) % (if (({ let bits = (31); bits[(((-1) ^ index()) % 4)] })) { (2) } else { t }));
x *= random(this.grid[(((7) ^ index()) % 4)][(((5) ^ row()) % 4)], (if (((((this.growing.len()) ^ col()) % 4) != 0)) { let v6 = t;
(t) } else { (y) }));
t *= random((-y / 2), blend_add((width()), (2)));
for v7 in range((((this.growing.len()) ^ 0) % 4), ((palette("fire").at((32)) ^ index()) % 4), -3) { let v8 = 0; loop { v8 += 1; if v8 > ((min(v7, (-3)) ^ col()) % 4) { break v8; }; { x = y;
{ let swap = t; t = x; x = swap; };
 }};
let v9 = ((if ((t > v7)) { (x) }) ?? x);
 };
if (((-3) in [t, 2, (this.level), 0.5])) { return this.mixed.len; };

((((-(this.growing.len()) / 2) - this.balls[(((this.count) ^ row()) % 4)].n)).to_int() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
