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
v2 = ((v3 + v3) + ((if (((((this.tiles.width) ^ row()) % 4) >= 0)) { (v2) }) ?? v3));
if ((!(v3 <= v2))) { return palette("fire").at(v2); };
switch (this.mode) { "c" | "b" => { let v4 = this.palettes[((v3 ^ index()) % 4) % 2].at((this.level));
 }, _ => { if ((!((v3 in [v3, 2, (PI), 0.5]) | ((((this.count) ^ col()) % 4) <= 2)))) { let v5 = (this.growing[-1]);
v2 *= (this.growing[-1]);
{ let swap = v2; v2 = v5; v5 = swap; };
 };
 } };

this.tiles.at(this.grid[((v3 ^ row()) % 4)][((v3 ^ index()) % 4)], (-v2 / 2))
}
fn v6() {
for v7 in 0..12 { v7 = (v7 % 1000 * ((v7 ^ row()) % 4));
v7 |= [v7, 2, (1.0), 0.5].len;
let v8 = 0; loop { v8 += 1; if v8 > ((v7 ^ index()) % 4) { break v8; }; { v7 = (LIMIT);
v7 += v7;
v7 = v8;
 }};
 };
();
();

(-(-(PI)))
}
fn v9() {
if ((if ((((((index()) ^ index()) % 4) >= 1) != ((0) > (index())))) { (((col() < 3))) } else { ((true)) })) { return (if ((((this.tiles.at((this.shifty), (this.count)) ^ 0) % 4) != 0)) { ((GAIN)) } else { ((-3e9)) }); };
for v10 in 0..2 { let v11 = ((-1) - (2.0));
if ((((v10 ^ col()) % 4) != 0)) { break; };
 };

v6()
}
fn pixel(x, y, t) {
for v12 in [t, 2, x, 0.5] { for (v14, v13) in this.mixed { t *= this.v9();
 };
x = ((if (((((255) ^ row()) % 4) in 0..2)) { (1) } else { x }) + to_float(green((this.count))));
x += random(noise(t, t), (if (((((col()) ^ row()) % 4) <= 2)) { (5) } else { y }));
 };
t **= (random(y, (1e-8)) ** ({ let list = [1, 2.5, 0, (this.growing[-1])]; list[((this.v1(y, (-1)) ^ 0) % 4)] += (-0.0); list[(((1) ^ index()) % 4)] }));
x -= this.v9();
for v15 in range((((this.tiles.width) ^ 0) % 4) * 0.5, ((((this.tiles.width) % 1000 * (((1) ^ index()) % 4)) ^ 0) % 4) + z(), (col() - 2.5)) { switch (this.mode) { "a" => { t /= t;
 }, _ => { { let swap = v15; v15 = t; t = swap; };
v15 -= t;
let v16 = (this.level);
 } };
switch (((!(if (((((v15).to_int() ^ col()) % 4) < 1)) { ((true)) } else { (((col() < 3))) })))) { true => { t **= t;
y /= y;
let v17 = (3);
 },  };
if (({ let bits = (this.tiles.width); bits[((((LIMIT) % 1000 * ((((index()) << (1)) ^ 0) % 4)) ^ col()) % 4)] })) { let v18 = y;
 } else { y += (PI);
 };
 };

((if ((pow(x, t) <= floor(x))) { (((if ((!((if ((t in this.mixed)) { ((true)) }) ?? (false)))) { ((2)) } else { ((255)) }) % 1000 - (((3) ^ row()) % 4))) } else { ((((if ((x > y)) { y = (GAIN);
(x) }) ?? (row()))).to_int()) }) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
