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
fn v1(v2) {
switch ((((((-1) ^ row()) % 4) < 0))) { _ => { if (((((pixel_count()) ^ 0) % 4) <= 1)) { return (if (((((switch (((!(!(random() > 0.5))))) { false => { ((1)) }, _ => { ((row())) } }) ^ col()) % 4) !in 0..2)) { (col()) } else { (3.7) }); };
for v3 in -1..((this.palettes[(((7) ^ index()) % 4) % 2].at((this.level)) ^ index()) % 4) { v3 = v3;
v2 |= v2;
v3 = v3;
 };
switch (((((5) % -3) ^ col()) % 4)) { 0 => { v2 = v2;
let v4 = ((-1.0 / 0.0));
 }, 1 | 3 => { let v5 = v2;
 }, -1 if (((((((this.growing[-1]) >= (col())) == ((this.growing[-1]) >= (this.growing[2]))) & (((max((this.count), (row())) ^ col()) % 4) > 2)) || (!(((((31) ^ (1)) ^ col()) % 4) in 0..2))) != ((this.growing[-1]) != (this.shifty)))) => { v2 = ((col() < 3));
v2 &= v2;
v2 = (true);
 }, 3..=9 if (((((this.growing.len()) ^ 0) % 4) >= 2)) => { let v6 = (GAIN);
v2 = ((col() < 3));
v2 = v2;
 }, _ => { v2 ^= ((this.mode == "a"));
 } };
 } };

([((this.late ?? 1)), 2, (PI), 0.5].get((((col()) ^ row()) % 4) * 2) ?? 1)
}
fn v7(v8) {
for v9 in (((v8 ** v8) ^ index()) % 4)..=(((this.growing.len()) ^ index()) % 4) { switch ((this.shifty)) { -3..=0 if ((v8 <= (this.growing[-1]))) => { let v10 = (this.on);
let v11 = v9;
 },  };
for v12 in 0..19 { v12 &= v9;
v9 = (this.count);
 };
v9 &= (v8 / 2);
 };

({ let list = [1, 2.5, 0, v8]; list[((((if ((((((32) ^ (width())) ^ col()) % 4) != -1)) { v8 = v8;
v8 -= v8;
(v8) }) ?? v8) ^ 0) % 4)] += (1.0); list[((this.tiles.at(v8, v8) ^ row()) % 4)] })
}
fn v13(v14) {
let v15 = (({ let list = [1, 2.5, 0, v14]; list[sign(v14)] += (0.5); list[((v14 ^ col()) % 4)] }) + (v14 ** (this.level)));
if ((((GLOW.at(v15) ^ index()) % 4) !in -1..=1)) { v15 = ((0.5) ** v15);
if ((v15 in this.floats)) { return (this.mixed.get(((((7) | v14) ^ index()) % 4) * 2) ?? 1); };
let v16 = this.balls[((v14 ^ 0) % 4)].n;
 } else { v15 = (v15 ** v14);
if ((v14 < v14)) { return ({ let list = [1, 2.5, 0, v15]; list[(((v15).to_int() ^ index()) % 4)] += v15; list[(((v14 | (this.tiles.width)) ^ row()) % 4)] }); };
 };

this.balls[((v14 ^ row()) % 4)].x
}
fn pixel(x, y, t) {
y *= (-((-1.5) ** t));
if (((((if (((((this.tiles.width) ^ 0) % 4) < 2)) { t /= (3.7);
y = (GAIN);
{ let swap = y; y = x; x = swap; };
(((this.late ?? 1))) } else { ((-1)) }) ^ index()) % 4) <= 0)) { if ((((((this.growing.len()) % 1000 + ((((1) * (0)) ^ index()) % 4)) ^ row()) % 4) > 1)) { return this.tiles.at(t, ((this.late ?? 1))); };
 };
let v17 = 0; loop { v17 += 1; if v17 > (((LIMIT) ^ 0) % 4) { break v17; }; { if (({ let bits = (col()); bits[(((3) ^ 0) % 4)] })) { throw "no"; };
y /= (if ((!(((this.palettes[((v17 ^ index()) % 4) % 2].at(y) ^ col()) % 4) in -1..=1))) { (((this.level) % t)) } else { (to_float(ceil(v17))) });
 }};
t = (-(x ** t));

((switch (((((3) % -3) ^ col()) % 4)) { 0 => { (min(((255) % 1000 * ((((-2147483647 - 1)) ^ col()) % 4)), ((this.count) >> (this.count)))) }, 1 | 3 => { (((t).to_int() ^ (x).to_int())) }, -1 => { (palette("fire").at((if ((t != x)) { (0) } else { y }))) }, 2..4 => { switch ((((((0) ^ index()) % 4) !in -1..=1))) { false if (((if ((!(!((((this.count) ^ index()) % 4) in 0..2)))) { (((this.late == ()))) }) ?? ((this.mode == "a")))) => { t = to_float(mix(x, y, (this.shifty)));
 }, _ => { if ((((this.palettes[((((if (({ let bits = (7); bits[(((0) ^ index()) % 4)] })) { t = t;
y = y;
t *= y;
((this.tiles.width)) }) ?? (-3)) ^ index()) % 4) % 2].at(y) ^ row()) % 4) > 0)) { { let swap = y; y = t; t = swap; };
let v18 = t;
v18 -= t;
 };
t += to_float(blend_oklab((this.count), (pixel_count()), (3)));
for v19 in [((this.late ?? 1)), 2, y, 0.5] { t *= x;
v19 = x;
v19 *= v19;
 };
 } };
let v20 = random((this.floats.get(((this.tiles.at((this.shifty), y) ^ 0) % 4) * 2) ?? 1), fbm(x));
x -= random(this.v1(((col() < 3))), this.v7((this.count)));
(this.palettes[(((if ((y <= x)) { ((-3)) } else { ((this.growing.len())) }) ^ 0) % 4) % 2].at(this.v7((2)))) }, 3..=9 => { (this.palettes[((palette("fire").at((this.growing[2])) ^ index()) % 4) % 2].at(this.v1((false)))) }, _ => { ((max((this.growing.len()), (col())) - GLOW.at(x))) } }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
