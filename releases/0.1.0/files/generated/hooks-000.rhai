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
if (((((((0) / (height() + 1)) ^ height()) % 4) <= 1) || ((((this.level) == (-1)) == (((((this.tiles.width) ^ (this.count)) ^ height()) % 4) !in -1..=1)) != (((((1) + (31)) ^ 0) % 4) in -1..=1)))) { ();
if (((if ((((if ((((if (((((this.growing.len()) ^ height()) % 4) !in -1..=1)) { ((false)) }) ?? (false)) | ((((255) ^ height()) % 4) >= 1))) { (((this.mode == "a"))) }) ?? (false)) ^ ((((this.tiles.width) ^ height()) % 4) > 2))) { (((this.mode == "a"))) }) ?? (true))) { return to_float(smoothstep((7), (this.level), (-1.5))); };
for v2 in this.grid[(((this.tiles.width) ^ height()) % 4)] { v2 = (1e-40);
 };
 } else { ();
 };
for v3 in range((((255) ^ 0) % 4) * 0.5, ((((LIMIT) / (2)) ^ 0) % 4) + 0.5, -1.0) { v3 /= to_float(acos(v3));
v3 = (if ((!(((this.growing[-1]) > v3) || (switch (((this.palettes[(((width()) ^ 0) % 4) % 2].at(v3) ^ height()) % 4)) { 0 => { let v4 = v3;
((this.on)) }, 1 | 3 => { v3 -= v3;
v3 = v3;
v3 **= v3;
(((height() < 3))) }, -1 => { ((false)) }, 2..4 => { (((height() < 3))) }, _ => { v3 = v3;
((true)) } })))) { (v3) } else { (v3) });
 };

(-random((255), (-0.0)))
}
fn update(t, dt) {
{ text(((((this.count) - (5)) ^ (this.count & 3)) % 4), -2, (if ((if ((switch ((((this.tiles.width) ^ (this.count & 3)) % 4)) { -1 => { (((this.mode == "a"))) }, _ => { (((this.late == ()))) } })) { ((false)) } else { ((true)) })) { { let swap = t; t = dt; dt = swap; };
(t) } else { (dt) }), (switch (((t != ((-2147483647 - 1))))) { true => { (((this.late ?? 1))) }, _ => { ((2147483647)) } })); };
{ let ball = this.balls[(((this.tiles.width) ^ (this.count & 3)) % 4)]; ball.x += (t / (65536)); { this.rows[1] += (-1.5); }; this.balls[((this.tiles.at(dt, (3)) ^ (this.count & 3)) % 4)] = ball; };
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
{ let swap = dt; dt = t; t = swap; };
}
fn draw(t) {
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
{ scroll((((2) ^ (this.count & 3)) % 4), 0, ((switch (t) { 0 => { ((((this.count & 3) < 3))) }, -3..=0 if ((random() > 0.5)) => { t %= t;
((false)) }, _ => { ((false)) } }))); };
{ for ball in this.balls { ball.n = 0; this.level += ball.x; } };
if ((((((2) ^ 0) % 4) > 0) || ({ let bits = (this.tiles.width); bits[(((pixel_count()) ^ 0) % 4)] }))) { { fade(0.3); };
 };
{ this.rows = [[to_float(green((this.tiles.width)))], [], [to_float(hue((-3))), 1.0]]; };
if ((!(!((random() < 0.5) | ((((LIMIT) ^ (this.count & 3)) % 4) >= 1))))) { { let list = TABLE; list[((min((this.count), ((this.count & 3))) ^ (this.count & 3)) % 4)] = t; this.mixed = list; };
{ draw_image(this.tiles, (((this.growing.len()) ^ 0) % 4), (((5) ^ 0) % 4)); };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }