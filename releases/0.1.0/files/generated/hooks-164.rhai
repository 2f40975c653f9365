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
let v2 = random(((1e-8) + (this.level)), (-(2.0) / 2));
if (((((32) ^ 0) % 4) != 1)) { v2 -= ((this.tiles.width) / v2);
 } else { let v3 = ((this.growing[-1]) - (this.level));
let v4 = ({ let list = [1, 2.5, 0, v2]; list[(((height()) ^ height()) % 4)] += v3; list[((GLOW.at(v2) ^ height()) % 4)] });
 };
v2 = (to_float(saturation((7))) % fbm((this.shifty), v2, (255)));

to_float(hsv((switch (((!(((this.palettes[(((0) ^ 0) % 4) % 2].at(v2) ^ height()) % 4) in -1..=1)))) { false if ((v2 <= v2)) => { let v5 = v2;
let v6 = (this.growing[-1]);
(((this.late ?? 1))) }, _ => { (v2) } }), (if ((((palette("fire").at(v2) ^ height()) % 4) > 2)) { (0) } else { ((0.0 / 0.0)) }), (switch (this.mode) { _ => { let v7 = (this.on);
let v8 = (true);
let v9 = (this.shifty);
((this.level)) } })))
}
fn update(t, dt) {
{ this.rows[-1].append(this.floats); };
if ((t == (this.count))) { return (-(-0.0)); };
let v10 = 0; while v10 < ((((this.count & 3)) ^ (this.count & 3)) % 4) && ((!(((((3) % ((this.count & 3) + 1)) ^ (this.count & 3)) % 4) <= 2))) { v10 += 1; { t = (PI);
{ let old = this.floats; { this.floats[((v10 ^ 0) % 4)] -= t; }; this.floats[((v10 ^ (this.count & 3)) % 4)] = old[(((v10 & v10) ^ 0) % 4)]; this.level = total(old); };
 }};
t -= to_float(blend_oklab((32), ((this.count & 3)), (this.growing[-1])));
}
fn draw(t) {
t /= (if ((switch ((((!(((((if ((if ((if (({ let bits = (this.growing.len()); bits[((this.tiles.at((2), t) ^ (this.count & 3)) % 4)] })) { ((this.on)) } else { ((false)) })) { ((false)) } else { t **= (PI);
(((this.mode == "a"))) })) { (((this.late ?? 1))) }) ?? (this.count)) ^ (this.count & 3)) % 4) in -1..=1)) && (((((this.count & 3)) ^ 0) % 4) >= 0)))) { true => { let v11 = (this.shifty);
((((this.count & 3) < 3))) }, false if ((!((((this.count) ^ (this.count & 3)) % 4) !in -1..=1))) => { ((((this.count & 3) < 3))) }, _ => { { polyline([((((this.late ?? 1)) ^ 0) % 4), 0, 3, t], (-1)); };
{ draw_image(this.tiles, (((255) ^ (this.count & 3)) % 4), (((t).to_int() ^ (this.count & 3)) % 4)); };
(((this.late == ()))) } })) { (this.v1()) } else { ((-t)) });
let v12 = hypot(max((0.0), t), (-t / 2));
{ this.count = max((32), (255)) % 50; };
v12 -= to_float((-3));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }