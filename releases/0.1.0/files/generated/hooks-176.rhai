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
fn v1(v2, v3) {
switch ((-(2) / 2)) { 0 => { if (((-1) < (7))) { v3 |= v2;
 };
if (((((-1) ^ height()) % 4) <= -1)) { v2 = (false);
v2 = v2;
let v4 = (-1.5);
 } else { let v5 = (width());
v2 &= (false);
 };
if (((((height()) ^ 0) % 4) !in 0..2)) { return ((((2) ^ height()) % 4) == 0); };
 }, 0.5 | 1.0 => { if ((((((1) % 1000 + (((31) ^ height()) % 4)) ^ height()) % 4) != 0)) { return ((2) > (random())); };
v3 ^= (switch (((((height()) & (-3)) ^ height()) % 4)) { 0 => { (v2) }, 1 | 3 => { (v3) }, 1 if ((if (((((-3) ^ 0) % 4) !in 0..2)) { v3 = v3;
((false)) } else { { let swap = v3; v3 = v2; v2 = swap; };
(v3) })) => { (v2) }, 2..4 => { ((true)) }, 3..=9 if (((((height()) ^ height()) % 4) > 0)) => { (((height() < 3))) }, _ => { (v3) } });
 }, -1.5 => { if ((({ let bits = (-1); bits[((GLOW.at((PI)) ^ height()) % 4)] }) == ((((height()) ^ height()) % 4) >= 1))) { return (!(((GLOW.at((GAIN)) ^ height()) % 4) in -1..=1)); };
 }, 0..2 => { let v6 = ((3.7) * (-3));
if (((if (((((5) ^ 0) % 4) > 2)) { (v2) }) ?? (false))) { { let swap = v3; v3 = v2; v2 = swap; };
 } else { v3 &= v3;
let v7 = (height());
 };
switch ((((height()) ^ height()) % 4)) { 0 => { let v8 = v6;
v8 *= v8;
v6 += v6;
 }, 1 | 3 => { v6 /= (0.0);
let v9 = v6;
let v10 = (LIMIT);
 }, 3..=9 => { v2 = v2;
 }, _ => { v2 = v2;
 } };
 },  };
let v12 = TABLE[((TABLE.index_of((pixel_count())) ^ height()) % 4)];
let v13 = (((TABLE.len ^ height()) % 4) !in -1..=1);

((if ((!(((((-1) ^ height()) % 4) > 0) == (if ((((((7) ^ height()) % 4) == 2) ^ ((((v12).to_int() ^ height()) % 4) != 0))) { (v3) } else { ((false)) })))) { (((((if (((((3) ^ height()) % 4) <= -1)) { ((255)) } else { ((7)) }) ^ 0) % 4) < 1)) }) ?? ((((LIMIT) ^ 0) % 4) > 0))
}
fn update(t, dt) {
{ this.hero.nudge((((this.count & 3)) ** t)); };
{ this.balls[(((0) ^ (this.count & 3)) % 4)].x += (switch ((((((this.count & 3)) >> (this.growing.len())) ^ (this.count & 3)) % 4)) { -1 if (v1((this.on), (true))) => { { this.balls[((this.palettes[((this.palettes[((this.palettes[((((255) % 1000 * ((this.tiles.at(dt, (16777217.0)) ^ (this.count & 3)) % 4)) ^ 0) % 4) % 2].at(((this.late ?? 1))) ^ (this.count & 3)) % 4) % 2].at((LIMIT)) ^ (this.count & 3)) % 4) % 2].at(dt) ^ (this.count & 3)) % 4)].x += dt; };
let v14 = (true);
t = t;
(t) }, 2..4 if (v1((true), (((this.count & 3) < 3)))) => { (dt) }, 3..=9 => { (t) }, _ => { (t) } }); };
dt = (-t);
let v15 = ({ let list = [1, 2.5, 0, t]; list[((((this.count & 3)) ^ 0) % 4)] += (this.level); list[(((2) ^ (this.count & 3)) % 4)] });
}
fn draw(t) {
if (v1(((this.mode == "a")), ((this.late == ())))) { for v16 in range(((this.floats.len ^ (this.count & 3)) % 4) * 0.5, ((((this.late ?? 1)) ^ (this.count & 3)) % 4) + 0.5, 0.7) { { let swap = t; t = v16; v16 = swap; };
{ this.late = ((this.late ?? 1)); };
 };
{ this.cells.insert(((this.grid[(((width()) ^ (this.count & 3)) % 4)].len ^ (this.count & 3)) % 4) * 2, (-t)); };
 } else { if (((if ((if ((t in this.ints)) { t = (3.7);
let v17 = (1);
{ this.balls[((GLOW.at(v17) ^ (this.count & 3)) % 4)].x += t; };
((false)) } else { { font("4x6"); this.count = text_width((((this.count) ^ (this.count & 3)) % 4)); };
t **= t;
(((this.late == ()))) })) { { this.mixed[((GLOW.at((this.shifty)) ^ (this.count & 3)) % 4)] *= t; };
{ this.palettes[0] = if (((this.count) >= t)) { GLOW } else { palette("fire") }; };
((true)) }) ?? (true))) { { this.count = this.balls[((((this.count) / -3) ^ (this.count & 3)) % 4)].nudge(t); };
{ dot((this.level), (this.shifty), (5)); };
 } else { t = t;
 };
if ((v1(((this.mode == "a")), (true)) && ((((LIMIT) ^ (this.count & 3)) % 4) >= 0))) { return (((((this.count & 3)) ^ (this.count & 3)) % 4) != 2); };
{ line((((2) ^ (this.count & 3)) % 4), ((GLOW.at(t) ^ (this.count & 3)) % 4), 4, (((this.tiles.width) ^ 0) % 4), ((pixel_count()) ** (7))); };
 };
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
t %= (-t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }