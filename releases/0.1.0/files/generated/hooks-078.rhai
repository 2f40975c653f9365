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
let v4 = (((if ((((if (((3) >= v3)) { ((true)) }) ?? ((height() < 3))) & ((((7) ^ 0) % 4) <= 2))) { (v3) }) ?? v2) - (v2 - v2));
if ((!(switch (((((46341)).to_int() ^ 0) % 4)) { -1 if (((((32) ^ height()) % 4) != -1)) => { (((height() < 3))) }, 1 => { let v5 = (5);
((true)) }, 2..4 => { ((true)) }, 3..=9 => { ((true)) }, _ => { ((true)) } }))) { return to_float(blend((31), (65536), (height()))); };

(-((PI) ** v3))
}
fn v6(v7) {
for v8 in range(((GLOW.at(v7) ^ 0) % 4) * 0.5, (((if (((((32) ^ height()) % 4) != -1)) { ((height())) } else { ((1)) }) ^ height()) % 4) + 0.5, (height() - 2.5)) { switch (((((46341) * (255)) ^ height()) % 4)) { 0 => { let v9 = (pixel_count());
v8 += (GAIN);
 }, 1 | 3 => { v7 -= v8;
v7 = v7;
v7 = v7;
 }, -1 => { let v10 = ((height() < 3));
 }, 3..=9 => { v7 -= (height());
v8 += v8;
v7 *= (height());
 },  };
if (((!((((height()) ^ 0) % 4) !in 0..2)) || (((GLOW.at(v8) ^ 0) % 4) > 0))) { continue; };
 };

v1(v1((3.7), (GAIN)), (v7 / v7))
}
fn v11(v12) {
let v13 = (((v12 ^ 0) % 4) != 1);

ease_in((TABLE.get((([v12, 2, (0.5), 0.5].index_of(v12) ^ height()) % 4) * 2) ?? 1))
}
fn update(t, dt) {
{ this.cells = this.floats; };
{ let ball = spark((-t), 1); ball.n = this.tiles.at(t, t); this.sparks.push(ball); };
let v14 = ((if (((([dt, 2, t, 0.5].len ^ (this.count & 3)) % 4) < -1)) { ((this.growing[-1])) }) ?? (255));
{ this.late = this.floats.len; };
{ this.late = ((255) % 1000 * ((min((1), (this.count)) ^ 0) % 4)); };
}
fn draw(t) {
let v15 = (v11((255)) in this.grid[(((0) ^ 0) % 4)]);
if (({ let bits = (65536); bits[((this.tiles.at((5), (1.0)) ^ (this.count & 3)) % 4)] })) { return v11((this.growing.len())); };
{ this.stack.push(v11((LIMIT))); };
if (((((1) ^ 0) % 4) <= 0)) { { this.balls[(((this.growing.len()) ^ (this.count & 3)) % 4)] = #{n: (2), x: t}; };
 } else { let v16 = (2147483647);
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }