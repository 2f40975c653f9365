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

((if ((!(!((LIMIT) != (0.1))))) { (max((-3), (width()))) }) ?? ((-3) % 1000 * (((5) ^ height()) % 4)))
}
fn v2(v3, v4) {
let v5 = (TABLE[(((32) ^ 0) % 4)] ** random((LIMIT), (PI)));
let v6 = random(fbm(v5, v4, v5), ((255) - v4));

(random() > 0.5)
}
fn v7() {
if (v2((0.5), ((1.0 / 0.0)))) { return ((1.0) <= (-1.5)); };
if ((((((31) | (5)) ^ height()) % 4) <= 1)) { return ((((TABLE.len ^ height()) % 4) == 0) && v2((0.0), (3))); };
let v11 = ((if ((switch (((if (v2((1e-40), (random()))) { ((true)) } else { let v8 = (1);
((true)) }))) { true => { ((false)) }, false if ((((max((7), (31)) ^ height()) % 4) !in 0..2)) => { ((false)) }, _ => { (((height() < 3))) } })) { for v9 in range((((32) ^ 0) % 4), ((((-1) / 2) ^ height()) % 4), ((((0) ^ 0) % 4) | 1)) { v9 |= v9;
v9 ^= (LIMIT);
 };
(random((height()), (0.5))) }) ?? (if ((((((if ((!v2((0.0), (1e-8)))) { ((pixel_count())) }) ?? (height())) ^ height()) % 4) in 0..2)) { ((0.5)) } else { ();
let v10 = (255);
((random())) }));

((!(random() < 0.5)) ^ v2((v11 - v11), TABLE[((((pixel_count()) & (height())) ^ height()) % 4)]))
}
fn update(t, dt) {
for v12 in range(((((pixel_count()) & (5)) ^ (this.count & 3)) % 4), (((if ((({ let bits = ((this.late ?? 1)); bits[(((7) ^ (this.count & 3)) % 4)] }) || (((this.count & 3)) != t))) { ((this.tiles.width)) } else { ((31)) }) ^ (this.count & 3)) % 4), 2) { { this.balls[((v12 ^ (this.count & 3)) % 4)] = #{n: (v12 / ((this.count & 3) + 1)), x: (v12 + v12)}; };
 };
for v13 in range((((LIMIT) ^ (this.count & 3)) % 4), (((7) ^ (this.count & 3)) % 4), -3) { v13 = this.palettes[((v1() ^ (this.count & 3)) % 4) % 2].at(dt);
 };
if (((t <= t) == ((0.5) < dt))) { return (!(dt in this.ints)); };
{ scroll(((v1() ^ (this.count & 3)) % 4), 0, (v2(dt, t))); };
{ this.rows.push([to_float(exp(dt))]); };
}
fn draw(t) {
{ this.floats[(((1) ^ (this.count & 3)) % 4)] *= (this.grid[(((this.tiles.width) ^ (this.count & 3)) % 4)].get(((palette("fire").at(t) ^ (this.count & 3)) % 4) * 2) ?? 1); };
{ scroll((((if ((v2(t, t) & (t >= t))) { ((2)) } else { (((this.late ?? 1))) }) ^ 0) % 4), 0, (((((7) ^ 0) % 4) > 2))); };
{ this.count = this.balls[(((1) ^ (this.count & 3)) % 4)].nudge((if ((!(switch ((((0) ^ (this.count & 3)) % 4)) { 1 | 3 if (v7()) => { (((this.mode == "a"))) }, 1 => { { this.grid[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] = this.ints; };
{ this["level"] = t; };
((false)) }, 3..=9 => { ((this.on)) }, _ => { (((this.late == ()))) } }))) { { this.balls[((random_int((this.count), (255)) ^ (this.count & 3)) % 4)] = #{n: (3), x: t}; };
(t) } else { ((1e-8)) })); };
switch ((((255) ^ 0) % 4)) { 0 => { t %= t;
{ this.shifty = t; };
 }, 2..4 => { { scroll(((min(((this.count & 3)), ((this.count & 3))) ^ (this.count & 3)) % 4), 0, (v2(t, t))); };
t += t;
 }, 3..=9 if ((t >= t)) => { { scroll((((this.tiles.width) ^ (this.count & 3)) % 4), 0, ((t in this.ints))); };
t = (PI);
 },  };
{ this.ints[(((2) ^ 0) % 4)] ^= ((32) ^ (LIMIT)); };
{ this.hero.nudge(to_float(noise((this.shifty), t, t))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }