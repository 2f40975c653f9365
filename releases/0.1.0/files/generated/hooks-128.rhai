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
v2 *= (abs((7)) / (-v2));
for v4 in [v3, 2, v2, 0.5] { if (((((height()) ^ height()) % 4) == 0)) { continue; };
{ let swap = v3; v3 = v2; v2 = swap; };
 };

(!(random() < 0.5))
}
fn v5(v6, v7) {
if ((v6 <= (3.7))) { switch (((v6 ^ 0) % 4)) { 0 if ((v7 > v6)) => { v6 = (0);
 }, 2..4 => { v7 += v6;
let v8 = (0.1);
let v9 = v8;
 }, 3..=9 => { v7 = v6;
 },  };
switch (v7) { 0 => { let v10 = v6;
 }, 0.5 | 1.0 => { let v11 = ((height() < 3));
v7 += v7;
 }, -3..=0 => { let v12 = v6;
v6 = v12;
{ let swap = v6; v6 = v12; v12 = swap; };
 }, _ => { let v13 = v6;
 } };
v6 &= random_int((height()), (31));
 };

ln(sqrt(v7))
}
fn update(t, dt) {
if (((16777217.0) <= t)) { { this.shifty = this.stack.pop() ?? 7; };
dt = (t - dt);
 } else { { this.stack += [((0.5) + t), 2.0]; };
 };
{ this.rows[1].insert((((if (v1(dt, t)) { ((3)) } else { t %= (0.1);
dt /= (this.level);
((3)) }) ^ (this.count & 3)) % 4) * 2, ((this.level) - t)); };
{ let next = []; next.pad(4, 0.0); next[(((7) ^ (this.count & 3)) % 4)] = (if ((!v1(t, t))) { (t) } else { (dt) }); { if this.rows.len > 3 { this.cells = this.rows.remove(((GLOW.at(t) ^ (this.count & 3)) % 4)); } }; this.floats = next; };
}
fn draw(t) {
if (((if ((if ((((this.tiles.at(t, (this.growing[-1])) ^ 0) % 4) == -1)) { ((true)) } else { ((((this.count & 3) < 3))) })) { ((true)) }) ?? (false))) { t = random(t, (3));
{ this.shifty = this.rows[-1].shift() ?? 0.5; };
 } else { t -= ((if ((((((this.tiles.width) & (255)) ^ (this.count & 3)) % 4) in 0..2)) { ((this.level)) }) ?? t);
 };
if (((((2) ^ (this.count & 3)) % 4) < 0)) { { this.count = this.balls[(((-1) ^ (this.count & 3)) % 4)].nudge(t); };
{ this.rows[1].push(t); };
 } else { t = (0.5);
{ this.late = (this.tiles.width); };
 };
{ this.balls[(((255) ^ (this.count & 3)) % 4)] = #{n: ((this.count) ^ (this.count)), x: ((if (((((-2147483647) ^ (this.count & 3)) % 4) >= 2)) { (t) }) ?? (this.mode))}; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }