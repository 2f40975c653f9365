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

((if ((({ let bits = (height()); bits[((((this.late ?? 1)) ^ 0) % 4)] }) | (((((7) | (LIMIT)) ^ height()) % 4) !in 0..2))) { (this.palettes[(((if ((((this.tiles.at((-1.5), (this.shifty)) ^ 0) % 4) != 2)) { ((2)) } else { ((this.growing.len())) }) ^ height()) % 4) % 2].at(((this.late ?? 1)))) }) ?? (if (((this.growing[-1]) != (this.shifty))) { (((this.late ?? 1))) } else { ((-3)) }))
}
fn update(t, dt) {
let v2 = 0; do { v2 += 1; if v2 > 4 { break; }; { { set_pixel(((this.floats.index_of((255)) ^ 0) % 4) + 1, ((v2 ^ (this.count & 3)) % 4), (v2 | v2)); };
 }} while ((((((255)).to_int() ^ (this.count & 3)) % 4) >= 1));
if ((if ((((this.v1() ^ (this.count & 3)) % 4) < 1)) { { let swap = t; t = dt; dt = swap; };
t = (-1.5);
(((this.mode == "a"))) } else { ((((this.count & 3) < 3))) })) { return (((this.late ?? 1))).to_int(); };
{ this.ints[((min((-3), (this.tiles.width)) ^ (this.count & 3)) % 4)] ^= (t).to_int(); };
{ line((((0) ^ (this.count & 3)) % 4), (((31) ^ (this.count & 3)) % 4), 4, (((this.count) ^ (this.count & 3)) % 4), ((this.count) % 2)); };
t -= (dt ** t);
}
fn draw(t) {
{ this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)].n |= (((this.count & 3)) | (-1)); };
{ font("4x6"); this.count = text_width(((this.v1() ^ (this.count & 3)) % 4)); };
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }