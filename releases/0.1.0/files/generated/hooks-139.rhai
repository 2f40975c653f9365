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
();

TABLE.len
}
fn v2(v3) {
if (((-3) == v3)) { return ((255) % 1000 * (((-1) ^ height()) % 4)); };

v1()
}
fn update(t, dt) {
if ((if ((t in this.mixed)) { ((this.on)) } else { ((false)) })) { return ((0) << (255)); };
{ polyline([(((width()) ^ (this.count & 3)) % 4), 0, 3, (dt ** dt)], min((this.count), (5))); };
{ this.palettes[0] = if ((t < t)) { GLOW } else { palette("fire") }; };
}
fn draw(t) {
if (((switch (((((((this.late ?? 1)) ^ 0) % 4) in -1..=1))) { true => { (((this.mode == "a"))) }, false => { (((this.mode == "a"))) }, _ => { ((false)) } }) ^ (t in [t, 2, t, 0.5]))) { return v1(); };
{ let next = this.grid; next[((((31) >> (31)) ^ 0) % 4)][(((switch ((((this.count) ^ 0) % 4)) { 0 => { ((this.count)) }, 2..4 => { ((31)) }, 3..=9 if ((!((3.7) == (this.shifty)))) => { { this.cells += [(3.7), 2.0]; };
let v4 = t;
(((this.count & 3))) }, _ => { (((this.count & 3))) } }) ^ 0) % 4)] = ((if ((if ((!(if ((((GLOW.at((this.level)) ^ (this.count & 3)) % 4) >= 0)) { ((false)) } else { (((this.late == ()))) }))) { (((this.mode == "a"))) } else { ((this.on)) })) { ((7)) }) ?? (31)); { this.grid[((((if (((!(if (((if ((switch (((this.palettes[(((2) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)) { 1 | 3 => { t = (0.5);
{ let old = this.floats; { this.rows[1].pad((((width()) ^ 0) % 4) + 3, t); }; this.floats[(((this.tiles.width) ^ (this.count & 3)) % 4)] = old[((this.mixed.index_of(t) ^ (this.count & 3)) % 4)]; this.level = total(old); };
t = (0.5);
((((this.count & 3) < 3))) }, -1 => { t **= t;
t = t;
let v5 = (this.level);
((this.on)) }, 2..4 if ((t in [t, 2, (0.1), 0.5])) => { (((this.late == ()))) }, _ => { ((((this.count & 3) < 3))) } })) { ((false)) }) ?? (false))) { (((this.mode == "a"))) } else { ((true)) })) & (t in this.ints))) { ((31)) }) ?? ((this.count & 3))) ^ (this.count & 3)) % 4)][(((this.growing.len()) ^ (this.count & 3)) % 4)] = (3); }; this.grid = next; };
t = (t % (1.0));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }