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
v3 -= (if ((((this.palettes[((((if ((switch (this.mode) { "a" => { v2 *= v3;
((false)) }, _ => { (((col() < 3))) } })) { ((31)) }) ?? (-3)) ^ row()) % 4) % 2].at(v3) ^ 0) % 4) > 0)) { (if ((v3 >= v3)) { let v4 = v2;
v4 -= (-1);
v2 *= v2;
((this.count)) } else { ((2)) }) } else { random((this.growing[-1]), v2) });
if (((((this.growing.len()) ^ row()) % 4) in 0..2)) { { let swap = v3; v3 = v2; v2 = swap; };
switch (this.mode) { "c" | "b" => { let v5 = (false);
v5 |= v5;
v3 *= v2;
 },  };
 };

((if ((random() > 0.5)) { v3 = ({ let list = [1, 2.5, 0, v2]; list[(((v3).to_int() ^ row()) % 4)] += (this.level); list[((this.palettes[((((if ((!(v2 >= v2))) { v3 = v3;
let v6 = (2.0);
let v7 = (31);
((1)) }) ?? ((this.late ?? 1))) ^ 0) % 4) % 2].at(v3) ^ col()) % 4)] });
for v8 in range((((1) ^ row()) % 4), (((2) ^ index()) % 4), ((((7) ^ col()) % 4) | 1)) { let v9 = v8;
 };
let v10 = this.balls[((((this.late ?? 1)) ^ col()) % 4)].n;
((-((1.0 / 0.0)))) }) ?? random(v3, v2))
}
fn pixel(x, y, t) {
switch (((((this.palettes[(((this.tiles.width) ^ 0) % 4) % 2].at(x) ^ col()) % 4) in 0..2))) { _ => { for (v12, v11) in this.mixed { t %= this.v1(y, v11);
if ((v11 in this.ints)) { break; };
let v13 = rgb8(v11, v11, v11);
 };
 } };
{ let swap = y; y = t; t = swap; };
t += ((if ((!((if ((random() < 0.5)) { (((col() < 3))) }) ?? ((this.late == ()))))) { (this.v1(t, y)) }) ?? this.v1(x, y));
{ let swap = t; t = y; y = swap; };
{ let swap = x; x = y; y = swap; };

(this.mixed.len ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
