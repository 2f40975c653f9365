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
if (((((this.tiles.width) ^ height()) % 4) > -1)) { ();
 };
();
();

(-((this.shifty) % (random())))
}
fn v2() {
();
let v3 = GLOW.at(this.balls[((this.tiles.at((pixel_count()), (this.late)) ^ height()) % 4)].x);

(if ((!((0) < (-1.5)))) { (this.v1()) } else { (this.v1()) })
}
fn v4(v5, v6) {
{ let swap = v6; v6 = v5; v5 = swap; };
v6 = this.tiles.at((if ((if (((this.shifty) != v6)) { ((this.on)) } else { ((true)) })) { (v6) } else { v6 ^= v6;
v5 ^= (1);
v5 ^= (-3);
(v5) }), (-v5 / 2));

random(({ let list = [1, 2.5, 0, v6]; list[((v5 ^ height()) % 4)] += (-1.5); list[((v6 ^ height()) % 4)] }), value((height())))
}
fn update(t, dt) {
if ((dt >= t)) { if ((((((((2) % 1000 * ((this.grid[((((0) & (this.tiles.width)) ^ (this.count & 3)) % 4)].index_of(t) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) !in -1..=1) == (dt > dt)) | ((((((this.count & 3)) % 1000 + (((((this.count & 3)) % 1000 + ((max((-3), ((this.count & 3))) ^ 0) % 4)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) >= 0))) { return random(dt, (-1.5)); };
{ this.shifty = this.cells.pop() ?? 7; };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * (t + dt); } };
 } else { { let kept = []; for s in this.sparks { s.x += 1; if (((((this.tiles.width) ^ 0) % 4) in -1..=1)) { kept.push(s); } } this.sparks = kept; };
if ((dt in this.ints)) { return (dt - dt); };
 };
t = random(dt, dt);
if (((((3) ^ (this.count & 3)) % 4) > 2)) { { this["level"] = (this.level); };
{ blend_mode("add", (GAIN)); };
 } else { let v7 = (false);
let v8 = dt;
 };
}
fn draw(t) {
{ this.count = this.balls[(((this.tiles.width) ^ (this.count & 3)) % 4)].nudge((t % (this.level))); };
if ((t >= t)) { t = t;
{ this.rows[-1].push(t); };
{ if this.rows.len > 3 { this.cells = this.rows.remove((((0) ^ (this.count & 3)) % 4)); } };
 };
for v9 in 0..6 { { this.balls[((this.floats.index_of(v9) ^ (this.count & 3)) % 4)].x = t; };
 };
{ this.hero.y = 1; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }