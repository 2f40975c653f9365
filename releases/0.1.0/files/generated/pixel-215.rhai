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
let v4 = (-to_float(wave(v3)));

((this.ints.get((((5) ^ row()) % 4) * 2) ?? 1) * (v4 % v4))
}
fn v5() {
if (((if ((if (((((this.count) ^ index()) % 4) != 1)) { ((true)) } else { let v6 = (false);
let v7 = (3.7);
(v6) })) { (((this.late == ()))) }) ?? ((col() < 3)))) { return (-(1e-8)); };

(-(-(1.0)))
}
fn v8(v9) {
let v10 = 0; loop { v10 += 1; if v10 > ((((pixel_count()) % -3) ^ col()) % 4) { break v10; }; { let v11 = noise(v9, v9, v10);
 }};
if ((((palette("fire").at(v9) ^ col()) % 4) in -1..=1)) { return (if ((!((((width()) ^ 0) % 4) != 2))) { ((0)) } else { let v12 = v9;
v9 = v9;
((index())) }); };

ease_in((if ((((((5) ^ col()) % 4) in -1..=1) && ((v9 > (-0.0)) | ((((LIMIT) ^ 0) % 4) > 0)))) { (0) } else { (0.0) }))
}
fn pixel(x, y, t) {
let v13 = to_float(fbm(this.grid[(((((this.late ?? 1)) / (col() + 1)) ^ col()) % 4)][(((if ((x == y)) { ((0)) } else { ((0)) }) ^ index()) % 4)]));
x = (v8(v13) / this.v1((row()), (-0.0)));
y = random(((if ((x > x)) { (y) }) ?? x), blend_add((0), (this.tiles.width)));
x = ((t / t) % (-x));

((if ((((((255) % 1000 - (((this.count) ^ 0) % 4)) ^ 0) % 4) in -1..=1)) { (GLOW.at(round((this.count)))) } else { switch (((this.grid[(((255) ^ row()) % 4)].len ^ index()) % 4)) { 1 | 3 => { if (((((this.tiles.at(t, x) ^ index()) % 4) >= 2) != ((0) <= t))) { return min((5), (-3)); };
if ((!(t >= v13))) { return palette("fire").at(y); };
 }, -1 => { for v14 in range((((5) ^ row()) % 4) * 0.5, ((this.floats.index_of((32)) ^ row()) % 4) + z(), -1.0) { let v15 = t;
 };
let v16 = (if ((v13 <= (this.shifty))) { ((true)) } else { ((false)) });
t = this.v1((this.tiles.width), (random()));
 }, 1 => { let v17 = 0; loop { v17 += 1; if v17 > ((((-3) >> (7)) ^ index()) % 4) { break v17; }; { { let swap = y; y = x; x = swap; };
let v18 = t;
v18 = v17;
 }};
if (((((pixel_count()) ^ row()) % 4) < 2)) { return ((LIMIT) | (-1)); };
let v19 = 0; while v19 < (((x).to_int() ^ row()) % 4) && ((if ((switch (this.mode) { _ => { ((true)) } })) { ((true)) } else { ((false)) })) { v19 += 1; { v13 = v13;
y %= t;
let v20 = v13;
 }};
 }, 2..4 if ((random() > 0.5)) => { if ((((((31) ^ 0) % 4) <= 2) == (((((this.late ?? 1)) ^ 0) % 4) >= 2))) { { let swap = v13; v13 = x; x = swap; };
y **= t;
let v21 = ((this.mode == "a"));
 };
 }, _ => { y = (x ** x);
if ((y > y)) { return ((if ((!((y >= ((this.late ?? 1))) & (((((this.growing.len()) ^ 0) % 4) in -1..=1) == (((((this.late ?? 1)) ^ 0) % 4) <= -1))))) { (((this.late ?? 1))) }) ?? (LIMIT)); };
for v22 in range((((0) ^ 0) % 4) * 0.5, (((index()) ^ row()) % 4) + z(), 0.7) { v13 **= x;
v13 = v22;
 };
 } };
let v23 = random(this.balls[(((this.tiles.width) ^ index()) % 4)].x, v8((0.5)));
(this.tiles.at(v8((this.level)), ({ let list = [1, 2.5, 0, y]; list[((((this.tiles.width) / 2) ^ index()) % 4)] += t; list[((GLOW.at(x) ^ col()) % 4)] }))) }) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v13 * 4096))
}
