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
let v4 = (if (((((7) ^ height()) % 4) == 1)) { (clamp((this.shifty), (random()), ((this.late ?? 1)))) } else { let v2 = 0; while v2 < ((((31) ^ (-1)) ^ height()) % 4) && ((((((3) ^ height()) % 4) > 0) || ((this.growing.len()) != (this.level)))) { v2 += 1; { let v3 = (GAIN);
v3 %= (0.5);
 }};
();
(({ let list = [1, 2.5, 0, (0)]; list[((((3) / -3) ^ height()) % 4)] += ((-1.0 / 0.0)); list[((((0)).to_int() ^ 0) % 4)] })) });

asin(this.balls[(((v4).to_int() ^ 0) % 4)].x)
}
fn v5() {
let v6 = ({ let list = [1, 2.5, 0, (this.growing[-1])]; list[(((this.growing.len()) ^ height()) % 4)] += (this.level); list[((((this.shifty)).to_int() ^ height()) % 4)] });
if ((!(switch (v6) { 0.5 | 1.0 => { (((height() < 3))) }, _ => { v6 += v6;
((this.on)) } }))) { for v7 in [v6, 2, (this.level), 0.5] { { let swap = v6; v6 = v7; v7 = swap; };
let v8 = (2.0);
 };
switch (((switch ((((31) ^ height()) % 4)) { -1 if ((((max((this.growing.len()), (this.count)) ^ height()) % 4) >= 1)) => { ((true)) }, 1 => { (((height() < 3))) }, 2..4 if ((v6 >= v6)) => { v6 -= v6;
v6 *= v6;
((false)) }, _ => { (((height() < 3))) } }))) { true => { let v9 = v6;
v6 += v9;
 },  };
 } else { switch ((([(this.shifty), 2, (this.level), 0.5].index_of((0.5)) ^ height()) % 4)) { 0 => { v6 += v6;
 }, _ => { v6 *= v6;
v6 = v6;
 } };
 };

((((this.growing.len()) ^ 0) % 4) == -1)
}
fn v10() {
switch (((random() < 0.5))) { false if (((1) != (0.5))) => { let v11 = (if (({ let bits = (3); bits[(((width()) ^ height()) % 4)] })) { (7) } else { (-1.5) });
if (((((height()) ^ 0) % 4) == 2)) { v11 = (3);
 } else { v11 -= v11;
v11 = v11;
v11 *= v11;
 };
switch (((GLOW.at(v11) ^ 0) % 4)) { 0 => { v11 *= (-1.5);
v11 = (1);
v11 *= v11;
 }, -1 => { let v12 = (-1);
 }, 1 => { let v13 = (LIMIT);
v13 = (-0.0);
 }, 2..4 => { let v14 = (height());
 }, _ => { let v15 = ((0.0 / 0.0));
v11 *= v11;
v15 = v15;
 } };
 }, _ => { let v16 = 0; do { v16 += 1; if v16 > 4 { break; }; { ();
let v17 = (31);
v17 = v17;
 }} until ((if (((height()) < (16777217.0))) { ((false)) } else { ((false)) }));
for v18 in 0..7 { v18 &= v18;
v18 = (3);
v18 = v18;
 };
 } };
();

GLOW.at(square_wave((width()), (1e-8)))
}
fn update(t, dt) {
{ this.ints[((this.tiles.at(dt, t) ^ (this.count & 3)) % 4)] ^= ((this.count) ^ (31)); };
if (this.v5()) { return (switch ((((this.tiles.width) ^ (this.count & 3)) % 4)) { 0 if (this.v5()) => { (((this.count & 3))) }, 1 | 3 => { { let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
{ this.sparks.insert((((3) ^ (this.count & 3)) % 4), this.hero); };
{ this.count = (0) % 50; };
((31)) }, -1 => { (((this.count & 3))) }, 1 if ((if ((this.v5() || ((((2) ^ 0) % 4) in 0..2))) { { this["level"] = dt; };
t = t;
let v19 = ((-1.0 / 0.0));
((false)) } else { ((false)) })) => { t = dt;
((this.count)) }, 2..4 => { ((1)) }, _ => { ((this.growing.len())) } }); };
for v20 in range((((0) ^ (this.count & 3)) % 4), (((if ((!(if ((random() > 0.5)) { t = t;
{ this.ints[((((this.count & 3)) ^ (this.count & 3)) % 4)] ^= (this.count); };
{ this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)] = this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)]; };
((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) }))) { dt = (0.5);
(((this.late ?? 1))) } else { ((0)) }) ^ (this.count & 3)) % 4), ((((this.count) ^ (this.count & 3)) % 4) | 1)) { let v21 = dt;
 };
}
fn draw(t) {
switch (((if ((switch ((this.v5())) { true if (((((((this.count) % 1000 + ((this.tiles.at((-1), (this.growing[-1])) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) !in -1..=1) & (!((((this.count) ^ (this.count & 3)) % 4) in 0..2)))) => { ((false)) }, _ => { ((false)) } })) { (t) }) ?? (this.growing[-1]))) { 0.5 | 1.0 => { { this.hero = spark((((1.0 / 0.0)) ** (this.growing[-1])), ((LIMIT) % 1000 * ((v10() ^ 0) % 4))); };
{ this.stack.append(this.floats); };
 }, -1.5 => { { this.rows.push([to_float(ceil(t))]); };
{ this.rows[-1].append(this.floats); };
t = random(t, t);
 }, 0..2 => { t %= (t - t);
t = (t * (3));
 }, -3..=0 => { let v22 = random((this.tiles.width), t);
 },  };
if (((PI) > t)) { return v10(); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }