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
for v4 in -1..((TABLE.len ^ 0) % 4) { let v5 = (-v3);
if ((v3 <= v3)) { return (((TABLE.len ^ 0) % 4) != 2); };
if ((((min(v4, v4) ^ height()) % 4) == 0)) { return (if ((((palette("fire").at(v5) ^ height()) % 4) == 1)) { ((false)) } else { ((true)) }); };
 };
let v6 = (((((height()) ^ (height())) ^ height()) % 4) == -1);

((-v3 / 2) in TABLE)
}
fn v7(v8) {
v8 = ((this.ints.get((((this.count) ^ height()) % 4) * 2) ?? 1) + this.balls[((((31)).to_int() ^ height()) % 4)].n);
let v9 = ((v8 + (this.tiles.width)) / (-(0.5)));

this.balls[((((this.late ?? 1)) ^ height()) % 4)].n
}
fn update(t, dt) {
if ((((this.palettes[((((-1) | (this.count)) ^ (this.count & 3)) % 4) % 2].at(dt) ^ (this.count & 3)) % 4) < -1)) { { this.shifty = sign(t); };
switch (((((((this.level)).to_int() ^ (this.count & 3)) % 4) != -1))) { true => { let v10 = (this.tiles.width);
t += dt;
 },  };
if ((dt in this.floats)) { { let next = []; for v in this.rows[-1] { if (v1((this.growing[-1]), dt)) { next.push(v + 1); } } this.stack = next; };
{ this.rows = [[dt], [], [(this.level), 1.0]]; };
t = t;
 };
 } else { { this.palettes[0] = if (((((31) ^ (this.count & 3)) % 4) !in 0..2)) { GLOW } else { palette("fire") }; };
{ this.ints[((((pixel_count()) % ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)] ^= this.tiles.at((this.shifty), dt); };
{ this.shifty = this.balls[(((pixel_count()) ^ (this.count & 3)) % 4)].n; };
 };
{ line(((GLOW.at(t) ^ (this.count & 3)) % 4), (((((this.late ?? 1)) % 1000 - (((switch (((!(!(((((this.late ?? 1)) ^ 0) % 4) in 0..2))))) { true => { ((this.tiles.width)) }, _ => { ((0)) } }) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4), 4, (((this.count) ^ (this.count & 3)) % 4), ((1) << ((this.count & 3)))); };
{ this.floats = [to_float(blend_add((1), (5))), (-(0.5)), 0.5, this.floats[0]]; };
if (((t in this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)]) || (((((this.growing.len()) & (LIMIT)) ^ (this.count & 3)) % 4) < -1))) { return this.v7(t); };
{ this.count = get_pixel((((this.count) ^ (this.count & 3)) % 4), 1) % 50; set_pixel((((this.growing.len()) ^ (this.count & 3)) % 4), 1, (t).to_int()); };
}
fn draw(t) {
if (((((2) ^ (this.count & 3)) % 4) in -1..=1)) { { this["level"] = ((0.0) * t); };
let v11 = 0; while v11 < ((GLOW.at(t) ^ 0) % 4) && ((if (v1(t, t)) { ((false)) } else { { this.mixed[((((this.late ?? 1)) ^ 0) % 4)] = t; };
{ this.rows.insert(1, this.cells); };
{ this.sparks.push(spark(t, (255))); };
((false)) })) { v11 += 1; { let v12 = t;
v12 **= (3.7);
{ draw_image(this.tiles, ((v11 ^ (this.count & 3)) % 4), ((((31) % ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)); };
 }};
for v13 in range((((5) ^ 0) % 4) * 0.5, ((this.palettes[(((LIMIT) ^ 0) % 4) % 2].at(t) ^ 0) % 4) + 0.5, ((this.count & 3) - 2.5)) { { if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
let v14 = ((this.count & 3));
 };
 } else { let v15 = (t > t);
{ this.balls[(((7) ^ (this.count & 3)) % 4)] = this.balls[(((this.growing.len()) ^ (this.count & 3)) % 4)]; };
switch (((this.palettes[(((this.tiles.width) ^ (this.count & 3)) % 4) % 2].at((3)) ^ (this.count & 3)) % 4)) { 1 | 3 if (((((1) ^ (this.count & 3)) % 4) != 0)) => { { let next = this.cells; next.push((this.level)); { this.palettes[0] = if (({ let bits = (this.count); bits[(((31) ^ (this.count & 3)) % 4)] })) { GLOW } else { palette("fire") }; }; this.cells = next; };
 }, 1 if (v1((255), t)) => { let v16 = (2);
 }, 3..=9 => { { this.sparks.pad(((this.tiles.at((this.growing.len()), t) ^ 0) % 4), #{x: (0.1), n: 1}); };
{ this.stack.insert((((this.growing.len()) ^ (this.count & 3)) % 4) * 2, t); };
{ this.late = (this.tiles.width); };
 },  };
 };
{ let ball = spark(random(t, t), 1); ball.n = ((this.shifty)).to_int(); this.sparks.push(ball); };
{ this.floats[(((5) ^ (this.count & 3)) % 4)] = this.v7(((this.late ?? 1))); };
if (((((32) ^ (this.count & 3)) % 4) !in 0..2)) { return this.balls[(((this.count) ^ 0) % 4)].x; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }