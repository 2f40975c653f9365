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
fn v1() {
();
if (((((width()) ^ height()) % 4) <= 0)) { return ((-3) <= (32)); };

(random() > 0.5)
}
fn v2() {
if ((v1() ^ ((this.growing[-1]) <= (this.growing[-1])))) { return to_float(noise((this.level), (pixel_count()), (this.shifty))); };

(-(-(this.level)))
}
fn update(t, dt) {
t = (switch (((GLOW.at((width())) ^ (this.count & 3)) % 4)) { 1 | 3 if ((dt == dt)) => { ((-dt)) }, -1 if ((dt <= t)) => { (this.v2()) }, 2..4 => { ((t % (this.level))) }, 3..=9 => { ((if ((((random_int(((this.count & 3)), ((this.late ?? 1))) ^ (this.count & 3)) % 4) <= 2)) { t = dt;
t = (random());
t = (this.level);
((2.0)) } else { { let swap = dt; dt = t; t = swap; };
let v3 = t;
let v4 = (this.growing.len());
(dt) })) }, _ => { ((dt / (1.0))) } });
if (({ let bits = (-3); bits[(((LIMIT) ^ (this.count & 3)) % 4)] })) { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * dt; } };
{ this.rows.push([(1e-8)]); };
 };
{ this.balls[((this.palettes[((GLOW.at(dt) ^ (this.count & 3)) % 4) % 2].at((this.shifty)) ^ 0) % 4)].x = (if ((v1() | (t < dt))) { ((this.growing[-1])) } else { let v5 = dt;
{ let kept = []; for s in this.sparks { s.x += 1; if ((!v1())) { kept.push(s); } } this.sparks = kept; };
((this.shifty)) }); };
dt *= (-dt);
}
fn draw(t) {
let v6 = (if ((t in this.ints)) { ((!v1())) } else { ((!(switch (this.mode) { "a" if ((random() > 0.5)) => { ((false)) }, _ => { ((false)) } }))) });
switch (this.balls[(((0) ^ (this.count & 3)) % 4)].x) { 0 if (((if ((((this.palettes[(((32) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4) != 2)) { { this.level *= t; };
(v6) }) ?? (((this.count & 3) < 3)))) => { if ((t in [t, 2, (0.5), 0.5])) { return (t * t); };
if (v1()) { t += t;
 } else { { this.late = (); };
{ this.balls[((((this.late ?? 1)) ^ (this.count & 3)) % 4)].x -= (-1); };
 };
for v7 in range((((-1) ^ 0) % 4) * 0.5, ((((this.late ?? 1)) ^ (this.count & 3)) % 4) + 0.5, 0.7) { { this["level"] = (0.5); };
{ this["level"] = (this.level); };
 };
 }, 0.5 | 1.0 if (v1()) => { { this.floats = [(if ((t == (this.growing[-1]))) { ((this.level)) } else { ((3.7)) }), (-(this.level)), 0.5, this.floats[0]]; };
t = ((0) + (this.level));
{ for ball in this.balls { ball.n = 0; this.level += ball.x; } };
 }, -3..=0 => { for v8 in 0..15 { v6 = v6;
{ let next = []; for v in this.stack { if (({ let bits = ((this.late ?? 1)); bits[(((2) ^ (this.count & 3)) % 4)] })) { next.push(v + 1); } } this.stack = next; };
v6 &= ((this.late == ()));
 };
 },  };
{ this.stack.clear(); };
{ set_pixel((((this.tiles.width) ^ 0) % 4) + 1, (((this.tiles.width) ^ (this.count & 3)) % 4), (t).to_int()); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }