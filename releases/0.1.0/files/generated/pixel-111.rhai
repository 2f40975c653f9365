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
if ((v3 < v3)) { return ({ let list = [1, 2.5, 0, v2]; list[((((0.5)).to_int() ^ col()) % 4)] += (this.level); list[((((2) >> (col())) ^ 0) % 4)] }); };
if (((((this.floats.len ^ 0) % 4) >= 2) != ((((LIMIT) ^ row()) % 4) >= -1))) { return atan(v3); };

tan(this.balls[(((this.count) ^ 0) % 4)].n)
}
fn v4() {
();
switch ((switch (this.mode) { "a" => { ((PI)) }, _ => { ((col())) } })) { 0 if ((if ((!((1) == (this.growing[-1])))) { ((true)) } else { ();
((false)) })) => { if (((((((1e-8)).to_int() ^ 0) % 4) >= 1) || (((((2) ^ row()) % 4) == -1) == ((this.shifty) < (this.shifty))))) { let v5 = (this.shifty);
v5 -= v5;
 };
 }, -1.5 => { if ((((this.tiles.at((this.level), (3)) ^ index()) % 4) !in -1..=1)) { return this.v1((this.level), (this.level)); };
let v6 = ((this.level) ** (this.level));
 }, -3..=0 => { let v7 = 0; loop { v7 += 1; if v7 > (((if (((5) == (this.level))) { ((0)) } else { ((width())) }) ^ 0) % 4) { break v7; }; { ();
 }};
();
 }, _ => { if (((((5) ^ row()) % 4) in 0..2)) { return ({ let list = [1, 2.5, 0, (5)]; list[((((-1) >> (this.tiles.width)) ^ col()) % 4)] += (this.level); list[((((LIMIT) % 1000 + (((this.tiles.width) ^ index()) % 4)) ^ index()) % 4)] }); };
let v8 = ((((LIMIT) ^ index()) % 4) !in -1..=1);
let v9 = this.v1((3.7), (this.level));
 } };
for v10 in 0..12 { if (((if ((((this.growing[-1]) >= v10) && (v10 in this.mixed))) { ((false)) }) ?? ((col() < 3)))) { return (this.mixed.get(((this.tiles.at(v10, (2.0)) ^ col()) % 4) * 2) ?? 1); };
switch (((v10 ^ row()) % 4)) { 1 => { let v11 = (this.level);
v10 = (this.count);
v10 ^= (index());
 }, 2..4 if (((((32) ^ row()) % 4) !in 0..2)) => { let v12 = v10;
v10 = v10;
 }, 3..=9 if (((((((this.late ?? 1)) % 1000 + (((this.growing.len()) ^ row()) % 4)) ^ 0) % 4) !in 0..2)) => { v10 ^= v10;
v10 = ((this.late ?? 1));
v10 >>= v10;
 },  };
v10 -= [v10, 2, (this.level), 0.5].index_of(((-1.0 / 0.0)));
 };

this.balls[(((((this.late ?? 1)) / 2) ^ 0) % 4)].n
}
fn v13() {
();

min(min((row()), (this.tiles.width)), ((2) % 1000 - (((32) ^ index()) % 4)))
}
fn pixel(x, y, t) {
let v14 = this.palettes[((((this.tiles.width) % 1000 - (((-3) ^ 0) % 4)) ^ index()) % 4) % 2].at(this.v1(x, y));
v14 ^= (if (((((v14 ^ v14) ^ 0) % 4) < 2)) { if (({ let bits = v14; bits[((this.v13() ^ 0) % 4)] })) { return (switch (v14) { 0 => { t = x;
v14 ^= (index());
(v14) }, 0.5 | 1.0 => { t = t;
v14 = v14;
v14 = (pixel_count());
((LIMIT)) }, 0..2 => { (v14) }, -3..=0 => { (v14) }, _ => { let v15 = ((col() < 3));
(v14) } }); };
let v16 = (if ((!(((5) < y) ^ (((this.v13() ^ 0) % 4) in -1..=1)))) { (x) } else { ((0.0)) });
(((this.growing.len()) % 1000 - ((v14 ^ index()) % 4))) } else { (((col()) % 1000 * (((v14 | v14) ^ 0) % 4))) });
if ((((((32) % 1000 * ((v14 ^ 0) % 4)) ^ col()) % 4) !in -1..=1)) { return ((2) | v14); };
x %= (random((this.growing[-1]), v14) % this.grid[((this.v13() ^ row()) % 4)][((v14 ^ index()) % 4)]);
for v17 in 0..17 { if ((y > v14)) { let v18 = y;
let v19 = (width());
v18 *= (GAIN);
 };
let v21 = (switch (((this.palettes[(((v17).to_int() ^ col()) % 4) % 2].at((this.growing[-1])) ^ index()) % 4)) { 2..4 => { ((this.shifty)) }, _ => { let v20 = v14;
(t) } });
let v22 = (!(((v14 ^ row()) % 4) >= -1));
 };

((if ((((((row()) ^ col()) % 4) !in 0..2) && (if (((if (((((0) ^ index()) % 4) !in -1..=1)) { y = (this.level);
{ let swap = t; t = y; y = swap; };
x = (3.7);
(((this.late == ()))) }) ?? (this.on))) { ((!(((this.floats.index_of(x) ^ col()) % 4) >= 0))) } else { ((!(((this.tiles.at(v14, y) ^ row()) % 4) < -1))) }))) { (((y).to_int() >> (if ((v14 != (this.shifty))) { ((width())) } else { let v23 = y;
let v24 = t;
(v14) }))) } else { for v25 in range(((v14 ^ col()) % 4), ((v14 ^ row()) % 4), ((((v14).to_int() ^ 0) % 4) | 1)) { let v26 = 0; while v26 < ((this.tiles.at(y, v25) ^ col()) % 4) && ((((this.v13() ^ row()) % 4) in 0..2)) { v26 += 1; { v25 = (-3);
 }};
if ((v14 <= v14)) { continue; };
 };
(palette("fire").at(max(v14, x))) }) ^ to_int(x * 4096) ^ to_int(t * 4096) ^ v14 ^ (v14 >> 9))
}
