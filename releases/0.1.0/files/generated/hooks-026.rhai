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
fn update(t, dt) {
{ this.balls[(((this.growing.len()) ^ (this.count & 3)) % 4)].x = (if ((((((((this.count & 3)) ^ (this.count & 3)) % 4) > -1) ^ ((((switch (this.mode) { "a" => { dt = (this.level);
{ this.rows[-1].pad((((255) ^ 0) % 4) + 3, dt); };
((this.tiles.width)) }, _ => { ((32)) } }) ^ (this.count & 3)) % 4) in 0..2)) || ((!((((this.tiles.width) ^ 0) % 4) != -1)) & (((if ((if ((!(!(switch (this.mode) { "c" | "b" if ((dt in [dt, 2, t, 0.5])) => { { this.rows[1] += [dt, 2.0]; };
((((this.count & 3) < 3))) }, _ => { ((this.on)) } })))) { { let next = this.cells; next.push((-0.0)); { let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; }; this.cells = next; };
((((this.count & 3) < 3))) } else { ((false)) })) { ((false)) }) ?? ((this.late == ()))) | (((((this.late ?? 1)) ^ (this.count & 3)) % 4) !in -1..=1))))) { ((this.count & 3)) } else { dt }); };
{ this.on = ((if ((switch (this.mode) { _ => { ((true)) } })) { (((this.late == ()))) } else { let v1 = (((this.count & 3) < 3));
t /= t;
{ let ball = spark((this.level), 1); ball.n = (32); this.sparks.push(ball); };
((((this.count & 3) < 3))) })); };
if ((((((width()) % -3) ^ (this.count & 3)) % 4) !in 0..2)) { return this.tiles.at(t, t); };
{ this.cells = doubled(this.cells); };
dt += random(t, (this.growing[-1]));
{ let next = []; for v in this.rows[-1] { if (((((this.count) ^ (this.count & 3)) % 4) <= 2)) { next.push(v + 1); } } this.stack = next; };
}
fn draw(t) {
t = ((-(this.level)) - (if ((t > t)) { (((this.count & 3))) } else { let v2 = t;
{ let next = this.cells; next.push(t); { this.balls[(((1) ^ (this.count & 3)) % 4)] = this.balls[(((if (({ let bits = (this.tiles.width); bits[((this.grid[((palette("fire").at(v2) ^ 0) % 4)].len ^ (this.count & 3)) % 4)] })) { ((-3)) } else { ((2)) }) ^ 0) % 4)]; }; this.cells = next; };
((1)) }));
if ((((((3) ^ (this.count)) ^ (this.count & 3)) % 4) in -1..=1)) { return this.ints.index_of(t); };
t = (((this.level) % t) + (if ((if ((!(!((!(((this.level) != t) == (((((if (((((-1) ^ (this.count & 3)) % 4) !in 0..2)) { ((32)) }) ?? (0)) ^ 0) % 4) !in 0..2))) == (t in this.floats))))) { ((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) })) { (t) } else { (t) }));
{ this.sparks.remove(((((3) << (-3)) ^ 0) % 4)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }