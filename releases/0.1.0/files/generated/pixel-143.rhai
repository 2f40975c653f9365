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
if ((((((-1) % 1000 * ((this.mixed.len ^ 0) % 4)) ^ 0) % 4) !in 0..2)) { let v2 = this.mixed[((((this.late ?? 1)) ^ 0) % 4)];
v2 -= this.balls[((min((31), (this.growing.len())) ^ row()) % 4)].n;
if ((if ((((this.tiles.at(v2, v2) ^ 0) % 4) == 1)) { ((false)) } else { v2 = (32);
v2 = v2;
v2 = (this.level);
((false)) })) { v2 *= (0.0);
let v3 = (false);
 } else { let v4 = (false);
let v5 = (LIMIT);
 };
 };

(to_float(round((5))) % this.floats[(((this.count) ^ 0) % 4)])
}
fn v6(v7) {
v7 = (hash(((1.0 / 0.0))) != scale((pixel_count()), (LIMIT)));
let v8 = ((switch ((((if (((((-3) ^ 0) % 4) < 0)) { ((3)) } else { ((1)) }) ^ col()) % 4)) { 1 | 3 => { ((2)) }, -1 => { ((PI)) }, 1 => { ((row())) }, 2..4 if ((random() > 0.5)) => { ((row())) }, 3..=9 => { v7 ^= v7;
((0.0)) }, _ => { ((1.0)) } }) % random((random()), (32)));
for (v10, v9) in [(index()), 2, v8, 0.5] { if ((v9 != v8)) { v8 /= (-3e9);
v7 ^= v7;
 };
switch (((palette("fire").at((0.1)) ^ row()) % 4)) { 1 | 3 if ((((v9 ^ index()) % 4) in -1..=1)) => { v9 = v9;
 }, -1 => { let v11 = (1e-8);
{ let swap = v8; v8 = v11; v11 = swap; };
 }, _ => { let v12 = v8;
v9 = (pixel_count());
let v13 = v12;
 } };
if ((((GLOW.at(v9) ^ 0) % 4) != -1)) { return (if (((((v9 << v9) ^ col()) % 4) !in -1..=1)) { let v14 = ((col() < 3));
v9 &= v9;
v8 *= (random());
((0.5)) } else { ((z())) }); };
 };

to_float(ease_in(TABLE[((TABLE.len ^ index()) % 4)]))
}
fn pixel(x, y, t) {
t = random((-y / 2), ((this.growing[-1]) + y));
for v15 in this.ints { t = (ease_elastic(y) + (y % (-1)));
switch (((min((col()), (LIMIT)) ^ 0) % 4)) { 0 if ((((((this.late ?? 1)) ^ index()) % 4) !in 0..2)) => { for (v17, v16) in this.ints { let v18 = x;
 };
switch (this.mode) { "c" | "b" => { y = y;
 },  };
switch ((((((if ((if ((((((if ((((this.palettes[((max((65536), (this.tiles.width)) ^ row()) % 4) % 2].at(v15) ^ 0) % 4) > 0)) { ((1)) }) ?? (32)) ^ 0) % 4) == -1)) { ((false)) } else { let v19 = (this.level);
((true)) })) { v15 = (this.shifty);
t = y;
y = t;
((width())) } else { let v20 = v15;
v15 += (this.growing[-1]);
v20 -= (row());
((255)) }) ^ row()) % 4) != 1))) {  };
 }, 1 | 3 => { let v21 = acos(y);
if ((v15 <= y)) { break; };
 }, -1 => { if (((y < x) | ((((this.growing.len()) ^ index()) % 4) >= 1))) { break; };
{ let swap = t; t = y; y = swap; };
 }, 1 => { t = (t + y);
v15 *= fbm((1.0), x);
 }, 2..4 => { for v22 in range((((this.growing.len()) ^ col()) % 4), ((((this.tiles.width) / (col() + 1)) ^ col()) % 4), (((((this.late ?? 1)) ^ col()) % 4) | 1)) { x = (this.level);
 };
y = (y - (-1.5));
 }, 3..=9 => { switch (this.mode) { "a" => { { let swap = t; t = x; x = swap; };
 }, "c" | "b" => { let v23 = (2);
x = y;
 },  };
for v24 in -1..(((index()) ^ row()) % 4) { v24 = v24;
v15 = (this.shifty);
 };
let v25 = (if ((if (((0) != y)) { ((false)) } else { (((col() < 3))) })) { (row()) } else { y });
 },  };
 };
{ let swap = t; t = y; y = swap; };
let v26 = 0; do { v26 += 1; if v26 > 4 { break; }; { if (((!(random() > 0.5)) ^ (switch (((v26 ^ 0) % 4)) { -1 => { ((this.on)) }, _ => { (((this.mode == "a"))) } }))) { let v27 = (z());
y = (0.1);
let v28 = (this.tiles.width);
 } else { y = y;
 };
let v29 = (x * x);
let v30 = 0; while v30 < (((this.tiles.width) ^ col()) % 4) && ((switch (this.mode) { "c" | "b" if (((((((this.late ?? 1)) ^ col()) % 4) in 0..2) || ((((-3) ^ row()) % 4) < 0))) => { ((true)) }, _ => { (((col() < 3))) } })) { v30 += 1; { let v31 = (z());
let v32 = t;
 }};
 }} until (((this.growing[-1]) in [t, 2, x, 0.5]));
{ let swap = x; x = t; t = swap; };

((((if ((((((32) / -3) ^ row()) % 4) !in -1..=1)) { let v33 = ({ let list = [1, 2.5, 0, t]; list[((GLOW.at(y) ^ index()) % 4)] += t; list[((this.tiles.at(x, (this.growing[-1])) ^ row()) % 4)] });
(palette("fire").at(y)) }) ?? this.tiles.at(((this.late ?? 1)), (this.growing[-1]))) % -3) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
