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
if (((((this.palettes[((((1) & (-3)) ^ 0) % 4) % 2].at(dt) ^ 0) % 4) > -1) && ((((if ((!(t in this.mixed))) { dt += (PI);
((this.tiles.width)) } else { ((32)) }) ^ (this.count & 3)) % 4) < -1))) { return ((31) % 1000 + ((((this.count) % 1000 * (((31) ^ (this.count & 3)) % 4)) ^ 0) % 4)); };
dt = ((-(3.7)) % (-(0.5) / 2));
let v3 = (if ((t == (this.shifty))) { ((-3e9)) } else { let v1 = (32);
let v2 = dt;
{ scroll((((this.tiles.width) ^ (this.count & 3)) % 4), 0, ((!(v2 < v2)))); };
((random())) });
{ this.rows[-1].clear(); };
}
fn draw(t) {
t = to_float(square_wave((t + t), sign(t)));
if (((((((this.late ?? 1)) % 1000 * (((this.growing.len()) ^ 0) % 4)) ^ (this.count & 3)) % 4) !in -1..=1)) { return this.tiles.at((0.0), t); };
switch ((switch (((((-3) % 1000 * ((((pixel_count()) | ((this.late ?? 1))) ^ (this.count & 3)) % 4)) ^ 0) % 4)) { 1 | 3 => { t -= t;
{ this.ints[(((this.growing.len()) ^ 0) % 4)] ^= ((this.late ?? 1)); };
{ this.cells += [(this.level), 2.0]; };
(t) }, 2..4 => { (t) }, _ => { (t) } })) { -3..=0 => { { font("4x6"); this.count = text_width((((pixel_count()) ^ (this.count & 3)) % 4)); };
for v4 in -1..(((((-2147483647 - 1)) | ((this.count & 3))) ^ (this.count & 3)) % 4) { { this.sparks.pad(((v4 ^ 0) % 4), #{x: t, n: 1}); };
{ this.level -= t; };
v4 = (this.tiles.width);
 };
t **= (t * t);
 },  };
{ this.late = (t).to_int(); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }