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
for v4 in range((((v3 >> v3) ^ 0) % 4), ((v3 ^ 0) % 4), 2) { if (((((31) ^ height()) % 4) < 1)) { let v5 = v2;
 };
let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { v3 = v3;
 }} while (((this.shifty) > v4));
v4 &= (v4 % 2);
 };
if ((((v3 ^ height()) % 4) in -1..=1)) { if (((([v3, 2, v2, 0.5].index_of(v2) ^ height()) % 4) != 0)) { let v7 = v2;
let v8 = v3;
v7 = v8;
 } else { v2 = v2;
 };
for v9 in -1..((((this.growing[-1])).to_int() ^ height()) % 4) { v3 &= (0);
 };
if ((v2 in this.floats)) { return ((PI) ** v3); };
 } else { if (((((switch (((v3 ^ height()) % 4)) { 0 => { ((width())) }, 1 | 3 if (((if (((((v3 ^ height()) % 4) != -1) || (!(((((pixel_count()) ^ (5)) ^ 0) % 4) > -1)))) { v2 = v2;
((true)) }) ?? ((height() < 3)))) => { let v10 = v3;
{ let swap = v3; v3 = v10; v10 = swap; };
v2 -= (this.level);
((0)) }, 2..4 if (((((this.tiles.at(v3, v2) ^ height()) % 4) < 0) != (((this.palettes[(((height()) ^ height()) % 4) % 2].at(v2) ^ height()) % 4) >= -1))) => { (v3) }, 3..=9 => { (v3) }, _ => { (v3) } }) ^ height()) % 4) in -1..=1)) { return random((1.0), v2); };
v3 >>= this.mixed.index_of(v2);
 };

to_float(fbm((-v3 / 2), (v2 - (this.shifty)), ceil(v3)))
}
fn v11(v12) {
v12 *= ((v12 - v12) - (if (((-1.5) == (2))) { (height()) } else { (1.0) }));
let v13 = 0; loop { v13 += 1; if v13 > ((palette("fire").at(v12) ^ 0) % 4) { break v13; }; { let v14 = 0; do { v14 += 1; if v14 > 4 { break; }; { v12 = (GAIN);
 }} until (((((v13 % -3) ^ height()) % 4) !in -1..=1));
 }};

(TABLE.get((((5) ^ 0) % 4) * 2) ?? 1)
}
fn v15() {
if (((LIMIT) == (-1.5))) { return (-(-0.0)); };
switch ((((32) ^ height()) % 4)) { 1 => { ();
 }, 2..4 if (((32) > (0.5))) => { if (((random()) in TABLE)) { ();
 } else { ();
 };
();
if ((!(((((31) % 1000 - ((((2)).to_int() ^ 0) % 4)) ^ height()) % 4) > 1))) { let v16 = (0.5);
v16 -= v16;
v16 *= (2);
 };
 }, 3..=9 if ((if (((-0.0) > (2.0))) { ((false)) } else { ((true)) })) => { ();
switch ((2)) { 0.5 | 1.0 => { let v17 = (7);
 }, 0..2 if ((switch ((((height()) ^ height()) % 4)) { -1 => { (((height() < 3))) }, 1 => { ((false)) }, 2..4 => { (((height() < 3))) }, _ => { ();
((true)) } })) => { ();
();
 }, -3..=0 => { ();
();
let v18 = (32);
 }, _ => { ();
 } };
if ((random() > 0.5)) { let v19 = (2.0);
let v20 = (LIMIT);
 };
 }, _ => { switch ((((pixel_count()) ^ height()) % 4)) { 0 => { ();
();
 }, _ => { ();
();
();
 } };
if ((!((0.5) > (PI)))) { ();
let v21 = (2.0);
 } else { let v22 = ((0.0 / 0.0));
v22 -= v22;
v22 /= (1e-40);
 };
 } };

to_float(sign((if (((switch (((((width()) ^ (31)) ^ height()) % 4)) { 1 => { let v23 = (255);
v23 = v23;
v23 = (LIMIT);
((false)) }, 2..4 => { (((height() < 3))) }, 3..=9 => { ((true)) }, _ => { (((height() < 3))) } }) && (!(!(!(((palette("fire").at((2)) ^ height()) % 4) < 2)))))) { (7) } else { (-1.5) })))
}
fn update(t, dt) {
{ this.hero = spark(random(dt, dt), palette("fire").at(dt)); };
{ this.on = ((((((this.count & 3)) ^ (this.count & 3)) % 4) > -1)); };
let v24 = (!(switch (this.mode) { "c" | "b" => { { this.cells = this.floats; };
((false)) }, _ => { { let next = this.grid; next[((((this.late ?? 1)) ^ (this.count & 3)) % 4)][(((3) ^ (this.count & 3)) % 4)] = ((this.count & 3)); { this.grid[((this.floats.index_of(dt) ^ (this.count & 3)) % 4)][(((if ((!(!(((dt <= (this.shifty)) && (switch (((!(((((this.count & 3)) ^ (this.count & 3)) % 4) == 2)))) { _ => { ((((this.count & 3) < 3))) } })) && (!((switch (this.mode) { "a" => { ((((this.count & 3) < 3))) }, "c" | "b" => { (((this.late == ()))) }, _ => { ((false)) } }) && (!((([(this.level), 2, (this.level), 0.5].len ^ (this.count & 3)) % 4) > 0)))))))) { dt = dt;
{ let next = this.cells; next.push(t); { this.level = dt; }; this.cells = next; };
t **= dt;
((31)) } else { { this.shifty = this.rows[1].shift() ?? 0.5; };
dt = dt;
((width())) }) ^ (this.count & 3)) % 4)] = (1); }; this.grid = next; };
{ this.floats[((palette("fire").at(t) ^ (this.count & 3)) % 4)] = (GAIN); };
(((this.late == ()))) } }));
{ this.floats = [v15(), random(dt, (this.growing[-1])), 0.5, this.floats[0]]; };
{ this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)].n |= this.tiles.at((this.growing[-1]), (LIMIT)); };
}
fn draw(t) {
t = random(previous(t, (this.shifty)), (if ((t in this.mixed)) { (t) } else { ((5)) }));
{ this.floats = [random(t, (0)), (t - t), 0.5, this.floats[0]]; };
let v25 = 0; do { v25 += 1; if v25 > 4 { break; }; { t %= t;
 }} while ((switch (this.mode) { "a" => { ((true)) }, "c" | "b" if (((((-1) ^ (this.count & 3)) % 4) != 0)) => { ((this.on)) }, _ => { ((true)) } }));
{ if this.rows.len > 3 { this.cells = this.rows.remove((((this.count) ^ (this.count & 3)) % 4)); } };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }