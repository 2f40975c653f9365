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
if (((((this.floats.len ^ 0) % 4) != 2) != (!(dt == dt)))) { return (switch ((((0) ^ (this.count & 3)) % 4)) { 1 | 3 => { ((3)) }, 3..=9 => { { fade(0.3); };
(((this.late ?? 1))) }, _ => { ((pixel_count())) } }); };
{ this.ints[(((this.count) ^ (this.count & 3)) % 4)] ^= ((if (((((if (((this.growing[-1]) in this.grid[(((switch (((((this.growing.len()) % 1000 - ((((-2147483647) % 1000 - (((31) ^ 0) % 4)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)) { 0 if ((((((this.tiles.width)).to_int() ^ 0) % 4) <= 0)) => { { let swap = t; t = dt; dt = swap; };
(((this.late ?? 1))) }, 1 | 3 => { ((3)) }, -1 => { dt **= dt;
{ let a = this.cells; if (((!((((((this.count & 3)) % -3) ^ (this.count & 3)) % 4) != 1)) && (dt >= dt))) { a = this.floats; } { this.mode = "b"; }; this.shifty = total(a); };
((0)) }, 1 => { (((-2147483647 - 1))) }, _ => { let v2 = (this.tiles.width);
(((this.late ?? 1))) } }) ^ (this.count & 3)) % 4)])) { ((0)) }) ^ (this.count & 3)) % 4) > 2)) { { this.ints[(((5) ^ (this.count & 3)) % 4)] ^= ((this.count & 3)); };
{ this.on = ((if ((t in this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)])) { ((true)) } else { ((false)) })); };
let v3 = (this.level);
((width())) }) ?? (this.tiles.width)); };
{ this.hero = spark((-t), [(2), 2, t, 0.5].index_of(dt)); };
{ let swap = dt; dt = t; t = swap; };
}
fn draw(t) {
if ((if (((((32) ^ 0) % 4) >= -1)) { ((true)) })) { let v4 = 0; do { v4 += 1; if v4 > 4 { break; }; { let v5 = (0.0);
{ let kept = []; for s in this.sparks { s.x += 1; if (((!(v4 >= v4)) != (t != ((this.late ?? 1))))) { kept.push(s); } } this.sparks = kept; };
 }} while (((((0) ^ (this.count & 3)) % 4) in 0..2));
 } else { let v6 = ({ let bits = (5); bits[this.balls[(((this.tiles.width) ^ 0) % 4)].x] });
{ for ball in this.balls { ball.n = 0; this.level += ball.x; } };
{ set_pixel(1, 1, to_float(ease_out(t))); };
 };
{ this.count = this.balls[(((5) ^ (this.count & 3)) % 4)].nudge(to_float(fract((this.growing.len())))); };
if ((((min((this.count), (pixel_count())) ^ (this.count & 3)) % 4) in 0..2)) { return ((-3) / (2)); };
let v7 = (if (((((LIMIT) ^ (this.count & 3)) % 4) !in 0..2)) { (t) } else { (t) });
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }