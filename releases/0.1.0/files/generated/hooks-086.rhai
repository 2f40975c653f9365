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
if ((((palette("fire").at((this.shifty)) ^ height()) % 4) < -1)) { return ((this.level) >= (this.growing[-1])); };

(((this.ints.index_of((this.growing[-1])) ^ height()) % 4) <= 1)
}
fn v2(v3) {
v3 = this.floats[((max((32), (this.growing.len())) ^ height()) % 4)];

((if (this.v1()) { (v3) } else { (v3) }) - (if (this.v1()) { v3 = v3;
((GAIN)) } else { v3 *= v3;
(v3) }))
}
fn v4(v5, v6) {
{ let swap = v6; v6 = v5; v5 = swap; };

this.ints.index_of(this.balls[((((this.count) / 2) ^ 0) % 4)].n)
}
fn update(t, dt) {
if ((switch (this.mode) { "a" => { t = dt;
((true)) }, "c" | "b" => { { for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
t += dt;
((true)) }, _ => { { fill_circle(dt, 1, 4, ((this.count & 3))); };
let v7 = (this.count);
{ this.floats[(((v7 % 1000 * ((((32) | v7) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)] -= dt; };
((((this.count & 3) < 3))) } })) { return (((this.late ?? 1)) % 1000 - ((((this.count & 3)) ^ (this.count & 3)) % 4)); };
let v8 = 0; while v8 < (((2) ^ 0) % 4) && (((((this.count) ^ (this.count & 3)) % 4) < 1)) { v8 += 1; { t *= (dt ** v8);
{ this.grid[((((this.count & 3)) ^ 0) % 4)][(((v8 >> v8) ^ 0) % 4)] = (v8 | (width())); };
 }};
if (((if (this.v1()) { (((this.late == ()))) }) ?? (((this.count & 3) < 3)))) { return this.grid[(((if (this.v1()) { { fill_circle(dt, 1, 4, (this.growing.len())); };
((this.tiles.width)) } else { ((this.tiles.width)) }) ^ (this.count & 3)) % 4)].index_of(dt); };
{ blend_mode("add", random(dt, dt)); };
}
fn draw(t) {
{ this.palettes[0] = if ((((this.v4((true), (this.on)) ^ 0) % 4) <= 2)) { GLOW } else { palette("fire") }; };
t += (t % (1e-40));
if ((((((this.count & 3)) ^ (this.count & 3)) % 4) <= 2)) { return this.v4((true), (false)); };
{ this.cells = doubled(this.cells); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }