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
if ((((this.shifty) != (2147483647)) ^ (!((((3) ^ index()) % 4) > 0)))) { v2 -= to_float(smoothstep(v2, v2, v2));
if ((((((LIMIT)).to_int() ^ col()) % 4) < 0)) { return ((pixel_count()) % 1000 * (((this.count) ^ index()) % 4)); };
 };
v2 **= ((switch ((((5) ^ col()) % 4)) { 0 => { ((3.7)) }, 1 | 3 => { ((3.7)) }, 1 => { (v2) }, 2..4 => { ((this.level)) }, 3..=9 => { (v2) }, _ => { let v3 = (GAIN);
v2 = v3;
let v4 = v3;
(v3) } }) - (this.floats.get(((GLOW.at(v2) ^ index()) % 4) * 2) ?? 1));

(((this.tiles.width) % 1000 + ((this.mixed.len ^ col()) % 4)) % 1000 - (((1) ^ col()) % 4))
}
fn v5(v6) {
for v7 in -1..((((255) % 1000 - (((31) ^ row()) % 4)) ^ index()) % 4) { let v8 = (v7 != v7);
if ((if (((((width()) ^ 0) % 4) == 2)) { v6 = v6;
v8 = v8;
(v8) } else { v7 += (LIMIT);
((true)) })) { v6 **= v6;
v8 = (true);
v8 ^= ((col() < 3));
 };
 };
switch (((((255) % 1000 * (((if ((v6 == (LIMIT))) { ((pixel_count())) } else { let v9 = (index());
((row())) }) ^ col()) % 4)) ^ 0) % 4)) { 0 => { if ((!((-1.5) <= v6))) { return palette("fire").at(v6); };
if ((if (((if (((((7) ^ row()) % 4) in 0..2)) { (((col() < 3))) } else { v6 /= (1e38);
v6 **= (1e-8);
(((col() < 3))) }) | (v6 <= v6))) { let v14 = v6;
v14 %= (z());
(((col() < 3))) } else { ((false)) })) { return (if ((!(switch ((((((switch ((((2) ^ 0) % 4)) { 1 if (((v6 == v6) && ((if ((!((((255) ^ index()) % 4) !in 0..2))) { v6 /= (1e-8);
let v10 = (true);
((true)) } else { ((true)) }) ^ (!((GAIN) > (255)))))) => { ((pixel_count())) }, _ => { ((2)) } }) ^ row()) % 4) < 2))) { true => { let v11 = v6;
let v12 = (-0.0);
{ let swap = v11; v11 = v12; v12 = swap; };
((false)) }, _ => { ((true)) } }))) { ((width())) } else { let v13 = (GAIN);
v13 = ((0.0 / 0.0));
((LIMIT)) }); };
 }, -1 => { for v15 in -1..((((width()) >> (index())) ^ index()) % 4) { v15 = v15;
v15 = (width());
 };
 }, 3..=9 => { v6 = (switch (((random() < 0.5))) { _ => { ((1e-8)) } });
 },  };
let v16 = max(atan2(v6, v6), (if (((((palette("fire").at((1)) ^ col()) % 4) < 0) || (v6 < v6))) { (v6) } else { (v6) }));

TABLE.index_of(({ let list = [1, 2.5, 0, v16]; list[(((0) ^ 0) % 4)] += v6; list[(((if (((1) in TABLE)) { ((pixel_count())) } else { v6 = (PI);
v6 = (-0.0);
((-3)) }) ^ 0) % 4)] }))
}
fn v17(v18, v19) {
if (((((row()) ^ col()) % 4) in 0..2)) { if ((v18 != v18)) { return ((if ((!(v19 > (5)))) { (v18) }) ?? v18); };
let v20 = random(v19, v18);
for v21 in -1..((GLOW.at(v19) ^ 0) % 4) { let v22 = v20;
let v23 = v21;
 };
 } else { if ((((if (((((0) ^ index()) % 4) > 2)) { ((false)) }) ?? ((col() < 3))) || ((v18 < v19) && (((((3) ^ col()) % 4) < -1) || ((((v19).to_int() ^ row()) % 4) == 1))))) { return random((31), v19); };
for v24 in range(((TABLE.index_of((5)) ^ index()) % 4) * 0.5, (((index()) ^ col()) % 4) + z(), -1.0) { let v25 = v24;
v18 = v25;
v19 *= v18;
 };
switch (((if (((((((((index()) / (col() + 1)) ^ row()) % 4) >= 0) == (!((((255) ^ row()) % 4) > 2))) || (((GLOW.at(v18) ^ 0) % 4) <= 1)) || (if ((v19 in [v19, 2, (-0.0), 0.5])) { v18 -= v18;
v19 *= (random());
v18 = v18;
((false)) } else { (((col() < 3))) }))) { ((false)) } else { ((false)) }))) { _ => { v19 -= v18;
v18 = v18;
let v26 = v18;
 } };
 };

random((if ((switch ((((((-3) ^ row()) % 4) != 2))) { _ => { v18 = (-1.5);
let v27 = (pixel_count());
let v28 = (true);
(v28) } })) { (1) } else { (-1.5) }), (if (((if ((v19 >= v19)) { ((true)) }) ?? (true))) { (v18) } else { (v18) }))
}
fn pixel(x, y, t) {
if (((((switch (((!(({ let bits = (index()); bits[(((this.tiles.width) ^ index()) % 4)] }) == (((this.shifty) in this.mixed) != ((((3) ^ index()) % 4) !in -1..=1)))))) { true => { ((1)) }, _ => { ((32)) } }) ^ 0) % 4) >= 1)) { x = ((if ((t > t)) { (this.count) } else { y }) / v17(t, ((this.late ?? 1))));
x **= v17((t - t), this.mixed[(((5) ^ row()) % 4)]);
for v29 in range((((2) ^ 0) % 4), ((((-3) % (col() + 1)) ^ index()) % 4), (((((if (((((-1) ^ 0) % 4) > 0)) { ((this.tiles.width)) }) ?? (-3)) ^ col()) % 4) | 1)) { { let swap = t; t = y; y = swap; };
t **= (-t);
let v30 = random(v29, (3));
 };
 } else { let v31 = GLOW.at(square_wave(y, (this.level)));
x **= v17(to_float(to_int((this.level))), this.grid[((((width()) ^ v31) ^ row()) % 4)][(((32) ^ row()) % 4)]);
v31 -= ((if ((v31 in this.floats)) { (v31) } else { ((this.count)) }) | this.tiles.at(x, y));
 };
let v32 = palette("fire").at(this.balls[(((2) ^ 0) % 4)].n);
if ((((palette("fire").at(v32) ^ col()) % 4) != 2)) { return (switch ((((((((255) & v32) ^ row()) % 4) != 1) && (((v32 ^ index()) % 4) != 2)))) { true => { t **= (PI);
let v33 = x;
(v32) }, false => { ((this.tiles.width)) }, _ => { (v32) } }); };
v32 |= (min((5), (col())) % (col() + 1));
{ let swap = y; y = x; x = swap; };

((if (({ let bits = v5(t); bits[((this.ints.index_of((z())) ^ index()) % 4)] })) { ((this.v1((-0.0)) % 1000 * ((this.palettes[((GLOW.at(y) ^ 0) % 4) % 2].at((this.shifty)) ^ 0) % 4))) } else { let v34 = ((if (((this.growing[-1]) == v32)) { v32 } else { t })).to_int();
if ((((this.v1((3.7)) ^ col()) % 4) > -1)) { if ((t > v34)) { return (v32 & (this.growing.len())); };
 } else { for v35 in range(((this.v1((1e-40)) ^ col()) % 4) * 0.5, (((v32 | (31)) ^ col()) % 4) + z(), -1.0) { v32 -= v34;
let v36 = (this.level);
y = ((0.0 / 0.0));
 };
 };
v32 |= ([x, 2, (1e-8), 0.5].len % -3);
((this.palettes[(((col()) ^ row()) % 4) % 2].at(y) % 1000 + ((((0)).to_int() ^ col()) % 4))) }) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ v32 ^ (v32 >> 9))
}
