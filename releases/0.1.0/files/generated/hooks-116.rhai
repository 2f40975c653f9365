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
if ((((switch ((-1.5)) { 0 => { (((height() < 3))) }, -1.5 if ((v2 != (random()))) => { ((false)) }, -3..=0 => { (((height() < 3))) }, _ => { ((true)) } }) || ((0.5) == (32))) && (v2 < v2))) { if ((switch (((((5) % 1000 * (((1) ^ height()) % 4)) ^ height()) % 4)) { 1 | 3 if (({ let bits = (LIMIT); bits[(((-1) ^ height()) % 4)] })) => { (((height() < 3))) }, 1 if (((((5) ^ height()) % 4) != -1)) => { let v3 = (2);
v3 = v3;
v3 >>= v3;
((true)) }, 2..4 => { ((true)) }, 3..=9 => { (((height() < 3))) }, _ => { let v4 = (false);
v2 += (2.0);
(v4) } })) { v2 = v2;
 } else { v2 *= v2;
v2 += v2;
 };
if ((!((((height()) ^ 0) % 4) in -1..=1))) { return (-v2 / 2); };
 } else { let v5 = to_float(cos(((1.0 / 0.0))));
 };
let v6 = ((((width()) ^ height()) % 4) <= 1);

TABLE[((((height()) >> (0)) ^ 0) % 4)]
}
fn update(t, dt) {
if ((switch ((this.shifty)) { -1.5 => { { fill_circle((pixel_count()), 1, 4, (this.count)); };
{ this.sparks.push(spark(t, ((this.late ?? 1)))); };
let v7 = (0.1);
(((this.mode == "a"))) }, -3..=0 => { ((false)) }, _ => { ((false)) } })) { return (if (((((7) ^ (this.count & 3)) % 4) > -1)) { ((this.count & 3)) } else { (this.level) }); };
{ let kept = []; for s in this.sparks { s.x += 1; if ((dt <= dt)) { kept.push(s); } } this.sparks = kept; };
if (((((31) ^ (this.count & 3)) % 4) !in -1..=1)) { return (if (((((this.tiles.width) ^ 0) % 4) in 0..2)) { (this.tiles.width) } else { (-1.5) }); };
{ text(((((this.count & 3)) ^ (this.count & 3)) % 4), -2, v1((2)), this.palettes[(((this.growing.len()) ^ 0) % 4) % 2].at((this.growing[-1]))); };
{ line(((((this.growing.len()) << (this.count)) ^ (this.count & 3)) % 4), (((1) ^ (this.count & 3)) % 4), 4, ((GLOW.at(dt) ^ (this.count & 3)) % 4), this.tiles.at(t, t)); };
switch ((((pixel_count()) ^ (this.count & 3)) % 4)) { 0 => { dt += t;
let v8 = t;
{ this.sparks.insert((((-3) ^ (this.count & 3)) % 4), this.hero); };
 }, -1 => { t **= t;
 }, 1 if ((if ((dt == (this.tiles.width))) { ((true)) } else { ((this.on)) })) => { { this.hero = spark((0.5), (-3)); };
{ for ball in this.balls { ball.n = 0; this.level += ball.x; } };
 }, 3..=9 => { { set_pixel(((random_int((1), (pixel_count())) ^ (this.count & 3)) % 4) + 1, (((-3) ^ 0) % 4), (0)); };
 },  };
}
fn draw(t) {
t *= random(((if ((!(((((1) ^ (this.count & 3)) % 4) <= 2) && (!({ let bits = (-3); bits[((((this.count & 3)) ^ (this.count & 3)) % 4)] }))))) { (t) }) ?? t), this.balls[((this.tiles.at(t, t) ^ 0) % 4)].x);
{ this.hero = spark(to_float(rgb8((this.level), (0.0), t)), this.tiles.at(t, t)); };
{ this.level -= to_float(rgb8((3.7), t, t)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }