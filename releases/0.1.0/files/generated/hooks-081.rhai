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
{ dot(to_float(hsv(t, (this.growing[-1]), t)), (-(width()) / 2), ((this.count) % ((this.count & 3) + 1))); };
switch ((1)) { 0 => { { this.grid[(((this.growing.len()) ^ (this.count & 3)) % 4)][(((255) ^ (this.count & 3)) % 4)] = (7); };
 }, 0.5 | 1.0 => { let v1 = (1);
 }, -1.5 => { { let swap = dt; dt = t; t = swap; };
 }, 0..2 => { { this.count = this.balls[(((pixel_count()) ^ (this.count & 3)) % 4)].nudge(dt); };
t = dt;
 }, -3..=0 if ((switch ((((this.growing.len()) ^ 0) % 4)) { 1 | 3 => { (((this.late == ()))) }, -1 => { ((true)) }, 3..=9 => { { this.stack.push(t); };
dt = t;
dt *= dt;
((((this.count & 3) < 3))) }, _ => { ((true)) } })) => { { dot(dt, dt, (this.tiles.width)); };
t = dt;
{ let ball = this.balls[((this.tiles.at(dt, t) ^ (this.count & 3)) % 4)]; ball.x += (1.0); { this.count = get_pixel(((((this.late ?? 1)) ^ (this.count & 3)) % 4), 1) % 50; set_pixel(((GLOW.at(dt) ^ 0) % 4), 1, (31)); }; this.balls[((((if (({ let bits = (width()); bits[((((3) >> (this.growing.len())) ^ 0) % 4)] })) { (((this.late ?? 1))) }) ?? (1)) ^ (this.count & 3)) % 4)] = ball; };
 },  };
}
fn draw(t) {
if ((!((if ((if ((t >= t)) { { let next = this.cells; next.push((this.level)); { this.stack.truncate((((this.growing.len()) ^ (this.count & 3)) % 4)); }; this.cells = next; };
{ this.ints[(((t).to_int() ^ 0) % 4)] ^= (this.tiles.width); };
((false)) } else { ((false)) })) { { this.rows[1] += (1.0); };
{ this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
((true)) }) ?? ((this.mode == "a"))))) { return (switch ((pixel_count())) { -3..=0 if ((((random_int(((this.late ?? 1)), (-1)) ^ 0) % 4) >= 0)) => { ((this.growing.len())) }, _ => { ((2)) } }); };
{ this.balls[((max((0), (1)) ^ (this.count & 3)) % 4)] = #{n: this.palettes[((min(((this.late ?? 1)), (this.count)) ^ (this.count & 3)) % 4) % 2].at(t), x: acos(t)}; };
if ((t in this.floats)) { { this.balls[((this.tiles.at(t, (this.shifty)) ^ (this.count & 3)) % 4)] = #{n: this.palettes[((random_int((pixel_count()), (255)) ^ 0) % 4) % 2].at(t), x: (this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)].get((((31) ^ 0) % 4) * 2) ?? 1)}; };
if ((((((255) << (this.count)) ^ 0) % 4) != 2)) { return (t).to_int(); };
{ this.cells = doubled(this.cells); };
 };
{ this.mixed[((((this.late ?? 1)) ^ 0) % 4)] *= (this.grid[(((-3) ^ (this.count & 3)) % 4)].get(((((32) % 1000 * ((((this.late ?? 1)) ^ 0) % 4)) ^ 0) % 4) * 2) ?? 1); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }