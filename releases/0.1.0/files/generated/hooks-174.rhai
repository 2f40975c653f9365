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
switch ((((((if ((((((31) >> (0)) ^ 0) % 4) == 0)) { v2 *= (this.growing[-1]);
((this.growing.len())) } else { ((-3)) }) ^ height()) % 4) in -1..=1))) { true => { v2 -= (if ((v2 >= v2)) { (this.count) } else { (1e-8) });
v2 += min(v2, v2);
let v3 = 0; while v3 < (((width()) ^ height()) % 4) && ((v2 <= (this.level))) { v3 += 1; { let v4 = (this.level);
let v5 = v4;
{ let swap = v4; v4 = v5; v5 = swap; };
 }};
 }, false if ((v2 > (this.growing[-1]))) => { if (((((2) ^ height()) % 4) !in 0..2)) { return ((this.level) / (this.shifty)); };
if ((v2 >= v2)) { return to_float(atan(v2)); };
 },  };
switch (this.mode) { "a" => { for (v7, v6) in this.ints { v2 = v6;
v2 *= v2;
 };
for v8 in 0..18 { let v9 = v8;
{ let swap = v8; v8 = v9; v9 = swap; };
 };
for v10 in [(0.5), 2, (this.level), 0.5] { let v11 = (32);
 };
 }, "c" | "b" => { if (((this.shifty) in [v2, 2, (GAIN), 0.5])) { return random(v2, (this.count)); };
v2 = to_float(v2);
 }, _ => { let v12 = ((-1) > (31));
 } };
if ((!(random() < 0.5))) { return ((this.growing[-1]) + (PI)); };

to_float(blend_oklab(this.tiles.at((this.growing[-1]), (this.growing[-1])), palette("fire").at(v2), blend_oklab((height()), (pixel_count()), v2)))
}
fn v13() {
switch (((((1) % 1000 * ((((this.growing.len()) % 1000 + (((pixel_count()) ^ height()) % 4)) ^ height()) % 4)) ^ height()) % 4)) { 1 | 3 => { if (((pixel_count()) >= (32))) { let v14 = (this.level);
 } else { let v15 = (this.level);
 };
();
 }, 2..4 => { for v16 in (((32) ^ height()) % 4)..=(((255) ^ height()) % 4) { v16 = v16;
v16 = v16;
v16 = (-1);
 };
let v17 = ((0.0) + (7));
 }, _ => { if ((random() < 0.5)) { ();
let v18 = (this.shifty);
 } else { let v19 = (this.level);
 };
();
();
 } };
if (((((height()) ^ height()) % 4) <= -1)) { for v20 in this.grid[(((if (((this.growing[-1]) >= (this.count))) { ((7)) } else { ((2)) }) ^ 0) % 4)] { let v21 = (31);
 };
if ((((((LIMIT) | ((this.late ?? 1))) ^ height()) % 4) != 1)) { return ({ let list = [1, 2.5, 0, (this.shifty)]; list[((((this.count)).to_int() ^ height()) % 4)] += (this.level); list[(((this.tiles.width) ^ height()) % 4)] }); };
for v22 in range((((31) ^ 0) % 4), (((1) ^ height()) % 4), ((((pixel_count()) ^ 0) % 4) | 1)) { let v23 = (1.0);
v22 &= v22;
 };
 };
let v24 = this.v1(this.balls[(((height()) ^ height()) % 4)].x);

((if ((((((if ((v24 > (LIMIT))) { v24 *= v24;
v24 = (this.level);
((5)) }) ?? (2)) ^ height()) % 4) in 0..2)) { if (((((this.count) ^ 0) % 4) < 1)) { return (switch (((random() < 0.5))) { _ => { (v24) } }); };
for v25 in [v24, 2, v24, 0.5] { v25 = v24;
let v26 = v24;
 };
(hsv(v24, (this.growing[-1]), v24)) }) ?? ease_elastic(v24))
}
fn update(t, dt) {
if ((((((this.late ?? 1)) ^ 0) % 4) < -1)) { { this.late = ((0) & ((this.count & 3))); };
{ this.balls[((palette("fire").at((7)) ^ (this.count & 3)) % 4)].x = ({ let list = [1, 2.5, 0, dt]; list[((((this.count & 3)) ^ 0) % 4)] += t; list[(((2) ^ (this.count & 3)) % 4)] }); };
{ this.cells.pad((((if (((((this.tiles.width) ^ 0) % 4) > -1)) { ((-1)) } else { ((pixel_count())) }) ^ 0) % 4) + 3, (t + dt)); };
 };
{ this.shifty = this.rows[-1].remove((((3) ^ (this.count & 3)) % 4)) ?? 1; };
dt /= (-dt);
}
fn draw(t) {
{ this.shifty = this.rows[-1].pop() ?? 7; };
{ this.count = palette("fire").at(t) % 50; };
t = to_float(rgb(t, t, t));
{ this.balls[((((this.count & 3)) ^ 0) % 4)].n |= (t).to_int(); };
{ this.balls[((((7) & (this.growing.len())) ^ (this.count & 3)) % 4)] = this.balls[((this.palettes[(((this.count) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)]; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }