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
v2 = (switch (((((if (((((1) < (7)) == (switch ((((31) ^ height()) % 4)) { 1 | 3 if ((v2 in [v2, 2, (0.0), 0.5])) => { ((false)) }, 3..=9 => { (((height() < 3))) }, _ => { ((true)) } })) && ((((switch (((GLOW.at((1.0)) ^ height()) % 4)) { 0 => { v2 *= (0.5);
v2 = (0.1);
((7)) }, 1 | 3 => { ((3)) }, -1 => { ((0)) }, 2..4 => { ((31)) }, _ => { ((7)) } }) ^ height()) % 4) in 0..2))) { ((0)) }) ?? (-3)) ^ height()) % 4)) { 0 => { (blend_add((3), (height()))) }, 2..4 if ((v2 in TABLE)) => { (fract((-1))) }, _ => { v2 = (if (((3.7) < (PI))) { (pixel_count()) } else { (0.5) });
v2 -= ({ let list = [1, 2.5, 0, ((-1.0 / 0.0))]; list[((min((-1), (2)) ^ height()) % 4)] += (-0.0); list[((((0) >> (LIMIT)) ^ height()) % 4)] });
let v3 = tan(v2);
((-(7) / 2)) } });
v2 = (-(v2 - v2) / 2);

[v2, 2, (16777217.0), 0.5].index_of((switch ((((v2).to_int() ^ height()) % 4)) { 1 | 3 => { (v2) }, -1 if ((((((pixel_count()) ^ height()) % 4) in 0..2) != ((v2 > v2) != ((((1) ^ 0) % 4) >= 0)))) => { (v2) }, 1 => { let v4 = ((1.0 / 0.0));
(v4) }, _ => { ((1.0)) } }))
}
fn update(t, dt) {
if ((random() < 0.5)) { return ((this.count) / -3); };
{ this.balls[((v1(dt) ^ 0) % 4)] = this.balls[(((this.growing.len()) ^ (this.count & 3)) % 4)]; };
for v5 in (((this.tiles.width) ^ (this.count & 3)) % 4)..=((((this.count) ^ (this.tiles.width)) ^ (this.count & 3)) % 4) { { this.balls[((v5 ^ (this.count & 3)) % 4)].n |= v5; };
{ this.stack += [t, 2.0]; };
 };
{ this.floats[((this.palettes[((this.palettes[(((-3) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)] = this.balls[((((2) >> (this.tiles.width)) ^ 0) % 4)].n; };
}
fn draw(t) {
{ this.stack.clear(); };
if ((t in this.ints)) { { this.count = this.balls[((this.grid[((v1(t) ^ (this.count & 3)) % 4)].index_of(t) ^ (this.count & 3)) % 4)].nudge(t); };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }