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
v2 = (random() > 0.5);
switch ((((this.count) ^ height()) % 4)) { 0 => { if ((((random_int((255), (this.growing.len())) ^ height()) % 4) !in 0..2)) { let v3 = (5);
v3 *= ((this.late ?? 1));
 };
let v4 = ((1.0) + (this.level));
if ((((((height()) ^ 0) % 4) <= 2) || (if (((if ((!(v4 < (this.growing.len())))) { ((false)) } else { (v2) }) != (((!(((((if ((if (((-1) >= v4)) { ((false)) } else { (v2) })) { ((width())) } else { ((5)) }) ^ height()) % 4) > 1) & ({ let bits = (-1); bits[(((31) ^ height()) % 4)] }))) && ((this.shifty) == v4)) || ((this.growing.len()) < v4)))) { let v5 = v4;
(((this.mode == "a"))) } else { (v2) }))) { v4 += (this.shifty);
 } else { let v6 = v4;
 };
 }, 1 => { if (((((0) ^ height()) % 4) > 0)) { v2 = ((this.mode == "a"));
v2 = v2;
let v7 = (GAIN);
 } else { v2 ^= v2;
v2 = (true);
v2 &= v2;
 };
if (((0.5) == (this.growing[-1]))) { return (if ((((((this.late ?? 1)) ^ 0) % 4) > 1)) { ((0.1)) } else { let v8 = (GAIN);
v2 ^= v2;
((0)) }); };
for (v10, v9) in this.mixed { v2 = v2;
 };
 }, _ => { v2 = ((-1.5) < (LIMIT));
v2 = ((((2) ^ 0) % 4) in -1..=1);
let v11 = (switch ((this.shifty)) { 0 => { ((0.1)) }, 0..2 if (((((-3) ^ height()) % 4) in -1..=1)) => { ((-3e9)) }, -3..=0 => { ((1e-8)) }, _ => { ((0.5)) } });
 } };
v2 = ((((this.palettes[(((this.count) ^ height()) % 4) % 2].at((this.shifty)) ^ 0) % 4) >= 0) & ((if (((this.shifty) in [((0.0 / 0.0)), 2, (16777217.0), 0.5])) { ((!(random() > 0.5))) }) ?? ((if (((if ((((((255) ^ height()) % 4) in 0..2) && (!(((this.shifty) in this.ints) != ((((7) ^ height()) % 4) <= -1))))) { (v2) }) ?? v2)) { v2 |= ((this.late == ()));
(v2) }) ?? (true))));

(if (((-0.0) > (this.growing.len()))) { this.grid[(((-3) ^ height()) % 4)].index_of((this.shifty)) } else { ((LIMIT) % (this.level)) })
}
fn v12(v13, v14) {
if ((((((5) % -3) ^ height()) % 4) != 1)) { v13 **= (-v13);
 } else { switch (((GLOW.at(v14) ^ 0) % 4)) { -1 if (((((32) ^ height()) % 4) < 1)) => { v13 *= v13;
 }, 1 => { v13 += (3.7);
let v15 = v14;
v14 = v13;
 }, _ => { v14 -= v14;
v13 = v13;
let v16 = v13;
 } };
if ((if (((31) < (0.5))) { ((false)) } else { ((true)) })) { v13 %= v13;
{ let swap = v13; v13 = v14; v14 = swap; };
let v17 = v13;
 } else { v14 = v14;
v13 = (GAIN);
 };
 };
if (((((-3) ^ height()) % 4) !in 0..2)) { return pow((7), v13); };

ease_in_out(square_wave((height())))
}
fn v18(v19, v20) {
if ((v19 in TABLE)) { return (-v19); };

(to_float(exp(v19)) - v12((GAIN), (0.1)))
}
fn update(t, dt) {
{ let swap = t; t = dt; dt = swap; };
{ this.palettes[0] = if (((this.shifty) < dt)) { GLOW } else { palette("fire") }; };
{ this.sparks.push(spark(to_float(mix(dt, dt, t)), ((this.count) / 2))); };
{ this.ints[(((((this.count & 3)) / 2) ^ (this.count & 3)) % 4)] ^= (if ((t != dt)) { ((width())) } else { ((this.tiles.width)) }); };
t /= (t - t);
}
fn draw(t) {
if (((((31) ^ (this.count & 3)) % 4) <= -1)) { return (t / t); };
{ this.shifty = this.cells.remove((((-1) ^ (this.count & 3)) % 4)) ?? 1; };
{ fill_circle(v12(t, t), 1, 4, ((31) % -3)); };
for v21 in range(((this.tiles.at((this.tiles.width), t) ^ (this.count & 3)) % 4) * 0.5, (((5) ^ (this.count & 3)) % 4) + 0.5, -1.0) { let v22 = (false);
{ this.floats = [v21, v21, 0.5, this.floats[0]]; };
t = (this.level);
 };
{ this.grid[(((this.tiles.width) ^ (this.count & 3)) % 4)] = this.grid[(((this.tiles.width) ^ (this.count & 3)) % 4)]; };
if ((((((this.count & 3)) ^ (this.count & 3)) % 4) >= 0)) { let v23 = (1);
 } else { { this.rows = [[(3.7)], [], [(PI), 1.0]]; };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }