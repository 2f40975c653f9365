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
if (((((this.growing.len()) ^ height()) % 4) !in -1..=1)) { return (switch (this.mode) { "a" if ((if ((v2 >= (3))) { ((false)) } else { ((true)) })) => { ((1e-8)) }, "c" | "b" => { ((1e-8)) }, _ => { ((-1.5)) } }); };
for v4 in range((((7) ^ height()) % 4), (((v3 & (5)) ^ height()) % 4), ((((-1) ^ 0) % 4) | 1)) { v2 *= (v3 & (this.level));
 };

to_float(hsv(((if ((((((this.late ?? 1)) ^ 0) % 4) > 2)) { (v3) }) ?? (this.mode)), hsv8((0.5), (this.level), v2), min(v3, v2)))
}
fn v5() {
if (((switch ((((((width()) ^ height()) % 4) < 1))) { true if (((height()) > (height()))) => { ();
();
((false)) }, false if (((((height()) ^ height()) % 4) == -1)) => { ((false)) }, _ => { ();
();
(((height() < 3))) } }) || ((((LIMIT) ^ 0) % 4) != -1))) { return saturation((height())); };
if (((if ((if (((((1) ^ height()) % 4) == -1)) { let v6 = (height());
(((height() < 3))) } else { (((height() < 3))) })) { ();
((true)) }) && ((((-3) ^ height()) % 4) !in 0..2))) { ();
let v7 = (-(0.5));
 } else { let v8 = 0; while v8 < ((((255) + (height())) ^ height()) % 4) && (((((46341) ^ height()) % 4) <= 1)) { v8 += 1; { ();
();
 }};
if ((!(((0.5) >= (-1)) && (!(if ((!(((((31) | (-3)) ^ height()) % 4) !in -1..=1))) { ((true)) } else { ((false)) }))))) { ();
();
();
 } else { let v9 = (255);
v9 = (-3e9);
v9 = v9;
 };
 };
let v10 = ({ let bits = ((LIMIT) + (7)); bits[({ let list = [1, 2.5, 0, (31)]; list[((((2) % (height() + 1)) ^ height()) % 4)] += (-1.5); list[(((1) ^ height()) % 4)] })] });

({ let list = [1, 2.5, 0, (0.5)]; list[(((32) ^ height()) % 4)] += (GAIN); list[(((-3) ^ height()) % 4)] })
}
fn update(t, dt) {
{ this.sparks.push(spark((switch (((((this.count & 3)) ^ 0) % 4)) { 1 | 3 => { dt += dt;
((0.1)) }, -1 => { ((this.level)) }, 3..=9 => { (((0.0 / 0.0))) }, _ => { dt **= t;
{ let swap = dt; dt = t; t = swap; };
let v11 = (this.shifty);
(t) } }), ((this.shifty)).to_int())); };
switch (((this.palettes[(((LIMIT) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)) { -1 => { let v13 = (-(0.1) / 2);
 }, 1 => { { this.shifty += v5(); };
{ this.count = this.tiles.at(dt, t) % 50; };
{ font("4x6"); this.count = text_width(((((-2147483647 - 1)) ^ (this.count & 3)) % 4)); };
 }, 3..=9 => { { this.count = this.balls[(this.mixed.get(((((255) % 1000 + ((((this.late ?? 1)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) * 2) ?? 1)].nudge(random((this.growing[-1]), t)); };
{ this.floats.get(0).nudge(1.0); };
t = to_float(value(((this.late ?? 1))));
 }, _ => { { this.shifty = this.cells.remove(((((this.tiles.width) % 1000 - (((this.tiles.width) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)) ?? 1; };
{ this.hero.y = 1; };
 } };
{ this.sparks.insert(((((LIMIT) % 1000 - ((((this.late ?? 1)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4), this.hero); };
switch (this.mode) { "c" | "b" => { dt = (16777217.0);
{ this.rows.insert(1, this.cells); };
{ this.count = this.balls[((((this.late ?? 1)) ^ (this.count & 3)) % 4)].nudge((-0.0)); };
 },  };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * (switch (dt) { 0 => { ((0.5)) }, 0..2 => { ((this.level)) }, -3..=0 => { { this.count = (7) % 50; };
(t) },  }); } };
for v14 in range((((if ((((pixel_count()) != dt) && (switch (((if (((random() < 0.5) != ((((switch (t) { 0.5 | 1.0 => { ((32)) }, -1.5 => { ((0)) }, _ => { (((this.late ?? 1))) } }) ^ (this.count & 3)) % 4) > 2))) { let v15 = dt;
((true)) } else { ((false)) }))) { _ => { ((false)) } }))) { ((3)) } else { ((LIMIT)) }) ^ (this.count & 3)) % 4), ((((this.count & 3)) ^ (this.count & 3)) % 4), (((((this.late ?? 1)) ^ (this.count & 3)) % 4) | 1)) { let v16 = (1);
v14 += ((this.count & 3));
 };
}
fn draw(t) {
{ this.balls[((GLOW.at((this.growing[-1])) ^ (this.count & 3)) % 4)].x = v5(); };
if ((t <= t)) { let v17 = 0; loop { v17 += 1; if v17 > ((((this.count & 3)) ^ (this.count & 3)) % 4) { break v17; }; { { this.on = (((if ((((v17 ^ 0) % 4) in -1..=1)) { { this.mixed[(((if (((!(t in this.mixed)) && (((this.palettes[((v17 ^ (this.count & 3)) % 4) % 2].at((this.growing[-1])) ^ (this.count & 3)) % 4) >= 2))) { (v17) } else { (v17) }) ^ (this.count & 3)) % 4)] *= ((this.count & 3)); };
let v18 = (PI);
(((this.mode == "a"))) }) ?? (((this.count & 3) < 3)))); };
t *= t;
let v19 = (this.growing.len());
 }};
let v20 = ((this.growing[-1]) + t);
 };
{ this.on = ((if (((t > t) != ((((palette("fire").at(t) ^ 0) % 4) in -1..=1) & ((((this.growing.len()) ^ 0) % 4) != 1)))) { ((true)) } else { ((((this.count & 3) < 3))) })); };
let v21 = ((5) % 1000 - (((-3) ^ 0) % 4));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }