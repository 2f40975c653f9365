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
for v4 in (((if (((this.growing[-1]) in this.mixed)) { ((3)) } else { ((5)) }) ^ col()) % 4)..=(((width()) ^ index()) % 4) { if ((((this.palettes[((v4 ^ row()) % 4) % 2].at((this.shifty)) ^ col()) % 4) >= 2)) { continue; };
v2 = (-(0.0));
 };
for v5 in -1..(((switch (v2) { 0 if (((((index()) ^ row()) % 4) in 0..2)) => { v2 %= (1e38);
let v6 = (false);
((col())) }, 0.5 | 1.0 => { v3 = v2;
v3 -= (this.shifty);
v2 = (1.0);
((5)) }, -1.5 => { ((this.growing.len())) }, 0..2 => { ((LIMIT)) }, -3..=0 if (((this.tiles.width) in this.floats)) => { v3 += v2;
let v7 = v2;
v2 *= v2;
((this.count)) }, _ => { ((width())) } }) ^ index()) % 4) { if ((((this.palettes[(((this.count) ^ col()) % 4) % 2].at((32)) ^ 0) % 4) in 0..2)) { let v8 = (this.on);
v2 += v2;
 };
 };

(if ((!(v3 > (this.shifty)))) { ((index()) >> (7)) } else { (if (((if (((((7) ^ col()) % 4) !in 0..2)) { let v9 = v3;
((true)) }) ?? ((this.late == ())))) { ((this.level)) } else { (v2) }) })
}
fn v10(v11) {
if ((((palette("fire").at((3.7)) ^ 0) % 4) > 1)) { if (((((((3) % 2) ^ col()) % 4) != 2) || ((((1) ^ 0) % 4) in -1..=1))) { v11 = v11;
 };
for v12 in range((((3) ^ 0) % 4), ((max((255), (LIMIT)) ^ row()) % 4), 2) { v12 >>= v12;
v12 >>= v12;
v12 >>= (pixel_count());
 };
 } else { for v13 in range((((index()) ^ 0) % 4), (((v11).to_int() ^ col()) % 4), 2) { v13 = (7);
let v14 = v13;
 };
 };
let v15 = 0; loop { v15 += 1; if v15 > ((((3)).to_int() ^ 0) % 4) { break v15; }; { let v16 = hash(v11, v11);
let v17 = 0; loop { v17 += 1; if v17 > (((v15 % 1000 + ((v15 ^ 0) % 4)) ^ index()) % 4) { break v17; }; { let v18 = v11;
 }};
let v19 = previous((32), v11);
 }};
v11 += (-(switch ((((row()) ^ row()) % 4)) { 1 => { ((3.7)) }, _ => { ((1.0)) } }) / 2);

TABLE[(((31) ^ 0) % 4)]
}
fn pixel(x, y, t) {
if ((this.balls[(((if ((t in this.grid[(((31) ^ index()) % 4)])) { let v21 = ((this.late ?? 1));
x *= ((1.0 / 0.0));
{ let swap = x; x = y; y = swap; };
(v21) } else { ((0)) }) ^ 0) % 4)].n <= ((if (((32) > (col()))) { { let swap = y; y = t; t = swap; };
let v22 = t;
((col())) }) ?? x))) { return this.palettes[((((index()) | (1)) ^ row()) % 4) % 2].at(t); };
let v23 = to_float(sign((t - (this.shifty))));
switch (((((pixel_count()) / -3) ^ 0) % 4)) { 0 => { for v24 in range(((((255) ^ (this.tiles.width)) ^ row()) % 4), (((LIMIT) ^ 0) % 4), -1) { y = (1e38);
 };
 }, 1 | 3 => { for v25 in range(((((this.shifty)).to_int() ^ row()) % 4) * 0.5, (((1) ^ col()) % 4) + z(), (col() - 2.5)) { let v26 = y;
{ let swap = v23; v23 = v25; v25 = swap; };
y += (-0.0);
 };
 }, -1 => { { let swap = v23; v23 = t; t = swap; };
if ((((((if ((switch (this.mode) { "c" | "b" if ((((((this.late ?? 1)) ^ 0) % 4) <= -1)) => { ((this.on)) }, _ => { (((this.late == ()))) } })) { (((this.late ?? 1))) }) ?? ((this.late ?? 1))) ^ 0) % 4) != 0)) { return (switch (((random_int((1), (this.count)) ^ row()) % 4)) { 1 | 3 => { y += (1.0);
((2)) }, -1 if ((((((32) ^ col()) % 4) == 2) ^ ((if ((if ((t < (this.growing[-1]))) { ((true)) } else { ((false)) })) { ((this.on)) }) ?? ((this.late == ()))))) => { v23 *= y;
v23 = x;
(((this.late ?? 1))) }, 1 if (((GAIN) != y)) => { ((5)) }, _ => { ((2)) } }); };
if ((((((5) % 1000 + ((GLOW.at(v23) ^ row()) % 4)) ^ 0) % 4) <= 2)) { v23 = (this.level);
x /= (2.0);
v23 %= (-0.0);
 };
 }, 2..4 => { v23 = random(x, t);
let v27 = (v23 / x);
 }, 3..=9 if ((!((((LIMIT) ^ row()) % 4) <= 0))) => { if (((((this.count) ^ 0) % 4) >= 1)) { v23 = t;
 };
switch (((this.ints.len ^ index()) % 4)) { 0 => { { let swap = x; x = v23; v23 = swap; };
 }, 1 | 3 => { let v28 = t;
let v29 = v23;
{ let swap = t; t = v28; v28 = swap; };
 }, -1 => { t = y;
y = (0.1);
 }, 2..4 => { { let swap = y; y = t; t = swap; };
t **= t;
let v30 = (true);
 }, 3..=9 => { t = (0.1);
t = y;
t **= t;
 }, _ => { x **= (16777217.0);
v23 %= y;
{ let swap = x; x = v23; v23 = swap; };
 } };
x *= (-(-0.0));
 },  };
x -= random(v10(v23), this.v1((2.0), v23));
for v31 in 0..1 { switch (this.mode) { _ => { t = t;
x = (z());
 } };
for v32 in 0..18 { { let swap = v32; v32 = v31; v31 = swap; };
 };
if (((((if (((!((3.7) == x)) & ((v23 == t) == (v23 < v23)))) { t = v23;
let v33 = v23;
v33 = v33;
(v31) } else { (v31) }) ^ 0) % 4) == 1)) { x = (0.0);
 } else { let v34 = v23;
v34 = y;
 };
 };

((GLOW.at(scale((-1), (this.shifty))) % 1000 + ((((this.tiles.width) % 1000 * (((-3) ^ col()) % 4)) ^ col()) % 4)) ^ to_int(y * 4096) ^ to_int(v23 * 4096))
}
