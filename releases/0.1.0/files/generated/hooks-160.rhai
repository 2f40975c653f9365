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
{ let ball = spark(((this.tiles.width) / (0.0)), 1); ball.n = this.tiles.at(t, ((this.late ?? 1))); this.sparks.push(ball); };
if ((dt < dt)) { if (((((pixel_count()) ^ (this.count & 3)) % 4) >= 1)) { return this.mixed.len; };
 };
let v1 = 0; loop { v1 += 1; if v1 > (((2) ^ (this.count & 3)) % 4) { break v1; }; { { this.sparks.insert(((v1 ^ (this.count & 3)) % 4), this.hero); };
dt = t;
 }};
{ this.rows.push([(t * t)]); };
}
fn draw(t) {
{ this.grid[(((this.tiles.width) ^ (this.count & 3)) % 4)] = this.grid[(((2) ^ (this.count & 3)) % 4)]; };
for v2 in -1..(((1) ^ (this.count & 3)) % 4) { { blend_mode("add", (t * t)); };
 };
if (((((65536) ^ 0) % 4) == 1)) { return ((this.growing.len()) ^ (this.growing.len())); };
let v3 = (switch (this.mode) { "c" | "b" if (((((this.tiles.width) ^ (this.count & 3)) % 4) <= 0)) => { (t) }, _ => { (t) } });
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }