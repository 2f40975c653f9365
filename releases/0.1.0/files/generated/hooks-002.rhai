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
v3 = (to_float(previous(v2, v2)) / TABLE[((((1) ^ (3)) ^ height()) % 4)]);
for v4 in range((((height()) ^ height()) % 4) * 0.5, (((255) ^ height()) % 4) + 0.5, (height() - 2.5)) { if (((0.1) >= v2)) { let v5 = (0.5);
v2 = v2;
{ let swap = v2; v2 = v5; v5 = swap; };
 } else { v3 = (0.5);
 };
let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { v3 **= ((-1.0 / 0.0));
v2 %= v3;
v4 **= v4;
 }} until (((((if ((((((7) % 1000 + (((height()) ^ height()) % 4)) ^ height()) % 4) >= -1)) { v4 = (16777217.0);
v2 = v3;
let v7 = (height());
(v7) } else { ((3)) }) ^ height()) % 4) < 1));
v3 = to_float(ease_in_out(v4));
 };
if ((((min((0), (0)) ^ 0) % 4) in 0..2)) { return (v3 + (1.0)); };

hash(({ let list = [1, 2.5, 0, (3)]; list[((palette("fire").at((32)) ^ height()) % 4)] += v2; list[(((width()) ^ 0) % 4)] }))
}
fn v8(v9, v10) {
if ((((GLOW.at(v10) ^ 0) % 4) == 0)) { let v11 = 0; while v11 < (((height()) ^ height()) % 4) && ((if ((switch (((((0) | (-1)) ^ height()) % 4)) { 0 => { ((true)) }, 1 => { let v12 = (true);
(v9) }, 2..4 => { (((height() < 3))) }, _ => { (v9) } })) { (v9) } else { v9 = v9;
v10 = v10;
(v9) })) { v11 += 1; { v9 &= v9;
v10 *= v11;
 }};
 } else { let v13 = v1((0.1), ((1.0 / 0.0)));
for v14 in 0..16 { v14 = (255);
v9 |= v9;
v13 = v10;
 };
if ((((GLOW.at(v13) ^ 0) % 4) in 0..2)) { let v15 = (5);
{ let swap = v13; v13 = v10; v10 = swap; };
 } else { v10 += (5);
let v16 = (1e-40);
 };
 };
let v17 = GLOW.at((if (((((-3) ^ height()) % 4) != 2)) { (0) } else { (0.5) }));

((switch (((0.0 / 0.0))) { -1.5 => { ((5)) }, _ => { (v17) } }) % 1000 + ((v17 ^ height()) % 4))
}
fn v18(v19, v20) {
for v21 in ((v20 ^ 0) % 4)..=((v20 ^ height()) % 4) { if ((switch (((v8((false), v19) ^ height()) % 4)) { 3..=9 => { ((false)) }, _ => { ((true)) } })) { continue; };
 };
let v22 = (switch (((v20 <= v19))) { _ => { (((-0.0) == (0.1))) } });

v8((v20 in TABLE), ({ let list = [1, 2.5, 0, v20]; list[((v8(v22, v20) ^ height()) % 4)] += (PI); list[((v20 ^ height()) % 4)] }))
}
fn update(t, dt) {
if ((if ((((this.tiles.at((this.shifty), (0.5)) ^ (this.count & 3)) % 4) <= -1)) { (((this.mode == "a"))) } else { ((true)) })) { for v23 in range(((GLOW.at((1.0)) ^ (this.count & 3)) % 4) * 0.5, ((this.ints.index_of((this.growing[-1])) ^ (this.count & 3)) % 4) + 0.5, ((this.count & 3) - 2.5)) { { this.shifty = this.cells.remove((((this.growing.len()) ^ (this.count & 3)) % 4)) ?? 1; };
{ let swap = dt; dt = v23; v23 = swap; };
 };
{ this.shifty = (switch ((((255) ^ (this.count & 3)) % 4)) { 1 => { ((this.shifty)) }, 2..4 => { (dt) }, 3..=9 => { ((this.shifty)) }, _ => { { this.rows[1].clear(); };
{ this.balls[((((this.tiles.width) % 1000 - (((3) ^ (this.count & 3)) % 4)) ^ 0) % 4)].n |= ((this.late ?? 1)); };
((3.7)) } }); };
for v24 in range((((31) ^ (this.count & 3)) % 4), ((((if (((((this.growing.len()) ^ 0) % 4) >= 1)) { ((5)) }) ?? (-1)) ^ (this.count & 3)) % 4), -1) { { this.mixed[((this.tiles.at((this.tiles.width), dt) ^ (this.count & 3)) % 4)] -= t; };
 };
 };
{ this.hero.nudge((if (((7) == t)) { (dt) } else { ((this.level)) })); };
{ this.cells = this.floats; };
}
fn draw(t) {
{ let ball = spark((t - (-0.0)), 1); ball.n = v18(t, ((this.late ?? 1))); this.sparks.push(ball); };
t = (-to_float(fbm(t, t, t)));
t **= (((this.growing[-1]) + t) % (-t / 2));
let v25 = 0; loop { v25 += 1; if v25 > (((t).to_int() ^ (this.count & 3)) % 4) { break v25; }; { { line(((((LIMIT) % 1000 + ((v18((this.tiles.width), v25) ^ 0) % 4)) ^ (this.count & 3)) % 4), (((2) ^ 0) % 4), 4, (((switch (((v25 != t))) { _ => { t **= (-0.0);
{ this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
(v25) } }) ^ (this.count & 3)) % 4), v25); };
 }};
{ this.shifty = this.rows[-1].remove((((-1) ^ (this.count & 3)) % 4)) ?? 1; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }