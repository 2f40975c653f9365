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
v2 = this.palettes[((v2 ^ 0) % 4) % 2].at(ease_bounce(v2));
if ((((palette("fire").at(v2) ^ row()) % 4) > 1)) { return this.balls[((v2 ^ col()) % 4)].x; };
v2 = random_int((v2 >> v2), (switch (((this.palettes[(((1) ^ col()) % 4) % 2].at(v2) ^ col()) % 4)) { 0 => { v2 ^= (col());
v2 &= v2;
v2 = (255);
(v2) }, -1 => { (v2) }, 1 => { v2 = (this.count);
let v3 = v2;
(v3) }, 2..4 if (((((1) ^ 0) % 4) > 1)) => { ((1)) }, 3..=9 if (((((v2 / 2) ^ index()) % 4) != 0)) => { (v2) }, _ => { ((2)) } }));

scale(this.mixed.len, hsv((this.growing[-1]), (this.shifty), (width())))
}
fn v4() {
let v5 = palette("fire").at(this.ints[(((32) ^ col()) % 4)]);
for v6 in range(((((if (((((this.tiles.width) ^ col()) % 4) > 1)) { (v5) }) ?? (this.growing.len())) ^ row()) % 4), (((if ((switch (this.mode) { _ => { ((false)) } })) { (v5) } else { ((row())) }) ^ 0) % 4), -1) { if ((((GLOW.at(v6) ^ col()) % 4) >= 1)) { let v7 = ((this.late == ()));
v5 = v6;
 } else { v6 += v5;
v6 = v6;
 };
 };
switch ((((v5 % 1000 * ((v5 ^ 0) % 4)) ^ 0) % 4)) { 1 | 3 if (((if ((v5 < v5)) { let v8 = (255);
v8 &= ((this.late ?? 1));
((true)) }) ?? ((this.late == ())))) => { if (((((v5 << (7)) ^ 0) % 4) < -1)) { v5 -= (this.tiles.width);
let v9 = (true);
let v10 = (-1.5);
 } else { v5 &= (index());
 };
 }, -1 if (({ let bits = v5; bits[((v5 ^ col()) % 4)] })) => { if ((v5 < v5)) { return (!(v5 != v5)); };
 }, 1 => { v5 = this.palettes[(((-1) ^ 0) % 4) % 2].at(v5);
if ((!((((v5 & v5) ^ index()) % 4) > -1))) { let v11 = (GAIN);
v5 = v5;
 } else { let v12 = ((this.late == ()));
v12 = ((this.late == ()));
v12 |= v12;
 };
v5 += GLOW.at(v5);
 }, 2..4 => { v5 >>= this.tiles.at(v5, v5);
if ((v5 < v5)) { v5 = v5;
let v13 = ((col() < 3));
 };
 }, 3..=9 => { v5 |= GLOW.at(v5);
if ((v5 != v5)) { v5 = (7);
 } else { v5 &= v5;
let v14 = v5;
 };
 }, _ => { let v15 = (((((this.late ?? 1)) ^ col()) % 4) > 2);
v15 &= (if ((((this.palettes[((v5 ^ row()) % 4) % 2].at((z())) ^ index()) % 4) > 0)) { (v15) } else { v15 |= v15;
let v16 = v5;
let v17 = v5;
((false)) });
 } };

((if (((((width()) ^ row()) % 4) == 0)) { (5) } else { (this.level) }) >= (if ((((((if (((if ((v5 < v5)) { ((false)) }) ?? ((this.mode == "a")))) { let v18 = (-1.5);
let v19 = v18;
(v5) }) ?? (this.count)) ^ col()) % 4) < 2)) { v5 } else { (this.level) }))
}
fn v20() {
if (((((row()) ^ row()) % 4) < 1)) { return (-(-1.5) / 2); };

(-(-(7) / 2) / 2)
}
fn pixel(x, y, t) {
let v21 = (this.ints.len / -3);
if (({ let bits = ((7) & (-1)); bits[((v21 ^ 0) % 4)] })) { return (v21).to_int(); };
switch (((this.palettes[((((LIMIT) << v21) ^ index()) % 4) % 2].at(t) ^ index()) % 4)) { 0 => { if ((switch (this.mode) { "c" | "b" => { ((true)) }, _ => { (((this.mode == "a"))) } })) { if ((((v21 ^ 0) % 4) !in 0..2)) { return (v21 >> v21); };
if ((y <= v21)) { return this.floats.len; };
x -= (((0.0 / 0.0)) ** t);
 } else { if ((((palette("fire").at(y) ^ index()) % 4) < 2)) { { let swap = y; y = t; t = swap; };
y = (this.level);
 } else { v21 = v21;
y %= (0.1);
x %= t;
 };
for v22 in range(((v21 ^ 0) % 4), (((((this.late ?? 1)) % 1000 + ((v21 ^ row()) % 4)) ^ 0) % 4), -1) { y *= t;
let v23 = (-1);
x *= x;
 };
 };
for v24 in range(((this.palettes[((v21 ^ row()) % 4) % 2].at(y) ^ index()) % 4) * 0.5, ((v21 ^ 0) % 4) + z(), (col() - 2.5)) { x -= to_float(hypot(x, (this.growing[-1])));
 };
 }, _ => { for v25 in -1..((((0) ^ v21) ^ row()) % 4) { v21 = (if ((((v25 ^ 0) % 4) > 0)) { (v21) } else { ((width())) });
 };
if ((x in this.mixed)) { v21 -= (x).to_int();
let v26 = v20();
let v27 = (-t);
 } else { t *= (-x);
for v28 in range((((-3) ^ row()) % 4) * 0.5, (((5) ^ index()) % 4) + z(), (col() - 2.5)) { let v29 = v21;
v29 -= v21;
v29 = v28;
 };
 };
 } };
let v31 = ({ let list = [1, 2.5, 0, t]; list[((v21 ^ index()) % 4)] += (1.0); list[(((if ((!this.v4())) { (v21) } else { let v30 = ((col() < 3));
((row())) }) ^ row()) % 4)] });
if ((if ((((this.palettes[((this.ints.index_of((this.shifty)) ^ row()) % 4) % 2].at(x) ^ col()) % 4) in -1..=1)) { (((this.mode == "a"))) } else { (((col() < 3))) })) { return this.palettes[(((index()) ^ 0) % 4) % 2].at(t); };

(((if (this.v4()) { ((((this.growing.len()) | v21) | (((this.late ?? 1)) / (col() + 1)))) }) ?? [x, 2, (1e-40), 0.5].len) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ v21 ^ (v21 >> 9))
}
