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
switch ((((if (((((7) ^ 0) % 4) <= 1)) { let v4 = (false);
(((this.late == ()))) }) ?? (true)))) { true => { v2 += (if (((((7) ^ index()) % 4) !in -1..=1)) { (this.tiles.width) } else { (2.0) });
{ let swap = v3; v3 = v2; v2 = swap; };
if ((!(random() > 0.5))) { return (if (((if (((((if (((if ((v3 == v2)) { ((false)) }) ?? (true))) { ((-3)) } else { ((row())) }) ^ col()) % 4) > 2)) { (((this.late == ()))) }) ?? ((col() < 3)))) { v3 -= v3;
(((this.mode == "a"))) } else { (((col() < 3))) }); };
 }, false => { if ((v3 in this.grid[((this.palettes[(((31) ^ 0) % 4) % 2].at((z())) ^ row()) % 4)])) { v3 += (this.growing[-1]);
let v5 = (this.level);
let v6 = (1.0);
 };
if (((((7) ^ row()) % 4) >= 1)) { v3 += (-0.0);
 } else { let v7 = v3;
v7 += v7;
 };
if ((!(!((-3) != v3)))) { v3 = (this.shifty);
{ let swap = v2; v2 = v3; v3 = swap; };
 };
 }, _ => { switch (v2) { 0.5 | 1.0 => { v2 = v3;
let v8 = (this.level);
v3 = (255);
 }, -1.5 => { let v9 = (true);
{ let swap = v3; v3 = v2; v2 = swap; };
 }, 0..2 => { v2 = (this.shifty);
let v10 = (this.level);
 }, -3..=0 => { let v11 = v2;
 }, _ => { v2 -= (row());
 } };
for v12 in range(((this.mixed.index_of(v2) ^ row()) % 4) * 0.5, ((((-1) | (this.count)) ^ col()) % 4) + z(), (col() - 2.5)) { let v13 = ((this.late == ()));
 };
if ((((((this.late ?? 1)) ^ row()) % 4) >= 2)) { v2 *= v2;
{ let swap = v3; v3 = v2; v2 = swap; };
 } else { v2 = v3;
 };
 } };
{ let swap = v2; v2 = v3; v3 = swap; };

((if ((v3 <= v3)) { (v2) } else { (v2) }) <= ({ let list = [1, 2.5, 0, v3]; list[(((255) ^ 0) % 4)] += (0.1); list[(((this.tiles.width) ^ 0) % 4)] }))
}
fn v14(v15) {
v15 |= (if (((((1) ^ row()) % 4) !in 0..2)) { let v16 = ((index()) - (-1.5));
switch (((((GLOW.at((5)) ^ 0) % 4) >= 1))) { true => { let v17 = (row());
v17 = v17;
let v18 = v17;
 },  };
for (v20, v19) in TABLE { v19 -= v19;
v16 = v16;
 };
((((((7) % -3) ^ 0) % 4) > 2)) } else { (((((3) ^ row()) % 4) !in 0..2)) });

(switch (((if ((if ((!((0.1) <= (5)))) { (((col() < 3))) } else { (v15) })) { v15 = v15;
(v15) } else { (v15) }))) { _ => { (to_float(value((-1)))) } })
}
fn pixel(x, y, t) {
let v21 = ((if ((t >= t)) { t -= t;
((col())) } else { ((7)) }) % 1000 + ((((this.late ?? 1)) ^ col()) % 4));
for v22 in range(((min((0), v21) ^ row()) % 4), (((if ((v21 != t)) { (v21) } else { ((255)) }) ^ row()) % 4), ((((if ((!((((-3) ^ index()) % 4) < 0))) { (v21) } else { t %= t;
let v23 = t;
(v21) }) ^ row()) % 4) | 1)) { if (({ let bits = (1); bits[(((v21 & v21) ^ index()) % 4)] })) { break; };
{ let swap = v22; v22 = v21; v21 = swap; };
for v24 in -1..((this.palettes[(([y, 2, x, 0.5].len ^ index()) % 4) % 2].at(t) ^ col()) % 4) { let v25 = 0; loop { v25 += 1; if v25 > (((-3) ^ 0) % 4) { break v25; }; { v24 -= v21;
v24 ^= v25;
 }};
v24 = this.tiles.at(v21, ((this.late ?? 1)));
switch (((((v22 ^ 0) % 4) >= 2))) { true => { t = (0.1);
v22 = v22;
 }, false => { t = y;
let v26 = y;
 },  };
 };
 };
if ((((v21 ^ index()) % 4) > -1)) { return this.palettes[((((2)).to_int() ^ row()) % 4) % 2].at(t); };
v21 = ([v21, 2, t, 0.5].index_of(t) / (col() + 1));

(((this.mixed.len % 1000 - ((GLOW.at(v21) ^ index()) % 4)) & ((v21 % v21) & GLOW.at(x))) ^ to_int(x * 4096) ^ to_int(t * 4096) ^ v21 ^ (v21 >> 9))
}
