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
if ((({ let bits = (32); bits[(((7) ^ height()) % 4)] }) && ((((3) ^ 0) % 4) == -1))) { return ((if ((!((0.0) > (2.0)))) { let v2 = (255);
(v2) }) ?? (0)); };
let v3 = TABLE[((((31) & (LIMIT)) ^ height()) % 4)];
v3 *= triangle_wave(({ let list = [1, 2.5, 0, v3]; list[(([v3, 2, (GAIN), 0.5].len ^ 0) % 4)] += (PI); list[(if (((((-3) ^ height()) % 4) <= 0)) { (32) } else { (GAIN) })] }));

((-v3 / 2) / [v3, 2, (0.0), 0.5][((((32) / 2) ^ height()) % 4)])
}
fn update(t, dt) {
let v4 = 0; while v4 < ((this.tiles.at((this.count), dt) ^ 0) % 4) && (((!(((!(!((this.shifty) < dt))) || ((((3) ^ 0) % 4) == 0)) ^ (switch (dt) { -1.5 => { ((((this.count & 3) < 3))) }, -3..=0 => { (((this.late == ()))) }, _ => { ((true)) } }))) || ((((if ((if ((t in this.ints)) { ((this.on)) } else { ((false)) })) { ((this.growing.len())) } else { ((this.count)) }) ^ (this.count & 3)) % 4) == 0))) { v4 += 1; { t = ((this.level) * (1.0));
switch (((max(v4, v4) ^ 0) % 4)) { -1 => { { let swap = t; t = dt; dt = swap; };
 }, 1 => { let v5 = t;
let v6 = v4;
 }, 3..=9 => { { this.rows = [[(1.0)], [], [dt, 1.0]]; };
 },  };
{ this.balls.get(0).nudge(1.0); };
 }};
{ this.count = ((255) * (this.tiles.width)) % 50; };
{ scroll((((3) ^ (this.count & 3)) % 4), 0, ((switch ((((31) ^ (this.count & 3)) % 4)) { 0 => { ((this.on)) }, 1 | 3 => { ((true)) }, -1 => { (((this.late == ()))) }, 1 => { ((((this.count & 3) < 3))) }, _ => { ((((this.count & 3) < 3))) } }))); };
}
fn draw(t) {
{ this.count = text_height(); font("7x13"); };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * (t / t); } };
if ((({ let bits = (2147483647); bits[(((31) ^ (this.count & 3)) % 4)] }) & (t < t))) { return (t + t); };
{ this.on = (((if (((!(((((0) % 1000 + ((((this.count) * (-3)) ^ (this.count & 3)) % 4)) ^ 0) % 4) in 0..2)) || (!(switch (((((this.count & 3)) ^ (this.count & 3)) % 4)) { 0 => { ((true)) }, -1 if (((32) >= t)) => { ((this.on)) }, 2..4 => { ((((this.count & 3) < 3))) }, _ => { ((this.on)) } })))) { { this["level"] = t; };
{ this.hero.nudge(t); };
((false)) }) ?? (false))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }