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
v2 ^= ((v2 << (5)) << TABLE.index_of(v2));

pow(((if ((!((((v2 | (0)) ^ height()) % 4) <= 2))) { ((random())) }) ?? v2), fbm(v2, (random())))
}
fn update(t, dt) {
t *= to_float(hypot(({ let list = [1, 2.5, 0, (this.growing[-1])]; list[((this.tiles.at(dt, (this.growing[-1])) ^ 0) % 4)] += (1e-8); list[(((pixel_count()) ^ (this.count & 3)) % 4)] }), (dt - t)));
{ this.floats = [random(t, dt), (dt + (0.5)), 0.5, this.floats[0]]; };
}
fn draw(t) {
{ if this.rows.len > 3 { this.cells = this.rows.remove((((255) ^ (this.count & 3)) % 4)); } };
if ((((((pixel_count()) ^ (3)) ^ (this.count & 3)) % 4) > -1)) { if (((((if ((t >= t)) { let v3 = t;
let v4 = (this.tiles.width);
let v5 = (false);
(v4) } else { ((this.count)) }) ^ (this.count & 3)) % 4) <= 2)) { { this.shifty = this.stack.remove((((255) ^ (this.count & 3)) % 4)) ?? 1; };
t /= t;
 } else { { for ball in this.balls { ball.n = 0; this.level += ball.x; } };
{ let ball = this.balls[(((width()) ^ (this.count & 3)) % 4)]; ball.x += t; { let old = this.floats; { this.hero.nudge(t); }; this.floats[(((pixel_count()) ^ (this.count & 3)) % 4)] = old[(((3) ^ (this.count & 3)) % 4)]; this.level = total(old); }; this.balls[(((this.growing.len()) ^ 0) % 4)] = ball; };
t = t;
 };
{ this.mixed[((this.grid[((((this.late ?? 1)) ^ (this.count & 3)) % 4)].index_of(t) ^ (this.count & 3)) % 4)] = v1((width())); };
 } else { for v6 in 0..5 { { if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
 };
 };
{ this.balls[(((-3) ^ (this.count & 3)) % 4)].n |= (t).to_int(); };
{ this.shifty = this.rows[1].remove((((this.growing.len()) ^ (this.count & 3)) % 4)) ?? 1; };
{ this.count = this.balls[((((this.late ?? 1)) ^ 0) % 4)].nudge((if ((((((this.growing[-1])).to_int() ^ (this.count & 3)) % 4) > -1)) { (t) } else { (t) })); };
{ this.sparks.insert((((if ((switch ((((this.growing[-1]) <= t))) { _ => { ((true)) } })) { (((this.late ?? 1))) } else { ((LIMIT)) }) ^ 0) % 4), this.hero); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }