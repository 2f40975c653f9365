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
switch (((switch (v2) { 0.5 | 1.0 => { ((false)) }, _ => { ((true)) } }))) { true => { let v3 = [(GAIN), 2, ((-1.0 / 0.0)), 0.5].index_of((32));
v2 ^= (if ((v3 != v2)) { v3 >>= v2;
let v4 = (1);
v2 = (-1);
((32)) } else { (v3) });
if ((!(v3 <= v3))) { v3 += v3;
{ let swap = v2; v2 = v3; v3 = swap; };
 } else { v3 = (width());
let v5 = (2.0);
 };
 },  };
if (((if ((if ((v2 <= v2)) { (((height() < 3))) } else { ((false)) })) { ((true)) }) ?? ((height() < 3)))) { v2 = random_int(v2, v2);
 } else { if ((switch (((v2 ^ 0) % 4)) { 0 => { v2 >>= (32);
let v6 = (-1.5);
((true)) }, 1 | 3 => { v2 = (height());
let v7 = v2;
v7 -= v7;
(((height() < 3))) }, -1 => { let v8 = (5);
((false)) }, 1 => { (((height() < 3))) }, _ => { v2 += (7);
((true)) } })) { v2 = v2;
v2 &= (height());
let v9 = (0.1);
 } else { v2 ^= v2;
 };
let v10 = square_wave(v2, v2);
v10 *= mix(v2, (random()), (0.5));
 };

(-(if ((v2 == (height()))) { ((1.0)) } else { ((1e-8)) }))
}
fn update(t, dt) {
t += (to_float(hash(t)) % ((this.shifty) - dt));
{ this.shifty = clamp(dt, t, t); };
switch ((t - dt)) { 0.5 | 1.0 => { { this.floats[((((this.shifty)).to_int() ^ (this.count & 3)) % 4)] *= (switch (this.mode) { "a" => { (t) }, "c" | "b" => { ((this.shifty)) }, _ => { (t) } }); };
{ this.sparks.remove(((this.mixed.index_of(dt) ^ (this.count & 3)) % 4)); };
 }, -1.5 => { t += v1((1));
{ this.shifty -= (-t / 2); };
let v11 = v1((2));
 }, -3..=0 => { let v12 = 0; loop { v12 += 1; if v12 > (((((this.count & 3)) % 1000 - ((GLOW.at((this.count)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) { break v12; }; { { this.floats[((this.tiles.at(((this.late ?? 1)), dt) ^ (this.count & 3)) % 4)] = ((this.late ?? 1)); };
 }};
 },  };
t = (switch (((((-3) ^ (7)) ^ (this.count & 3)) % 4)) { 1 | 3 => { ((this.level)) }, -1 => { let v13 = (32);
(t) }, 1 => { ((this.level)) }, _ => { dt %= dt;
(t) } });
{ this.palettes[0] = if ((((((if ((!(((this.count & 3)) < t))) { ((pixel_count())) }) ?? (255)) ^ (this.count & 3)) % 4) <= 2)) { GLOW } else { palette("fire") }; };
{ this.stack += [v1((1)), 2.0]; };
}
fn draw(t) {
{ this.rows = [[random(t, t)], [], [(-t), 1.0]]; };
t = ((if (((this.growing[-1]) != t)) { (32) } else { t }) * ((random()) * (7)));
{ let ball = spark(((1e-8) ** (this.growing[-1])), 1); ball.n = ((-3) << (-3)); this.sparks.push(ball); };
if ((((((this.count & 3)) ^ (this.count & 3)) % 4) >= -1)) { t = t;
let v14 = (7);
 } else { let v15 = t;
v15 = (this.level);
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }