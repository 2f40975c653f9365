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
for (v5, v4) in TABLE { if (((((3) ^ height()) % 4) > 0)) { v3 = v2;
 } else { v4 = v4;
let v6 = v4;
v2 -= v4;
 };
 };
v2 -= ({ let list = [1, 2.5, 0, (-1)]; list[((GLOW.at(v2) ^ height()) % 4)] += (1e-8); list[((palette("fire").at(v2) ^ 0) % 4)] });
if ((((((height()) % 2) ^ height()) % 4) !in -1..=1)) { if (((1) in [(1), 2, (0.5), 0.5])) { return (switch (v3) { 0 => { ((2)) }, -1.5 => { ((width())) }, _ => { ((-3)) } }); };
switch ((((height()) ^ height()) % 4)) { 1 | 3 => { let v7 = (-3e9);
let v8 = (pixel_count());
let v9 = (2.0);
 }, -1 => { v2 = (height());
let v10 = (0);
v2 *= (0.0);
 }, 1 => { { let swap = v3; v3 = v2; v2 = swap; };
v2 = v2;
let v11 = v3;
 }, 3..=9 => { v3 -= v2;
{ let swap = v3; v3 = v2; v2 = swap; };
 },  };
 } else { let v12 = ((height()) in TABLE);
 };

(((7) % -3) ^ ((31)).to_int())
}
fn v13(v14, v15) {
if ((random() < 0.5)) { let v16 = (v15 + v14);
let v17 = random((this.growing[-1]), (this.growing.len()));
 } else { let v18 = 0; while v18 < (((32) ^ height()) % 4) && ((if ((!(((this.palettes[((this.palettes[(((32) ^ height()) % 4) % 2].at(v14) ^ 0) % 4) % 2].at(((this.late ?? 1))) ^ height()) % 4) == 0))) { (((this.mode == "a"))) } else { ((false)) })) { v18 += 1; { let v19 = v18;
v19 = v18;
 }};
 };
let v20 = ((if (((((-3) ^ height()) % 4) >= 2)) { (31) } else { v15 }) == blend_hsv(((this.late ?? 1)), (1), v15));
switch (this.mode) { "a" => { let v21 = [v14, 2, v14, 0.5][(((height()) ^ height()) % 4)];
 }, "c" | "b" => { if ((if (((((if ((v15 <= v14)) { ((this.count)) } else { ((this.tiles.width)) }) ^ 0) % 4) < 0)) { v14 = (PI);
let v22 = v15;
v14 = v14;
((this.on)) } else { let v23 = v14;
(v20) })) { v15 *= v15;
let v24 = ((this.late ?? 1));
 } else { let v25 = (this.shifty);
let v26 = (0.1);
let v27 = v26;
 };
v20 ^= (!(switch ((pixel_count())) { -1.5 => { (v20) }, -3..=0 if (((!(v15 == (this.shifty))) != (({ let bits = (1); bits[((((this.level)).to_int() ^ height()) % 4)] }) ^ ((((-1) ^ height()) % 4) in 0..2)))) => { let v28 = (3);
{ let swap = v14; v14 = v15; v15 = swap; };
(v20) }, _ => { (v20) } }));
 }, _ => { for v29 in 0..17 { v15 = v14;
v20 |= (true);
 };
let v30 = (v14 ** v15);
v14 *= random((this.growing[-1]), v14);
 } };

(-(-v15))
}
fn update(t, dt) {
{ this["level"] = (t ** (0)); };
{ this.stack.append(this.floats); };
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
dt = this.v13((0.1), (0.5));
t = to_float(round(((this.count & 3))));
}
fn draw(t) {
switch (((((this.count & 3)) ^ (this.count & 3)) % 4)) { 1 | 3 => { if ((((v1(t, t) ^ 0) % 4) !in 0..2)) { { this.late = (); };
 } else { let v31 = (this.count);
 };
{ this.balls[((max((this.tiles.width), (this.growing.len())) ^ (this.count & 3)) % 4)] = this.balls[(((3) ^ (this.count & 3)) % 4)]; };
 }, 1 => { { this.grid[(((LIMIT) ^ (this.count & 3)) % 4)] = this.ints; };
 }, 3..=9 => { t -= random(t, t);
t **= ((-1.5) + t);
 },  };
for v32 in [((this.late ?? 1)), 2, t, 0.5] { { this.late = ((2) | ((this.count & 3))); };
{ let next = this.grid; next[(((this.growing.len()) ^ (this.count & 3)) % 4)][(((7) ^ (this.count & 3)) % 4)] = this.tiles.at((this.shifty), (this.shifty)); { let list = TABLE; list[(((pixel_count()) ^ 0) % 4)] = t; this.mixed = list; }; this.grid = next; };
 };
if (((((width()) ^ 0) % 4) < 2)) { if (((((255) ^ 0) % 4) > -1)) { t += t;
let v33 = t;
 } else { { this.stack.append(this.floats); };
t = t;
 };
 };
let v34 = 0; while v34 < ((((this.late ?? 1)) ^ 0) % 4) && (((((255) ^ (this.count & 3)) % 4) <= -1)) { v34 += 1; { t %= t;
t = t;
 }};
{ let ball = this.balls[((((this.shifty)).to_int() ^ (this.count & 3)) % 4)]; ball.x += (t - (this.level)); { this.shifty = this.cells.pop() ?? 7; }; this.balls[((this.tiles.at(t, t) ^ (this.count & 3)) % 4)] = ball; };
{ draw_image(this.tiles, (((this.count) ^ (this.count & 3)) % 4), ((((0) << (32)) ^ (this.count & 3)) % 4)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }