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
let v3 = ((if ((((((this.late ?? 1)) ^ index()) % 4) !in -1..=1)) { (((this.late ?? 1))) } else { ((1)) }) % -3);
switch (((v3 ^ col()) % 4)) { 1 => { if ((v2 <= (this.shifty))) { let v4 = v3;
v2 %= v2;
v3 |= (index());
 };
if (((((v3 % 1000 * ((((pixel_count()) | v3) ^ index()) % 4)) ^ row()) % 4) >= -1)) { return (if (((((if (((((v3 / -3) ^ col()) % 4) >= 0)) { v2 = (this.level);
(v3) } else { (((this.late ?? 1))) }) ^ col()) % 4) <= 0)) { v2 /= v2;
(v2) } else { ((this.level)) }); };
switch (((v3 ^ index()) % 4)) { 1 | 3 => { let v5 = v2;
v3 = (-3);
 }, 1 => { v3 = v3;
 }, 2..4 => { v3 = v3;
let v6 = v3;
{ let swap = v6; v6 = v3; v3 = swap; };
 }, 3..=9 => { v2 = v2;
v2 %= v2;
v3 -= (LIMIT);
 },  };
 }, 2..4 => { if ((((v3 ^ col()) % 4) !in -1..=1)) { return (switch (((v3 ^ col()) % 4)) { 1 if ((v2 == v3)) => { ((0.5)) }, 2..4 => { ((0.0)) }, 3..=9 => { ((PI)) }, _ => { ((this.level)) } }); };
 }, _ => { if (((((this.count) ^ row()) % 4) <= 1)) { let v7 = v3;
v2 /= v2;
let v8 = (0.1);
 };
let v9 = (v3 - (z()));
 } };

random((-v2 / 2), this.floats[((((2) | v3) ^ 0) % 4)])
}
fn pixel(x, y, t) {
switch (((min((index()), (pixel_count())) ^ col()) % 4)) { -1 => { t -= random(triangle_wave((31)), (switch (((GLOW.at(y) ^ row()) % 4)) { 0 => { x %= (1e38);
let v10 = t;
t = (this.level);
(t) }, 1 if ((((((this.tiles.width) % -3) ^ col()) % 4) <= 1)) => { y = t;
let v11 = (this.on);
((this.growing[-1])) }, 3..=9 => { x = (-0.0);
x = (z());
y = x;
(y) }, _ => { (t) } }));
 }, 2..4 if ((!(((if (((((switch ((((switch ((((this.shifty) in this.ints))) { true => { { let swap = t; t = x; x = swap; };
t = (0.5);
{ let swap = t; t = y; y = swap; };
((true)) }, _ => { ((false)) } }) || ((!((this.shifty) <= y)) & ((((-3) ^ index()) % 4) !in 0..2))))) { false => { let v12 = ((this.late == ()));
((width())) }, _ => { ((7)) } }) ^ index()) % 4) !in -1..=1)) { ((false)) }) ?? (false)) == ((if (((((pixel_count()) ^ col()) % 4) !in 0..2)) { t = x;
(((col() < 3))) }) ?? (true))))) => { x += to_float(max((x + x), (x - x)));
y = to_float(clamp((this.ints.get(((this.ints.len ^ index()) % 4) * 2) ?? 1), (if ((t >= y)) { (y) } else { ((this.shifty)) }), ({ let list = [1, 2.5, 0, t]; list[(((this.tiles.width) ^ col()) % 4)] += (PI); list[(((-1) ^ 0) % 4)] })));
if (((((this.tiles.width) ^ 0) % 4) in 0..2)) { x = this.v1(y);
if ((t < x)) { y *= y;
 };
{ let swap = x; x = t; t = swap; };
 } else { if ((random() > 0.5)) { let v13 = y;
x **= (this.level);
 };
for v14 in range((((32) ^ 0) % 4), ((((if (((0) <= y)) { ((index())) }) ?? (this.tiles.width)) ^ row()) % 4), 2) { x *= (2.0);
t = x;
x = y;
 };
if (((GAIN) < y)) { let v15 = y;
 } else { t -= y;
let v16 = ((this.late ?? 1));
{ let swap = x; x = t; t = swap; };
 };
 };
 }, 3..=9 => { if ((((((row()) ^ index()) % 4) <= 2) && ((((if (((((0) ^ 0) % 4) <= 1)) { (((col() < 3))) }) ?? ((this.late == ()))) || (((((2) | ((this.late ?? 1))) ^ col()) % 4) in -1..=1)) != ((this.growing[-1]) in this.ints)))) { if (((((3) ^ index()) % 4) !in -1..=1)) { let v17 = ((col() < 3));
let v18 = (-1);
{ let swap = t; t = y; y = swap; };
 };
 } else { if (((((this.tiles.width) ^ index()) % 4) <= 0)) { t = (this.level);
 };
switch (this.mode) { "a" => { { let swap = x; x = t; t = swap; };
t *= (this.level);
t = t;
 },  };
 };
 }, _ => { if ((((((this.growing.len()) ^ (3)) ^ row()) % 4) in 0..2)) { x %= (x ** x);
for v19 in (((3) ^ 0) % 4)..=(((t).to_int() ^ index()) % 4) { let v20 = (3);
{ let swap = v19; v19 = v20; v20 = swap; };
x -= t;
 };
if (((if ((switch (((this.palettes[(((width()) ^ row()) % 4) % 2].at(t) ^ 0) % 4)) { 1 | 3 if (((this.growing[-1]) in this.ints)) => { ((false)) }, -1 => { { let swap = y; y = x; x = swap; };
let v21 = (this.on);
(((this.mode == "a"))) }, 2..4 => { y = (-3e9);
((true)) }, 3..=9 => { ((false)) }, _ => { ((this.on)) } })) { ((false)) }) ?? ((col() < 3)))) { t += (this.level);
 };
 } else { t += (-(this.level));
t += (x ** (this.level));
 };
 } };
if ((((this.palettes[(((5) ^ row()) % 4) % 2].at(x) ^ row()) % 4) <= -1)) { let v22 = ((if ((((random_int((this.tiles.width), (this.count)) ^ col()) % 4) <= 0)) { (max((this.growing.len()), (this.growing.len()))) }) ?? this.floats.len);
x = (-this.v1((2.0)));
 };
switch (((if (((((this.growing[-1]) != (LIMIT)) ^ (((max((0), (LIMIT)) ^ row()) % 4) in 0..2)) & ({ let bits = (this.growing.len()); bits[((((pixel_count()) % 1000 + ((palette("fire").at((pixel_count())) ^ row()) % 4)) ^ 0) % 4)] }))) { ((false)) } else { ((this.on)) }))) { false => { y = (t / t);
let v25 = ((if (((if (((((((this.late ?? 1)) << (5)) ^ row()) % 4) != -1)) { (((this.mode == "a"))) }) ?? (this.on))) { let v23 = y;
let v24 = (this.count);
x = (z());
((this.level)) }) ?? t);
if ((((pixel_count()) != x) ^ (x != (this.shifty)))) { return ((pixel_count()) << (7)); };
 }, _ => { { let swap = x; x = y; y = swap; };
if ((if (((((31) ^ col()) % 4) !in 0..2)) { y **= x;
let v26 = y;
x = (PI);
(((col() < 3))) } else { ((true)) })) { return ((32) ^ (-3)); };
t = random((this.shifty), x);
 } };
if (((((row()) ^ 0) % 4) != 2)) { return this.grid[(((if (((((this.tiles.width) == y) != (if (((((31) ^ index()) % 4) !in 0..2)) { ((false)) } else { let v27 = (-1);
let v28 = ((col() < 3));
((false)) })) || (t < ((0.0 / 0.0))))) { ((7)) } else { ((this.count)) }) ^ index()) % 4)].index_of((0.1)); };
if ((((((this.count) & (row())) ^ 0) % 4) <= 2)) { return ((this.growing.len()) % 1000 + (((this.tiles.width) ^ 0) % 4)); };

((this.floats.index_of((if ((switch (((!(!(!(((((this.growing.len()) % 1000 - (((this.growing.len()) ^ col()) % 4)) ^ row()) % 4) <= 0)))))) { true => { (((col() < 3))) }, false => { (((this.mode == "a"))) }, _ => { ((false)) } })) { (this.tiles.width) } else { x })) | (((if (((((this.growing.len()) ^ 0) % 4) <= 2)) { ((this.tiles.width)) }) ?? (-1)) % 1000 + (((((this.late ?? 1)) | ((this.late ?? 1))) ^ row()) % 4))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
