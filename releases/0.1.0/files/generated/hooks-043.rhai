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
if ((((random_int((width()), (this.growing.len())) ^ height()) % 4) < -1)) { return to_float(asin((this.tiles.width))); };
let v8 = (if (((this.shifty) in this.mixed)) { let v3 = 0; while v3 < ((((if (((0.5) <= (this.growing[-1]))) { let v4 = (3);
v2 &= (true);
(v4) }) ?? (height())) ^ 0) % 4) && (((((this.growing.len()) ^ height()) % 4) <= 1)) { v3 += 1; { let v5 = (this.level);
v2 |= ((this.late == ()));
let v6 = v5;
 }};
switch ((((LIMIT) ^ 0) % 4)) { 1 | 3 if ((random() < 0.5)) => { v2 = ((this.late == ()));
 }, -1 => { v2 |= v2;
v2 &= v2;
 }, 1 => { v2 |= v2;
let v7 = (2);
 }, 2..4 => { v2 = v2;
v2 ^= v2;
 }, 3..=9 => { v2 |= ((this.mode == "a"));
 },  };
((-(this.growing[-1]) / 2)) } else { ([(this.level), 2, (1e-8), 0.5][(((this.count) ^ height()) % 4)]) });
for v9 in range(((((5) % 2) ^ 0) % 4), (((((this.late ?? 1)) | (-3)) ^ height()) % 4), -3) { for v10 in ((this.palettes[(([(-3), 2, (this.level), 0.5].len ^ height()) % 4) % 2].at((0.1)) ^ height()) % 4)..=(((if ((v9 < v9)) { (v9) } else { (v9) }) ^ height()) % 4) { v9 += v10;
v2 = v2;
 };
let v11 = 0; do { v11 += 1; if v11 > 4 { break; }; { let v12 = (this.level);
 }} while ((v9 < (this.growing.len())));
let v13 = 0; loop { v13 += 1; if v13 > ((((if (((v9 > v9) || ((((max((height()), v9) ^ 0) % 4) > 0) == (((((255) ^ height()) % 4) in 0..2) || (!(((((height()) + v9) ^ height()) % 4) < 1)))))) { (v9) }) ?? v9) ^ height()) % 4) { break v13; }; { v8 *= (this.growing[-1]);
v9 = v13;
v8 -= v13;
 }};
 };

to_float(max((if (((((((3) ^ height()) % 4) < 0) || ((((if ((if ((((((if ((v8 != v8)) { v2 = (true);
((this.growing.len())) } else { ((32)) }) ^ height()) % 4) <= -1) || ((v8 in this.grid[(((this.growing.len()) ^ height()) % 4)]) && (v8 != (this.growing[-1]))))) { ((this.on)) } else { (v2) })) { ((32)) } else { ((2)) }) ^ height()) % 4) in 0..2)) || (!(v8 <= (3))))) { (1) } else { (0.5) }), ((this.growing[-1]) + v8)))
}
fn v14(v15) {
if (((2) >= v15)) { v15 -= (-v15 / 2);
if ((((5) == v15) && (!(switch (((palette("fire").at(v15) ^ height()) % 4)) { 0 => { v15 = v15;
let v16 = v15;
((true)) }, 2..4 if (((((if ((((GLOW.at(v15) ^ 0) % 4) >= 2)) { v15 = v15;
v15 += v15;
v15 = v15;
((-1)) } else { v15 = v15;
v15 *= v15;
let v17 = v15;
((height())) }) ^ 0) % 4) >= -1)) => { (((height() < 3))) }, 3..=9 => { v15 = (GAIN);
((false)) }, _ => { ((true)) } })))) { v15 += (height());
 };
if (((if (((if ((!((3.7) in TABLE))) { ((false)) }) ?? ((height() < 3)))) { ((false)) }) ?? (true))) { v15 *= (-0.0);
 } else { let v18 = (31);
v18 = (-1);
 };
 } else { v15 = (if ((((TABLE.index_of(v15) ^ height()) % 4) > 0)) { (2) } else { (0.0) });
v15 *= red((2));
 };
v15 -= TABLE[((GLOW.at(v15) ^ height()) % 4)];
v15 = (-(if (((((-1) ^ height()) % 4) in -1..=1)) { (v15) } else { (v15) }) / 2);

(-(if ((if ((((min((31), (-3)) ^ height()) % 4) in 0..2)) { ((false)) } else { ((false)) })) { let v19 = v15;
let v20 = (3.7);
(v20) } else { ((0.5)) }))
}
fn v21(v22) {
if ((((v22 ^ height()) % 4) !in 0..2)) { if ((v22 in TABLE)) { v22 = (height());
 };
for v23 in range(((v22 ^ height()) % 4), ((((height()) | v22) ^ height()) % 4), (((v22 ^ height()) % 4) | 1)) { v22 |= v23;
v22 >>= (255);
 };
if ((random() < 0.5)) { v22 += (5);
 };
 };
v22 |= max(random_int(v22, (-1)), (v22 / -3));
for v24 in (((31) ^ height()) % 4)..=(((31) ^ height()) % 4) { if (((32) < v22)) { break; };
 };

random((v22 - v22), TABLE[((((31)).to_int() ^ height()) % 4)])
}
fn update(t, dt) {
t = (random(t, dt) - ({ let list = [1, 2.5, 0, (0)]; list[(((-1) ^ (this.count & 3)) % 4)] += (1.0); list[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] }));
if ((if ((switch (this.mode) { "a" if ((if ((dt >= (this.shifty))) { { this.grid[(((2) ^ 0) % 4)] = this.ints; };
{ draw_image(this.tiles, ((this.tiles.at(dt, (this.shifty)) ^ (this.count & 3)) % 4), ((((if (((((-3) ^ 0) % 4) != 1)) { ((1)) }) ?? (31)) ^ (this.count & 3)) % 4)); };
{ this.floats = [dt, (PI), 0.5, this.floats[0]]; };
((true)) } else { ((((this.count & 3) < 3))) })) => { { this.count = (32) % 50; };
t -= t;
((false)) }, _ => { ((false)) } })) { ((false)) } else { ((true)) })) { { this.palettes[0] = if ((dt > (this.count))) { GLOW } else { palette("fire") }; };
let v25 = (if (((((this.count) ^ (this.count & 3)) % 4) in 0..2)) { ((false)) } else { ((true)) });
 };
{ this.shifty = this.cells.remove((((((this.count & 3)) & (2)) ^ (this.count & 3)) % 4)) ?? 1; };
{ set_pixel(((this.tiles.at((LIMIT), (this.shifty)) ^ (this.count & 3)) % 4) + 1, ((((7) >> ((this.late ?? 1))) ^ 0) % 4), (switch ((((7) == dt))) { _ => { ((this.growing.len())) } })); };
for (v27, v26) in this.grid[((this.palettes[((((LIMIT) >> (this.count)) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)] { { this.ints[(((v26 ^ v26) ^ (this.count & 3)) % 4)] ^= (this.count); };
dt = (GAIN);
 };
}
fn draw(t) {
{ this.stack.clear(); };
if ((t < t)) { return random((3), (this.tiles.width)); };
t = random(((this.count & 3)), t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }