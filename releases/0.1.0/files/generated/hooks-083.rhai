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
v2 &= (!(this.balls[((((-1) ^ (32)) ^ height()) % 4)].x != (-(3.7) / 2)));
v2 |= (switch ((((7) ^ height()) % 4)) { 0 => { if ((((this.late ?? 1)) > (this.level))) { return (if ((!((height()) == (3.7)))) { (this.count) } else { ((-1.0 / 0.0)) }); };
(((if (((((height()) ^ height()) % 4) < 0)) { (v2) }) ?? v2)) }, 1 | 3 => { let v3 = 0; do { v3 += 1; if v3 > 4 { break; }; { let v6 = v3;
let v7 = v2;
v6 = ((this.late ?? 1));
 }} until (((this.late) != (this.growing[-1])));
if (((random() < 0.5) != ((((((height()) ^ (height())) ^ height()) % 4) in -1..=1) && ((!((((this.count) ^ height()) % 4) > -1)) == ((((LIMIT) ^ height()) % 4) > 0))))) { return (if ((((((0.5)).to_int() ^ height()) % 4) == -1)) { (7) } else { ((0.0 / 0.0)) }); };
v2 ^= ((this.level) >= (this.growing[-1]));
((if (((this.level) == (PI))) { (((height() < 3))) } else { (((height() < 3))) })) }, 2..4 => { ((((if (((this.growing[-1]) < (16777217.0))) { (v2) }) ?? v2) && ((this.level) in this.grid[(((5) ^ height()) % 4)]))) }, _ => { ((((((3) % 1000 - (((pixel_count()) ^ 0) % 4)) ^ height()) % 4) > -1)) } });

(-(if ((!((((1) ^ 0) % 4) in 0..2))) { (0) } else { (this.level) }) / 2)
}
fn v8(v9) {
switch ((((this.level) < (height())))) { true => { if (((((this.growing.len()) ^ height()) % 4) > 1)) { return (-(this.growing[-1]) / 2); };
 }, false => { let v10 = (((this.late ?? 1))).to_int();
 }, _ => { let v11 = 0; do { v11 += 1; if v11 > 4 { break; }; { v9 ^= v9;
 }} until (((((this.tiles.width) ^ height()) % 4) == -1));
if ((switch (((((this.late ?? 1)) ^ height()) % 4)) { 1 | 3 => { (v9) }, 2..4 => { ((false)) }, _ => { v9 = (false);
v9 |= v9;
v9 &= ((height() < 3));
((true)) } })) { return (if (((((3) ^ 0) % 4) <= -1)) { (-3) } else { (0.5) }); };
 } };
if (((-3e9) == (16777217.0))) { return this.balls[(((3) ^ 0) % 4)].n; };
v9 = (!({ let bits = (if (((this.level) != (this.growing[-1]))) { ((7)) } else { let v12 = ((height() < 3));
v12 &= v12;
((5)) }); bits[((((this.count) ^ (height())) ^ height()) % 4)] }));

[(3.7), 2, (0.5), 0.5][((((32) ^ (7)) ^ 0) % 4)]
}
fn v13(v14) {
v14 &= (max(v14, (height())) / -3);

TABLE[(((v14).to_int() ^ height()) % 4)]
}
fn update(t, dt) {
{ this.grid[((((0) << (this.count)) ^ (this.count & 3)) % 4)] = this.grid[(((((this.count & 3)) / -3) ^ 0) % 4)]; };
switch ((((LIMIT) in [t, 2, dt, 0.5]))) { true => { let v16 = ((if ((switch ((this.shifty)) { -1.5 => { { let kept = []; for s in this.sparks { s.x += 1; if (((((31) ^ (this.count & 3)) % 4) in -1..=1)) { kept.push(s); } } this.sparks = kept; };
let v15 = (true);
{ this.rows[1].append(this.floats); };
((((this.count & 3) < 3))) }, _ => { { let next = []; next.pad(4, 0.0); next[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] = (0.0); { this.count = (this.count) % 50; }; this.floats = next; };
{ this.rows.insert(1, this.cells); };
((((this.count & 3) < 3))) } })) { ((this.tiles.width)) }) ?? (this.tiles.width));
{ this.hero.nudge((if ((((this.mixed.len ^ 0) % 4) >= 0)) { (t) } else { (dt) })); };
dt /= to_float(clamp((this.growing[-1]), (this.growing[-1]), dt));
 }, _ => { t -= (if ((t >= (this.shifty))) { (dt) } else { ((0.5)) });
{ this.balls[(((((this.count & 3)) & (5)) ^ 0) % 4)].x -= this.v1(((this.mode == "a"))); };
{ this.cells.push((-t / 2)); };
 } };
{ this.sparks.insert(((((3) % 1000 - (((if ((switch (((!(!((((-1) ^ (this.count & 3)) % 4) >= 1))))) { true => { ((((this.count & 3) < 3))) }, _ => { ((this.on)) } })) { ((0)) } else { ((3)) }) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4), this.hero); };
{ this.cells.pad(((this.floats.len ^ (this.count & 3)) % 4) + 3, (dt ** (this.level))); };
}
fn draw(t) {
{ this.shifty += sqrt((this.shifty)); };
{ this.balls[(((((this.late ?? 1)) | (1)) ^ (this.count & 3)) % 4)].x *= v13((this.count)); };
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
{ let next = []; next.pad(4, 0.0); next[((this.tiles.at(t, t) ^ (this.count & 3)) % 4)] = random(t, t); { this.cells.append(this.floats); }; this.floats = next; };
switch (((((if ((if (((!((((-3) ^ (this.count & 3)) % 4) <= 0)) && (t in this.ints))) { ((false)) } else { ((((this.count & 3) < 3))) })) { { for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
{ this.grid[(((7) ^ 0) % 4)] = this.grid[(((if ((!(((this.count & 3)) >= t))) { let v17 = t;
{ this.stack.append(this.floats); };
{ this.count = this.balls[((((this.late ?? 1)) ^ (this.count & 3)) % 4)].nudge(v17); };
((5)) } else { ((width())) }) ^ (this.count & 3)) % 4)]; };
(((this.late ?? 1))) }) ?? (0)) ^ (this.count & 3)) % 4)) { 0 if ((!(t == t))) => { { if this.rows.len > 3 { this.cells = this.rows.remove((((if (((((5) ^ (this.count & 3)) % 4) != 1)) { ((pixel_count())) } else { { this.grid[(((((this.count & 3)) % -3) ^ (this.count & 3)) % 4)][((((this.count) >> (this.count)) ^ (this.count & 3)) % 4)] = (this.tiles.width); };
((2)) }) ^ 0) % 4)); } };
{ this.hero = spark(t, ((this.late ?? 1))); };
{ let next = this.grid; next[(((t).to_int() ^ (this.count & 3)) % 4)][((((this.count & 3)) ^ (this.count & 3)) % 4)] = (31); { this.on = (((((3) ^ (this.count & 3)) % 4) <= 0)); }; this.grid = next; };
 }, 1 | 3 => { { this.count = (3) % 50; };
 }, 2..4 if (((((32) ^ (this.count & 3)) % 4) >= -1)) => { { this.stack.pad((((0) ^ 0) % 4) + 3, (this.level)); };
let v18 = t;
{ this.mixed[(((31) ^ 0) % 4)] -= v18; };
 }, 3..=9 => { { this.rows[-1] += [t, 2.0]; };
 },  };
t = (-(1e-8));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }