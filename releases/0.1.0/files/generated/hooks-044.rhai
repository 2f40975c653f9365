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
fn update(t, dt) {
if ((((palette("fire").at(dt) ^ 0) % 4) !in -1..=1)) { { this.cells = this.floats; };
if ((if ((dt >= (2))) { ((false)) } else { ((((this.count & 3) < 3))) })) { { let swap = t; t = dt; dt = swap; };
{ this.cells = this.floats; };
 } else { { this.hero.nudge((1e-8)); };
{ this.on = (65536); };
 };
dt -= to_float(hsv(t, dt, t));
 } else { if ((((random_int((this.growing.len()), (this.tiles.width)) ^ (this.count & 3)) % 4) !in -1..=1)) { return ((this.count) % 1000 - ((((31) / ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)); };
{ this.shifty = square_wave(t); };
 };
let v1 = (-t / 2);
{ let ball = spark((-(GAIN)), 1); ball.n = ((this.count) | (this.count)); this.sparks.push(ball); };
}
fn draw(t) {
if (((((this.count) ^ (this.count & 3)) % 4) > 2)) { return min(((this.count & 3)), (-1)); };
{ let old = this.floats; { this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); }; this.floats[(((((this.late ?? 1)) % 1000 + ((((0) & ((this.count & 3))) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)] = old[(((t).to_int() ^ (this.count & 3)) % 4)]; this.level = total(old); };
{ this.rows.push([(-t)]); };
switch ((((((this.late ?? 1)) / 2) ^ 0) % 4)) { 1 | 3 => { { font("4x6"); this.count = text_width((((46341) ^ (this.count & 3)) % 4)); };
t = t;
{ this.rows.insert(1, this.cells); };
 }, -1 => { { this.ints[(((-2147483647) ^ (this.count & 3)) % 4)] ^= (this.tiles.width); };
{ scroll((((3) ^ (this.count & 3)) % 4), 0, (((((3) ^ (this.count & 3)) % 4) >= 1))); };
{ this.stack.push(true); };
 }, 2..4 if ((t in this.ints)) => { t = (this.level);
 }, 3..=9 => { t -= (3.7);
{ if this.rows.len > 3 { this.cells = this.rows.remove((((if ((t != t)) { ((this.count)) } else { ((32)) }) ^ (this.count & 3)) % 4)); } };
let v2 = ((this.count & 3));
 },  };
{ if this.rows.len > 3 { this.cells = this.rows.remove(((((46341) % -3) ^ (this.count & 3)) % 4)); } };
{ this.floats[(((-2147483647) ^ (this.count & 3)) % 4)] *= this.balls[(((((this.late ?? 1)) % 1000 * ((palette("fire").at((0.5)) ^ (this.count & 3)) % 4)) ^ 0) % 4)].n; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }