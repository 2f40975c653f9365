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
fn v1(v2) {
v2 = palette("fire").at(({ let list = [1, 2.5, 0, v2]; list[((palette("fire").at(v2) ^ height()) % 4)] += (random()); list[(((height()) ^ height()) % 4)] }));

(-random(v2, v2))
}
fn v3(v4, v5) {
let v6 = (random() < 0.5);
let v7 = to_float(clamp(square_wave((0.0), v5), ((32) + (0.5)), saturation((height()))));
if ((((([v5, 2, v5, 0.5].index_of(v7) ^ 0) % 4) != 0) & ((v7 >= v5) || ({ let bits = (2); bits[(((width()) ^ height()) % 4)] })))) { v7 **= (-v7);
v4 ^= (((5) != (0)) || (if ((v7 in TABLE)) { (v4) } else { (v4) }));
if ((((((0) ^ height()) % 4) !in -1..=1) & ((((2) ^ height()) % 4) > 1))) { return (((((2) >> (5)) ^ height()) % 4) == 1); };
 };

(((((31) << (7)) ^ 0) % 4) < 1)
}
fn v8(v9) {
let v10 = 0; loop { v10 += 1; if v10 > (((-3) ^ height()) % 4) { break v10; }; { v9 /= random(v10, v9);
 }};
v9 = (-((0.5) + v9));
if (v3(((this.mode == "a")), (this.level))) { if (((((((this.late ?? 1)) << (this.growing.len())) ^ height()) % 4) !in -1..=1)) { let v11 = (this.count);
v11 *= (LIMIT);
v11 -= (this.growing[-1]);
 };
 };

this.balls[(((1) ^ height()) % 4)].x
}
fn update(t, dt) {
{ for ball in this.balls { ball.n = 0; this.level += ball.x; } };
{ scroll(((this.tiles.at(t, (width())) ^ (this.count & 3)) % 4), 0, ((if (v3((false), t)) { ((false)) } else { (((this.late == ()))) }))); };
}
fn draw(t) {
{ this.shifty = this.rows[1].remove((((7) ^ (this.count & 3)) % 4)) ?? 1; };
if (((((this.count) ^ (this.count & 3)) % 4) != -1)) { t = (if ((t > (this.shifty))) { (t) } else { ((1e-40)) });
if (v3((false), t)) { { blend_mode("add", t); };
{ this.grid[((this.grid[(([t, 2, t, 0.5].len ^ (this.count & 3)) % 4)].len ^ 0) % 4)] = this.grid[((palette("fire").at((-1)) ^ (this.count & 3)) % 4)]; };
let v12 = t;
 };
 } else { if (({ let bits = (LIMIT); bits[(((switch (((((this.floats.index_of(t) ^ 0) % 4) !in 0..2))) { true => { let v13 = (false);
{ this.cells = this.floats; };
(((this.count & 3))) }, false => { ((32)) }, _ => { ((this.tiles.width)) } }) ^ (this.count & 3)) % 4)] })) { let v14 = (this.on);
{ this.sparks.pad((((this.count) ^ (this.count & 3)) % 4), #{x: t, n: 1}); };
 } else { { this.ints[(((((this.count & 3)) >> (0)) ^ (this.count & 3)) % 4)] ^= (3); };
 };
{ this.floats = [random(t, t), to_float(fbm(t)), 0.5, this.floats[0]]; };
 };
t = ((if (v3((((this.count & 3) < 3)), (1e-8))) { (t) }) ?? (-1.5));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }