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
if (((((1) ^ col()) % 4) !in 0..2)) { return to_float(blend_hsv((pixel_count()), (7), (3))); };
();

((if ((((palette("fire").at((index())) ^ index()) % 4) != 1)) { (col()) } else { (2.0) }) / to_float(triangle_wave((col()))))
}
fn v2(v3) {
let v5 = rgb8(((2.0) + (z())), (if ((((-1.0 / 0.0)) in TABLE)) { v3 = (0);
(v3) } else { let v4 = v3;
(v3) }), (if (((((v3 % 1000 + ((v3 ^ 0) % 4)) ^ row()) % 4) in 0..2)) { (v3) } else { ((GAIN)) }));
if (((0.5) > (PI))) { return to_float(triangle_wave(v3)); };

to_float(saturation(GLOW.at(v5)))
}
fn v6(v7) {
let v8 = to_float(ln(this.ints[((((this.growing[-1])).to_int() ^ index()) % 4)]));
v7 = this.tiles.at((switch ((((v7).to_int() ^ index()) % 4)) { 0 => { (v8) }, 1 | 3 if (((((v7 % 2) ^ 0) % 4) in 0..2)) => { (v7) }, -1 => { (v8) }, 2..4 => { ((random())) }, 3..=9 => { v8 -= (this.level);
v7 ^= (index());
(v8) }, _ => { v7 ^= v7;
v7 |= v7;
(v7) } }), ({ let list = [1, 2.5, 0, (this.growing[-1])]; list[((v7 ^ col()) % 4)] += (z()); list[((((row()) << v7) ^ 0) % 4)] }));

(palette("fire").at(v8) << (v7 | (1)))
}
fn pixel(x, y, t) {
if ((((((pixel_count())).to_int() ^ index()) % 4) < 1)) { switch (this.mode) { "a" => { if (((((5) ^ index()) % 4) !in 0..2)) { x **= (1.0);
let v9 = y;
 } else { x = x;
y /= (PI);
t = t;
 };
if (((t > t) || ((((switch (this.mode) { _ => { ((this.tiles.width)) } }) ^ index()) % 4) !in 0..2))) { return this.tiles.at(y, x); };
if ((((this.v6((-1)) ^ 0) % 4) > -1)) { let v10 = x;
t %= y;
t /= (this.level);
 };
 }, "c" | "b" if ((t in [y, 2, t, 0.5])) => { if ((((palette("fire").at(t) ^ row()) % 4) in -1..=1)) { return max((3), (this.count)); };
{ let swap = x; x = y; y = swap; };
 }, _ => { let v11 = v2((LIMIT));
v11 *= random(x, y);
if ((x > y)) { return ((row()) ^ (row())); };
 } };
{ let swap = x; x = y; y = swap; };
let v12 = ((if ((((((if ((t > x)) { ((32)) }) ?? ((this.late ?? 1))) ^ 0) % 4) > 1)) { t = random(t, x);
if ((((this.palettes[((((31) >> (-3)) ^ row()) % 4) % 2].at(x) ^ row()) % 4) in 0..2)) { return palette("fire").at(x); };
(this.palettes[(((7) ^ 0) % 4) % 2].at(y)) }) ?? GLOW.at(((this.late ?? 1))));
 } else { if (((((pixel_count()) ^ col()) % 4) >= 1)) { return ((this.count) ^ (5)); };
 };
for v13 in range(((GLOW.at(y) ^ 0) % 4), ((((this.late ?? 1)) ^ col()) % 4), -1) { t **= random((-(this.shifty) / 2), ({ let list = [1, 2.5, 0, x]; list[((v13 ^ row()) % 4)] += (this.level); list[((this.v6((col())) ^ index()) % 4)] }));
let v14 = this.v6(((-1) ^ (row())));
for v15 in 0..19 { v14 &= (v13 % -3);
if ((!({ let bits = (0); bits[((v13 ^ col()) % 4)] }))) { v14 = (LIMIT);
v13 >>= ((this.late ?? 1));
 } else { let v16 = t;
let v17 = x;
 };
v13 &= ((255) % (col() + 1));
 };
 };
y = (-((this.shifty) ** (GAIN)));
y = (this.balls[(((2) ^ col()) % 4)].n - (-(this.level)));

(([(this.shifty), 2, x, 0.5][(((index()) ^ row()) % 4)]).to_int() ^ to_int(x * 4096) ^ to_int(y * 4096))
}
