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
let v4 = 0; loop { v4 += 1; if v4 > ((((LIMIT) << ((this.late ?? 1))) ^ height()) % 4) { break v4; }; { if (((v2 <= v4) && ((((switch (this.mode) { "a" => { let v5 = (this.level);
(v4) }, _ => { ((this.growing.len())) } }) ^ 0) % 4) in -1..=1))) { v3 -= v4;
let v6 = v4;
let v7 = ((height() < 3));
 } else { let v8 = (1.0);
 };
for v9 in this.ints { { let swap = v2; v2 = v9; v9 = swap; };
v2 += v9;
 };
 }};

random(((if ((((((31) ^ height()) % 4) != 0) && ((this.growing[-1]) > (-3)))) { (v3) }) ?? v3), this.balls[((this.ints.len ^ height()) % 4)].x)
}
fn v10(v11) {
let v12 = ((((height()) ^ height()) % 4) in 0..2);

({ let list = [1, 2.5, 0, v11]; list[(((v11 ^ v11) ^ 0) % 4)] += (2.0); list[((this.grid[((palette("fire").at(v11) ^ height()) % 4)].len ^ height()) % 4)] })
}
fn update(t, dt) {
{ let next = []; for v in this.cells { if (((((width()) ^ (this.count & 3)) % 4) !in 0..2)) { next.push(v + 1); } } this.stack = next; };
{ this.sparks.push(spark((dt ** dt), (if ((((((7) % ((this.count & 3) + 1)) ^ (this.count & 3)) % 4) < 1)) { ((this.tiles.width)) } else { { this.shifty = this.cells.pop() ?? 7; };
((this.count)) }))); };
{ this.palettes[0] = if (((((1) ^ 0) % 4) >= 0)) { GLOW } else { palette("fire") }; };
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
{ scroll(((this.ints.index_of(t) ^ 0) % 4), 0, ((((((this.count & 3)) ^ (this.count & 3)) % 4) != 0))); };
}
fn draw(t) {
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * ((1e-40) / (this.shifty)); } };
{ this.mixed[(((pixel_count()) ^ (this.count & 3)) % 4)] *= (-t / 2); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }