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
let v3 = (this.mixed[(((this.tiles.width) ^ index()) % 4)] + (this.ints.get(((v2 ^ col()) % 4) * 2) ?? 1));
switch ((((this.tiles.width) ^ 0) % 4)) { 0 if (((this.shifty) < v2)) => { let v4 = (v3 % (this.level));
for v5 in range((((v2 & v2) ^ index()) % 4), ((v2 ^ col()) % 4), 2) { let v6 = v4;
 };
 }, 1 | 3 if (((((v2 % (col() + 1)) ^ 0) % 4) in 0..2)) => { if ((v2 < v2)) { return random((this.shifty), v2); };
 }, -1 => { v2 &= [v2, 2, (2.0), 0.5].len;
for v7 in range(((GLOW.at(v2) ^ index()) % 4), (((255) ^ row()) % 4), (((v2 ^ 0) % 4) | 1)) { v3 *= v7;
let v8 = ((this.mode == "a"));
v3 *= (this.shifty);
 };
 }, 1 => { let v9 = ((z()) + ((this.late ?? 1)));
v3 = (if ((v3 > (this.growing[-1]))) { (v9) } else { ((1e38)) });
 }, 2..4 => { let v10 = (if ((!(((((((this.late ?? 1)) ^ row()) % 4) in 0..2) && (v3 in this.mixed)) | (v3 in this.floats)))) { ((this.count)) } else { (v2) });
 }, _ => { for v11 in range(((((width()) >> (7)) ^ 0) % 4), ((v2 ^ col()) % 4), 2) { v11 >>= (this.count);
{ let swap = v11; v11 = v2; v2 = swap; };
 };
if (((((v3).to_int() ^ 0) % 4) in -1..=1)) { v3 = v2;
let v12 = (2.0);
v2 -= (5);
 } else { v3 = v3;
 };
 } };
v2 = this.tiles.at((if ((!((((if ((v2 in this.mixed)) { (v2) } else { (v2) }) ^ 0) % 4) >= 2))) { v2 } else { (GAIN) }), this.balls[((v2 ^ 0) % 4)].n);

random(this.mixed[((v2 ^ col()) % 4)], fbm(v3))
}
fn v13(v14) {
let v16 = ((v14 - (row())) % (if (((0.5) == v14)) { let v15 = v14;
(v14) } else { (v14) }));

(!(((if ((((palette("fire").at(v14) ^ 0) % 4) != 1)) { (v14) }) ?? v14) > value((0))))
}
fn v17(v18) {
let v19 = ((if (v13((z()))) { (2) } else { ((0.0 / 0.0)) })).to_int();
for v20 in range(((v19 ^ index()) % 4), (((index()) ^ index()) % 4), (((v19 ^ row()) % 4) | 1)) { switch (((v20 ^ index()) % 4)) { 1 | 3 => { v20 ^= v20;
 }, 1 if ((((TABLE.len ^ index()) % 4) != 1)) => { let v21 = v20;
 }, 2..4 if ((v20 < v19)) => { let v22 = v20;
let v23 = (-1.5);
 }, 3..=9 => { v19 = v19;
v19 = v19;
 },  };
v18 ^= (((GLOW.at(v19) ^ 0) % 4) in 0..2);
let v24 = (v20 % (0.0));
 };

((((index()) ^ col()) % 4) < 0)
}
fn pixel(x, y, t) {
if ((if ((if ((t >= (this.growing[-1]))) { y = t;
t *= y;
((true)) } else { (((this.mode == "a"))) })) { (v17((true))) } else { let v25 = ((this.shifty) - x);
((if ((((((this.growing.len()) & (0)) ^ 0) % 4) !in -1..=1)) { let v26 = (1.0);
((this.on)) } else { let v27 = (true);
let v28 = x;
(v27) })) })) { return ((this.growing.len()) % 1000 - (((width()) ^ 0) % 4)); };
x += (-(-y));
x /= (if (v17((true))) { ((y + x)) } else { (random(y, t)) });
let v29 = ((((-1) ^ col()) % 4) >= 0);

((if ((((31) + t) > (-(1.0) / 2))) { (GLOW.at((if ((((this.late ?? 1)) == (LIMIT))) { (t) } else { (y) }))) } else { (((if ((!(y in this.grid[((this.ints.len ^ col()) % 4)]))) { let v30 = (random());
((index())) } else { ((this.count)) }) & this.mixed.index_of((this.shifty)))) }) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ (if v29 { 0x5A5A } else { 0 }))
}
