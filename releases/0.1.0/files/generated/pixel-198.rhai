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
fn pixel(x, y, t) {
y = ((if ((((this.mixed.index_of((this.growing[-1])) ^ 0) % 4) !in 0..2)) { if ((!((((((((-2147483647 - 1)) | (-3)) ^ 0) % 4) > -1) | (((((31) >> (this.growing.len())) ^ index()) % 4) > 0)) == ((x in this.floats) ^ (((((5) ^ 0) % 4) >= 1) || (((((0) ** (index())) ^ row()) % 4) == 0)))))) { return (if (((((3) ^ index()) % 4) >= 0)) { ((this.growing.len())) } else { ((2147483647)) }); };
y = random(x, y);
(random(x, y)) }) ?? random((this.level), (this.growing[-1])));
switch ((((index()) ^ index()) % 4)) { 0 => { if (((((3) ^ row()) % 4) <= 1)) { return this.tiles.at(t, t); };
 }, 1 | 3 if ((t > (this.shifty))) => { if (((((t).to_int() ^ index()) % 4) > 0)) { return palette("fire").at((col())); };
t %= random(this.balls[(((1) ^ col()) % 4)].x, (-y / 2));
if ((x <= (this.shifty))) { x += (if ((((this.count) == x) | ((((this.growing.len()) ^ index()) % 4) < -1))) { (y) } else { (x) });
for v1 in -1..(((((this.late ?? 1)) / (col() + 1)) ^ index()) % 4) { t %= t;
y = (this.level);
let v2 = y;
 };
if ((x > y)) { return this.mixed.len; };
 } else { let v3 = (y % y);
 };
 }, -1 => { if (((((-1) ^ row()) % 4) <= 1)) { throw "no"; };
y = (to_float(ease_elastic(x)) / pow(x, t));
 }, 2..4 => { switch (((t <= x))) { true => { switch ((this.count)) { 0.5 | 1.0 => { x = t;
y %= x;
 }, -3..=0 => { let v4 = y;
let v5 = (this.count);
x /= (2.0);
 },  };
if ((((((row()) ^ col()) % 4) > 1) && (!(if ((switch ((((switch (x) { 0 => { (((this.late ?? 1))) }, 0..2 => { ((-3)) }, _ => { ((-3)) } }) ^ index()) % 4)) { 0 if ((((((1) ^ col()) % 4) !in 0..2) ^ (t > (this.growing[-1])))) => { (((this.late == ()))) }, _ => { (((this.late == ()))) } })) { ((false)) } else { ((false)) })))) { return ((2) << (7)); };
let v6 = to_float(exp(((this.late ?? 1))));
 },  };
if ((((((this.late ?? 1)) ^ index()) % 4) >= 1)) { y = (-(this.level));
let v7 = ((((31) ^ index()) % 4) < 0);
if ((t == y)) { return ((LIMIT) % (col() + 1)); };
 };
 }, _ => { if ((((this.palettes[(((this.growing.len()) ^ row()) % 4) % 2].at(t) ^ 0) % 4) in 0..2)) { return (switch (this.mode) {  }); };
for v8 in range((((this.count) ^ index()) % 4), (((32) ^ row()) % 4), ((([t, 2, x, 0.5].index_of(y) ^ row()) % 4) | 1)) { if ((y in this.mixed)) { x /= (3.7);
let v9 = x;
 } else { v8 = (3);
 };
if ((v8 <= t)) { return (v8 << v8); };
 };
 } };
let v10 = 0; loop { v10 += 1; if v10 > ((((row()) / 2) ^ index()) % 4) { break v10; }; { let v11 = ((if ((if ((((this.palettes[((v10 ^ col()) % 4) % 2].at(y) ^ 0) % 4) >= 0)) { ((this.on)) } else { ((false)) })) { (to_float(mix(t, y, y))) }) ?? (-(this.level)));
 }};
if (((((-3) ^ col()) % 4) !in -1..=1)) { { let swap = x; x = t; t = swap; };
for v12 in range((((65536) ^ col()) % 4) * 0.5, (((t).to_int() ^ col()) % 4) + z(), -1.0) { let v13 = (this.count);
v12 = (this.level);
 };
if ((x in this.grid[((((7) % 1000 + ((((width()) & (this.growing.len())) ^ 0) % 4)) ^ index()) % 4)])) { return ((if ((((((this.level)).to_int() ^ 0) % 4) == -1)) { let v14 = t;
v14 = y;
((pixel_count())) }) ?? (width())); };
 } else { let v15 = 0; while v15 < (((31) ^ index()) % 4) && ((((((this.tiles.width) - (this.tiles.width)) ^ 0) % 4) in -1..=1)) { v15 += 1; { let v16 = x;
 }};
for v17 in -1..((this.mixed.len ^ col()) % 4) { { let swap = x; x = t; t = swap; };
 };
 };
for v18 in range((((width()) ^ row()) % 4), (((((this.late ?? 1)) & (row())) ^ index()) % 4), (((max((this.count), (this.growing.len())) ^ row()) % 4) | 1)) { v18 = (if ((!(((GLOW.at(v18) ^ col()) % 4) > 2))) { (v18) } else { ((this.tiles.width)) });
let v19 = ([(this.shifty), 2, t, 0.5].get((((5) ^ row()) % 4) * 2) ?? 1);
 };

(GLOW.at(cos((this.grid[(((LIMIT) ^ 0) % 4)].get(((this.palettes[((random_int((this.tiles.width), (col())) ^ row()) % 4) % 2].at(t) ^ 0) % 4) * 2) ?? 1))) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
