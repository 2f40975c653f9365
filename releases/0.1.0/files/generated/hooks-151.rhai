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
let v7 = (if (({ let bits = (31); bits[(((this.count) ^ height()) % 4)] })) { ((v3 % v3)) } else { for v4 in range((((2) ^ height()) % 4) * 0.5, (((pixel_count()) ^ 0) % 4) + 0.5, 0.7) { v4 %= v3;
 };
if (((!(v2 <= ((this.late ?? 1)))) == (if ((!((v3 in this.grid[((palette("fire").at(v2) ^ height()) % 4)]) && (v3 >= v3)))) { (((this.mode == "a"))) } else { ((false)) }))) { v2 += v3;
v2 *= v3;
v3 += v3;
 } else { v2 += v3;
let v5 = v3;
let v6 = v3;
 };
if (((((height()) ^ 0) % 4) > -1)) { return (((GLOW.at((32)) ^ 0) % 4) !in -1..=1); };
(random(v3, v2)) });
if ((v7 >= v7)) { for v8 in (((0) ^ 0) % 4)..=(((height()) ^ height()) % 4) { v3 = (0.1);
{ let swap = v7; v7 = v3; v3 = swap; };
v7 += (0.0);
 };
if ((v7 <= v7)) { return (((if ((!(switch (((((this.count) % 1000 + (((height()) ^ 0) % 4)) ^ 0) % 4)) { 1 | 3 if (((((this.count) ^ height()) % 4) != 0)) => { v2 = v3;
v2 += (height());
((this.on)) }, -1 if (((((2) ^ height()) % 4) == 0)) => { (((height() < 3))) }, 1 => { ((this.on)) }, _ => { ((false)) } }))) { (((this.late == ()))) }) ?? ((this.mode == "a"))) == ({ let bits = ((this.late ?? 1)); bits[(((pixel_count()) ^ height()) % 4)] })); };
 };

(!(!((-v3 / 2) < (-v3 / 2))))
}
fn v9(v10) {
if (((((v10).to_int() ^ height()) % 4) !in -1..=1)) { return (this.ints.get((((-3) ^ 0) % 4) * 2) ?? 1); };

sqrt((if (((if ((v10 != v10)) { v10 -= (0.5);
v10 = v10;
v10 += v10;
(((height() < 3))) }) ?? (false))) { (width()) } else { (0.1) }))
}
fn update(t, dt) {
if (((dt <= dt) || ((this.shifty) <= t))) { { this.grid[((((0) | (3)) ^ (this.count & 3)) % 4)] = this.grid[(((this.count) ^ (this.count & 3)) % 4)]; };
 } else { let v11 = this.v9(t);
{ this.cells = this.floats; };
 };
{ this.rows.push([random((LIMIT), ((this.late ?? 1)))]); };
if ((((3.7) < t) || ((((if ((t != (this.count))) { { this.shifty = this.cells.pop() ?? 7; };
let v12 = (32);
{ let swap = t; t = dt; dt = swap; };
(v12) } else { ((5)) }) ^ (this.count & 3)) % 4) > 0))) { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * (-(this.level)); } };
for v13 in (((255) ^ (this.count & 3)) % 4)..=((this.palettes[(((this.tiles.width) ^ 0) % 4) % 2].at(t) ^ (this.count & 3)) % 4) { let v14 = dt;
 };
 };
{ this.balls[((this.floats.len ^ (this.count & 3)) % 4)].n |= (((this.count & 3)) % 1000 * (((this.growing.len()) ^ (this.count & 3)) % 4)); };
}
fn draw(t) {
{ this.shifty = this.rows[1].shift() ?? 0.5; };
if ((this.v1(t, (16777217.0)) & ((this.growing[-1]) < t))) { return this.balls[(((255) ^ (this.count & 3)) % 4)].x; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }