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
v2 |= (switch ((((width()) ^ col()) % 4)) { 0 => { (random_int((-1), v2)) }, 1 | 3 => { (((5) % 1000 + (((v2 >> v2) ^ row()) % 4))) }, -1 => { ((v2 % -3)) }, 3..=9 => { (TABLE.index_of((z()))) }, _ => { (palette("fire").at(v2)) } });

random_int((v2 ^ v2), palette("fire").at((random())))
}
fn v4(v5, v6) {
for v7 in range(((max((-1), (32)) ^ index()) % 4), ((v1((7), v6) ^ col()) % 4), (((palette("fire").at(v6) ^ row()) % 4) | 1)) { let v8 = (-v6);
 };
switch ((((5) ^ 0) % 4)) { 2..4 if (((((32) ^ index()) % 4) > 0)) => { v5 = tan((index()));
 }, 3..=9 => { if ((((max((col()), (3)) ^ index()) % 4) >= 0)) { v6 += (1e-8);
 } else { let v11 = v6;
let v12 = v11;
v11 += v6;
 };
v6 = to_float(fract((width())));
 }, _ => { if ((v5 < (3.7))) { v5 += (-1);
let v13 = v6;
let v14 = v6;
 } else { v5 = v6;
let v15 = v6;
 };
let v16 = 0; while v16 < (((width()) ^ col()) % 4) && ((!((random()) >= (-1)))) { v16 += 1; { v6 /= (PI);
let v17 = v5;
 }};
for v18 in 0..0 { v5 -= v6;
v18 = v18;
 };
 } };
v6 = to_float(sign((-v6 / 2)));

((if (((((row()) ^ 0) % 4) == -1)) { ((if (((((-1) ^ 0) % 4) <= 0)) { (5) } else { v6 })) }) ?? (if ((v5 in TABLE)) { (pixel_count()) } else { (2.0) }))
}
fn v19() {
if (((this.level) == (-3e9))) { let v20 = (-(2.0));
v20 **= to_float(acos((this.count)));
v20 = (if (((-3e9) >= (this.growing[-1]))) { let v21 = (0.0);
let v22 = v20;
v21 = v22;
(v22) } else { ((this.level)) });
 } else { for v23 in range(((((pixel_count()) % 1000 + (((32) ^ 0) % 4)) ^ 0) % 4) * 0.5, (((width()) ^ col()) % 4) + z(), (col() - 2.5)) { v23 = v23;
v23 %= (GAIN);
v23 = (2.0);
 };
if (((this.shifty) < (PI))) { let v24 = (-0.0);
let v25 = ((this.late == ()));
v24 += v24;
 };
for v26 in this.floats { let v27 = (0.0);
v26 = (this.shifty);
 };
 };
switch (this.mixed[(((pixel_count()) ^ index()) % 4)]) { 0 => { for v28 in range((((this.growing.len()) ^ row()) % 4), (((this.count) ^ row()) % 4), (((min(((this.late ?? 1)), (5)) ^ row()) % 4) | 1)) { v28 += v28;
 };
 }, 0.5 | 1.0 => { let v29 = 0; while v29 < ((v1((32), (GAIN)) ^ index()) % 4) && (((this.shifty) != (1e38))) { v29 += 1; { let v30 = (this.level);
v30 = v30;
v30 **= v30;
 }};
 }, _ => { let v32 = (switch (((this.tiles.at((3.7), (-3)) ^ 0) % 4)) { -1 => { let v31 = (this.growing.len());
(v31) }, 1 => { ((this.count)) }, 3..=9 if ((((v1((2), (z())) ^ index()) % 4) !in 0..2)) => { ((this.count)) }, _ => { ((this.shifty)) } });
v32 = (if (((((5) ^ 0) % 4) in 0..2)) { (v32) } else { (v32) });
 } };

({ let list = [1, 2.5, 0, (this.shifty)]; list[((((width()) % 1000 + (((pixel_count()) ^ col()) % 4)) ^ index()) % 4)] += (z()); list[(((this.count) ^ 0) % 4)] })
}
fn pixel(x, y, t) {
for v33 in range(((((-3) << (this.growing.len())) ^ row()) % 4), ((v1(((this.late ?? 1)), t) ^ 0) % 4), (((((this.count)).to_int() ^ index()) % 4) | 1)) { switch (((((if ((!((((((row()) ^ v33) ^ 0) % 4) !in -1..=1) ^ (((v33 ^ row()) % 4) >= 2)))) { ((index())) }) ?? v33) ^ 0) % 4)) { 0 => { switch (((((v33 ^ row()) % 4) !in -1..=1))) {  };
 }, -1 => { let v35 = (x - (PI));
if ((((v33 ^ 0) % 4) in 0..2)) { continue; };
if ((((v33 ^ col()) % 4) != -1)) { let v36 = (z());
t += (1e-8);
 };
 }, 1 => { if ((x >= x)) { break; };
t = (-(1e-40));
if ((((v33 ^ col()) % 4) in -1..=1)) { continue; };
 }, 2..4 => { v33 = GLOW.at(v33);
if ((t == (this.growing[-1]))) { continue; };
 }, 3..=9 if ((switch (this.mode) { "c" | "b" => { ((false)) }, _ => { (((col() < 3))) } })) => { switch (((!(v33 in [y, 2, x, 0.5])))) { true if (((((if ((random() < 0.5)) { ((this.count)) } else { (v33) }) ^ col()) % 4) == 1)) => { let v37 = ((col() < 3));
 }, false => { let v38 = (true);
let v39 = (3.7);
 },  };
if (((((GLOW.at(t) ^ row()) % 4) == 1) ^ (((max((1), (col())) ^ index()) % 4) in 0..2))) { v33 -= v33;
 };
 },  };
 };
{ let swap = t; t = x; x = swap; };
if ((((GAIN) != x) == (((((this.tiles.width) % 1000 + (((-3) ^ index()) % 4)) ^ 0) % 4) != 1))) { let v40 = ([t, 2, (this.level), 0.5].get((([x, 2, (this.level), 0.5].len ^ row()) % 4) * 2) ?? 1);
 } else { let v41 = ((((this.tiles.width) ^ row()) % 4) > 1);
 };

(((switch ((((LIMIT) ^ index()) % 4)) { 0 => { (v1((2), t)) }, -1 if ((if ((x <= ((this.late ?? 1)))) { (((col() < 3))) } else { ((this.on)) })) => { if ((!(y == x))) { return GLOW.at((index())); };
(((-3) / (col() + 1))) }, 1 => { (this.palettes[((this.palettes[(((-1) ^ 0) % 4) % 2].at(x) ^ index()) % 4) % 2].at(t)) }, _ => { (((this.count) | (255))) } }) % 1000 * (((this.count) ^ col()) % 4)) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
