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
();

(((31) >> ((this.late ?? 1))) << palette("fire").at((0)))
}
fn update(t, dt) {
if ((((this.tiles.at(dt, dt) ^ (this.count & 3)) % 4) !in -1..=1)) { if (((((31) ^ 0) % 4) != -1)) { return (((this.count & 3)) >> (this.tiles.width)); };
 } else { if (((((7) != dt) != ((((32) ^ (this.count & 3)) % 4) > 0)) == (!((((-2147483647) ^ 0) % 4) <= 0)))) { { this.hero = spark((1.0), (32)); };
t = (this.level);
 };
{ this.rows[-1].insert(((((this.late ?? 1)) ^ (this.count & 3)) % 4) * 2, to_float(square_wave(t, dt))); };
{ draw_image(this.tiles, ((((this.count & 3)) ^ (this.count & 3)) % 4), ((this.v1() ^ 0) % 4)); };
 };
if ((switch (((((((this.count & 3)) ^ 0) % 4) > 1))) { true => { ((false)) }, false => { { let old = this.floats; { this.level += (0.0); }; this.floats[((((this.count & 3)) ^ (this.count & 3)) % 4)] = old[(((3) ^ (this.count & 3)) % 4)]; this.level = total(old); };
{ let swap = t; t = dt; dt = swap; };
dt *= ((0.0 / 0.0));
((true)) }, _ => { dt *= (1.0);
{ this.floats = [dt, t, 0.5, this.floats[0]]; };
let v2 = dt;
((((this.count & 3) < 3))) } })) { return (if ((((max((-1), (5)) ^ (this.count & 3)) % 4) == -1)) { (((this.late ?? 1))) } else { ((-1)) }); };
{ this.balls[((this.tiles.at(t, (this.shifty)) ^ (this.count & 3)) % 4)] = #{n: ((this.tiles.width) % 1000 * (((this.growing.len()) ^ (this.count & 3)) % 4)), x: (if ((if ((dt == (this.shifty))) { ((true)) } else { ((((this.count & 3) < 3))) })) { (31) } else { t })}; };
{ this.grid[(((switch (this.mode) { "a" => { ((pixel_count())) }, "c" | "b" => { (((this.late ?? 1))) }, _ => { (((this.count & 3))) } }) ^ (this.count & 3)) % 4)][((((if ((if (((if ((((this.mixed.len ^ (this.count & 3)) % 4) < 0)) { ((((this.count & 3) < 3))) }) ?? (true))) { let v3 = (this.growing.len());
((((this.count & 3) < 3))) } else { ((true)) })) { ((5)) }) ?? (0)) ^ (this.count & 3)) % 4)] = (switch (((((this.growing.len()) >> (-1)) ^ (this.count & 3)) % 4)) { 1 | 3 if ((((((if (((if (((((31) ^ (this.count & 3)) % 4) < 2)) { dt = (this.level);
(((this.late == ()))) }) ?? ((this.late == ())))) { ((31)) }) ?? (this.tiles.width)) ^ 0) % 4) !in 0..2)) => { let v4 = dt;
{ this.shifty = this.stack.remove(((((this.count & 3)) ^ (this.count & 3)) % 4)) ?? 1; };
((2)) }, -1 => { ((2)) }, 1 if ((!(if (((((pixel_count()) ^ (this.count & 3)) % 4) == 0)) { (((this.late == ()))) } else { dt *= t;
{ let next = []; next.pad(4, 0.0); next[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] = dt; { this.late = (2); }; this.floats = next; };
{ if this.rows.len > 3 { this.cells = this.rows.remove(((this.palettes[(((-1) ^ 0) % 4) % 2].at((this.tiles.width)) ^ 0) % 4)); } };
((false)) }))) => { (((this.late ?? 1))) }, 2..4 => { ((2)) }, 3..=9 => { dt = dt;
t += (this.level);
((pixel_count())) }, _ => { ((0)) } }); };
}
fn draw(t) {
t = (ln(t) ** (t ** t));
t = (t - t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }