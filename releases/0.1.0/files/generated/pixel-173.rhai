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
switch (this.mode) { "c" | "b" => { v3 ^= (v3 % 1000 + ((GLOW.at(v3) ^ row()) % 4));
v3 += ((col()) ^ v3);
let v4 = min(v3, (-3));
 },  };
if (((((1) ^ row()) % 4) <= 1)) { return ({ let bits = (this.count); bits[(((this.tiles.width) ^ index()) % 4)] }); };
let v5 = 0; do { v5 += 1; if v5 > 4 { break; }; { if ((((palette("fire").at(v2) ^ row()) % 4) >= 0)) { let v6 = v2;
let v7 = v6;
v3 >>= v3;
 };
let v8 = 0; do { v8 += 1; if v8 > 4 { break; }; { let v9 = v5;
 }} until ((((v5 ^ 0) % 4) !in -1..=1));
v2 /= random(v5, v2);
 }} until ((((max(v3, v3) ^ row()) % 4) < 1));

(((((row()) + (this.tiles.width)) ^ 0) % 4) <= 2)
}
fn v10(v11) {
if ((v11 >= v11)) { return (switch (((!((((v11 & (width())) ^ row()) % 4) != 2)))) { true if ((((if ((!((v11 < v11) && (if ((((((46341) & (col())) ^ row()) % 4) in -1..=1)) { (((col() < 3))) } else { v11 >>= v11;
((false)) })))) { v11 += (col());
v11 = v11;
let v12 = v11;
((false)) }) ?? (false)) & ((([v11, 2, (random()), 0.5].len ^ row()) % 4) in -1..=1))) => { (v11) }, false if ((v11 == v11)) => { v11 ^= v11;
(v11) }, _ => { (v11) } }); };

atan((-v11 / 2))
}
fn v13(v14, v15) {
v15 = this.balls[(((1) ^ col()) % 4)].n;
switch ((((switch ((((3) ^ 0) % 4)) { 1 | 3 if (((((if ((((((-1) / 2) ^ row()) % 4) !in 0..2)) { ((5)) } else { ((0)) }) ^ col()) % 4) > 0)) => { { let swap = v14; v14 = v15; v15 = swap; };
v14 -= v14;
((this.count)) }, -1 => { ((index())) }, 2..4 => { ((this.count)) }, 3..=9 if ((!(if ((((((-1) % -3) ^ row()) % 4) != 0)) { ((true)) } else { { let swap = v15; v15 = v14; v14 = swap; };
v15 = (this.level);
v14 *= (0.1);
((false)) }))) => { ((31)) }, _ => { ((this.tiles.width)) } }) ^ row()) % 4)) { 0 => { v14 += (if (((((3) ^ 0) % 4) > 1)) { (31) } else { (0.5) });
{ let swap = v14; v14 = v15; v15 = swap; };
let v16 = saturation(((this.late ?? 1)));
 }, -1 => { v14 = ease_out((0.5));
let v19 = this.tiles.at(v14, (-3e9));
if ((!(((((this.tiles.width) % 1000 * (((v14).to_int() ^ index()) % 4)) ^ index()) % 4) !in 0..2))) { v19 = (7);
v15 *= (-3);
v14 = v19;
 };
 },  };
v15 *= (if (this.v1((0.1), (row()))) { v14 += (v14 + (this.shifty));
((if (this.v1((this.level), (this.count))) { (v15) } else { ((this.count)) })) } else { (((if ((if ((((this.palettes[((((this.count) % 1000 - (((index()) ^ row()) % 4)) ^ col()) % 4) % 2].at((this.level)) ^ 0) % 4) < 1)) { ((false)) } else { ((true)) })) { ((this.growing[-1])) }) ?? (this.growing[-1]))) });

(max((31), (32)) | ((7) % (col() + 1)))
}
fn pixel(x, y, t) {
let v20 = this.balls[(((-3) ^ row()) % 4)].n;
let v21 = rgb(({ let list = [1, 2.5, 0, (this.shifty)]; list[((((this.growing.len()) & (width())) ^ col()) % 4)] += (2.0); list[((this.palettes[((this.v13(v20, t) ^ col()) % 4) % 2].at(t) ^ row()) % 4)] }), this.balls[((((this.late ?? 1)) ^ col()) % 4)].x, v10((this.growing.len())));

(this.v13(abs(((if (this.v1(x, (this.growing.len()))) { let v22 = (1e-40);
let v23 = y;
(t) }) ?? v21)), v10(this.v13(t, (1e-8)))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(v21 / 2 * 4096.0))
}
