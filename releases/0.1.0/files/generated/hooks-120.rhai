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
for v4 in range((((0) ^ height()) % 4), (((32) ^ height()) % 4), 2) { v3 **= random(v2, v4);
v2 = random(v2, (1));
for v5 in -1..((max(v4, (height())) ^ height()) % 4) { v5 = v5;
 };
 };

max(palette("fire").at(v3), ((5) % 1000 * ((palette("fire").at(v3) ^ 0) % 4)))
}
fn update(t, dt) {
switch ((((LIMIT) ^ (this.count & 3)) % 4)) { 0 if (((((31) ^ (this.count & 3)) % 4) == 0)) => { dt = random(dt, t);
{ this.ints[((v1(dt, dt) ^ (this.count & 3)) % 4)] ^= ((pixel_count()) % 1000 - (((this.tiles.width) ^ (this.count & 3)) % 4)); };
 }, 3..=9 => { { this.cells = this.floats; };
 },  };
{ this.balls[(((2) ^ (this.count & 3)) % 4)] = this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)]; };
if ((((this.tiles.at((0.1), t) ^ (this.count & 3)) % 4) !in -1..=1)) { switch ((((((this.late ?? 1)) % 1000 + (((this.tiles.width) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)) { -1 if (((this.level) <= (this.growing[-1]))) => { t *= t;
t += dt;
dt = t;
 }, 1 => { t /= (PI);
{ let swap = t; t = dt; dt = swap; };
 },  };
for v6 in ((GLOW.at(dt) ^ (this.count & 3)) % 4)..=(((this.growing.len()) ^ 0) % 4) { let v7 = dt;
 };
let v8 = ((t in this.grid[(((this.count) ^ (this.count & 3)) % 4)]) && (dt <= (this.shifty)));
 };
if ((((this.count & 3)) in this.floats)) { return GLOW.at((this.shifty)); };
{ this.rows[-1].append(this.floats); };
{ this.hero.nudge((switch (this.mode) { "a" if ((!(t < t))) => { ((this.level)) }, "c" | "b" if (((((LIMIT) ^ (this.count & 3)) % 4) in -1..=1)) => { let v9 = dt;
(v9) }, _ => { (dt) } })); };
}
fn draw(t) {
t = random(({ let list = [1, 2.5, 0, (this.shifty)]; list[((((5) % 1000 * ((this.palettes[((((this.count & 3)) ^ (this.count & 3)) % 4) % 2].at(t) ^ 0) % 4)) ^ 0) % 4)] += t; list[(((1) ^ (this.count & 3)) % 4)] }), (if (((((t).to_int() ^ 0) % 4) > 2)) { (t) } else { (t) }));
{ this.shifty *= sign((this.growing[-1])); };
{ this.sparks.push(spark((-t), ((this.tiles.width) >> (32)))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }