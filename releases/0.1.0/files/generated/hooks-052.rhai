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
for v2 in 0..6 { v2 &= (v2 % 1000 * ((v2 ^ height()) % 4));
v2 = (v2 | v2);
 };
();

random((if ((!(((((this.shifty)).to_int() ^ height()) % 4) < 0))) { (height()) } else { (this.level) }), (-(this.growing[-1]) / 2))
}
fn update(t, dt) {
{ let next = []; next.pad(4, 0.0); next[(((switch ((((this.count) ^ (this.count & 3)) % 4)) { 1 | 3 => { { let swap = dt; dt = t; t = swap; };
((pixel_count())) }, -1 => { dt = (0.5);
{ let swap = dt; dt = t; t = swap; };
{ let next = []; for v in this.rows[-1] { if (((this.growing[-1]) > t)) { next.push(v + 1); } } this.stack = next; };
((this.count)) }, 1 => { ((3)) }, 2..4 if (((this.shifty) in [(0.1), 2, dt, 0.5])) => { ((0)) }, 3..=9 => { ((0)) }, _ => { ((7)) } }) ^ (this.count & 3)) % 4)] = (dt % dt); { this.hero.nudge(t); }; this.floats = next; };
let v3 = 0; while v3 < ((((if (((((((this.count & 3)) ^ (this.count & 3)) % 4) > -1) != ((((7) ^ 0) % 4) in 0..2))) { ((2)) }) ?? (1)) ^ (this.count & 3)) % 4) && ((switch ((((t).to_int() ^ (this.count & 3)) % 4)) { 1 | 3 => { { this.late = (-1); };
dt /= (random());
((((this.count & 3) < 3))) }, -1 if ((((((3) / ((this.count & 3) + 1)) ^ (this.count & 3)) % 4) !in -1..=1)) => { ((true)) }, 1 => { ((this.on)) }, 3..=9 => { ((true)) }, _ => { ((true)) } })) { v3 += 1; { if (((((v3 % 2) ^ (this.count & 3)) % 4) != 1)) { continue; };
{ this.hero = spark((dt ** (this.shifty)), this.tiles.at(t, v3)); };
if ((switch (((this.palettes[(((this.tiles.width) ^ (this.count & 3)) % 4) % 2].at(dt) ^ (this.count & 3)) % 4)) { 0 if ((!(!((t >= v3) || (!((((-1) ^ (this.count & 3)) % 4) < -1)))))) => { (((this.late == ()))) }, 1 | 3 => { ((((this.count & 3) < 3))) }, -1 => { (((this.mode == "a"))) }, 3..=9 if ((switch (((!((((((this.growing.len()) % 1000 * (((v3 & (5)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) == 2) != ((((v3 % 1000 - ((((pixel_count()) & v3) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) != 1))))) { false => { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * dt; } };
{ this.count = v3 % 50; };
{ let swap = t; t = dt; dt = swap; };
(((this.late == ()))) }, _ => { (((this.mode == "a"))) } })) => { ((this.on)) }, _ => { let v5 = dt;
{ this.grid[(((this.count) ^ (this.count & 3)) % 4)][(((v3 % 2) ^ (this.count & 3)) % 4)] = ((this.count & 3)); };
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
((false)) } })) { return (-t); };
 }};
dt %= to_float(kelvin((2)));
{ polyline([(((2) ^ (this.count & 3)) % 4), 0, 3, (-(0.0))], ((0) >> (this.count))); };
}
fn draw(t) {
switch (this.mode) { "a" if ((t > t)) => { for v6 in (((-1) ^ 0) % 4)..=((((this.count & 3)) ^ 0) % 4) { { this.shifty = this.rows[1].pop() ?? 7; };
 };
t /= this.v1();
 }, "c" | "b" if ((t > (this.growing[-1]))) => { if ((((((width()) ^ (this.count & 3)) % 4) > 0) ^ (!(switch (this.mode) { "a" => { ((false)) }, "c" | "b" if ((if ((t <= t)) { ((this.on)) } else { ((true)) })) => { (((this.late == ()))) }, _ => { ((true)) } })))) { return random(t, t); };
 },  };
{ this.stack.insert(((min((pixel_count()), (pixel_count())) ^ (this.count & 3)) % 4) * 2, this.v1()); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }