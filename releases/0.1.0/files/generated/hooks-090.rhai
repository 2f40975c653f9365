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
v3 = (((if (((((v3 / -3) ^ height()) % 4) == 1)) { (v3) }) ?? v3) % (height() + 1));
if (((!(((GLOW.at((0.5)) ^ height()) % 4) != -1)) ^ (((v3 ^ height()) % 4) !in 0..2))) { let v4 = 0; while v4 < (((-3) ^ height()) % 4) && (((GAIN) != v3)) { v4 += 1; { let v5 = (1e-8);
 }};
if (((255) in TABLE)) { return (-(random())); };
v2 -= (if ((((palette("fire").at(v2) ^ height()) % 4) == 2)) { (width()) } else { (1e-8) });
 } else { v2 = wave((-1.5));
 };
switch (atan((3.7))) { 0 => { v2 = (-v3 / 2);
v3 = (switch ((([v3, 2, (0.5), 0.5].len ^ height()) % 4)) { _ => { (v3) } });
 }, 0..2 => { for v6 in range(((v3 ^ height()) % 4) * 0.5, (((32) ^ height()) % 4) + 0.5, (height() - 2.5)) { v3 = v3;
v3 |= v3;
v2 = v2;
 };
switch (v2) { 0 => { v2 = v2;
let v7 = (1e-40);
v2 = v2;
 }, -1.5 if (((height()) == v3)) => { v3 &= v3;
 }, 0..2 => { v3 &= v3;
 },  };
v3 += GLOW.at((GAIN));
 }, -3..=0 => { for v8 in range((((v3 % 1000 - ((v3 ^ height()) % 4)) ^ height()) % 4), (((pixel_count()) ^ height()) % 4), ((((if (((((GLOW.at((-3)) ^ 0) % 4) == 2) ^ ((((!((((-3) ^ height()) % 4) != 1)) || (!(((-0.0) <= v2) == ((v3 == v2) != ((((width()) ^ height()) % 4) == -1))))) || ((if (((pixel_count()) >= (random()))) { ((false)) } else { ((true)) }) != (((v3 ^ height()) % 4) in -1..=1))) & (v3 == v3)))) { v2 *= v2;
v3 = (0);
(v3) } else { ((5)) }) ^ height()) % 4) | 1)) { v2 = v3;
 };
switch (((v3 ^ height()) % 4)) { 0 => { v2 *= (0.5);
 }, 3..=9 => { v3 = v3;
let v9 = (-0.0);
 },  };
 },  };

(blend_add((width()), (0)) / (v3 ** (16777217.0)))
}
fn update(t, dt) {
let v10 = (((((31) % 1000 - (((255) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) < -1);
t %= to_float(mix(kelvin((this.shifty)), (dt - t), (if ((((((this.tiles.width) ^ 0) % 4) in 0..2) ^ (if (((if ((dt <= (this.count))) { ((((this.count & 3) < 3))) } else { { this.cells.insert((((5) ^ (this.count & 3)) % 4) * 2, t); };
{ this.sparks.insert(((((GAIN)).to_int() ^ (this.count & 3)) % 4), this.hero); };
(v10) }) == ({ let bits = (width()); bits[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] }))) { v10 = v10;
{ this.late = (-3); };
t = t;
(v10) } else { (v10) }))) { (t) } else { (t) })));
for (v12, v11) in this.mixed { if ((!((v11 < (3.7)) != (switch ((((t != dt) != (dt <= t)))) { false => { (v10) }, _ => { (((this.mode == "a"))) } })))) { { this.balls[((v11 ^ (this.count & 3)) % 4)] = #{n: (LIMIT), x: t}; };
 };
t -= (dt ** (GAIN));
dt = v1(((this.late ?? 1)), v11);
 };
if ((t == (this.growing[-1]))) { t = dt;
let v13 = (this.level);
 };
}
fn draw(t) {
if ((t <= (this.shifty))) { { this.grid[(((255) ^ 0) % 4)] = this.ints; };
let v14 = 0; loop { v14 += 1; if v14 > (((LIMIT) ^ 0) % 4) { break v14; }; { { this.sparks.insert((((0) ^ (this.count & 3)) % 4), this.hero); };
 }};
{ this.on = ((!(random() < 0.5))); };
 } else { if (((((31) ^ (this.count & 3)) % 4) < -1)) { t = t;
t = (this.level);
 } else { t = (this.level);
{ this.rows[1].truncate(((((if (((((this.growing.len()) ^ (this.count & 3)) % 4) !in -1..=1)) { ((1)) }) ?? (0)) ^ 0) % 4)); };
{ this.mixed[(((-3) ^ (this.count & 3)) % 4)] += t; };
 };
 };
if ((!((((5) ^ 0) % 4) > 0))) { return (if ((((((7) & ((this.late ?? 1))) ^ (this.count & 3)) % 4) < -1)) { t += (-0.0);
let v15 = t;
{ this["level"] = t; };
(t) } else { (t) }); };
{ this.cells = doubled(this.cells); };
{ this.ints[(((-1) ^ (this.count & 3)) % 4)] ^= (switch ((((switch ((((this.tiles.width) ^ (this.count & 3)) % 4)) { 0 => { ((5)) }, 1 => { (((this.count & 3))) }, 2..4 if ((((((this.late ?? 1)) ^ (this.count & 3)) % 4) == 2)) => { ((255)) }, _ => { (((this.count & 3))) } }) ^ (this.count & 3)) % 4)) { 1 | 3 => { ((-3)) }, -1 => { t /= (this.level);
{ let ball = spark(t, 1); ball.n = ((this.late ?? 1)); this.sparks.push(ball); };
let v16 = (true);
((this.tiles.width)) }, 2..4 => { t = (-0.0);
t -= (-1.5);
{ this.hero = spark(t, (LIMIT)); };
((this.count)) }, _ => { ((this.growing.len())) } }); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }