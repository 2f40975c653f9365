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
();
if (((2.0) < (-1.5))) { let v2 = ((if ((((((width()) % 2) ^ height()) % 4) < -1)) { ((PI)) }) ?? (1e-40));
v2 = random((PI), v2);
 };

((((height()) ^ height()) % 4) > -1)
}
fn v3(v4, v5) {
if ((v4 < ((this.late ?? 1)))) { return (if (((((v4).to_int() ^ height()) % 4) >= 2)) { v4 = ((this.late ?? 1));
let v6 = (16777217.0);
(v4) } else { (((this.late ?? 1))) }); };
if ((v4 <= (this.growing[-1]))) { if (((this.shifty) == v4)) { v4 |= (7);
v5 |= v5;
v4 = v4;
 };
 } else { v5 &= v1();
v5 = ((0.5) != v4);
 };

this.tiles.at(((this.growing[-1]) + v4), (-v4 / 2))
}
fn update(t, dt) {
{ let list = TABLE; list[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] = ln(dt); this.mixed = list; };
t = ((1.0) + t);
{ let swap = dt; dt = t; t = swap; };
let v7 = (t + t);
}
fn draw(t) {
switch (((this.tiles.at((this.growing[-1]), t) ^ (this.count & 3)) % 4)) { 0 => { t **= (-t);
let v8 = this.balls[(((-3) ^ (this.count & 3)) % 4)].n;
 }, 1 | 3 => { { this.rows[-1].clear(); };
{ dot((if ((t <= (this.level))) { ((2.0)) } else { (((1.0 / 0.0))) }), this.mixed[((((this.count & 3)) ^ (this.count & 3)) % 4)], ((7) << ((this.count & 3)))); };
 }, 2..4 => { { this.hero.nudge((switch (((this.count & 3))) { 0.5 | 1.0 => { (t) }, -1.5 => { (t) }, 0..2 if (({ let bits = ((this.count & 3)); bits[(((this.count) ^ (this.count & 3)) % 4)] })) => { ((0.0)) }, -3..=0 => { (t) }, _ => { ((this.level)) } })); };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * to_float(tan((5))); } };
 }, 3..=9 => { { line((((-3) ^ (this.count & 3)) % 4), (((if ((t in this.ints)) { ((31)) } else { ((32)) }) ^ (this.count & 3)) % 4), 4, ((((this.late ?? 1)) ^ 0) % 4), this.v3(((this.late ?? 1)), (this.on))); };
{ this.level = (t * t); };
{ this.balls[((((if ((if ((switch (((((if ((switch (((this.v3((this.growing.len()), ((this.mode == "a"))) ^ (this.count & 3)) % 4)) { 0 => { (((this.late == ()))) }, 3..=9 => { (((this.mode == "a"))) }, _ => { t %= t;
t *= t;
((this.on)) } })) { ((this.count)) }) ?? (1)) ^ (this.count & 3)) % 4)) { -1 => { (((this.late == ()))) }, 2..4 => { let v9 = t;
{ let next = this.cells; next.push(t); { this.level = t; }; this.cells = next; };
{ font("4x6"); this.count = text_width(((this.v3(((this.count & 3)), (((this.count & 3) < 3))) ^ 0) % 4)); };
((true)) }, _ => { ((false)) } })) { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * ((-1.0 / 0.0)); } };
(((this.late == ()))) } else { t /= t;
t = (3.7);
((this.on)) })) { ((width())) }) ?? (7)) ^ 0) % 4)].n |= ((-1) << (-3)); };
 }, _ => { t -= (-t);
 } };
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
t = (t / t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }