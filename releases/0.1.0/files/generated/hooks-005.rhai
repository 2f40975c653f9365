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
if ((((((0) >> (255)) ^ (this.count & 3)) % 4) !in 0..2)) { if (((!((1.0) in this.grid[(((32) ^ (this.count & 3)) % 4)])) & (((((this.count & 3)) ^ (this.count & 3)) % 4) <= 2))) { { this.grid[((max((32), (this.tiles.width)) ^ 0) % 4)] = this.grid[((random_int((7), (pixel_count())) ^ (this.count & 3)) % 4)]; };
{ let next = []; next.pad(4, 0.0); next[(((pixel_count()) ^ 0) % 4)] = (0.5); { let a = this.cells; if (((([t, 2, t, 0.5].len ^ (this.count & 3)) % 4) != 2)) { a = this.floats; } { this.sparks.push(spark(dt, (this.count))); }; this.shifty = total(a); }; this.floats = next; };
 } else { let v1 = dt;
 };
{ this.shifty *= (if (((this.shifty) in this.ints)) { (this.tiles.width) } else { (this.level) }); };
 };
{ this.sparks.push(spark(random((3), (this.growing[-1])), this.palettes[(((1) ^ (this.count & 3)) % 4) % 2].at(dt))); };
dt /= random(smoothstep(dt, (-3), (this.count)), (if ((((this.tiles.at(dt, dt) ^ (this.count & 3)) % 4) == 0)) { (width()) } else { t }));
{ this.balls[((this.palettes[((GLOW.at(t) ^ (this.count & 3)) % 4) % 2].at(dt) ^ 0) % 4)].x += (-(3.7) / 2); };
dt = (t - dt);
{ this["level"] = (dt * (this.level)); };
}
fn draw(t) {
for v2 in this.grid[((((this.count) >> (5)) ^ 0) % 4)] { { this.cells = doubled(this.cells); };
if ((v2 <= (this.shifty))) { { let next = []; for v in this.rows[-1] { if (({ let bits = (2); bits[((((this.count & 3)) ^ (this.count & 3)) % 4)] })) { next.push(v + 1); } } this.stack = next; };
 };
 };
{ this.rows[1].pad((((31) ^ (this.count & 3)) % 4) + 3, random(t, t)); };
t %= ((32) ** (1e-8));
if ((((random_int((pixel_count()), ((this.late ?? 1))) ^ (this.count & 3)) % 4) > 1)) { return (((this.count & 3)) % 1000 - ((this.mixed.len ^ 0) % 4)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }