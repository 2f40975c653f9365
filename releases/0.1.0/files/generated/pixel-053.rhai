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
fn v1(v2, v3) {
if (((((31) ^ index()) % 4) > 1)) { return ((1e-8) - (255)); };

({ let list = [1, 2.5, 0, (0.5)]; list[((((31) | (255)) ^ index()) % 4)] += (1e-40); list[(((7) ^ 0) % 4)] })
}
fn v4(v5) {
if (((((width()) ^ col()) % 4) > 0)) { return ({ let list = [1, 2.5, 0, v5]; list[((this.tiles.at(v5, v5) ^ col()) % 4)] += (PI); list[((min((255), (32)) ^ row()) % 4)] }); };

v1((((this.tiles.at(v5, (this.level)) ^ 0) % 4) < 1), (v5 in this.grid[(((this.tiles.width) ^ index()) % 4)]))
}
fn v6(v7, v8) {
if ((!((if (((((255) ^ index()) % 4) in 0..2)) { (v7) }) ?? ((col() < 3))))) { return (v8 != v8); };
let v9 = to_float(hsv8(v1((true), v7), (if ((((palette("fire").at(v8) ^ col()) % 4) !in 0..2)) { (pixel_count()) } else { (1e-8) }), v1(v7, v7)));

(switch ((((5) ^ 0) % 4)) { 2..4 if ((!(if (((((v8 << v8) ^ row()) % 4) in 0..2)) { v8 = v8;
(v7) } else { v7 = v7;
let v10 = v9;
((true)) }))) => { ((((GLOW.at(((1.0 / 0.0))) ^ row()) % 4) != 0)) }, 3..=9 if (((((v8 % 1000 * ((v8 ^ col()) % 4)) ^ index()) % 4) != 1)) => { (((v8 != v8) ^ ((((v8 % 1000 + ((v8 ^ index()) % 4)) ^ row()) % 4) != -1))) }, _ => { for v11 in range(((((-1) % 1000 + (((v8).to_int() ^ row()) % 4)) ^ index()) % 4) * 0.5, (((v8 & v8) ^ 0) % 4) + z(), 0.7) { { let swap = v11; v11 = v9; v9 = swap; };
let v12 = v7;
 };
if ((if ((!((((v8 % 2) ^ index()) % 4) < 1))) { ((true)) } else { (v7) })) { return (v8 >= v8); };
v8 = GLOW.at(v9);
((v8 in TABLE)) } })
}
fn pixel(x, y, t) {
switch (this.mode) { "a" if (v6(((col() < 3)), (7))) => { if ((((this.palettes[(((5) ^ 0) % 4) % 2].at(y) ^ col()) % 4) >= 2)) { x = (t - (PI));
 };
for v13 in this.floats { t = (t - (this.growing[-1]));
 };
 }, _ => { let v14 = (if ((y in this.floats)) { GLOW.at(t) } else { (y + x) });
 } };
if ((((this.mixed.len ^ index()) % 4) < 0)) { return ((pixel_count()) % 1000 * (((3) ^ row()) % 4)); };
t *= to_float(ease_bounce(({ let list = [1, 2.5, 0, (this.shifty)]; list[(((y).to_int() ^ 0) % 4)] += x; list[((this.tiles.at(y, (this.shifty)) ^ row()) % 4)] })));
y += ((if (((((x).to_int() ^ row()) % 4) < 2)) { for v15 in 0..15 { let v16 = (this.tiles.width);
 };
y %= to_float(square_wave((this.growing[-1])));
let v17 = exp(t);
((if ((y != y)) { ((2.0)) } else { v17 = v17;
x = y;
(t) })) }) ?? (-(PI)));

(this.palettes[((((-3) ^ (this.growing.len())) ^ row()) % 4) % 2].at((hsv8((this.shifty), y, t) + this.balls[(((this.tiles.width) ^ index()) % 4)].n)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
