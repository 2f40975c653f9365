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
();
let v2 = (if ((((this.grid[((((0) % 1000 - ((((pixel_count()) & ((this.late ?? 1))) ^ index()) % 4)) ^ row()) % 4)].index_of((this.growing[-1])) ^ index()) % 4) == -1)) { ((((0.0 / 0.0)) / (1.0))) } else { (((this.level) / ((-1.0 / 0.0)))) });
if ((if (((if ((!(v2 < (31)))) { ((true)) }) ?? ((this.mode == "a")))) { ((this.on)) } else { let v3 = v2;
((true)) })) { if (((((this.count) ^ 0) % 4) in -1..=1)) { return (v2 == v2); };
if (((this.shifty) in this.floats)) { return (v2 >= v2); };
 } else { v2 = (switch (this.mode) { _ => { ((-0.0)) } });
 };

(({ let list = [1, 2.5, 0, ((this.late ?? 1))]; list[((palette("fire").at((this.growing[-1])) ^ col()) % 4)] += (this.level); list[(((32) ^ col()) % 4)] }) >= ((if ((if ((v2 > v2)) { ((false)) } else { ((this.on)) })) { (v2) }) ?? v2))
}
fn v4(v5) {
switch ((((LIMIT) ^ index()) % 4)) { 1 | 3 => { if ((((((3) >> (1)) ^ index()) % 4) <= 2)) { v5 += (1.0);
v5 -= (-1.5);
v5 = (31);
 };
 }, -1 if ((random() < 0.5)) => { let v6 = ((-0.0) - v5);
switch ((((5) ^ row()) % 4)) { 1 => { v6 += v6;
 }, 2..4 => { v5 *= (2.0);
 }, 3..=9 => { let v7 = (true);
 },  };
v6 = ((255) + (0.5));
 }, 1 => { v5 *= (-v5 / 2);
 }, 2..4 if (((((pixel_count()) ^ col()) % 4) >= 1)) => { v5 = ({ let list = [1, 2.5, 0, v5]; list[(((2) ^ col()) % 4)] += (-1.5); list[(((255) ^ 0) % 4)] });
if ((!(if ((!(v5 == v5))) { ((false)) } else { (((col() < 3))) }))) { let v8 = (1e38);
let v9 = (false);
 } else { let v10 = (1e-40);
 };
 }, _ => { for v11 in (((0) ^ col()) % 4)..=(((255) ^ row()) % 4) { let v12 = (1.0);
 };
 } };
if ((random() > 0.5)) { return GLOW.at(v5); };

(({ let list = [1, 2.5, 0, v5]; list[(((LIMIT) ^ index()) % 4)] += (1.0); list[(((v5).to_int() ^ row()) % 4)] })).to_int()
}
fn pixel(x, y, t) {
switch (({ let list = [1, 2.5, 0, y]; list[(([x, 2, t, 0.5].index_of(y) ^ row()) % 4)] += y; list[((GLOW.at((this.growing[-1])) ^ col()) % 4)] })) { 0 if ((!(((t < (2)) ^ (t in this.floats)) || ((this.growing[-1]) != x)))) => { let v13 = v4(ease_in(y));
 }, -3..=0 => { let v18 = ((if (this.v1()) { t = (-(PI));
for v14 in range(((((2) % 1000 * (((255) ^ col()) % 4)) ^ index()) % 4), (((this.growing.len()) ^ col()) % 4), ((((if (this.v1()) { x = (this.level);
t %= t;
let v15 = ((col() < 3));
((this.count)) } else { ((pixel_count())) }) ^ row()) % 4) | 1)) { let v16 = t;
let v17 = (this.shifty);
 };
(random(y, (this.growing[-1]))) }) ?? (-(this.level)));
let v19 = v4((x + t));
 },  };
{ let swap = t; t = y; y = swap; };
let v20 = blue(v4(y));
v20 += hue(this.grid[(((x).to_int() ^ col()) % 4)].len);
let v21 = 0; while v21 < (((31) ^ 0) % 4) && ((if (this.v1()) { { let swap = x; x = t; t = swap; };
t **= (this.level);
let v22 = v20;
(((col() < 3))) } else { (((col() < 3))) })) { v21 += 1; { for v23 in [(this.growing[-1]), 2, x, 0.5] { let v24 = (true);
 };
let v26 = (((((switch (((((v21 ^ row()) % 4) !in -1..=1))) { false => { let v25 = (16777217.0);
v20 += t;
((this.growing.len())) }, _ => { ((pixel_count())) } }) ^ col()) % 4) !in -1..=1) && (v20 >= v20));
if (this.v1()) { return ((if ((((((col()) & v21) ^ col()) % 4) in -1..=1)) { ((LIMIT)) }) ?? v21); };
 }};
if (((((if ((v20 != (this.growing[-1]))) { ((this.tiles.width)) } else { ((1)) }) ^ col()) % 4) < 1)) { return ((if (this.v1()) { ((2)) }) ?? (32)); };

(((if ((((((this.late ?? 1)) ^ index()) % 4) == 1)) { (v4(hsv(t, (this.shifty), x))) }) ?? (((1) % 1000 + ((((-1) & (this.tiles.width)) ^ row()) % 4)) % 2)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v20 / 2 * 4096.0))
}
