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

    this.stack = [1, 2, 3]; this.cells = [0.5, 0.25, 4.0, 8.0]; this.rows = [[1.5], [], [2.5, 3.5]];
    this.odd = [(), true]; this.sparks = []; this.hero = #{x: 0.5, n: 2}; this.growing = [0.5, 1.5, 2.5];
}
fn nudge(by) { this.x += by; this.n = (this.n ^ 5) % 99; this.n }
fn spark(x, n) { #{x: x, n: n} }
fn doubled(list) { for i in 0..list.len { list[i] *= 2; } list }
fn total(list) { let sum = 0; for v in list { sum += v; } sum }
fn mixed_in(digest, v) { (digest << 5) ^ (digest >> 7) ^ to_int(v / 2 * 512.0) }
fn digest(list) { let d = list.len; for v in list { d = mixed_in(d, v); } d }
fn state() {
    let d = digest([this.count, this.level, this.shifty, this.hero.x, this.hero.n, this.late ?? 3]);
    d = mixed_in(d, digest(this.ints) ^ digest(this.floats) ^ digest(this.mixed));
    d = mixed_in(d, digest(this.stack) ^ digest(this.cells));
    for row in this.grid { d = mixed_in(d, digest(row)); }
    for row in this.rows { d = mixed_in(d, digest(row)); }
    for ball in this.balls { d = mixed_in(mixed_in(d, ball.x), ball.n); }
    for ball in this.sparks { d = mixed_in(mixed_in(d, ball.x), ball.n); }
    if this.on && this.mode == "a" { d ^ this.palettes[0].at(0.4) } else { d }
}
fn v1(v2) {
v2 %= random((if ((switch (((((height()) / (height() + 1)) ^ 0) % 4)) { 0 => { (((height() < 3))) }, 3..=9 => { v2 %= (0.5);
let v3 = v2;
v2 *= (-1.5);
((this.on)) }, _ => { v2 = v2;
let v4 = ((this.late ?? 1));
let v5 = v4;
(((this.mode == "a"))) } })) { (v2) } else { (v2) }), ({ let list = [1, 2.5, 0, ((this.late ?? 1))]; list[(((this.tiles.width) ^ height()) % 4)] += (this.level); list[((this.palettes[(((switch (this.mode) { "a" => { v2 = v2;
let v6 = (this.level);
((this.growing.len())) }, _ => { ((0)) } }) ^ 0) % 4) % 2].at(v2) ^ height()) % 4)] }));
switch ((-(this.shifty) / 2)) { 0 => { let v7 = (switch (((GLOW.at((width())) ^ height()) % 4)) { 3..=9 => { ((this.count)) }, _ => { ((this.tiles.width)) } });
v7 = GLOW.at((this.growing[-1]));
v7 &= this.grid[((GLOW.at(v7) ^ 0) % 4)].len;
 }, -1.5 => { v2 = (v2 - v2);
if ((v2 == v2)) { throw "no"; };
 },  };

to_float(saturation((switch (this.mode) { "c" | "b" => { v2 = v2;
let v8 = (this.count);
(((this.late ?? 1))) }, _ => { let v9 = v2;
((height())) } })))
}
fn v10(v11) {
for v12 in range(((((32) / 2) ^ height()) % 4), (((7) ^ height()) % 4), 2) { if (((((LIMIT) ^ height()) % 4) == 1)) { v12 ^= ((-2147483647 - 1));
v11 = v11;
 } else { v12 = ((this.late ?? 1));
let v13 = (0.5);
 };
 };
if ((!(if (((((max((pixel_count()), (0)) ^ height()) % 4) == -1) | (((((this.growing.len()) % 1000 * (((65536) ^ height()) % 4)) ^ 0) % 4) <= 0))) { ((false)) } else { (((height() < 3))) }))) { if ((v11 == (this.shifty))) { v11 = (-2147483647);
v11 += (this.shifty);
 } else { v11 += v11;
v11 -= v11;
v11 -= v11;
 };
v11 = (if ((if ((v11 <= v11)) { ((this.on)) } else { (((this.mode == "a"))) })) { v11 = (this.shifty);
v11 += v11;
v11 += v11;
((7)) } else { ((this.growing[-1])) });
 } else { for v14 in [(31), 2, ((0.0 / 0.0)), 0.5] { { let swap = v11; v11 = v14; v14 = swap; };
v14 *= (this.growing[-1]);
v11 += v14;
 };
if ((!((((1) ^ 0) % 4) == 2))) { return this.balls[(((31) ^ height()) % 4)].n; };
if (((((this.count) ^ height()) % 4) in -1..=1)) { return (if ((((max((31), (2)) ^ height()) % 4) in 0..2)) { (-3) } else { (this.level) }); };
 };
if (((((32) ^ 0) % 4) !in -1..=1)) { let v15 = (!(v11 > ((this.late ?? 1))));
if (((((-1) ^ height()) % 4) !in 0..2)) { let v16 = v11;
let v17 = (this.level);
let v18 = v11;
 } else { let v19 = v15;
v11 -= (7);
 };
 };

((if (((this.mode) > v11)) { (pixel_count()) } else { ((1.0 / 0.0)) }) + (v11 - v11))
}
fn v20(v21) {
v21 = ((((32) ^ height()) % 4) !in -1..=1);
v21 = ((if (((if ((((TABLE.index_of((-1.5)) ^ height()) % 4) in -1..=1)) { (((height() < 3))) }) ?? v21)) { (width()) } else { (GAIN) }) in [(random()), 2, (PI), 0.5]);

({ let list = [1, 2.5, 0, (3)]; list[((((0) + (5)) ^ height()) % 4)] += (1.0); list[(((LIMIT) ^ 0) % 4)] })
}
fn update(t, dt) {
t -= random((-(2) / 2), (if ((random() < 0.5)) { ((this.growing[-1])) } else { (t) }));
if ((((palette("fire").at((width())) ^ 0) % 4) <= 2)) { return ({ let list = [1, 2.5, 0, t]; list[((palette("fire").at((this.count)) ^ (this.count & 3)) % 4)] += t; list[(((0) ^ (this.count & 3)) % 4)] }); };
{ let a = this.cells; if ((((((if ((if (((this.growing[-1]) in this.floats)) { ((true)) } else { ((true)) })) { dt = (this.level);
((this.growing.len())) }) ?? (46341)) ^ (this.count & 3)) % 4) < 0)) { a = this.floats; } { this.mixed[(((5) ^ 0) % 4)] -= (pixel_count()); }; this.shifty = total(a); };
{ this.level -= random(t, (this.shifty)); };
}
fn draw(t) {
{ let list = TABLE; list[(((7) ^ (this.count & 3)) % 4)] = (if ((random() < 0.5)) { (t) } else { t = t;
(t) }); this.mixed = list; };
{ fill_circle(blend((0), (this.growing.len()), t), 1, 4, this.tiles.at(t, t)); };
if ((random() < 0.5)) { return this.balls[((((2147483647) / ((this.count & 3) + 1)) ^ 0) % 4)].x; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }