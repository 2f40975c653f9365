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
if (((((height()) ^ 0) % 4) >= 0)) { return ((((switch ((1.0)) { -1.5 => { ((LIMIT)) }, 0..2 => { ((this.growing.len())) },  }) ^ height()) % 4) !in -1..=1); };
if (((!(if (((((3) ^ height()) % 4) <= 2)) { (((height() < 3))) } else { ((true)) })) || ((this.growing[-1]) != (this.shifty)))) { if (((this.shifty) in this.grid[((palette("fire").at((this.level)) ^ height()) % 4)])) { return ((((this.count) ^ height()) % 4) == -1); };
();
 };

(!(((this.palettes[(((3) ^ height()) % 4) % 2].at((this.growing[-1])) ^ height()) % 4) != 1))
}
fn v2(v3, v4) {
v3 *= this.balls[((((1) << (31)) ^ height()) % 4)].n;
for v5 in 0..19 { { let swap = v3; v3 = v4; v4 = swap; };
v5 = (v5 / 2);
 };

((if ((v4 > v3)) { ((if ((((random_int((1), (1)) ^ height()) % 4) < 0)) { (this.tiles.width) } else { (this.level) })) }) ?? ease_bounce((3.7)))
}
fn update(t, dt) {
if (this.v1()) { return (if ((t in this.mixed)) { { for ball in this.balls { ball.n = 0; this.level += ball.x; } };
(t) } else { ((this.growing[-1])) }); };
{ this.shifty = this.stack.remove(((this.tiles.at(dt, dt) ^ (this.count & 3)) % 4)) ?? 1; };
if (this.v1()) { let v6 = (this.level);
t = (this.level);
 };
}
fn draw(t) {
if ((random() > 0.5)) { { let next = []; for v in this.stack { if ((!this.v1())) { next.push(v + 1); } } this.stack = next; };
 };
if ((((((32)).to_int() ^ (this.count & 3)) % 4) == -1)) { let v7 = (this.on);
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
t %= t;
 } else { { this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
t = (2.0);
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }