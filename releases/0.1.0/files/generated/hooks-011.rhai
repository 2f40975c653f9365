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
if ((if ((v2 != v3)) { ((true)) } else { (((height() < 3))) })) { for v4 in -1..((v2 ^ height()) % 4) { v4 = v4;
 };
let v5 = ({ let list = [1, 2.5, 0, v3]; list[((v2 ^ height()) % 4)] += ((1.0 / 0.0)); list[(((v2 / -3) ^ height()) % 4)] });
 } else { for v6 in (((v2 | v2) ^ height()) % 4)..=(((((this.late ?? 1)) % 1000 - (((2) ^ height()) % 4)) ^ height()) % 4) { v2 >>= (this.tiles.width);
v6 = v2;
let v7 = v6;
 };
let v8 = (switch ((((((this.count) ^ height()) % 4) == 1))) { _ => { (v2) } });
for v9 in 0..15 { { let swap = v8; v8 = v2; v2 = swap; };
 };
 };
switch ((((-1) ^ 0) % 4)) { 0 => { v3 = (this.grid[(((switch (v3) { 0.5 | 1.0 => { v2 = v2;
(v2) }, -1.5 if (((this.growing[-1]) < v2)) => { ((height())) }, 0..2 => { v3 = v3;
((1)) }, _ => { ((height())) } }) ^ 0) % 4)].get(((((this.late ?? 1)) ^ height()) % 4) * 2) ?? 1);
v3 = ({ let list = [1, 2.5, 0, v3]; list[((v2 ^ 0) % 4)] += (0.1); list[(((((this.late ?? 1)) ^ v2) ^ 0) % 4)] });
 }, 3..=9 if ((!(v2 >= v2))) => { v3 = (if ((((v2 ^ height()) % 4) != 1)) { (v2) } else { (v2) });
for v10 in range(((v2 ^ 0) % 4), (((v2 | v2) ^ height()) % 4), (((this.floats.len ^ height()) % 4) | 1)) { let v11 = (pixel_count());
 };
if ((if ((v2 > v3)) { let v12 = (false);
v12 |= ((this.mode == "a"));
v12 |= v12;
(v12) } else { ((this.on)) })) { let v13 = (-0.0);
 };
 },  };

tan(this.floats[((((this.level)).to_int() ^ height()) % 4)])
}
fn update(t, dt) {
let v14 = ((((255) ^ (this.count & 3)) % 4) !in 0..2);
{ this.on = ((random() < 0.5)); };
{ let swap = dt; dt = t; t = swap; };
if ((t == t)) { { let ball = this.balls[(([t, 2, t, 0.5].len ^ 0) % 4)]; ball.x += dt; { this["level"] = dt; }; this.balls[(((this.count) ^ (this.count & 3)) % 4)] = ball; };
let v15 = t;
v14 |= v14;
 };
{ fill_circle((t - dt), 1, 4, ((-3) >> (LIMIT))); };
{ this.level = (dt / dt); };
}
fn draw(t) {
{ this.rows = [[random((this.growing[-1]), t)], [], [to_float(min(t, t)), 1.0]]; };
{ this.sparks.push(spark(random(t, t), min((pixel_count()), ((this.count & 3))))); };
{ this["level"] = (t ** t); };
{ if this.rows.len > 3 { this.cells = this.rows.remove((((3) ^ 0) % 4)); } };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }