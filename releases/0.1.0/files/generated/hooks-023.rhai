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
v2 = pow((this.floats.get((((32) ^ height()) % 4) * 2) ?? 1), (v2 - (this.growing[-1])));
if (((!(!(((((-1) ^ (this.count)) ^ 0) % 4) !in 0..2))) | ((0.1) < v2))) { switch (this.mode) { _ => { v2 *= (this.growing[-1]);
let v6 = (this.count);
 } };
v2 += (if ((v2 == v2)) { v2 = v2;
v2 = v2;
v2 += (this.level);
(v2) } else { ((this.shifty)) });
 } else { if ((!(((((0) ^ height()) % 4) !in 0..2) & ((if ((if ((switch ((((if (((this.count) != v2)) { v2 += ((1.0 / 0.0));
v2 *= v2;
let v7 = (0.0);
(((height() < 3))) }) ?? (true)))) { true => { let v8 = v2;
v2 *= v2;
(((this.mode == "a"))) }, false if ((switch ((0.0)) { -1.5 => { let v9 = ((this.late ?? 1));
(((this.late == ()))) }, -3..=0 if ((if (((((width()) ^ height()) % 4) < 0)) { (((this.mode == "a"))) } else { v2 = v2;
v2 *= v2;
let v10 = ((this.mode == "a"));
(v10) })) => { (((this.late == ()))) }, _ => { (((height() < 3))) } })) => { (((height() < 3))) }, _ => { ((false)) } })) { ((this.on)) } else { ((false)) })) { (((this.mode == "a"))) }) ?? (true))))) { v2 = v2;
let v11 = (this.level);
 } else { v2 *= (this.growing[-1]);
v2 = (width());
v2 -= v2;
 };
 };
v2 = blend(((height()) | (this.tiles.width)), ((this.growing.len()) / -3), (if (((this.growing[-1]) <= (this.growing[-1]))) { (this.count) } else { (this.level) }));

(GLOW.at(v2) >> this.tiles.at(v2, v2))
}
fn update(t, dt) {
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
if ((t != (this.shifty))) { { this.cells.pad((((this.count) ^ (this.count & 3)) % 4) + 3, random((this.growing.len()), t)); };
t %= random(dt, (this.growing[-1]));
{ this.shifty -= fract(dt); };
 };
for (v13, v12) in this.grid[((this.v1(dt) ^ (this.count & 3)) % 4)] { dt -= (random());
 };
{ this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
{ polyline([(((0) ^ (this.count & 3)) % 4), 0, 3, random((this.growing.len()), dt)], ((this.count) % 1000 - (((LIMIT) ^ (this.count & 3)) % 4))); };
}
fn draw(t) {
t = (({ let list = [1, 2.5, 0, t]; list[((random_int((-1), (this.growing.len())) ^ 0) % 4)] += (0.1); list[((((if ((((((this.count & 3)) ^ (this.count & 3)) % 4) > -1)) { ((pixel_count())) }) ?? ((this.count & 3))) ^ (this.count & 3)) % 4)] }) + ((1e-40) * t));
let v14 = 0; loop { v14 += 1; if v14 > (((5) ^ (this.count & 3)) % 4) { break v14; }; { { this.grid[((this.v1(t) ^ 0) % 4)] = this.ints; };
if ((if ((t in [t, 2, (random()), 0.5])) { ((((this.count & 3) < 3))) } else { ((this.on)) })) { return this.floats.len; };
{ let ball = this.balls[((this.v1((this.growing[-1])) ^ (this.count & 3)) % 4)]; ball.x += to_float(acos(t)); { let next = []; for v in this.rows[-1] { if ((((v14 ^ (this.count & 3)) % 4) < 1)) { next.push(v + 1); } } this.stack = next; }; this.balls[((min(v14, ((this.count & 3))) ^ (this.count & 3)) % 4)] = ball; };
 }};
if ((((this.v1(t) ^ (this.count & 3)) % 4) in -1..=1)) { return ((31) | ((this.count & 3))); };
{ let next = this.cells; next.push(((0.0) / t)); { this.floats = [t, t, 0.5, this.floats[0]]; }; this.cells = next; };
{ this.rows[1].append(this.floats); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }