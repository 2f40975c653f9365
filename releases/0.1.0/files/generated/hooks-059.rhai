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
if (((if ((((!(if ((!(v3 in this.mixed))) { (((this.late == ()))) } else { ((true)) })) && ((((height()) ^ height()) % 4) > -1)) == ({ let bits = (3); bits[(((-1) ^ height()) % 4)] }))) { { let swap = v3; v3 = v2; v2 = swap; };
(((height() < 3))) }) ?? (false))) { return random(((this.late ?? 1)), v3); };

(fbm(v3, v3) ** ((if ((if ((switch (v3) { 0 => { v3 = (this.shifty);
v2 = ((this.late ?? 1));
let v4 = ((this.late == ()));
(v4) }, 0..2 if (((((if ((((((this.late ?? 1)) ^ height()) % 4) > 2)) { ((this.tiles.width)) } else { ((this.count)) }) ^ height()) % 4) !in -1..=1)) => { { let swap = v2; v2 = v3; v3 = swap; };
v3 += v2;
(((height() < 3))) }, _ => { ((false)) } })) { ((this.on)) } else { ((true)) })) { v3 = v3;
v2 *= (this.growing[-1]);
let v5 = (0.5);
(v5) }) ?? (this.level)))
}
fn update(t, dt) {
let v6 = this.v1((if ((((min(((this.count & 3)), (3)) ^ (this.count & 3)) % 4) != -1)) { (LIMIT) } else { t }), ({ let list = [1, 2.5, 0, t]; list[((((1.0)).to_int() ^ (this.count & 3)) % 4)] += dt; list[(((7) ^ (this.count & 3)) % 4)] }));
{ this.floats = [this.v1(v6, t), ((if ((v6 > t)) { ((1e-8)) }) ?? v6), 0.5, this.floats[0]]; };
{ this.late = [t, 2, dt, 0.5].len; };
let v7 = random(dt, v6);
}
fn draw(t) {
let v8 = this.palettes[(((t).to_int() ^ (this.count & 3)) % 4) % 2].at(({ let list = [1, 2.5, 0, t]; list[(((t).to_int() ^ (this.count & 3)) % 4)] += (this.level); list[(((if ((!(random() < 0.5))) { ((32)) } else { ((this.count)) }) ^ (this.count & 3)) % 4)] }));
if ((((v8 ^ (this.count & 3)) % 4) >= -1)) { return to_float(to_int(t)); };
{ this.balls[((v8 ^ 0) % 4)].n |= (if ((!(random() < 0.5))) { (v8) } else { { this.floats = [(this.level), t, 0.5, this.floats[0]]; };
{ let ball = spark((PI), 1); ball.n = v8; this.sparks.push(ball); };
(v8) }); };
if ((v8 in [(1), 2, t, 0.5])) { let v9 = (this.growing[-1]);
{ this.shifty = this.stack.pop() ?? 7; };
{ this.rows.insert(1, this.cells); };
 } else { { let ball = this.balls[((this.tiles.at(t, (0.5)) ^ (this.count & 3)) % 4)]; ball.x += t; { this.balls[(((if (((((((this.count & 3)) / ((this.count & 3) + 1)) ^ (this.count & 3)) % 4) == 1)) { (v8) } else { (v8) }) ^ (this.count & 3)) % 4)] = this.balls[(((switch ((this.level)) { 0.5 | 1.0 => { (v8) }, _ => { (v8) } }) ^ 0) % 4)]; }; this.balls[(((this.tiles.width) ^ (this.count & 3)) % 4)] = ball; };
let v10 = t;
 };
{ this.sparks.push(spark((switch (((v8 ^ (this.count & 3)) % 4)) { 0 => { (t) }, 1 | 3 => { ((GAIN)) }, 2..4 => { (t) }, 3..=9 => { { this.balls[(((switch (((((this.tiles.width) ^ (this.count)) ^ (this.count & 3)) % 4)) { 0 if ((t == v8)) => { { this.rows = [[t], [], [(0.1), 1.0]]; };
let v11 = (((this.count & 3) < 3));
let v12 = t;
(v8) }, -1 if ((((v8 ^ (this.count & 3)) % 4) <= 0)) => { (v8) }, 2..4 => { ((1)) }, _ => { (v8) } }) ^ 0) % 4)].x += (this.shifty); };
{ this.mixed[((palette("fire").at(v8) ^ (this.count & 3)) % 4)] = v8; };
((PI)) }, _ => { (t) } }), this.palettes[((v8 ^ 0) % 4) % 2].at(v8))); };
{ this.rows.insert(1, this.cells); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }