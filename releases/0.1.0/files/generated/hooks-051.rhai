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
{ this.odd = [1.5]; };
{ this.sparks.remove((((32) ^ (this.count & 3)) % 4)); };
let v1 = 0; while v1 < ((this.tiles.at((0), (this.growing.len())) ^ (this.count & 3)) % 4) && (({ let bits = (this.count); bits[(((-3) ^ (this.count & 3)) % 4)] })) { v1 += 1; { let v2 = (if ((dt <= v1)) { (dt) } else { ((this.shifty)) });
 }};
{ doubled(this.floats).push(1.0); };
{ if this.rows.len > 3 { this.cells = this.rows.remove(((((this.count & 3)) ^ (this.count & 3)) % 4)); } };
{ this.stack += [random(dt, t), 2.0]; };
}
fn draw(t) {
for v3 in -1..(((32) ^ (this.count & 3)) % 4) { for v4 in range((((this.tiles.width) ^ (this.count & 3)) % 4) * 0.5, (((t).to_int() ^ (this.count & 3)) % 4) + 0.5, -1.0) { { let swap = t; t = v4; v4 = swap; };
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
{ this.palettes[0] = if ((random() < 0.5)) { GLOW } else { palette("fire") }; };
 };
t -= (t - t);
 };
t = (-to_float(value((31))));
{ this.hero.nudge((t * t)); };
{ this.sparks.insert((((t).to_int() ^ (this.count & 3)) % 4), this.hero); };
{ this.rows.insert(1, this.cells); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }