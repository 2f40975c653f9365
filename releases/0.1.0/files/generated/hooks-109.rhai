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
v3 |= (fbm((2.0)) < (-(7) / 2));

(if ((((max((height()), (-1)) ^ height()) % 4) !in 0..2)) { max((5), (1)) } else { to_float(fbm(((-1.0 / 0.0)), (PI), (7))) })
}
fn v4(v5) {
if ((((v5 ^ 0) % 4) in -1..=1)) { switch (((((((2) / 2) ^ height()) % 4) != 0))) {  };
 } else { if (({ let bits = v5; bits[((((width()) | v5) ^ height()) % 4)] })) { return blend_oklab(v5, v5, v5); };
v5 = GLOW.at(v5);
 };

({ let list = [1, 2.5, 0, (0.5)]; list[((((1e-40)).to_int() ^ height()) % 4)] += (2.0); list[((v5 ^ 0) % 4)] })
}
fn update(t, dt) {
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
let v6 = 0; while v6 < ((((-3) % 1000 + (((this.count) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) && ((dt < t)) { v6 += 1; { { this.floats = [random(t, t), (t * (this.growing.len())), 0.5, this.floats[0]]; };
 }};
{ fade(0.3); };
{ this.floats[((((3) >> ((this.count & 3))) ^ (this.count & 3)) % 4)] = (if ((!(switch ((32)) { 0 => { ((true)) }, 0..2 => { ((((this.count & 3) < 3))) }, -3..=0 => { ((((this.count & 3) < 3))) }, _ => { ((true)) } }))) { (pixel_count()) } else { (this.level) }); };
}
fn draw(t) {
t **= ((if ((!({ let bits = ((this.late ?? 1)); bits[((palette("fire").at(t) ^ (this.count & 3)) % 4)] }))) { ((t - (-1))) }) ?? random(t, t));
t %= random(t, t);
{ this.rows[-1].push(v4((32))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }