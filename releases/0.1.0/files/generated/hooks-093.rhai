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
if (((((2) ^ height()) % 4) < 2)) { return ((1) / -3); };
let v5 = (-(switch (((this.grid[((((height()) % (height() + 1)) ^ height()) % 4)].len ^ height()) % 4)) { 0 => { (v2) }, 1 | 3 => { (v2) }, -1 => { ((0.5)) }, 1 => { v3 = v3;
let v4 = (false);
v2 = v2;
(v2) }, 2..4 => { (v2) }, 3..=9 => { v3 = v3;
v3 = v3;
(v2) }, _ => { ((this.level)) } }));
for v6 in range((((this.count) ^ height()) % 4), (((1) ^ height()) % 4), (((this.tiles.at(v5, v2) ^ height()) % 4) | 1)) { if (((if ((((this.tiles.at(v5, v5) ^ height()) % 4) !in -1..=1)) { v5 = v2;
let v7 = v5;
v2 += (0.5);
(((this.mode == "a"))) }) ?? ((this.late == ())))) { v6 = v6;
v6 >>= v6;
 } else { let v8 = (true);
 };
if ((v6 <= v3)) { v2 = (3.7);
 } else { v2 += (this.level);
let v9 = (this.on);
let v10 = v5;
 };
if ((switch ((((v3).to_int() ^ height()) % 4)) { 1 | 3 => { ((false)) }, 3..=9 => { (((height() < 3))) }, _ => { v3 = (this.growing[-1]);
(((this.mode == "a"))) } })) { return (v6 | v6); };
 };

(this.ints.index_of(v3) / (height() + 1))
}
fn update(t, dt) {
for v11 in [dt, 2, (this.level), 0.5] { dt -= (dt % (GAIN));
{ let ball = this.balls[((GLOW.at((this.count)) ^ (this.count & 3)) % 4)]; ball.x += (-dt); { if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } }; this.balls[(((this.count) ^ (this.count & 3)) % 4)] = ball; };
 };
let v12 = (to_float(min(dt, t)) * (this.mixed.get(((this.v1(dt, dt) ^ (this.count & 3)) % 4) * 2) ?? 1));
{ this.rows[1] += ((this.shifty) % dt); };
if ((dt in [(-3), 2, (GAIN), 0.5])) { return ((if ((v12 >= v12)) { { this.cells += (0.5); };
((width())) }) ?? (width())); };
}
fn draw(t) {
{ this.late = this.tiles.at((0.5), t); };
switch ((((if ((((this.count & 3)) >= (this.shifty))) { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * (0.1); } };
let v13 = t;
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
((false)) }) ?? ((this.late == ()))))) { true => { { this.floats[(((((this.count & 3)) / ((this.count & 3) + 1)) ^ 0) % 4)] += (this.floats.get((((this.tiles.width) ^ (this.count & 3)) % 4) * 2) ?? 1); };
{ this.grid[((((31) % 2) ^ (this.count & 3)) % 4)] = this.grid[(((if ((random() < 0.5)) { ((this.count)) } else { t = (-1.5);
{ this.count = (LIMIT) % 50; };
(((this.late ?? 1))) }) ^ (this.count & 3)) % 4)]; };
{ this.floats[((((this.tiles.width) % 1000 * ((this.v1((this.level), t) ^ 0) % 4)) ^ (this.count & 3)) % 4)] -= this.ints[(((31) ^ (this.count & 3)) % 4)]; };
 }, _ => { { let a = this.cells; if ((t != t)) { a = this.floats; } { this.count = (5) % 50; }; this.shifty = total(a); };
 } };
{ this.floats[(((255) ^ (this.count & 3)) % 4)] = ([t, 2, t, 0.5].get(((this.tiles.at(((this.late ?? 1)), t) ^ 0) % 4) * 2) ?? 1); };
let v14 = sin(((this.count & 3)));
{ this.rows[-1] += to_float(ease_in((this.growing[-1]))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }