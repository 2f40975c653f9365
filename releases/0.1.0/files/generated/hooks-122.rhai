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
v2 = (switch ((((pixel_count()) ^ height()) % 4)) { 0 if ((((this.palettes[((((if ((v2 in [v2, 2, (random()), 0.5])) { ((-3)) }) ?? (this.growing.len())) ^ 0) % 4) % 2].at((this.shifty)) ^ height()) % 4) !in 0..2)) => { v2 += ((if (({ let bits = (height()); bits[(((this.growing.len()) ^ height()) % 4)] })) { ((3.7)) }) ?? v2);
let v3 = ((height()) >= (this.shifty));
switch (this.mode) {  };
((v2 % v2)) }, 1 | 3 => { v2 = (if (((if (((((v2).to_int() ^ 0) % 4) >= 2)) { (((this.mode == "a"))) }) ?? (false))) { ((2.0)) } else { (v2) });
for v4 in [(this.shifty), 2, v2, 0.5] { let v5 = v2;
{ let swap = v2; v2 = v5; v5 = swap; };
v5 %= v2;
 };
let v6 = (((((2)).to_int() ^ height()) % 4) > 1);
((v2 % v2)) }, -1 if (((if ((((random_int((-3), (height())) ^ height()) % 4) !in 0..2)) { ((this.on)) }) ?? (true))) => { if ((((if ((v2 > v2)) { let v7 = v2;
let v8 = v2;
((true)) }) ?? (true)) || (((((-1) ^ height()) % 4) >= 1) || (switch ((((width()) ^ height()) % 4)) { -1 => { ((true)) }, 2..4 => { (((this.mode == "a"))) }, 3..=9 => { v2 %= v2;
v2 %= (this.level);
((true)) }, _ => { (((height() < 3))) } })))) { return this.grid[((((32) << (this.count)) ^ height()) % 4)][((palette("fire").at(((this.late ?? 1))) ^ height()) % 4)]; };
(to_float(noise(v2))) }, _ => { ((v2 + (this.level))) } });
if ((!(!(!((((if (((((((this.late ?? 1)) ^ height()) % 4) > 1) && (random() > 0.5))) { ((height())) } else { v2 = (1.0);
v2 = v2;
let v9 = (this.shifty);
((this.tiles.width)) }) ^ height()) % 4) in 0..2))))) { v2 **= (-v2);
if (({ let bits = (this.tiles.width); bits[(((height()) ^ height()) % 4)] })) { v2 -= ((0.0 / 0.0));
let v10 = (false);
 } else { v2 += v2;
let v11 = v2;
 };
 };

(-((this.growing[-1]) + v2) / 2)
}
fn v12() {
();

(square_wave((GAIN), (this.shifty)) / ((-0.0) + (this.level)))
}
fn v13(v14, v15) {
for v16 in TABLE { if ((((((height()) / (height() + 1)) ^ height()) % 4) in 0..2)) { return (v15 / (0.0)); };
for v17 in ((TABLE.index_of(v15) ^ 0) % 4)..=((((LIMIT) % -3) ^ height()) % 4) { v16 += v15;
 };
let v18 = ((65536) != v15);
 };

to_float(noise(hsv(v15, v15, v14), round(v15), ({ let list = [1, 2.5, 0, v14]; list[((((if ((v14 in TABLE)) { ((1)) }) ?? (31)) ^ height()) % 4)] += v15; list[(((255) ^ height()) % 4)] })))
}
fn update(t, dt) {
{ for ball in this.balls { ball.n = 0; this.level += ball.x; } };
{ let swap = dt; dt = t; t = swap; };
{ this.sparks.insert(((((this.late ?? 1)) ^ (this.count & 3)) % 4), this.hero); };
}
fn draw(t) {
switch ((((((switch ((((this.count) ^ (this.count & 3)) % 4)) { 0 => { ((pixel_count())) }, 1 | 3 => { ((this.growing.len())) }, 1 if ((t > (this.growing.len()))) => { ((this.tiles.width)) }, 2..4 => { (((this.late ?? 1))) }, 3..=9 => { t = (0.1);
{ this.cells = this.floats; };
let v19 = t;
(((this.late ?? 1))) }, _ => { ((this.tiles.width)) } }) ^ (this.count & 3)) % 4) in 0..2))) { true if ((t in this.floats)) => { let v20 = (if ((if ((t <= t)) { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * (this.level); } };
((false)) } else { (((this.late == ()))) })) { { for ball in this.balls { ball.n = 0; this.level += ball.x; } };
{ let next = this.grid; next[(((2147483647) ^ (this.count & 3)) % 4)][((((this.tiles.width) % 1000 * (((this.count) ^ 0) % 4)) ^ 0) % 4)] = (2); { let next = this.cells; next.push(t); { this.grid[((this.mixed.len ^ 0) % 4)][((((this.count & 3)) ^ (this.count & 3)) % 4)] = (-1); }; this.cells = next; }; this.grid = next; };
((this.level)) } else { ((this.level)) });
if (((((2) ^ (this.count & 3)) % 4) in -1..=1)) { return ((-0.0) % v20); };
 }, false => { for v21 in (((32) ^ (this.count & 3)) % 4)..=(((-1) ^ (this.count & 3)) % 4) { { this.shifty = this.stack.shift() ?? 0.5; };
{ this["level"] = t; };
 };
for v22 in -1..(((5) ^ (this.count & 3)) % 4) { v22 ^= v22;
t -= (this.level);
 };
 }, _ => { { this.floats = [random(t, t), (-(this.level)), 0.5, this.floats[0]]; };
 } };
{ scroll(((GLOW.at(t) ^ (this.count & 3)) % 4), 0, ((if (((((31) ^ (this.count & 3)) % 4) != 2)) { ((false)) } else { (((this.late == ()))) }))); };
{ this.stack.insert(((((2) % -3) ^ (this.count & 3)) % 4) * 2, (switch (((((7) % ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)) { 0 if (((if ((switch (t) { 0.5 | 1.0 if ((((this.palettes[(((-3) ^ (this.count & 3)) % 4) % 2].at((this.growing[-1])) ^ (this.count & 3)) % 4) != 0)) => { { let next = this.grid; next[((((3) << ((this.count & 3))) ^ (this.count & 3)) % 4)][(((((this.count & 3)) ^ ((this.late ?? 1))) ^ (this.count & 3)) % 4)] = (this.growing.len()); { this.balls[(((this.count) ^ (this.count & 3)) % 4)].x -= t; }; this.grid = next; };
t = (this.level);
((((this.count & 3) < 3))) }, -1.5 => { ((this.on)) }, 0..2 => { { text((((t).to_int() ^ (this.count & 3)) % 4), -2, t, (31)); };
(((this.mode == "a"))) }, -3..=0 => { ((((this.count & 3) < 3))) }, _ => { ((false)) } })) { ((false)) }) ?? (false))) => { (t) }, 1 | 3 if (((if ((((this.shifty) in this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)]) != (t != ((this.late ?? 1))))) { (((this.mode == "a"))) } else { let v23 = t;
((true)) }) || (t in this.grid[(((width()) ^ 0) % 4)]))) => { { this.palettes[0] = if ((((((this.count & 3)) ^ (this.count & 3)) % 4) <= 1)) { GLOW } else { palette("fire") }; };
{ font("4x6"); this.count = text_width(((((255) >> (this.count)) ^ (this.count & 3)) % 4)); };
let v24 = t;
(t) }, -1 => { (t) }, _ => { (t) } })); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }