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
let v2 = random(mix((GAIN), (0.5), (height())), (if (((3) == (-1.5))) { (-1) } else { (0.0) }));
v2 -= ((if ((v2 == (1.0))) { (height()) } else { v2 }) * (switch ((((height()) ^ height()) % 4)) { 1 | 3 => { let v3 = (1);
(v2) }, -1 => { ((1e-8)) }, 2..4 if (((height()) > v2)) => { (v2) }, _ => { v2 = v2;
v2 = (0.0);
((1.0)) } }));
if ((v2 < v2)) { for (v5, v4) in TABLE { let v6 = v4;
 };
v2 -= to_float(hypot(v2, v2));
v2 = random(v2, v2);
 };

(!(((((-3) % 1000 - (((-1) ^ 0) % 4)) ^ height()) % 4) > 1))
}
fn v7(v8) {
v8 *= ln((-v8 / 2));
if ((!(((((-1) ^ (1)) ^ height()) % 4) <= 1))) { return ((7) & (31)); };
for v9 in -1..(((31) ^ height()) % 4) { for v10 in (((v9).to_int() ^ height()) % 4)..=((v9 ^ 0) % 4) { v10 = (-3);
 };
 };

(((2) ^ (-1)) / (height() + 1))
}
fn update(t, dt) {
let v11 = 0; while v11 < (([t, 2, dt, 0.5].index_of(dt) ^ 0) % 4) && (((if ((!(dt == t))) { ((true)) }) ?? ((this.mode == "a")))) { v11 += 1; { { this.shifty = this.rows[-1].remove((((1) ^ (this.count & 3)) % 4)) ?? 1; };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * ((-1.5) + (this.growing[-1])); } };
 }};
dt *= random(t, (this.shifty));
{ this.rows[1].push(this.floats[((((255) << (7)) ^ (this.count & 3)) % 4)]); };
let v12 = 0; do { v12 += 1; if v12 > 4 { break; }; { { this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
t += dt;
{ let ball = this.balls[(((if (v1()) { t = t;
(v12) } else { ((31)) }) ^ (this.count & 3)) % 4)]; ball.x += t; { this.sparks.remove(((this.palettes[((this.palettes[((palette("fire").at((this.growing[-1])) ^ (this.count & 3)) % 4) % 2].at((this.growing[-1])) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)); }; this.balls[((max(v12, (-1)) ^ (this.count & 3)) % 4)] = ball; };
 }} while ((((((this.late ?? 1)) ^ (this.count & 3)) % 4) !in 0..2));
}
fn draw(t) {
if (v1()) { return ((this.tiles.width) ^ (this.count)); };
{ this["level"] = (((this.late ?? 1)) + (0.1)); };
{ this.hero.nudge(((0.0) + t)); };
let v13 = (t != (0));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }