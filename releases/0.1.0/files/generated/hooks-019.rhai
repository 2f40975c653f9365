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
let v2 = (if (((((1) ^ height()) % 4) <= 0)) { TABLE.len } else { ((-1.5) % (-0.0)) });

(min((LIMIT), (3)) % 1000 - ((palette("fire").at(v2) ^ height()) % 4))
}
fn v3(v4) {
if (((!(((v4 ^ height()) % 4) !in 0..2)) | (v4 == v4))) { return (v4 / (random())); };

(if ((!((this.growing[-1]) >= v4))) { (((1e-8) / (2.0))) } else { for v5 in range(((v4 ^ height()) % 4), ((v1() ^ height()) % 4), -1) { v4 += (height());
 };
v4 = v1();
v4 = v1();
(((GAIN) ** v4)) })
}
fn update(t, dt) {
t /= ((if ((!((if ((t in this.mixed)) { (((this.mode == "a"))) }) ?? (true)))) { ((dt * (this.level))) }) ?? (dt - t));
{ this.rows = [[this.v3((pixel_count()))], [], [(-t), 1.0]]; };
{ this.rows[-1] += [to_float(ln((this.growing[-1]))), 2.0]; };
{ this.balls[(((LIMIT) ^ (this.count & 3)) % 4)] = this.balls[(((255) ^ (this.count & 3)) % 4)]; };
}
fn draw(t) {
{ this.mixed[(((t).to_int() ^ 0) % 4)] += ({ let list = [1, 2.5, 0, t]; list[(((this.growing.len()) ^ (this.count & 3)) % 4)] += t; list[(((0) ^ (this.count & 3)) % 4)] }); };
if (((this.growing[-1]) in this.grid[(((5) ^ (this.count & 3)) % 4)])) { { this.shifty = this.rows[-1].shift() ?? 0.5; };
for v6 in range((((65536) ^ (this.count & 3)) % 4) * 0.5, (((this.count) ^ (this.count & 3)) % 4) + 0.5, ((this.count & 3) - 2.5)) { { fill_circle((3), 1, 4, ((this.count & 3))); };
 };
if (((if (((this.growing.len()) > (this.growing[-1]))) { (((this.mode == "a"))) }) ?? (true))) { { this.mixed[((((this.count & 3)) ^ (this.count & 3)) % 4)] = (0); };
 };
 } else { switch ((this.shifty)) { 0.5 | 1.0 => { { this.count = this.balls[((((pixel_count()) << (-3)) ^ 0) % 4)].nudge(t); };
 }, -1.5 => { t = t;
{ this.cells.insert(((this.ints.len ^ 0) % 4) * 2, t); };
{ this.palettes[0] = if ((t >= t)) { GLOW } else { palette("fire") }; };
 }, -3..=0 => { { this.shifty = this.cells.remove((((((this.late ?? 1)) ^ (-3)) ^ (this.count & 3)) % 4)) ?? 1; };
{ this.on = (((((((if (((((v1() ^ (this.count & 3)) % 4) != 0) & ((((3) ^ (this.count & 3)) % 4) !in 0..2))) { ((31)) }) ?? (7)) ^ (this.count & 3)) % 4) <= 1) && ((if ((t < t)) { ((((this.count & 3) < 3))) }) ?? (this.on)))); };
 },  };
 };
if ((switch (((((min((this.growing.len()), (7)) ^ (this.count & 3)) % 4) !in 0..2))) { false if ((!({ let bits = (32); bits[(((this.count) ^ (this.count & 3)) % 4)] }))) => { ((false)) }, _ => { ((((this.count & 3) < 3))) } })) { return to_float(blend_hsv((2), ((this.count & 3)), (this.shifty))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }