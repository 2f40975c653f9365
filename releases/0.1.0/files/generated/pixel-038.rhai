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
if (((((if (((1) < (this.count))) { ((col())) } else { let v4 = v2;
v4 *= (row());
v3 |= ((col() < 3));
((this.growing.len())) }) ^ row()) % 4) > 0)) { return ((31) % 1000 + (((width()) ^ 0) % 4)); };

max(this.tiles.at((1e-8), v2), ((pixel_count()) & (255)))
}
fn v5() {
();
if (((this.count) == (width()))) { return ((LIMIT) % 1000 - (((31) ^ col()) % 4)); };

this.v1((switch ((this.shifty)) { -1.5 => { ((this.level)) }, _ => { ((3.7)) } }), ((this.level) in this.floats))
}
fn v6() {
if (((((((this.growing.len()) % 1000 - ((((this.growing[-1])).to_int() ^ 0) % 4)) ^ col()) % 4) !in 0..2) ^ (((((this.late ?? 1)) ^ index()) % 4) in -1..=1))) { let v8 = ((if (((((((5) ^ row()) % 4) >= -1) && ((if (((((this.shifty) in this.grid[(((this.count) ^ index()) % 4)]) || (((this.late ?? 1)) <= (pixel_count()))) && ((((this.v5() ^ col()) % 4) >= -1) != ({ let bits = (5); bits[((((5) % 1000 - ((this.v5() ^ row()) % 4)) ^ index()) % 4)] })))) { ();
let v7 = (this.growing[-1]);
v7 -= (1);
(((col() < 3))) }) ?? ((col() < 3)))) != ((((32) ^ col()) % 4) in -1..=1))) { ();
((GAIN)) }) ?? (this.level));
if ((random() > 0.5)) { v8 = v8;
let v9 = (pixel_count());
let v10 = (width());
 };
if ((v8 <= v8)) { v8 += (random());
v8 -= v8;
 };
 } else { for v11 in 0..14 { v11 = (31);
 };
 };
();
();

((if (((((0) ^ index()) % 4) != 1)) { ((this.level)) } else { ((random())) }) ** this.balls[((((if ((((random_int((width()), (index())) ^ row()) % 4) in 0..2)) { ((pixel_count())) }) ?? (0)) ^ col()) % 4)].x)
}
fn pixel(x, y, t) {
if (((if ((t > x)) { let v12 = this.v6();
if ((random() < 0.5)) { return ((this.growing.len()) & (col())); };
((((this.v5() ^ index()) % 4) in -1..=1)) }) ?? ((((if ((if ((x == (this.growing.len()))) { { let swap = y; y = x; x = swap; };
((this.on)) } else { ((true)) })) { ((index())) } else { (((this.late ?? 1))) }) ^ col()) % 4) < -1))) { if (((this.growing[-1]) in this.grid[((this.v1(y, (true)) ^ row()) % 4)])) { return (t).to_int(); };
 } else { if (((7) >= (-1.5))) { return ((row()) << (255)); };
t = (-(-y));
 };
t *= ((-(this.level)) - this.balls[((((this.tiles.width) % 1000 * ((this.v5() ^ row()) % 4)) ^ row()) % 4)].n);
if ((((this.v5() ^ index()) % 4) in -1..=1)) { let v13 = 0; do { v13 += 1; if v13 > 4 { break; }; { for v14 in this.ints { t -= (-1.5);
 };
switch (t) { 0 => { t = (z());
t = x;
y = x;
 }, 0.5 | 1.0 => { x += y;
let v15 = v13;
v15 = v15;
 }, -1.5 if (((this.level) in this.mixed)) => { { let swap = t; t = y; y = swap; };
 }, _ => { let v16 = v13;
let v17 = (-1.5);
let v18 = v16;
 } };
if ((x == (this.shifty))) { continue; };
 }} while ((x > t));
if ((((((31) % 2) ^ col()) % 4) <= -1)) { y *= (t - y);
let v19 = (!((((row()) ^ 0) % 4) == 2));
if ((t in this.floats)) { let v20 = (this.level);
let v21 = (this.on);
v21 ^= v21;
 };
 } else { y = ((if ((y == y)) { (t) }) ?? t);
if ((((((((row()) ^ index()) % 4) > 0) || ((if (((y in this.ints) && (x < (this.level)))) { (((this.late == ()))) } else { y = (this.level);
(((col() < 3))) }) ^ (x < (this.tiles.width)))) && (x in this.ints)) & (if ((!(((this.tiles.at(t, (31)) ^ col()) % 4) >= 0))) { ((this.on)) } else { (((col() < 3))) }))) { y -= (1e-8);
x %= x;
 };
for v22 in range((((-1) ^ col()) % 4), (((this.growing.len()) ^ 0) % 4), ((((width()) ^ 0) % 4) | 1)) { let v23 = v22;
t = (this.level);
 };
 };
if (((((-3) ^ index()) % 4) >= -1)) { x = random(t, x);
{ let swap = t; t = x; x = swap; };
 };
 };
x = (((this.shifty) ** x) ** ({ let list = [1, 2.5, 0, (-1)]; list[((this.v1(y, ((col() < 3))) ^ row()) % 4)] += ((-1.0 / 0.0)); list[(((32) ^ row()) % 4)] }));
t **= random(acos((this.growing[-1])), (if (((y in [(this.growing[-1]), 2, (this.level), 0.5]) && (!((if (((((255) ^ 0) % 4) < 2)) { ((true)) }) ?? (this.on))))) { (5) } else { t }));

(random_int((this.v1(y, (true)) / (col() + 1)), this.v1(this.v6(), ((((this.count) ^ col()) % 4) !in 0..2))) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
