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
{ let swap = v3; v3 = v2; v2 = swap; };
switch ((TABLE.get(((GLOW.at((height())) ^ height()) % 4) * 2) ?? 1)) { 0 if (((((2) ^ height()) % 4) <= 2)) => { { let swap = v2; v2 = v3; v3 = swap; };
{ let swap = v3; v3 = v2; v2 = swap; };
 }, 0..2 if (((if ((if ((!((((pixel_count()) ^ height()) % 4) != 2))) { v2 *= (31);
let v5 = v2;
v5 += v5;
((true)) } else { ((true)) })) { ((false)) }) ?? ((height() < 3)))) => { if (((if (((if ((!(!(v2 in TABLE)))) { (((height() < 3))) } else { ((false)) }) || ((if (((0.5) >= (pixel_count()))) { ((false)) }) ?? (false)))) { ((false)) }) || ((((height()) ^ 0) % 4) <= 0))) { v2 *= (0);
{ let swap = v3; v3 = v2; v2 = swap; };
v2 = (-1);
 } else { { let swap = v3; v3 = v2; v2 = swap; };
v2 = v3;
v2 -= (pixel_count());
 };
 }, -3..=0 if ((v3 in [v3, 2, (PI), 0.5])) => { if (((((if ((!((((31) ^ height()) % 4) > 2))) { ((31)) } else { { let swap = v3; v3 = v2; v2 = swap; };
v3 = v2;
((pixel_count())) }) ^ height()) % 4) < 1)) { return to_float(green((-3))); };
v3 -= fbm(v3, v2, v3);
let v7 = (switch ((((if ((if (((((31) ^ 0) % 4) > 2)) { (((height() < 3))) } else { ((true)) })) { let v6 = (0.5);
((height())) } else { ((pixel_count())) }) ^ height()) % 4)) { 0 => { v3 = (0);
(v2) }, 1 | 3 if ((random() < 0.5)) => { v3 += (2);
v3 = v3;
(v2) }, 1 if (((((switch ((((((if ((switch ((((((0) ^ 0) % 4) in -1..=1))) { true => { ((true)) }, _ => { ((true)) } })) { ((2)) } else { ((5)) }) ^ height()) % 4) >= 2))) { false => { ((pixel_count())) }, _ => { ((0)) } }) ^ height()) % 4) !in -1..=1)) => { ((LIMIT)) }, 2..4 => { (v3) }, _ => { ((height())) } });
 },  };

(-(-(random())))
}
fn v8() {
();

(-random((0.5), (0.5)))
}
fn update(t, dt) {
{ this.rows[-1].push(({ let list = [1, 2.5, 0, t]; list[((((32) % (255)) ^ (this.count & 3)) % 4)] += t; list[((((255) / -3) ^ (this.count & 3)) % 4)] })); };
{ this.count = this.balls[(((1) ^ (this.count & 3)) % 4)].nudge(v1(dt, (this.tiles.width))); };
{ this.shifty = this.rows[1].remove((((LIMIT) ^ (this.count & 3)) % 4)) ?? 1; };
}
fn draw(t) {
let v9 = this.palettes[(((this.growing.len()) ^ (this.count & 3)) % 4) % 2].at((if ((((this.mixed.len ^ 0) % 4) !in 0..2)) { (-3) } else { t }));
{ this.shifty = this.stack.remove(((max((pixel_count()), v9) ^ (this.count & 3)) % 4)) ?? 1; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }