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
if ((switch (((this.tiles.at(v3, (5)) ^ height()) % 4)) { 0 => { v2 = (-1);
let v4 = v3;
v3 = v4;
(((height() < 3))) }, 1 | 3 => { ((true)) }, 1 => { ((this.on)) }, 2..4 if (((if ((v3 <= v3)) { v2 = (this.shifty);
v2 = (255);
((true)) }) ?? (true))) => { (((this.late == ()))) }, 3..=9 => { let v5 = (true);
(v5) }, _ => { (((height() < 3))) } })) { let v8 = (if ((((((this.shifty)).to_int() ^ height()) % 4) != 0)) { ((7)) } else { let v6 = v3;
let v7 = v6;
((3)) });
if ((((v8 ^ height()) % 4) <= 1)) { v8 = (this.growing.len());
v3 /= v3;
v3 = v3;
 };
let v9 = 0; while v9 < ((((255) % 1000 - ((v8 ^ height()) % 4)) ^ height()) % 4) && ((v2 > v3)) { v9 += 1; { v2 = v9;
v8 += v8;
 }};
 };
if ((((((2147483647) & (32)) ^ height()) % 4) !in 0..2)) { return (if (((!(v3 >= v2)) != (v3 >= v3))) { ((true)) } else { ((true)) }); };

(((this.shifty) + v2) != (switch (v3) { 0 => { (v3) }, 0.5 | 1.0 if (({ let bits = (31); bits[(((this.count) ^ height()) % 4)] })) => { (v3) }, -1.5 => { (v3) }, _ => { (v2) } }))
}
fn v10(v11) {
v11 = random((switch ((((v11).to_int() ^ 0) % 4)) { 0 => { let v12 = v11;
v12 *= (16777217.0);
v11 = (1.0);
(v11) }, 1 | 3 => { ((-3)) }, 1 if ((v11 == v11)) => { (v11) }, 2..4 => { ((-2147483647)) }, _ => { (v11) } }), (if ((if (((((height()) ^ height()) % 4) > 1)) { ((false)) } else { v11 %= (0.5);
((false)) })) { ((height())) } else { (v11) }));
v11 *= (to_float(fbm((3), v11, v11)) % ((width()) + ((-2147483647 - 1))));
if ((v11 >= (-3))) { let v14 = (if (((width()) != v11)) { let v13 = v11;
v13 = v13;
(v13) } else { ((46341)) });
if (((((5) ^ height()) % 4) >= 2)) { return (if ((((TABLE.len ^ 0) % 4) !in -1..=1)) { (v11) } else { v14 = ((0.0 / 0.0));
v11 %= v11;
((random())) }); };
for v15 in range(((((7) % 1000 + (((65536) ^ height()) % 4)) ^ height()) % 4), (((32) ^ height()) % 4), -3) { let v16 = v11;
v11 = v11;
 };
 } else { let v17 = (((((-2147483647 - 1)) ^ 0) % 4) in -1..=1);
if ((((max((height()), (0)) ^ height()) % 4) in -1..=1)) { return random(v11, v11); };
 };

((v11 ** (255)) * (switch ((((width()) ^ height()) % 4)) { 0 => { (v11) }, 1 | 3 if ((v11 > (height()))) => { (v11) }, 1 if (((((((pixel_count()) | (1)) ^ height()) % 4) != 2) && (((((if (((0.5) in TABLE)) { ((5)) }) ?? (height())) ^ height()) % 4) in -1..=1))) => { (v11) }, 2..4 if (((((if (((-1) == v11)) { ((height())) } else { ((-1)) }) ^ height()) % 4) <= -1)) => { (v11) }, 3..=9 => { ((height())) }, _ => { (v11) } }))
}
fn v18(v19, v20) {
if ((v20 > v19)) { return v10((-0.0)); };
v20 = (if ((((((width())).to_int() ^ height()) % 4) <= -1)) { palette("fire").at(v20) } else { to_float(hash(v19, v19)) });
if ((v20 >= v19)) { let v21 = fbm(v19, v20);
let v22 = (-(1e-40) / 2);
 };

(TABLE[((max(v19, (height())) ^ height()) % 4)] * (if (((((2) ^ height()) % 4) != 0)) { ((1.0)) } else { ((0.1)) }))
}
fn update(t, dt) {
if ((!(!this.v1(t, (this.level))))) { if (((((0) ^ 0) % 4) >= 1)) { return v10((0.0)); };
for v23 in this.mixed { let v24 = (1.0);
{ this.count = this.balls[((this.tiles.at(t, (this.count)) ^ (this.count & 3)) % 4)].nudge((0.5)); };
 };
 } else { { this.rows[-1].push(atan2(dt, dt)); };
 };
let v25 = 0; loop { v25 += 1; if v25 > (((this.growing.len()) ^ (this.count & 3)) % 4) { break v25; }; { dt = (-t);
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
 }};
for v26 in -1..(((-3) ^ (this.count & 3)) % 4) { { this.cells += [(if ((switch ((((switch ((((this.count) ^ (this.count & 3)) % 4)) { 1 | 3 => { (v26) }, 2..4 => { (v26) }, 3..=9 => { (v26) },  }) ^ 0) % 4)) { -1 => { ((((this.count & 3) < 3))) }, _ => { ((((this.count & 3) < 3))) } })) { ((this.level)) } else { (t) }), 2.0]; };
v26 >>= (switch (((if (((if ((dt == t)) { { if this.rows.len > 3 { this.cells = this.rows.remove((((switch ((((this.tiles.width) ^ 0) % 4)) { 1 | 3 => { ((5)) }, -1 => { (v26) }, 1 => { (v26) }, 2..4 => { dt = (-1.5);
{ this.shifty = this.rows[1].pop() ?? 7; };
(v26) }, _ => { { this.grid[((v26 ^ (this.count & 3)) % 4)] = this.grid[((((this.level)).to_int() ^ (this.count & 3)) % 4)]; };
(v26) } }) ^ (this.count & 3)) % 4)); } };
{ let kept = []; for s in this.sparks { s.x += 1; if ((dt < (pixel_count()))) { kept.push(s); } } this.sparks = kept; };
((((this.count & 3) < 3))) } else { ((this.on)) }) && this.v1(v26, t))) { ((false)) } else { ((((this.count & 3) < 3))) }))) { true if ((((if ((random() > 0.5)) { ((this.on)) } else { ((true)) }) != (((((this.count & 3)) ^ 0) % 4) !in -1..=1)) ^ (if ((if ((if ((((v26 ^ 0) % 4) !in -1..=1)) { ((((this.count & 3) < 3))) } else { ((true)) })) { ((this.on)) } else { dt /= t;
t = (-0.0);
((((this.count & 3) < 3))) })) { ((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) }))) => { (v26) }, _ => { ((this.tiles.width)) } });
 };
{ this.ints[((((-2147483647 - 1)) ^ (this.count & 3)) % 4)] ^= ((3) >> ((this.late ?? 1))); };
t *= (-t);
for v27 in range((((this.tiles.width) ^ (this.count & 3)) % 4), ((this.palettes[(((this.tiles.width) ^ (this.count & 3)) % 4) % 2].at(t) ^ 0) % 4), -3) { let v28 = v27;
v28 = v27;
v28 = (this.shifty);
 };
}
fn draw(t) {
let v29 = (if ((((((32) % 1000 - (((this.growing.len()) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) in 0..2)) { ((-(LIMIT) / 2)) } else { { this.shifty = this.cells.shift() ?? 0.5; };
{ this.sparks.remove(((this.palettes[((((this.count & 3)) ^ (this.count & 3)) % 4) % 2].at((this.shifty)) ^ (this.count & 3)) % 4)); };
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
((-t / 2)) });
if ((((this.floats.index_of(t) ^ 0) % 4) !in -1..=1)) { return to_float(asin(v29)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }