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
v3 = (palette("fire").at((1.0)) >> ((if ((((v3 ^ height()) % 4) in 0..2)) { ((width())) }) ?? (height())));
{ let swap = v3; v3 = v2; v2 = swap; };
switch ((-(255) / 2)) { 0 => { let v4 = 0; loop { v4 += 1; if v4 > (((height()) ^ height()) % 4) { break v4; }; { let v5 = (31);
 }};
if ((v3 in TABLE)) { return (-v2 / 2); };
 }, 0.5 | 1.0 if (((v2 >= (-0.0)) || (if ((if ((!(if ((v2 in TABLE)) { (((height() < 3))) } else { ((false)) }))) { ((true)) } else { ((false)) })) { (((height() < 3))) } else { (((height() < 3))) }))) => { let v6 = random_int(v2, (65536));
let v7 = (-(-1.5));
v2 = ((31) % 2);
 }, 0..2 => { let v8 = (v3 / 2);
 }, -3..=0 => { v2 -= (v2).to_int();
 }, _ => { let v9 = sin(v3);
if (({ let bits = v3; bits[((((7) % (32)) ^ height()) % 4)] })) { let v10 = (1e-8);
 };
let v11 = ((GAIN) + v2);
 } };

(if (((0.1) in TABLE)) { (acos(v2)) } else { ((if ((random() < 0.5)) { let v12 = v2;
let v13 = (-0.0);
v13 **= (16777217.0);
(v3) } else { let v14 = v2;
v14 = v2;
(v2) })) })
}
fn v15(v16) {
let v17 = random(({ let list = [1, 2.5, 0, v16]; list[((v16 ^ height()) % 4)] += (1e-8); list[((GLOW.at(v16) ^ height()) % 4)] }), (v16 / v16));

((if (((v17 == v17) == (((v16 ^ 0) % 4) != -1))) { (v16) } else { (v17) }) % to_float(fbm(v17, v17)))
}
fn v18() {
if (((0.0) <= (this.tiles.width))) { return to_float(square_wave((1.0))); };
if (((((if (((this.shifty) != (PI))) { ((2)) } else { ((-2147483647)) }) ^ 0) % 4) in 0..2)) { return v15((this.count)); };

(if ((((((46341) >> (this.tiles.width)) ^ height()) % 4) in 0..2)) { (to_float(blend_oklab((32), ((-2147483647 - 1)), (-2147483647)))) } else { (((if ((((16777217.0) > (this.count)) != (!((((31) ^ height()) % 4) in 0..2)))) { ((this.level)) }) ?? (this.level))) })
}
fn update(t, dt) {
{ this.grid[(((0) ^ (this.count & 3)) % 4)] = this.ints; };
if ((((((-3) + (3)) ^ (this.count & 3)) % 4) <= 0)) { return random(dt, t); };
{ this.count = get_pixel((((if ((((((this.growing[-1])).to_int() ^ (this.count & 3)) % 4) !in -1..=1)) { ((5)) } else { (((this.late ?? 1))) }) ^ (this.count & 3)) % 4), 1) % 50; set_pixel(((((this.count & 3)) ^ 0) % 4), 1, (if ((!(if ((((((32) / 2) ^ (this.count & 3)) % 4) in 0..2)) { ((this.on)) } else { { let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
let v19 = (((this.count & 3) < 3));
{ let swap = t; t = dt; dt = swap; };
(v19) }))) { dt += (-0.0);
dt += (PI);
((2)) } else { ((3)) })); };
{ this.rows[-1] += (-t); };
}
fn draw(t) {
t **= to_float(exp(triangle_wave(t)));
{ this.balls[((palette("fire").at(t) ^ (this.count & 3)) % 4)].x = ((this.growing[-1]) ** t); };
t = (t ** t);
{ this.sparks.remove((((this.growing.len()) ^ 0) % 4)); };
t = random(t, t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }