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
if ((!((((min((height()), (-1)) ^ 0) % 4) == 2) && ((((v2).to_int() ^ height()) % 4) != 1)))) { v2 *= TABLE[((v3 ^ height()) % 4)];
v2 = TABLE[((((if (((((min(v3, v3) ^ height()) % 4) != 1) ^ (if ((if (((if ((((GLOW.at(v2) ^ height()) % 4) !in 0..2)) { v2 *= v3;
v2 = v3;
v2 = v2;
((false)) }) ?? (true))) { v3 = (-1);
((false)) } else { ((false)) })) { ((true)) } else { ((true)) }))) { (v3) }) ?? v3) ^ height()) % 4)];
for v4 in range(((palette("fire").at((31)) ^ height()) % 4) * 0.5, (((v3 / -3) ^ height()) % 4) + 0.5, 0.7) { let v5 = (3);
 };
 } else { let v6 = 0; while v6 < ((v3 ^ height()) % 4) && ((!(v3 == (height())))) { v6 += 1; { v2 += v3;
 }};
let v7 = (-v2 / 2);
 };

({ let list = [1, 2.5, 0, (1e38)]; list[(((if (((((v3 % 1000 - (((width()) ^ 0) % 4)) ^ 0) % 4) < 2)) { (v3) } else { (v3) }) ^ height()) % 4)] += (2.0); list[((v3 ^ 0) % 4)] })
}
fn v8() {
for (v10, v9) in this.ints { if ((random() > 0.5)) { return (-(this.level)); };
v9 &= this.palettes[((((3) / -3) ^ 0) % 4) % 2].at(v9);
if (((((this.count) ^ height()) % 4) > 2)) { v9 &= v9;
let v11 = (true);
 } else { v9 |= (this.count);
 };
 };
();

((switch (((this.palettes[((((this.count) | (3)) ^ height()) % 4) % 2].at((1e-40)) ^ 0) % 4)) { 0 => { ((height())) }, 1 | 3 => { ((this.shifty)) }, -1 => { ((random())) }, 1 if ((((((this.late ?? 1)) ^ 0) % 4) <= 1)) => { ();
((this.growing[-1])) }, _ => { ((this.level)) } }) * ((if ((!(((if (((((height()) ^ height()) % 4) == -1)) { ((false)) }) ?? (this.on)) != ((((this.count) ^ height()) % 4) != 0)))) { let v12 = (0.5);
v12 = v12;
(v12) }) ?? (this.level)))
}
fn v13(v14) {
if ((!(((this.palettes[((((this.count) << (LIMIT)) ^ height()) % 4) % 2].at((this.tiles.width)) ^ height()) % 4) != -1))) { return (v14 + v14); };
for (v16, v15) in this.ints { v15 = this.ints.index_of(v14);
 };
v14 = to_float(fbm((this.floats.get(((((-1) & (this.growing.len())) ^ height()) % 4) * 2) ?? 1), this.mixed[((((3) | (7)) ^ height()) % 4)]));

this.v8()
}
fn update(t, dt) {
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
{ this.floats = [this.v8(), this.v13(t), 0.5, this.floats[0]]; };
}
fn draw(t) {
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
if ((t != t)) { t = this.v13(t);
let v17 = this.palettes[(((LIMIT) ^ (this.count & 3)) % 4) % 2].at(t);
 } else { let v18 = 0; do { v18 += 1; if v18 > 4 { break; }; { { this.shifty = this.rows[-1].shift() ?? 0.5; };
t = t;
t **= t;
 }} until ((random() > 0.5));
 };
{ this.rows[1].truncate((((LIMIT) ^ (this.count & 3)) % 4)); };
let v19 = (t + t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }