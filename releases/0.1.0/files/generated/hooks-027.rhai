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
v2 = (-(v2 / (this.tiles.width)));
v2 -= (-(if (((this.level) >= v2)) { ((this.level)) } else { let v3 = (this.shifty);
v2 += v2;
v2 = (this.level);
((-0.0)) }));

(((7) ^ (5)) % 1000 * (((v2).to_int() ^ height()) % 4))
}
fn v4() {
if ((((GLOW.at((1.0)) ^ height()) % 4) != 0)) { return (if ((((((height()) ^ height()) % 4) == 0) == (((((31) % -3) ^ height()) % 4) <= 1))) { ((0.5)) } else { ((0.5)) }); };
for v5 in range(((((width()) / 2) ^ 0) % 4), (((-1) ^ height()) % 4), 2) { for v6 in range(((v5 ^ height()) % 4) * 0.5, (((v5).to_int() ^ 0) % 4) + 0.5, (height() - 2.5)) { v6 = (random());
v5 -= (-1);
v6 = v6;
 };
if ((((((random() < 0.5) | (((v5 ^ height()) % 4) <= 1)) || ((((2) ^ 0) % 4) < 0)) || ((((v5 << ((-2147483647 - 1))) ^ height()) % 4) >= -1)) & (!(v5 in TABLE)))) { return to_float(mix(v5, v5, v5)); };
for v7 in range((((v5).to_int() ^ 0) % 4) * 0.5, (((-2147483647) ^ height()) % 4) + 0.5, 0.7) { v5 = (-3);
v5 += v5;
 };
 };
();

random(sin((7)), (if (((if ((!((pixel_count()) > (-0.0)))) { (((height() < 3))) }) ?? (false))) { (-1) } else { ((0.0 / 0.0)) }))
}
fn update(t, dt) {
{ this.rows[-1] += [v4(), 2.0]; };
{ this.balls[((((this.late ?? 1)) ^ 0) % 4)] = #{n: ((width()) % -3), x: atan((1))}; };
dt /= random((switch ((((32) ^ (this.count & 3)) % 4)) { 0 => { (t) }, 1 | 3 => { (dt) }, 2..4 => { (dt) }, _ => { (t) } }), this.balls[((((width()) / ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)].n);
{ this.grid[(((0) ^ (this.count & 3)) % 4)][(((((this.late ?? 1)) % 1000 - ((((3) % 1000 - ((((this.growing[-1])).to_int() ^ 0) % 4)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)] = (((this.count & 3)) / (this.count)); };
if (((if ((!(if ((((this.v1(t) ^ (this.count & 3)) % 4) >= 0)) { ((((this.count & 3) < 3))) } else { (((this.late == ()))) }))) { let v8 = dt;
{ this.rows[-1].clear(); };
(((this.mode == "a"))) }) ?? (false))) { return (-t); };
}
fn draw(t) {
for v9 in -1..(((this.count) ^ (this.count & 3)) % 4) { v9 = this.ints.index_of((this.growing[-1]));
 };
switch (((this.v1((-1.5)) ^ (this.count & 3)) % 4)) { 0 => { { this.balls[((((this.count) / ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)].x *= green((3)); };
{ this.shifty = this.cells.remove((((5) ^ 0) % 4)) ?? 1; };
 }, 1 => { { let a = this.cells; if ((t >= t)) { a = this.floats; } { let next = this.grid; next[(((32) ^ 0) % 4)][(((t).to_int() ^ (this.count & 3)) % 4)] = (LIMIT); { let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; }; this.grid = next; }; this.shifty = total(a); };
 }, 3..=9 => { let v10 = 0; do { v10 += 1; if v10 > 4 { break; }; { t **= t;
 }} while ((!(!(!(((((this.tiles.width) << ((this.count & 3))) ^ (this.count & 3)) % 4) in 0..2)))));
 }, _ => { { this.sparks.remove(((((this.count & 3)) ^ 0) % 4)); };
{ this.cells = this.floats; };
 } };
{ fade(0.3); };
switch ((this.tiles.width)) { 0.5 | 1.0 if (((if ((((this.v1(t) ^ 0) % 4) !in -1..=1)) { let v11 = (32);
{ this.shifty -= t; };
t *= t;
((this.on)) }) ?? ((this.mode == "a")))) => { { this.shifty = this.rows[-1].shift() ?? 0.5; };
t = (this.level);
t **= t;
 }, 0..2 => { let v12 = t;
let v13 = (0);
{ blend_mode("add", t); };
 }, -3..=0 => { { this.odd[0] = (this.tiles.width); };
{ if this.rows.len > 3 { this.cells = this.rows.remove(((((this.growing.len()) % 1000 + (((-2147483647) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)); } };
 },  };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }