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
v3 = ((((v2).to_int() ^ height()) % 4) == 0);
v2 %= to_float(wave(((if (((((switch (v2) { 0.5 | 1.0 if ((v2 < (pixel_count()))) => { ((-1)) }, 0..2 => { v2 /= v2;
v2 = v2;
v3 |= v3;
((5)) }, _ => { ((2)) } }) ^ height()) % 4) >= 0)) { (v2) }) ?? v2)));

(((if ((v2 < v2)) { ((1e-40)) }) ?? (-0.0)) * hue((5)))
}
fn v4(v5, v6) {
if (((((255) ^ height()) % 4) > 2)) { return ((1.0) - v6); };

to_float(ease_in((v6 + v6)))
}
fn v7(v8) {
switch ((([(this.shifty), 2, v8, 0.5].index_of((this.shifty)) ^ height()) % 4)) { -1 if ((!((!((((LIMIT) ^ height()) % 4) <= -1)) && ((if (((this.growing[-1]) <= v8)) { (((height() < 3))) }) ?? ((this.late == ())))))) => { let v9 = (-v8 / 2);
let v10 = (-v8);
for v11 in 0..11 { v9 += v10;
v9 = v9;
let v12 = v8;
 };
 }, 1 if ((v8 < (this.growing[-1]))) => { v8 = (-v8);
if (((v8 != v8) == (((((switch (((!(switch ((width())) { 0 => { (((this.late == ()))) }, 0.5 | 1.0 => { let v13 = v8;
{ let swap = v13; v13 = v8; v8 = swap; };
let v14 = v13;
((true)) }, 0..2 if (((((height()) ^ height()) % 4) == 1)) => { (((height() < 3))) }, -3..=0 => { let v15 = v8;
v15 *= v15;
let v16 = (this.count);
(((this.mode == "a"))) }, _ => { (((this.mode == "a"))) } })))) { true => { ((height())) }, _ => { ((this.growing.len())) } }) ^ height()) % 4) <= 0) == (v8 >= v8)))) { return to_float(to_int((this.shifty))); };
 }, 2..4 => { if (((((5) ^ height()) % 4) == 1)) { v8 -= (this.level);
v8 = v8;
let v17 = ((this.mode == "a"));
 } else { v8 = v8;
v8 = v8;
v8 -= v8;
 };
if ((v8 > v8)) { return v4(((height() < 3)), (this.growing[-1])); };
let v18 = (-((0.0 / 0.0)));
 },  };

v1((-(this.level)), (v8 in [v8, 2, v8, 0.5]))
}
fn update(t, dt) {
if (((this.count) > dt)) { { this.hero.nudge((dt % dt)); };
 };
{ let kept = []; for s in this.sparks { s.x += 1; if ((dt in this.grid[((((this.late ?? 1)) ^ (this.count & 3)) % 4)])) { kept.push(s); } } this.sparks = kept; };
{ fade(0.3); };
{ let next = []; for v in this.stack { if (((((((this.late ?? 1)) << ((this.late ?? 1))) ^ (this.count & 3)) % 4) !in -1..=1)) { next.push(v + 1); } } this.stack = next; };
for (v20, v19) in this.grid[(((3) ^ 0) % 4)] { { let old = this.floats; { fill_circle(dt, 1, 4, v19); }; this.floats[((this.tiles.at(v19, (1e-8)) ^ (this.count & 3)) % 4)] = old[(((v19 | (this.tiles.width)) ^ (this.count & 3)) % 4)]; this.level = total(old); };
t = t;
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
 };
{ this.shifty *= ({ let list = [1, 2.5, 0, t]; list[(((dt).to_int() ^ 0) % 4)] += (this.level); list[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] }); };
}
fn draw(t) {
if (((5) <= t)) { return (switch ((((t).to_int() ^ 0) % 4)) { -1 => { t = t;
{ this.mixed[(((t).to_int() ^ (this.count & 3)) % 4)] -= (255); };
(t) }, 2..4 => { { this.count = (31) % 50; };
t /= t;
t = t;
(t) }, 3..=9 => { { let a = this.cells; if ((t <= t)) { a = this.floats; } { this.count = (3) % 50; }; this.shifty = total(a); };
(t) }, _ => { (t) } }); };
if ((((((this.count) ^ (this.count & 3)) % 4) in 0..2) || (t in this.ints))) { { polyline(this.grid[0], (this.count)); };
{ blend_mode("add", t); };
let v21 = t;
 } else { { this.balls[((((this.late ?? 1)) ^ 0) % 4)].x = (this.growing[-1]); };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }