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
for v3 in range((((height()) ^ 0) % 4), (((height()) ^ height()) % 4), ((((2) ^ height()) % 4) | 1)) { v3 += (v3 % 2);
for (v5, v4) in TABLE { v3 &= v3;
let v6 = v2;
v2 = v2;
 };
let v7 = to_float(blend_add(v3, (5)));
 };
for v8 in range((((2) ^ height()) % 4), (((v2).to_int() ^ height()) % 4), -3) { for v9 in range(((((-1) % 1000 + ((v8 ^ height()) % 4)) ^ height()) % 4) * 0.5, ((v8 ^ height()) % 4) + 0.5, 0.7) { v2 = v2;
v2 %= ((1.0 / 0.0));
v8 -= (pixel_count());
 };
if ((v2 >= v8)) { continue; };
switch ((((pixel_count()) ^ height()) % 4)) { 0 if (((((2) ^ 0) % 4) !in 0..2)) => { let v10 = v8;
v10 = v8;
 }, 1 | 3 => { let v11 = v8;
v11 = v8;
v2 = v2;
 }, -1 => { v8 |= (pixel_count());
 }, 1 => { v8 &= v8;
v2 = ((0.0 / 0.0));
 },  };
 };
let v12 = ((((255) ^ height()) % 4) !in 0..2);

min(((-3) ^ (width())), ((32) | (LIMIT)))
}
fn update(t, dt) {
if ((((((255) ^ 0) % 4) > -1) ^ (dt in this.floats))) { let v13 = (if (((if ((!(!((((this.tiles.width) ^ 0) % 4) <= 2)))) { { this.count = this.balls[(((5) ^ (this.count & 3)) % 4)].nudge(dt); };
t = dt;
t -= (-0.0);
((this.on)) }) ?? (false))) { (t) } else { ((16777217.0)) });
 };
let v14 = 0; while v14 < (((-3) ^ (this.count & 3)) % 4) && ((if ((dt != dt)) { ((((this.count & 3) < 3))) } else { { this.shifty = this.rows[1].pop() ?? 7; };
{ this.sparks.insert(((((2) ^ (3)) ^ (this.count & 3)) % 4), this.hero); };
((true)) })) { v14 += 1; { { let next = []; next.pad(4, 0.0); next[(((LIMIT) ^ 0) % 4)] = to_float(floor(dt)); { this.shifty = this.stack.shift() ?? 0.5; }; this.floats = next; };
for v15 in -1..(((if ((t >= t)) { ((-1)) } else { ((7)) }) ^ (this.count & 3)) % 4) { { this.hero = spark(dt, ((this.count & 3))); };
dt -= (-0.0);
v15 = v15;
 };
 }};
t *= (-dt);
switch (t) { 0.5 | 1.0 => { { let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
dt = ((1.0 / 0.0));
 }, 0..2 if ((dt < (31))) => { { this.count = (3) % 50; };
 }, -3..=0 => { { this.floats[(((this.count) ^ (this.count & 3)) % 4)] += (GAIN); };
 }, _ => { { this.late = (LIMIT); };
 } };
}
fn draw(t) {
t *= to_float(exp(blend_oklab((0), ((this.late ?? 1)), t)));
{ this.cells.insert((((((this.count & 3)) & (2)) ^ 0) % 4) * 2, (-t)); };
t = (-(-(this.level)));
t = (t % t);
t **= ((-0.0) / t);
{ this.on = (((((LIMIT) ^ 0) % 4) < -1)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }