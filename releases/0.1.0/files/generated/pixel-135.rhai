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
let v2 = ((if ((!((((this.tiles.width) ^ row()) % 4) > 0))) { ((this.late ?? 1)) } else { (1e-8) })).to_int();
v2 &= this.palettes[((v2 ^ row()) % 4) % 2].at((-v2 / 2));

((if ((v2 <= v2)) { if ((v2 <= v2)) { v2 -= (3);
 };
v2 = GLOW.at(v2);
v2 |= GLOW.at(v2);
(to_float(ease_in(v2))) }) ?? ((1.0) * (this.level)))
}
fn pixel(x, y, t) {
y **= ((y / (this.shifty)) / ([x, 2, x, 0.5].get((((0) ^ col()) % 4) * 2) ?? 1));
if ((!(random() > 0.5))) { switch ((-3)) { 0.5 | 1.0 => { let v3 = x;
{ let swap = t; t = y; y = swap; };
 }, -1.5 if (((((1) ^ col()) % 4) < -1)) => { let v4 = y;
x = (1.0);
y = t;
 }, 0..2 => { t = t;
t = x;
 }, _ => { x -= y;
{ let swap = y; y = x; x = swap; };
{ let swap = y; y = t; t = swap; };
 } };
let v5 = palette("fire").at(x);
let v6 = ((if ((t >= (this.growing[-1]))) { (v5) }) ?? v5);
 };
t %= random(green((-1)), this.balls[(((width()) ^ col()) % 4)].x);
if (((this.shifty) <= (this.growing[-1]))) { for v7 in range(((this.floats.len ^ index()) % 4) * 0.5, ((((if (((if (((2) in [y, 2, x, 0.5])) { (((col() < 3))) }) ?? ((col() < 3)))) { ((this.tiles.width)) }) ?? (0)) ^ col()) % 4) + z(), 0.7) { { let swap = t; t = v7; v7 = swap; };
y = y;
 };
if ((y > (0))) { { let swap = t; t = y; y = swap; };
{ let swap = x; x = t; t = swap; };
t /= y;
 };
 };

(this.palettes[((this.tiles.at(y, y) ^ 0) % 4) % 2].at(({ let list = [1, 2.5, 0, (3.7)]; list[((((5) / -3) ^ row()) % 4)] += t; list[(((31) ^ col()) % 4)] })) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
