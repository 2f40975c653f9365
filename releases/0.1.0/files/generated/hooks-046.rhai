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
switch ((((31) ^ 0) % 4)) { -1 => { let v3 = ((((32) ^ 0) % 4) !in 0..2);
if ((((switch ((((5) ^ height()) % 4)) { 0 => { (v3) }, 1 | 3 if (((if (((((255) ^ height()) % 4) in 0..2)) { (v3) }) ?? v3)) => { ((true)) }, 1 if (((if ((((((height()) | (2)) ^ height()) % 4) > -1)) { (((height() < 3))) }) ?? (true))) => { let v4 = (5);
let v5 = (pixel_count());
v2 *= v2;
(v3) }, 2..4 if ((v2 != v2)) => { v3 |= v3;
v3 = v3;
(v3) }, 3..=9 if ((v2 != (GAIN))) => { (((height() < 3))) }, _ => { (v3) } }) ^ ((((if (((16777217.0) <= (-1.5))) { ((true)) }) ?? (false)) == (v2 != v2)) | (v2 > v2))) == (((((-1) >> (5)) ^ height()) % 4) < 1))) { v3 = (true);
 } else { v2 += v2;
 };
 }, 1 if ((!((((-1) ^ height()) % 4) != 1))) => { let v6 = ((random()) < (0.0));
 }, 3..=9 => { if (((if ((((((2) >> (3)) ^ height()) % 4) in 0..2)) { ((false)) }) ?? (true))) { return (if ((!((((palette("fire").at((2)) ^ height()) % 4) < 1) && ((if ((((((2) % (height() + 1)) ^ height()) % 4) < -1)) { v2 = v2;
v2 += (-0.0);
v2 -= (LIMIT);
((true)) }) ?? (true))))) { ((32)) } else { v2 -= ((1.0 / 0.0));
let v7 = (5);
(v7) }); };
switch ((((height()) ^ height()) % 4)) { 1 if ((switch (((((palette("fire").at(v2) ^ height()) % 4) <= -1))) { _ => { ((false)) } })) => { v2 += (7);
v2 = (31);
v2 *= (5);
 }, 2..4 => { v2 *= v2;
v2 *= v2;
 },  };
 }, _ => { v2 *= (if (((7) <= (-0.0))) { (height()) } else { ((1.0 / 0.0)) });
v2 *= (v2 - v2);
 } };

(TABLE.len << ((height()) >> (height())))
}
fn update(t, dt) {
for v8 in this.mixed { t *= (if ((if (((!((((t).to_int() ^ (this.count & 3)) % 4) > 0)) | (((((this.growing[-1])).to_int() ^ 0) % 4) >= 2))) { ((true)) } else { { this.shifty = this.rows[-1].remove(((palette("fire").at(t) ^ 0) % 4)) ?? 1; };
let v9 = dt;
((false)) })) { { this.ints[((((this.count & 3)) ^ 0) % 4)] ^= (this.count); };
(t) } else { let v10 = (3.7);
{ this.rows = [[v10], [], [v10, 1.0]]; };
((this.level)) });
 };
let v11 = (switch (((((((if ((((((3) / 2) ^ (this.count & 3)) % 4) == -1)) { ((-1)) }) ?? (this.count)) ^ (this.count & 3)) % 4) in 0..2))) { true => { ((this.ints.get(((((this.growing.len()) / 2) ^ (this.count & 3)) % 4) * 2) ?? 1)) }, _ => { (this.balls[(((32) ^ (this.count & 3)) % 4)].n) } });
for v12 in (((32) ^ (this.count & 3)) % 4)..=((this.tiles.at(t, t) ^ (this.count & 3)) % 4) { v12 = (v12 % 1000 * ((((this.count) ^ (2)) ^ (this.count & 3)) % 4));
{ this.grid[((v12 ^ 0) % 4)] = this.ints; };
{ this.cells += [(t / dt), 2.0]; };
 };
switch (this.mode) { "c" | "b" => { { this.balls[((this.tiles.at(dt, dt) ^ (this.count & 3)) % 4)] = #{n: ((this.late ?? 1)), x: v11}; };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * t; } };
{ this.shifty = this.stack.shift() ?? 0.5; };
 },  };
}
fn draw(t) {
if ((if ((((((this.growing.len()) % 1000 * ((this.tiles.at(t, (this.growing[-1])) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) !in -1..=1)) { { let ball = spark(t, 1); ball.n = (3); this.sparks.push(ball); };
{ dot(t, t, (width())); };
((((this.count & 3) < 3))) } else { { for ball in this.balls { ball.n = 0; this.level += ball.x; } };
let v13 = (true);
{ this.balls[((((3) % 2) ^ (this.count & 3)) % 4)].x = t; };
(v13) })) { return ((-1) / ((this.count & 3) + 1)); };
{ blend_mode("add", (t - t)); };
if ((if ((if (({ let bits = (-1); bits[((((this.count & 3)) ^ (this.count & 3)) % 4)] })) { ((((this.count & 3) < 3))) } else { (((this.late == ()))) })) { ((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) })) { let v14 = (false);
t = (GAIN);
{ this.sparks.pad(((v1(t) ^ (this.count & 3)) % 4), #{x: t, n: 1}); };
 } else { { this.cells += (this.level); };
 };
{ let next = []; for v in this.stack { if ((t <= (this.growing.len()))) { next.push(v + 1); } } this.stack = next; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }