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
let v4 = ({ let list = [1, 2.5, 0, (32)]; list[(((if ((v3 != (0))) { v2 -= (1);
v3 = v3;
v2 *= v2;
((LIMIT)) } else { ((height())) }) ^ height()) % 4)] += v3; list[((max((5), (-1)) ^ height()) % 4)] });

to_float(tan((v3 - v3)))
}
fn v5(v6) {
for v7 in this.grid[(((5) ^ height()) % 4)] { if (((((5) ^ 0) % 4) in -1..=1)) { return this.balls[(((width()) ^ height()) % 4)].x; };
 };

this.balls[(((width()) ^ 0) % 4)].n
}
fn v8() {
if (((GAIN) < (255))) { return (switch ((((height()) ^ height()) % 4)) { 1 | 3 => { ((true)) }, 1 => { (((height() < 3))) }, 3..=9 => { (((height() < 3))) }, _ => { (((height() < 3))) } }); };
();
if ((((max((height()), (5)) ^ height()) % 4) <= 2)) { return (((width()) == (0.0)) | ((height()) != (-1))); };

((((height()) ^ height()) % 4) == 1)
}
fn update(t, dt) {
{ this.count = this.balls[((((this.count) | (width())) ^ (this.count & 3)) % 4)].nudge(random(t, (2))); };
{ for ball in this.balls { ball.n = 0; this.level += ball.x; } };
}
fn draw(t) {
{ this.floats = [v1(((this.count & 3)), (16777217.0)), random((this.growing[-1]), t), 0.5, this.floats[0]]; };
for v9 in 0..9 { t -= random(v9, v9);
{ let list = TABLE; list[((v9 ^ (this.count & 3)) % 4)] = this.v5(t); this.mixed = list; };
 };
if ((((if ((t in this.floats)) { ((this.on)) }) ?? (false)) || ((-1) <= (this.growing[-1])))) { { let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
{ this.balls[((((5) % 2) ^ (this.count & 3)) % 4)].n |= (this.tiles.width); };
 } else { let v10 = (0.0);
t /= v10;
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }