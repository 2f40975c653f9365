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
switch (ease_in(v2)) { 0 => { v3 &= GLOW.at((col()));
 }, -1.5 => { if ((((v3 ^ 0) % 4) != 0)) { v3 = v3;
 } else { let v4 = (0.1);
 };
v2 += ((if ((if (((255) <= (random()))) { ((true)) } else { v3 = (32);
v2 *= (GAIN);
v2 = v3;
(((col() < 3))) })) { (v2) }) ?? v2);
 }, -3..=0 => { let v6 = (switch (((((((v3 << (32)) ^ row()) % 4) in 0..2) != (v2 in TABLE)))) { false if ((v3 >= v2)) => { ((0.0)) }, _ => { v2 -= v2;
v3 = v3;
let v5 = (0.5);
(v5) } });
 }, _ => { v3 ^= palette("fire").at(v3);
 } };
switch ((((31) ^ col()) % 4)) { 1 | 3 => { v3 &= max((255), (width()));
v3 = random_int(v3, v3);
let v7 = ((2.0) + v2);
 }, 2..4 => { switch (((v3 ^ 0) % 4)) { 1 | 3 if ((v2 in TABLE)) => { v2 -= v3;
v2 = v3;
 }, -1 => { v3 ^= (index());
 }, 1 => { v3 = v3;
let v8 = (random());
let v9 = v8;
 }, 2..4 => { v2 = v2;
 },  };
if ((v2 != (1e38))) { v3 ^= (pixel_count());
v2 *= v2;
 } else { v3 = (-3);
v2 = v3;
v3 = (LIMIT);
 };
 }, 3..=9 => { let v10 = ((if (((!(!(((palette("fire").at(v3) ^ 0) % 4) == 0))) && ((LIMIT) != (col())))) { ((-0.0)) }) ?? (1.0));
let v11 = (-v10);
if ((switch ((LIMIT)) { -1.5 => { ((false)) }, 0..2 if ((v3 >= v10)) => { ((true)) }, _ => { ((false)) } })) { let v12 = v11;
 } else { let v13 = v10;
{ let swap = v10; v10 = v11; v11 = swap; };
v2 = v11;
 };
 }, _ => { v2 *= red((-1));
 } };
if (((((2) ^ 0) % 4) > 1)) { return scale(v3, (z())); };

({ let list = [1, 2.5, 0, (GAIN)]; list[((v3 ^ row()) % 4)] += (1e-8); list[(((v3 % 1000 + ((v3 ^ index()) % 4)) ^ 0) % 4)] })
}
fn v14(v15) {
v15 -= (if (((((31) ^ index()) % 4) <= -1)) { for v16 in TABLE { let v17 = v15;
v16 += v17;
 };
for v18 in TABLE { v18 += v15;
 };
((v15 >> v15)) } else { (GLOW.at((col()))) });
if ((if ((if (((((v15 ^ col()) % 4) >= 1) ^ (!(((v15 ^ col()) % 4) != 2)))) { (((col() < 3))) } else { (((col() < 3))) })) { ((true)) } else { ((false)) })) { if ((random() < 0.5)) { v15 = v15;
 } else { v15 &= v15;
v15 >>= v15;
 };
v15 &= GLOW.at((1.0));
v15 = ((7) & v15);
 } else { if ((((0.5) == v15) == (v15 == v15))) { return (-(1.0)); };
v15 = min(v15, (row()));
let v19 = (v15 % (GAIN));
 };

(random(v15, v15) - (TABLE.get((((v15).to_int() ^ row()) % 4) * 2) ?? 1))
}
fn v20() {
for v21 in range(((((255) % -3) ^ col()) % 4), ((((col()) ^ (255)) ^ row()) % 4), 2) { v21 = random_int((index()), v21);
if ((!({ let bits = (this.count); bits[((v21 ^ index()) % 4)] }))) { return (switch (((((if (((((switch (((v21 ^ row()) % 4)) { 0 => { (v21) }, 1 => { (v21) }, 3..=9 => { (v21) }, _ => { (v21) } }) ^ index()) % 4) <= -1)) { (v21) }) ?? v21) ^ col()) % 4)) { 0 if ((((this.grid[(((v21 | v21) ^ index()) % 4)].index_of((PI)) ^ 0) % 4) !in 0..2)) => { ((this.level)) }, -1 => { ((2.0)) }, 3..=9 if ((v21 >= v21)) => { ((this.level)) }, _ => { v21 ^= v21;
let v22 = v21;
((0.1)) } }); };
for v23 in -1..(((7) ^ col()) % 4) { v23 = v21;
 };
 };
();
let v24 = fbm(this.balls[(((this.growing.len()) ^ index()) % 4)].n);

to_float(fract(wave(v24)))
}
fn pixel(x, y, t) {
y += v14(min((col()), (col())));
if (((((if ((x in this.ints)) { ((1)) } else { ((index())) }) ^ col()) % 4) <= 2)) { y %= ((x - x) % to_float(triangle_wave(t)));
for v25 in ((palette("fire").at(((this.late ?? 1))) ^ 0) % 4)..=(((col()) ^ index()) % 4) { for v26 in range(((v25 ^ col()) % 4), (((if ((((this.tiles.at(t, x) ^ row()) % 4) in -1..=1)) { let v27 = v25;
(v27) } else { (v25) }) ^ index()) % 4), (((((this.count) / -3) ^ 0) % 4) | 1)) { y = (this.level);
 };
for v28 in 0..8 { let v31 = (this.shifty);
{ let swap = x; x = t; t = swap; };
let v32 = ((this.late == ()));
 };
 };
 };
t = ((y * t) + rgb(x, x, y));
if (((x == (1e-8)) || (x >= t))) { return ((this.tiles.width) % (col() + 1)); };

(min(palette("fire").at(v1(y, (255))), min(((this.growing.len()) % 1000 + ((((2) << (LIMIT)) ^ row()) % 4)), random_int((LIMIT), (7)))) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
