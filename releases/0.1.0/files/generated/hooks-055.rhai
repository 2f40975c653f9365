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
{ set_pixel((((dt).to_int() ^ (this.count & 3)) % 4) + 1, (((this.tiles.width) ^ 0) % 4), this.palettes[(((0) ^ (this.count & 3)) % 4) % 2].at((32))); };
t = (-(1e38));
if (((if (((((-3) ^ (this.count & 3)) % 4) >= 0)) { ((((this.count & 3) < 3))) }) ?? (true))) { let v1 = (3);
 };
for v2 in -1..((this.tiles.at(dt, t) ^ (this.count & 3)) % 4) { t = t;
 };
}
fn draw(t) {
if ((t >= t)) { if ((((this.palettes[((this.palettes[((((255) << ((this.late ?? 1))) ^ (this.count & 3)) % 4) % 2].at((this.count)) ^ 0) % 4) % 2].at(t) ^ (this.count & 3)) % 4) !in 0..2)) { { dot(t, t, ((this.late ?? 1))); };
t += (0.5);
{ this.hero = spark(t, (pixel_count())); };
 };
{ if this.rows.len > 3 { this.cells = this.rows.remove((((2) ^ (this.count & 3)) % 4)); } };
 } else { { this.shifty = this.cells.pop() ?? 7; };
{ this.late = ((this.tiles.width)).to_int(); };
{ this.count = text_height(); font("7x13"); };
 };
for v3 in 0..4 { for v4 in range(((((if (((!(if ((random() < 0.5)) { ((((this.count & 3) < 3))) } else { (((this.mode == "a"))) })) == (!((this.growing[-1]) in this.ints)))) { let v5 = t;
let v6 = t;
(((this.late ?? 1))) }) ?? v3) ^ (this.count & 3)) % 4), (((switch (this.mode) { "a" if (((((if ((random() > 0.5)) { t -= (this.level);
v3 = v3;
((this.tiles.width)) } else { (v3) }) ^ (this.count & 3)) % 4) !in -1..=1)) => { { let kept = []; for s in this.sparks { s.x += 1; if ((v3 == (random()))) { kept.push(s); } } this.sparks = kept; };
v3 &= (-3);
{ this.grid[((this.tiles.at(v3, t) ^ (this.count & 3)) % 4)][((v3 ^ (this.count & 3)) % 4)] = v3; };
(v3) }, _ => { (v3) } }) ^ (this.count & 3)) % 4), 2) { t -= t;
 };
{ this.sparks.push(spark((if ((if ((if ((!(!(v3 == t)))) { { this.cells.push(v3); };
{ this.shifty = this.rows[1].shift() ?? 0.5; };
(((this.mode == "a"))) } else { ((true)) })) { v3 >>= (7);
(((this.mode == "a"))) } else { ((false)) })) { (t) } else { (t) }), (v3 % 1000 + ((((this.growing.len()) | (this.count)) ^ (this.count & 3)) % 4)))); };
t += (t + t);
 };
if (((((LIMIT) ^ (this.count & 3)) % 4) !in -1..=1)) { return random_int(((this.count & 3)), (31)); };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * random((this.level), ((this.count & 3))); } };
t %= (-t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }