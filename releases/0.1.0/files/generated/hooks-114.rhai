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
for v2 in range((((this.tiles.width) ^ height()) % 4), ((((2)).to_int() ^ height()) % 4), (((((PI)).to_int() ^ height()) % 4) | 1)) { v2 = (v2 ^ v2);
if ((if ((!(((this.growing.len()) <= v2) | (v2 in [v2, 2, (3.7), 0.5])))) { (((this.late == ()))) } else { v2 &= v2;
let v3 = v2;
((true)) })) { return [v2, 2, (random()), 0.5].len; };
 };
if (((0.0) in this.mixed)) { return ((-1) / (height() + 1)); };
();

this.tiles.at((this.ints.get(((((width()) % -3) ^ height()) % 4) * 2) ?? 1), rgb((0.0), (7), (height())))
}
fn v4(v5, v6) {
if (((({ let bits = (height()); bits[(((if (((((-3) ^ height()) % 4) > 1)) { let v7 = (this.level);
(v6) } else { ((height())) }) ^ height()) % 4)] }) | (if ((v6 <= v6)) { v6 |= v6;
let v8 = (this.level);
v8 = (this.level);
((false)) } else { let v9 = v6;
let v10 = (GAIN);
v6 += (this.growing.len());
((false)) })) || ((((v6 ^ 0) % 4) >= 2) && ((this.growing[-1]) < v6)))) { if (((2.0) <= v6)) { return (v6 - (this.growing[-1])); };
 };

scale(this.v1(), (v6 - v6))
}
fn v11(v12) {
let v17 = ((switch (((this.v1() ^ height()) % 4)) { 1 | 3 => { (v12) }, -1 => { (v12) }, 1 if ((!((!(v12 != (width()))) && (!((((255) ^ height()) % 4) < 2))))) => { let v14 = v12;
(v14) }, 2..4 if ((if ((v12 <= (this.growing[-1]))) { ((this.on)) } else { v12 = v12;
let v15 = v12;
let v16 = (true);
(v16) })) => { ((this.shifty)) }, 3..=9 => { (v12) }, _ => { (v12) } }) - (v12 % (1e-8)));
v12 &= GLOW.at((this.ints.get(((((this.late ?? 1)) ^ height()) % 4) * 2) ?? 1));
if ((if (((if (((if ((((((-3) ^ (height())) ^ 0) % 4) in 0..2)) { ((false)) }) ?? (true))) { ((false)) }) ?? ((height() < 3)))) { (((this.mode == "a"))) } else { (((height() < 3))) })) { return ((this.tiles.width) % -3); };

this.v1()
}
fn update(t, dt) {
if (((if ((t < (this.tiles.width))) { { this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
{ this.rows = [[t], [], [(0.5), 1.0]]; };
{ let next = this.grid; next[((((7) | (3)) ^ (this.count & 3)) % 4)][((max(((this.late ?? 1)), (-1)) ^ (this.count & 3)) % 4)] = (LIMIT); { this.balls[((this.v11((3)) ^ (this.count & 3)) % 4)] = #{n: (5), x: dt}; }; this.grid = next; };
(((this.mode == "a"))) } else { { this.shifty = t; };
{ this.cells += [(2.0), 2.0]; };
{ let swap = t; t = dt; dt = swap; };
((this.on)) }) & (dt > t))) { { let list = TABLE; list[(((LIMIT) ^ (this.count & 3)) % 4)] = (if (((((((this.count & 3)) >> ((this.count & 3))) ^ (this.count & 3)) % 4) <= 0)) { (t) } else { (dt) }); this.mixed = list; };
 };
dt *= ((dt - (0.5)) / ((this.growing.len()) - (this.growing.len())));
switch (this.mode) { "a" if ((t > t)) => { t /= to_float(sign(t));
 }, _ => { { this.balls[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] = #{n: (((this.late ?? 1)) % 2), x: this.balls[(((3) ^ 0) % 4)].x}; };
for v18 in range(((((255) >> (-3)) ^ 0) % 4), (((switch (((!((dt == dt) && (!(((31) > dt) | ((((((this.late ?? 1)) % 1000 - (((5) ^ 0) % 4)) ^ (this.count & 3)) % 4) <= 2))))))) { false => { (((this.count & 3))) }, _ => { ((31)) } }) ^ 0) % 4), -3) { { this.shifty *= t; };
 };
 } };
{ this.rows[1].clear(); };
{ let list = TABLE; list[((((this.count) / 2) ^ 0) % 4)] = ({ let list = [1, 2.5, 0, t]; list[(((switch (this.mode) { "c" | "b" if (((((this.v11((this.tiles.width)) ^ (this.count & 3)) % 4) != -1) && (((((this.late ?? 1)) ^ (this.count & 3)) % 4) >= -1))) => { ((5)) }, _ => { ((32)) } }) ^ (this.count & 3)) % 4)] += (0.5); list[(((if ((if ((dt <= dt)) { ((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) })) { { this.floats[(((this.growing.len()) ^ (this.count & 3)) % 4)] += (32); };
((5)) } else { (((this.count & 3))) }) ^ (this.count & 3)) % 4)] }); this.mixed = list; };
{ this.cells = this.floats; };
}
fn draw(t) {
{ this.sparks.pad(((this.mixed.index_of(t) ^ (this.count & 3)) % 4), #{x: to_float(noise((this.shifty))), n: 1}); };
for v19 in (((((this.count & 3)) & (32)) ^ 0) % 4)..=(((1) ^ 0) % 4) { { let next = this.cells; next.push((-(this.level))); { this.rows.push([t]); }; this.cells = next; };
 };
t -= random(t, (this.growing[-1]));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }