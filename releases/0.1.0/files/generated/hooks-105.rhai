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
let v3 = (round(v2) + ({ let list = [1, 2.5, 0, (2)]; list[(((-1) ^ 0) % 4)] += v2; list[(((32) ^ height()) % 4)] }));
v3 = ({ let list = [1, 2.5, 0, v3]; list[((((height()) >> (1)) ^ height()) % 4)] += v2; list[((GLOW.at(v3) ^ 0) % 4)] });
let v4 = (-random((0.5), v3));

((((v4).to_int() ^ 0) % 4) != 2)
}
fn update(t, dt) {
{ this.rows = [[to_float(to_float((this.shifty)))], [], [to_float(fbm((-0.0))), 1.0]]; };
{ let old = this.floats; { if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } }; this.floats[(((this.growing.len()) ^ (this.count & 3)) % 4)] = old[(((-1) ^ (this.count & 3)) % 4)]; this.level = total(old); };
if ((if (v1((PI))) { ((true)) } else { { let swap = t; t = dt; dt = swap; };
{ this.floats = [(this.level), t, 0.5, this.floats[0]]; };
dt += (2.0);
(((this.late == ()))) })) { { text((((32) ^ 0) % 4), -2, dt, (5)); };
{ let swap = t; t = dt; dt = swap; };
dt = t;
 } else { { this.rows.push([(this.level)]); };
{ this.shifty *= dt; };
{ this.shifty = dt; };
 };
}
fn draw(t) {
switch ((if ((t in this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)])) { (t) } else { (t) })) { 0..2 => { if (((((255) ^ 0) % 4) > 1)) { { this.floats[((GLOW.at((this.growing.len())) ^ (this.count & 3)) % 4)] -= t; };
{ this.sparks.remove(((((this.late ?? 1)) ^ (this.count & 3)) % 4)); };
{ this.palettes[0] = if (((this.count) == t)) { GLOW } else { palette("fire") }; };
 } else { t = (this.level);
 };
if ((t == t)) { { this.grid[((this.palettes[((((this.growing.len()) | (this.count)) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)] = this.ints; };
{ let next = this.cells; next.push((this.level)); { this.late = (LIMIT); }; this.cells = next; };
 };
 }, -3..=0 => { switch (t) { 0.5 | 1.0 => { { this.sparks.push(spark(t, (-1))); };
let v5 = t;
 }, -3..=0 => { let v6 = (this.tiles.width);
 }, _ => { t = (0.5);
{ this.stack += t; };
 } };
t -= (t / t);
 },  };
{ this.rows[-1].pad((((0) ^ (this.count & 3)) % 4) + 3, ((0.5) / (0.1))); };
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
{ this.rows[1] += [(t ** t), 2.0]; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }