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
switch (((switch ((((1) ^ col()) % 4)) { 0 => { ((true)) }, 1 | 3 => { ((true)) }, -1 => { v2 -= v2;
v3 -= (0.5);
((true)) }, 1 => { ((false)) }, 2..4 if ((if ((random() > 0.5)) { ((false)) } else { v2 = v3;
(((col() < 3))) })) => { let v4 = (255);
v3 -= ((0.0 / 0.0));
((false)) }, 3..=9 => { v2 = v3;
v3 *= (1.0);
(((col() < 3))) }, _ => { ((true)) } }))) { _ => { for (v6, v5) in TABLE { v5 = v5;
v2 = v3;
v5 = (31);
 };
 } };

GLOW.at(blue((-3)))
}
fn v7(v8, v9) {
v9 = (if (((((2) ^ col()) % 4) !in 0..2)) { (((1e-8) - v9)) } else { if ((((((0) & (pixel_count())) ^ row()) % 4) in 0..2)) { v8 = ((col() < 3));
let v10 = (-3);
v9 = v9;
 };
v9 /= random((-0.0), (1));
switch ((((-3) ^ 0) % 4)) { 1 | 3 if ((!(random() < 0.5))) => { v9 **= (2.0);
 }, -1 => { let v11 = v9;
 }, 1 if (((((32) ^ index()) % 4) == 2)) => { let v12 = (7);
v12 += (pixel_count());
 }, 2..4 => { v8 ^= (false);
v9 = (random());
 }, 3..=9 => { v9 = v9;
 }, _ => { v9 **= v9;
v8 |= v8;
let v13 = v9;
 } };
(random((index()), (7))) });
if (((0) <= v9)) { let v14 = (((if ((random() > 0.5)) { ((true)) }) ?? (true)) && (((3) in TABLE) && ((if (((if (((((if (((((-1) ^ 0) % 4) == 0)) { ((7)) } else { ((255)) }) ^ row()) % 4) > 2)) { ((false)) }) ?? v8)) { (v8) } else { (v8) }) != (!((((7) ^ row()) % 4) <= 0)))));
v14 = (v9 in TABLE);
 } else { for v15 in TABLE { let v16 = v9;
 };
if (((((31) ^ col()) % 4) !in -1..=1)) { return ln(v9); };
 };

((if (((((((LIMIT) ^ index()) % 4) < 2) || (v9 >= v9)) || ((((pixel_count()) ^ index()) % 4) > 0))) { (0) } else { (1.0) }) - ([v9, 2, v9, 0.5].get((((31) ^ 0) % 4) * 2) ?? 1))
}
fn v17() {
();
if ((!(!((((GLOW.at((random())) ^ index()) % 4) >= 2) | (!((if (((((31) ^ row()) % 4) < 0)) { ((true)) }) ?? ((col() < 3)))))))) { return v1((1.0), (0.0)); };

TABLE.len
}
fn pixel(x, y, t) {
x %= random((t - (this.tiles.width)), cos(y));
x *= (-random(x, t));

((([y, 2, x, 0.5].len % 1000 - (((switch (y) { 0 if (((x in this.mixed) | ((((255) ^ index()) % 4) < 1))) => { ((this.count)) }, 0.5 | 1.0 => { (((this.late ?? 1))) }, -1.5 => { ((1)) }, -3..=0 => { x = (0.5);
t %= (0.1);
t *= (this.level);
(((this.late ?? 1))) }, _ => { ((row())) } }) ^ 0) % 4)) & [t, 2, y, 0.5].index_of(v7(((col() < 3)), t))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
