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
if ((!((this.shifty) < (this.level)))) { v3 *= ({ let list = [1, 2.5, 0, (5)]; list[((((255) << (5)) ^ height()) % 4)] += (this.level); list[((((3) % (width())) ^ height()) % 4)] });
let v4 = 0; while v4 < (((this.count) ^ height()) % 4) && (((if ((if (((this.tiles.width) in [v3, 2, (this.level), 0.5])) { (((this.mode == "a"))) })) { ((true)) }) ?? (true))) { v4 += 1; { v3 += (this.growing[-1]);
 }};
 } else { let v7 = ((if (((if (((((height()) ^ height()) % 4) == 0)) { let v5 = (this.level);
let v6 = v3;
(((height() < 3))) }) ?? (true))) { ((5)) }) ?? (this.count));
v3 += ((this.count) % v3);
if (((((v7 << (height())) ^ 0) % 4) < 1)) { return (if (((((v7 % 1000 * (((32) ^ height()) % 4)) ^ height()) % 4) < 0)) { v7 = v7;
v3 += v7;
let v8 = (3.7);
((this.level)) } else { ((-1.5)) }); };
 };
for v9 in ((this.palettes[((((5) << (height())) ^ height()) % 4) % 2].at(v2) ^ height()) % 4)..=((((5) % 1000 - (((if ((if ((((min((this.count), (height())) ^ height()) % 4) != 0)) { v2 = v3;
v3 = v3;
(((height() < 3))) } else { ((false)) })) { ((height())) } else { ((-3)) }) ^ height()) % 4)) ^ height()) % 4) { for v10 in -1..(((31) ^ height()) % 4) { let v11 = (this.level);
v10 = v10;
 };
for v12 in (((height()) ^ height()) % 4)..=(((-3) ^ 0) % 4) { v12 = (65536);
v12 &= (-1);
let v13 = v9;
 };
v9 >>= ((LIMIT) % 1000 + ((v9 ^ height()) % 4));
 };

(-(if ((((((32) + (3)) ^ height()) % 4) !in -1..=1)) { ((3.7)) } else { let v14 = (false);
let v15 = (this.level);
(v15) }))
}
fn v16() {
();
();

random(({ let list = [1, 2.5, 0, (this.shifty)]; list[(((pixel_count()) ^ height()) % 4)] += (this.level); list[(((height()) ^ height()) % 4)] }), ({ let list = [1, 2.5, 0, ((-1.0 / 0.0))]; list[(((0) ^ height()) % 4)] += (GAIN); list[((palette("fire").at((this.growing[-1])) ^ 0) % 4)] }))
}
fn update(t, dt) {
{ let ball = spark((switch (((((if ((((GLOW.at(t) ^ (this.count & 3)) % 4) == 2)) { t = t;
let v17 = (0.5);
{ let swap = v17; v17 = t; t = swap; };
((this.count)) }) ?? (this.growing.len())) ^ (this.count & 3)) % 4)) { 1 | 3 => { ((this.level)) }, -1 => { (dt) }, _ => { (((0.0 / 0.0))) } }), 1); ball.n = this.palettes[(((width()) ^ (this.count & 3)) % 4) % 2].at(dt); this.sparks.push(ball); };
if ((t <= dt)) { if ((dt > (this.growing[-1]))) { return (-dt); };
{ this.odd[0] = random_int((-3), (this.count)); };
{ this.sparks.remove(((((this.tiles.width)).to_int() ^ (this.count & 3)) % 4)); };
 } else { { this.shifty = this.rows[-1].shift() ?? 0.5; };
 };
if ((if ((switch (((t >= dt))) { true if ((!((2) in this.floats))) => { ((true)) }, _ => { { this.hero.nudge(t); };
(((this.mode == "a"))) } })) { ((this.on)) } else { ((true)) })) { let v18 = (0);
let v19 = v18;
 } else { { this["level"] = (random()); };
let v20 = (this.growing.len());
 };
}
fn draw(t) {
{ this.balls[(((this.growing.len()) ^ (this.count & 3)) % 4)].n |= this.tiles.at(t, t); };
for v21 in 0..15 { { this.hero.y = 1; };
 };
let v22 = (if (((this.growing[-1]) in this.ints)) { (this.growing.len()) } else { t });
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }