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
let v4 = (TABLE.get(((min((31), (height())) ^ height()) % 4) * 2) ?? 1);
if ((v2 > (0.1))) { if ((if ((v2 < v3)) { (((height() < 3))) } else { v4 += (32);
let v5 = v3;
((false)) })) { let v6 = (1e-40);
let v7 = v6;
v4 = v6;
 } else { v4 -= v4;
let v8 = (0.0);
 };
switch (((GLOW.at((3.7)) ^ height()) % 4)) { 0 if ((((palette("fire").at(v3) ^ height()) % 4) in -1..=1)) => { v4 = v3;
v4 = (pixel_count());
 }, -1 => { v4 -= v3;
v2 = (2);
v3 = v3;
 }, 3..=9 if ((v3 > v3)) => { let v9 = v4;
v3 = v3;
 },  };
if ((!((height()) in TABLE))) { return (TABLE.get(((GLOW.at(v4) ^ height()) % 4) * 2) ?? 1); };
 } else { switch (((palette("fire").at(v3) ^ 0) % 4)) { 2..4 if ((if ((((((7)).to_int() ^ height()) % 4) < 1)) { let v10 = (0.0);
(((height() < 3))) } else { ((true)) })) => { v2 = v3;
let v11 = v3;
 }, _ => { let v12 = v3;
 } };
let v13 = (v3 + v3);
v3 -= ((height()) - (0.5));
 };

(if ((((pixel_count()) <= v2) == (((((if ((if ((v3 in TABLE)) { v4 *= v3;
v2 -= v2;
{ let swap = v2; v2 = v4; v4 = swap; };
((true)) } else { ((true)) })) { v2 *= v4;
((1)) }) ?? (1)) ^ 0) % 4) in 0..2))) { ((if ((if (((((32) ^ height()) % 4) < 0)) { (((height() < 3))) } else { ((true)) })) { (height()) } else { v3 })) } else { ((v3 + (255))) })
}
fn v14(v15, v16) {
v16 = ((((-1) ^ height()) % 4) == 0);
switch (((((-1) % 1000 + ((((1) % 1000 - ((GLOW.at(v15) ^ 0) % 4)) ^ height()) % 4)) ^ height()) % 4)) { 0 => { for v17 in range((((height()) ^ height()) % 4) * 0.5, ((palette("fire").at(v15) ^ height()) % 4) + 0.5, 0.7) { let v18 = (LIMIT);
 };
v16 |= (if (((if (((((2) ^ height()) % 4) >= 1)) { (((height() < 3))) }) ?? (false))) { (v16) } else { (v16) });
 }, -1 if (((((height()) ^ height()) % 4) == 2)) => { if ((v15 in TABLE)) { return (-v15); };
 }, 1 => { v16 = (v15 >= (-1));
v15 *= ((0.0) ** v15);
 }, 2..4 => { let v19 = 0; while v19 < ((((31) / -3) ^ height()) % 4) && ((!(if ((if ((v15 in TABLE)) { (v16) } else { (v16) })) { let v20 = (1e-8);
v20 += v15;
(((height() < 3))) } else { let v21 = (height());
(v16) }))) { v19 += 1; { let v22 = v19;
v16 = v16;
v16 = v16;
 }};
if ((v15 in TABLE)) { return to_float(round(v15)); };
 }, 3..=9 => { if ((((palette("fire").at(v15) ^ height()) % 4) < 1)) { v15 /= v15;
 } else { let v23 = v15;
v23 /= v23;
 };
if ((((((pixel_count()) ^ height()) % 4) in -1..=1) != ((((switch ((((((-3) ^ height()) % 4) == -1))) { false if ((((((-3) | (height())) ^ height()) % 4) !in -1..=1)) => { ((-3)) }, _ => { ((LIMIT)) } }) ^ height()) % 4) <= 1))) { return (v15 / v15); };
if (((((height()) ^ height()) % 4) != -1)) { return ((1e-40) / v15); };
 }, _ => { if (((random()) < v15)) { let v24 = v15;
v24 = v24;
v15 = v24;
 } else { let v25 = (255);
let v26 = (1.0);
v25 &= v25;
 };
 } };

((v15 ** (2.0)) + previous(v15, v15))
}
fn update(t, dt) {
{ this.shifty = v1(dt, (this.level)); };
let v27 = (-random(dt, dt));
{ this.sparks.insert(((((5) << (32)) ^ 0) % 4), this.hero); };
{ this.shifty = this.rows[1].pop() ?? 7; };
{ this.count = this.balls[(((this.growing.len()) ^ 0) % 4)].nudge(((this.level) - dt)); };
}
fn draw(t) {
switch (((this.tiles.at(t, (this.growing[-1])) ^ (this.count & 3)) % 4)) { 0 => { let v28 = this.palettes[(((this.count) ^ (this.count & 3)) % 4) % 2].at(t);
v28 = this.ints.len;
{ this.rows.insert(1, this.cells); };
 }, 1 | 3 => { { this.grid[(((31) ^ (this.count & 3)) % 4)] = this.grid[(((0) ^ (this.count & 3)) % 4)]; };
if (((if (((((7) ^ (this.count & 3)) % 4) >= -1)) { ((((this.count & 3) < 3))) }) ?? (false))) { return (if ((!((((palette("fire").at(t) ^ (this.count & 3)) % 4) == -1) == (!(((if (((t == (this.shifty)) & (t <= t))) { ((false)) }) ?? (((this.count & 3) < 3))) | ((this.tiles.width) > t)))))) { (t) } else { (t) }); };
 }, _ => { let v29 = max((this.tiles.width), (7));
{ this.floats[((v29 ^ (this.count & 3)) % 4)] -= v1((this.growing[-1]), t); };
if ((if (((((31) ^ 0) % 4) != 1)) { ((this.on)) } else { v29 = v29;
{ fade(0.3); };
{ this.cells += [t, 2.0]; };
((true)) })) { { this.on = ((((random_int(v29, (3)) ^ (this.count & 3)) % 4) !in 0..2)); };
 } else { { this.sparks.push(spark((1e-8), v29)); };
 };
 } };
{ this.stack.push((if ((t == t)) { (2) } else { t })); };
switch ((((LIMIT) ^ (this.count & 3)) % 4)) { 1 if ((if ((!((((3) ^ (this.count & 3)) % 4) != 1))) { ((false)) } else { { this.stack.push((this.growing[-1])); };
t = t;
((false)) })) => { let v30 = (this.count);
 }, 3..=9 => { t = t;
t = t;
 }, _ => { { for ball in this.balls { ball.n = 0; this.level += ball.x; } };
 } };
{ this.rows = [[v14(t, (true))], [], [(t * (this.level)), 1.0]]; };
if ((((this.grid[((max((this.count), (32)) ^ (this.count & 3)) % 4)].index_of(t) ^ (this.count & 3)) % 4) !in 0..2)) { t = t;
 } else { t = t;
let v31 = (this.tiles.width);
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }