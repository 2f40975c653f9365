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
if (((0.0) >= (pixel_count()))) { if (((((-3) ^ height()) % 4) in 0..2)) { ();
();
 } else { let v2 = (-1.5);
 };
();
 } else { if ((!((LIMIT) <= (2.0)))) { return ((GAIN) - (1.0)); };
if (((3) <= (height()))) { return min(((-1.0 / 0.0)), (PI)); };
 };

(TABLE[(((pixel_count()) ^ height()) % 4)] + ((2) - (0.1)))
}
fn v3(v4) {
let v5 = 0; while v5 < (((width()) ^ height()) % 4) && (({ let bits = (1); bits[(((switch (v4) { 0 if (((((pixel_count()) ^ 0) % 4) == 1)) => { ((-1)) }, 0.5 | 1.0 if (((1) != v4)) => { ((height())) }, -3..=0 if ((v4 == v4)) => { ((-1)) }, _ => { v4 = v4;
let v6 = (3.7);
((31)) } }) ^ height()) % 4)] })) { v5 += 1; { if (((if ((((GLOW.at(v4) ^ 0) % 4) !in 0..2)) { ((true)) }) ?? (true))) { v4 /= (0.0);
 } else { let v7 = v5;
v7 = (pixel_count());
 };
let v8 = (-(0.5));
 }};

(v1() % (v4 * (1.0)))
}
fn v9() {
if (((if (((((pixel_count()) ^ height()) % 4) < 0)) { ((true)) } else { (((height() < 3))) }) ^ ((65536) > (32)))) { return v1(); };
for v10 in (((if ((((GLOW.at((0.1)) ^ 0) % 4) in -1..=1)) { ((-1)) } else { ((height())) }) ^ height()) % 4)..=(((32) ^ height()) % 4) { v10 = (if (((0.0) in TABLE)) { ((255)) } else { ((-3)) });
v10 = (v10 % 2);
v10 >>= ((32) | (height()));
 };

((if (((1) in [((-1.0 / 0.0)), 2, (0.1), 0.5])) { (((0.0 / 0.0))) }) + hash((0.5)))
}
fn update(t, dt) {
{ this.stack += v3(t); };
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
{ this.floats = [(if ((t >= dt)) { { let swap = dt; dt = t; t = swap; };
((this.level)) } else { ((0.5)) }), (dt ** t), 0.5, this.floats[0]]; };
{ let next = []; for v in this.rows[1] { if (((this.growing[-1]) <= dt)) { next.push(v + 1); } } this.stack = next; };
}
fn draw(t) {
if ((t != (GAIN))) { let v11 = this.tiles.at(t, t);
{ this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)].x += (if (((((((31) ^ (this.count & 3)) % 4) > -1) & (v11 <= t)) && (if (((t <= (this.shifty)) != (!(if ((v11 <= v11)) { v11 = v11;
((((this.count & 3) < 3))) } else { ((false)) })))) { ((((this.count & 3) < 3))) } else { (((this.mode == "a"))) }))) { (v11) } else { { this.mixed[((v11 ^ (this.count & 3)) % 4)] = v11; };
t *= (-0.0);
(v11) }); };
{ fade(0.3); };
 } else { { this.cells.push((t - t)); };
t /= ((if ((random() > 0.5)) { let v12 = t;
{ this.on = ((((((32) * (LIMIT)) ^ 0) % 4) <= 1)); };
{ let old = this.floats; { doubled(this.floats).push(1.0); }; this.floats[(((7) ^ (this.count & 3)) % 4)] = old[this.balls[(((-2147483647) ^ (this.count & 3)) % 4)].n]; this.level = total(old); };
(t) }) ?? t);
t = (-(this.level));
 };
t = (((if ((!(((((this.count & 3)) ^ (this.count & 3)) % 4) != 1))) { ((0.5)) }) ?? t) / ease_bounce(((1.0 / 0.0))));
{ this.balls[((((width()) % 1000 + ((max((this.tiles.width), (65536)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)].x -= v1(); };
{ fade(0.3); };
t = (if (((if ((switch ((((pixel_count()) ^ (this.count & 3)) % 4)) { 1 | 3 => { ((false)) }, -1 => { (((this.mode == "a"))) }, 1 => { ((true)) }, 2..4 => { let v13 = (false);
t = (this.level);
v13 = (((this.count & 3) < 3));
((this.on)) }, 3..=9 => { (((this.late == ()))) },  })) { { this.late = (7); };
{ this.rows[-1] += t; };
t %= t;
(((this.late == ()))) }) ?? (false))) { { let next = this.grid; next[((((this.level)).to_int() ^ (this.count & 3)) % 4)][(((width()) ^ (this.count & 3)) % 4)] = (-3); { this.shifty = t; }; this.grid = next; };
{ polyline([((((if ((t >= (-3))) { (((-2147483647 - 1))) }) ?? (-1)) ^ 0) % 4), 0, 3, t], (1)); };
((-1.5)) } else { (t) });
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }