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
if ((!((((31) ^ height()) % 4) in 0..2))) { return ease_in_out(v2); };
let v5 = random((if ((v2 == v2)) { let v3 = v2;
let v4 = (false);
(v2) } else { (v2) }), saturation((width())));

(((0) - v5) % ({ let list = [1, 2.5, 0, v2]; list[((((5) >> (7)) ^ 0) % 4)] += v5; list[(((-3) ^ height()) % 4)] }))
}
fn v6(v7) {
v7 *= (-(TABLE.get((((0) ^ 0) % 4) * 2) ?? 1) / 2);
if ((((max((-3), (3)) ^ height()) % 4) <= 1)) { return (if (((random() > 0.5) || (if (((if ((if (((-1.5) == (random()))) { ((true)) } else { (((height() < 3))) })) { (((height() < 3))) }) ?? ((height() < 3)))) { (((height() < 3))) } else { ((true)) }))) { (5) } else { (2.0) }); };
v7 = (switch ((if ((v7 != v7)) { (width()) } else { (PI) })) { 0 => { (((0.5) + v7)) }, 0..2 => { if ((((height()) < (3.7)) != (!(((((height()) ^ height()) % 4) in -1..=1) || (switch ((((LIMIT) ^ height()) % 4)) { 1 => { (((height() < 3))) }, _ => { let v8 = (height());
(((height() < 3))) } }))))) { v7 += v7;
let v9 = (false);
v9 = v9;
 } else { v7 = v7;
v7 = v7;
v7 *= v7;
 };
if (((((LIMIT) ^ height()) % 4) !in -1..=1)) { v7 = v7;
v7 += (0.1);
v7 = v7;
 };
v7 = v1((height()));
((v7 + (0.1))) }, _ => { ((if (((0.5) <= v7)) { ((GAIN)) } else { (v7) })) } });

(if (((((5) ^ height()) % 4) == 0)) { ((if ((!((7) in [(PI), 2, (1.0), 0.5]))) { let v10 = v7;
{ let swap = v7; v7 = v10; v10 = swap; };
v10 = v10;
((1.0)) } else { (v7) })) } else { ((-v7 / 2)) })
}
fn v11(v12) {
v12 -= ((-v12) ** [v12, 2, v12, 0.5][(([(0.5), 2, v12, 0.5].index_of((height())) ^ height()) % 4)]);
for v13 in [(0.0), 2, v12, 0.5] { v13 -= blend_add((5), (pixel_count()));
v13 = TABLE[(((255) ^ height()) % 4)];
 };

v6(v1((32)))
}
fn update(t, dt) {
if ((if (((((((this.shifty)).to_int() ^ (this.count & 3)) % 4) != 0) ^ (!(((GLOW.at((this.growing[-1])) ^ 0) % 4) > 0)))) { ((false)) } else { { this["level"] = (this.level); };
{ this.ints[((max(((this.late ?? 1)), ((this.count & 3))) ^ (this.count & 3)) % 4)] ^= (pixel_count()); };
dt = dt;
(((this.late == ()))) })) { for v14 in range((((5) ^ (this.count & 3)) % 4), (((this.growing.len()) ^ (this.count & 3)) % 4), -1) { t **= t;
v14 = (this.count);
t -= (PI);
 };
{ this.hero.nudge((t - (-1))); };
 };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * to_float(blend((31), (32), t)); } };
{ this.floats = [(dt - t), to_float(noise(dt, (this.shifty))), 0.5, this.floats[0]]; };
}
fn draw(t) {
{ this.count = (((this.count & 3)) | ((this.late ?? 1))) % 50; };
t = (if ((t <= (this.growing[-1]))) { ((t * (0.1))) } else { (random(t, t)) });
let v15 = this.ints[(((7) ^ (this.count & 3)) % 4)];
{ this.rows[-1].clear(); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }