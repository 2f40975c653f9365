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
if (((((31) ^ 0) % 4) !in 0..2)) { if ((((2) <= (255)) && ((if ((((((LIMIT)).to_int() ^ height()) % 4) < -1)) { (v2) }) ?? ((height() < 3))))) { return ((if ((!(!((random()) != (0.1))))) { ((-3)) }) ?? (-1)); };
switch ((((46341) ^ 0) % 4)) { 3..=9 if ((switch ((((switch ((32)) { 0 => { ((width())) }, 0.5 | 1.0 => { let v3 = (width());
v2 = v2;
(((-2147483647 - 1))) }, 0..2 if (((width()) == (height()))) => { let v4 = (-2147483647);
((7)) }, _ => { ((46341)) } }) ^ height()) % 4)) { 0 if ((((GLOW.at((0.0)) ^ height()) % 4) in 0..2)) => { ((true)) }, 1 => { let v5 = v2;
(v5) }, 3..=9 if (((if (((pixel_count()) > (0))) { (v2) }) ?? v2)) => { v2 = (true);
v2 = (true);
v2 = v2;
(v2) }, _ => { (((height() < 3))) } })) => { v2 = (false);
 },  };
 } else { for v6 in ((((3.7)).to_int() ^ 0) % 4)..=(((7) ^ 0) % 4) { let v7 = v2;
let v8 = (GAIN);
{ let swap = v2; v2 = v7; v7 = swap; };
 };
 };

blend_add((if ((if ((((!((if (((-2147483647) in TABLE)) { (v2) }) ?? v2)) && ((((7) ^ 0) % 4) < 0)) || (switch (((((31) & (3)) ^ height()) % 4)) { 0 => { (v2) }, _ => { (v2) } }))) { (((height() < 3))) } else { ((true)) })) { ((3)) } else { ((1)) }), ((width()) + (3)))
}
fn update(t, dt) {
t = to_float(saturation(((if (((((this.palettes[((palette("fire").at(dt) ^ (this.count & 3)) % 4) % 2].at((31)) ^ (this.count & 3)) % 4) < 1) != (((((switch (((this.floats.index_of(t) ^ (this.count & 3)) % 4)) { -1 => { t = t;
{ this.grid[(((this.count) ^ (this.count & 3)) % 4)][asin((0.5))] = (1); };
((pixel_count())) }, _ => { (((this.count & 3))) } }) ^ (this.count & 3)) % 4) == 1) ^ (((this.grid[(((31) ^ (this.count & 3)) % 4)].len ^ 0) % 4) !in 0..2)))) { ((31)) }) ?? (-1))));
let v9 = (((((-1) >> (-3)) ^ (this.count & 3)) % 4) in 0..2);
let v10 = blend_add(GLOW.at(t), ((this.growing[-1])).to_int());
v10 *= this.floats[(((65536) ^ (this.count & 3)) % 4)];
{ this.count = this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)].nudge((v10 / t)); };
{ this.shifty = this.stack.shift() ?? 0.5; };
}
fn draw(t) {
{ line(((((this.count & 3)) ^ (this.count & 3)) % 4), ((((if ((if (((switch ((((this.tiles.width) ^ (this.count & 3)) % 4)) { 1 | 3 => { (((this.late == ()))) }, -1 => { (((this.late == ()))) }, 1 => { ((false)) }, 2..4 if ((!((if ((if (((if (((((((this.count & 3)) % (-3)) ^ (this.count & 3)) % 4) !in -1..=1)) { ((((this.count & 3) < 3))) }) ?? (this.on))) { { this.rows = [[(random())], [], [t, 1.0]]; };
t += t;
{ this.floats[((max(((this.count & 3)), (3)) ^ (this.count & 3)) % 4)] = t; };
((((this.count & 3) < 3))) } else { ((this.on)) })) { ((((this.count & 3) < 3))) } else { ((true)) }) != (t <= t)))) => { ((true)) }, _ => { let v11 = t;
{ this.floats[((this.palettes[(((32) ^ (this.count & 3)) % 4) % 2].at(t) ^ 0) % 4)] += t; };
((false)) } }) | (((this.tiles.at((this.growing.len()), t) ^ (this.count & 3)) % 4) !in -1..=1))) { ((((this.count & 3) < 3))) } else { (((this.late == ()))) })) { ((-3)) }) ?? ((this.late ?? 1))) ^ 0) % 4), 4, (((if (((((2147483647) ^ (this.count & 3)) % 4) == 2)) { t %= t;
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
(((this.count & 3))) } else { (((this.late ?? 1))) }) ^ (this.count & 3)) % 4), GLOW.at(t)); };
{ this["level"] = random(t, t); };
for v12 in -1..((((if (((((width()) ^ (this.count & 3)) % 4) in -1..=1)) { ((LIMIT)) }) ?? (pixel_count())) ^ (this.count & 3)) % 4) { t -= (this.level);
 };
if ((t in this.ints)) { return mix((this.shifty), t, t); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }