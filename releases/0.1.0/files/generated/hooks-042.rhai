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
let v2 = (((if (((((7) ^ height()) % 4) == -1)) { ();
(((this.late ?? 1))) }) ?? (this.growing[-1])) + random((this.growing[-1]), (this.shifty)));
if ((({ let bits = (0); bits[(((7) ^ height()) % 4)] }) | (v2 in [v2, 2, v2, 0.5]))) { return ((height()) | (height())); };

(((this.count) & (-3)) | this.palettes[((((1) % 1000 - (((32) ^ 0) % 4)) ^ height()) % 4) % 2].at((32)))
}
fn update(t, dt) {
dt = ((-(this.level)) / (this.floats.get(((GLOW.at(dt) ^ (this.count & 3)) % 4) * 2) ?? 1));
{ this["level"] = random(dt, (this.growing[-1])); };
{ this.cells = doubled(this.cells); };
let v3 = 0; do { v3 += 1; if v3 > 4 { break; }; { { this.balls[(((v3 % 1000 + ((this.v1() ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)].n |= ((this.count & 3)); };
 }} until ((if ((dt >= (this.shifty))) { ((false)) } else { ((false)) }));
}
fn draw(t) {
{ this.rows = [[(t * (this.growing[-1]))], [], [(if (((if ((t >= t)) { { this.ints[((((this.count & 3)) ^ 0) % 4)] ^= (-3); };
{ this.shifty = this.cells.pop() ?? 7; };
{ this.late = (this.growing.len()); };
((this.on)) }) ?? (true))) { (t) } else { (t) }), 1.0]]; };
let v4 = 0; do { v4 += 1; if v4 > 4 { break; }; { { this.stack.append(this.floats); };
{ this.balls[((v4 ^ 0) % 4)] = #{n: ((GAIN)).to_int(), x: (((this.late ?? 1)) + t)}; };
if ((((this.v1() ^ 0) % 4) > 1)) { t %= (1e-40);
 };
 }} until ((random() > 0.5));
{ polyline(this.grid[0], this.floats.len); };
{ this.balls[((palette("fire").at(t) ^ (this.count & 3)) % 4)] = #{n: ((-3) % 1000 * (((-3) ^ (this.count & 3)) % 4)), x: (if (((((this.count) ^ (this.count & 3)) % 4) == -1)) { (t) } else { ((this.tiles.width)) })}; };
{ this.balls[((((LIMIT) % 1000 - ((this.palettes[((this.v1() ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)] = #{n: this.tiles.at(t, t), x: this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)].n}; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }