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
for v3 in range((((if (((if ((((((31) % 1000 * ((palette("fire").at((this.level)) ^ height()) % 4)) ^ height()) % 4) < -1)) { ((true)) }) ?? ((height() < 3)))) { ((height())) } else { ((pixel_count())) }) ^ 0) % 4), ((this.tiles.at(v2, v2) ^ height()) % 4), -3) { v3 += palette("fire").at(v2);
if ((((((height()) ^ 0) % 4) !in -1..=1) == ((if ((((GLOW.at(v2) ^ height()) % 4) < 1)) { ((true)) }) ?? ((this.mode == "a"))))) { v2 -= v3;
v3 += (width());
 } else { v2 -= (this.growing[-1]);
 };
v3 |= (v3 >> v3);
 };
if (((({ let bits = (width()); bits[((this.palettes[((((height()) / (height() + 1)) ^ height()) % 4) % 2].at(v2) ^ height()) % 4)] }) | ((((GAIN) != v2) ^ (((random_int((this.tiles.width), (255)) ^ height()) % 4) != -1)) ^ (((this.ints.len ^ height()) % 4) > 2))) == (((((31)).to_int() ^ 0) % 4) in 0..2))) { if (((((255) ^ height()) % 4) in 0..2)) { v2 -= v2;
v2 = v2;
let v4 = (this.level);
 } else { v2 -= (this.growing[-1]);
v2 = (3.7);
 };
 } else { let v5 = (if (((((this.tiles.width) ^ 0) % 4) < -1)) { (v2) } else { ((0.0)) });
v2 = fbm((3.7), v5, (2.0));
v2 += ease_in(v5);
 };

this.balls[((((this.late ?? 1)) ^ height()) % 4)].n
}
fn v6(v7) {
if (((((31) ^ height()) % 4) in 0..2)) { return (switch ((((width()) ^ height()) % 4)) { 1 | 3 if ((((((5) % 1000 + ((((if (((7) <= v7)) { ((height())) }) ?? (width())) ^ height()) % 4)) ^ height()) % 4) > 1)) => { (v7) }, -1 if ((v7 in TABLE)) => { v7 -= v7;
v7 **= (-1.5);
v7 = v7;
(v7) }, 1 => { ((LIMIT)) }, 2..4 if ((v7 == v7)) => { ((-3)) }, 3..=9 if ((!((-3) > (5)))) => { (v7) }, _ => { (v7) } }); };

(if (((((1) ^ height()) % 4) in -1..=1)) { (((-1) + (1e-40))) } else { ((v7 - (PI))) })
}
fn v8() {
if (((GAIN) in TABLE)) { return [(16777217.0), 2, (GAIN), 0.5].len; };

(((height()) % 1000 * ((((1) % 1000 + ((((31) / (height() + 1)) ^ height()) % 4)) ^ height()) % 4)) / (height() + 1))
}
fn update(t, dt) {
t = (this.balls[(([dt, 2, t, 0.5].index_of((this.level)) ^ 0) % 4)].n % to_float(rgb8(t, (this.count), (this.tiles.width))));
dt **= random(t, (this.level));
}
fn draw(t) {
t = random(this.ints[(((this.tiles.width) ^ (this.count & 3)) % 4)], round(t));
if (((((5) ^ (this.count & 3)) % 4) <= -1)) { { let ball = spark((t + t), 1); ball.n = v8(); this.sparks.push(ball); };
{ polyline(this.grid[0], (t).to_int()); };
 } else { if ((t >= t)) { return ((-1) >> (32)); };
switch ((((31) ^ (this.count & 3)) % 4)) { 2..4 => { let v9 = (this.level);
{ this.palettes[0] = if ((!(v9 in [(-3), 2, (1e-8), 0.5]))) { GLOW } else { palette("fire") }; };
{ this.hero = spark(t, (7)); };
 }, 3..=9 => { { this.rows.insert(1, this.cells); };
 },  };
 };
if ((((GLOW.at(t) ^ 0) % 4) <= 1)) { return this.grid[(((-1) ^ (this.count & 3)) % 4)].len; };
if (((!(((((this.tiles.width) | (pixel_count())) ^ 0) % 4) != -1)) || (if (((((-3) ^ (this.count & 3)) % 4) <= 2)) { ((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) }))) { t *= t;
let v10 = ((this.count & 3));
v10 &= v10;
 } else { t -= t;
{ this.on = ((((max((2), (-3)) ^ 0) % 4) !in 0..2)); };
t = t;
 };
t = to_float(phase((0.5)));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }