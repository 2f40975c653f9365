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
let v3 = to_float(rgb8((v2 + v2), this.balls[((this.mixed.len ^ height()) % 4)].n, ease_bounce(v2)));
v2 *= (switch (((((if (((if (((v2 != v2) & (((((-3) % 1000 - (((switch ((((if ((v2 > (GAIN))) { ((height())) } else { ((this.growing.len())) }) ^ height()) % 4)) { 1 | 3 => { v3 /= v3;
v2 += v3;
(((this.late ?? 1))) }, -1 => { ((height())) }, 2..4 => { ((height())) }, _ => { v3 = (0.1);
v3 /= v3;
v3 = v3;
((-1)) } }) ^ height()) % 4)) ^ height()) % 4) >= 1))) { v2 -= ((0.0 / 0.0));
v2 += (2.0);
let v4 = ((this.late == ()));
(((height() < 3))) }) ?? ((this.late == ())))) { v2 /= v2;
let v5 = ((height() < 3));
let v6 = v3;
((31)) }) ?? (-1)) ^ height()) % 4)) { 0 if ((((this.tiles.at(v2, v2) ^ height()) % 4) !in 0..2)) => { (to_float(clamp((31), v3, v2))) }, 1 => { ((v3 / (this.level))) }, 2..4 if ((v2 != v2)) => { (to_float(clamp(v2, v2, v3))) }, _ => { let v7 = 0; loop { v7 += 1; if v7 > (((-3) ^ 0) % 4) { break v7; }; { v3 *= v3;
v3 = v3;
 }};
((v3 ** (2.0))) } });

this.grid[(((this.tiles.width) ^ height()) % 4)].index_of(to_float((this.level)))
}
fn update(t, dt) {
{ this.count = this.balls[((this.v1(t) ^ (this.count & 3)) % 4)].nudge((-(random()))); };
{ this.hero = spark(to_float(ln((this.shifty))), this.palettes[((((this.count & 3)) ^ (this.count & 3)) % 4) % 2].at(((this.late ?? 1)))); };
switch (((!(((((this.count) ^ (-1)) ^ (this.count & 3)) % 4) >= -1)))) { _ => { { polyline(this.grid[0], (this.growing.len())); };
{ this.palettes[0] = if (((((t).to_int() ^ 0) % 4) != 2)) { GLOW } else { palette("fire") }; };
t = dt;
 } };
{ this.floats = [(dt / t), (t * t), 0.5, this.floats[0]]; };
}
fn draw(t) {
{ let next = []; next.pad(4, 0.0); next[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] = to_float(smoothstep(t, t, t)); { this.balls[(((if (((((255) ^ (this.count & 3)) % 4) == 1)) { { this.shifty = this.cells.remove((((((this.late ?? 1)) << (this.count)) ^ 0) % 4)) ?? 1; };
((5)) } else { ((31)) }) ^ (this.count & 3)) % 4)].n |= ((this.count & 3)); }; this.floats = next; };
{ this["level"] = (t / t); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }