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
if ((((v3 ^ 0) % 4) <= 2)) { let v4 = random((height()), v3);
let v5 = (if ((((v3 ^ height()) % 4) !in -1..=1)) { (v3) });
 } else { let v6 = (v3 > v3);
v3 = GLOW.at(v3);
 };

fbm(({ let list = [1, 2.5, 0, (1.0)]; list[(((if (((((v3 % 1000 + (((31) ^ 0) % 4)) ^ height()) % 4) == 0)) { (v3) } else { (v3) }) ^ 0) % 4)] += (PI); list[(((7) ^ height()) % 4)] }), sign((-0.0)))
}
fn v7() {
switch (((((max((height()), (7)) ^ height()) % 4) != -1))) { true if ((((TABLE.index_of((PI)) ^ height()) % 4) == 1)) => { ();
();
 }, _ => { let v8 = (((((random())).to_int() ^ height()) % 4) in -1..=1);
if (((0.1) < (height()))) { v8 = v8;
let v9 = (0.5);
let v10 = (width());
 };
if (((1) < (height()))) { let v11 = (0.1);
v11 = (0.5);
 };
 } };
switch (((palette("fire").at((width())) ^ height()) % 4)) { 1 | 3 => { ();
();
switch (((!((((32) ^ height()) % 4) >= 0)))) { true => { let v12 = (0.1);
v12 = (3.7);
let v13 = (2);
 }, _ => { ();
let v14 = (random());
 } };
 }, 1 => { if ((((((width()) % 1000 - ((random_int((2), (LIMIT)) ^ height()) % 4)) ^ height()) % 4) !in 0..2)) { let v15 = ((height() < 3));
v15 |= v15;
 };
();
();
 }, 2..4 => { if ((switch (((((32) - (0)) ^ height()) % 4)) { 0 => { ((true)) }, -1 => { ((true)) }, 2..4 => { ((true)) }, 3..=9 => { ((true)) }, _ => { ((true)) } })) { return ((65536) % (16777217.0)); };
 }, 3..=9 => { if ((((GLOW.at((0.0)) ^ 0) % 4) !in -1..=1)) { throw "no"; };
 },  };

random(v1((true), (-2147483647)), (TABLE.get(((((-2147483647 - 1)) ^ height()) % 4) * 2) ?? 1))
}
fn update(t, dt) {
t = ((t * (this.shifty)) * ((if ((((max(((this.count & 3)), ((this.late ?? 1))) ^ (this.count & 3)) % 4) !in 0..2)) { (dt) }) ?? dt));
{ font("4x6"); this.count = text_width((((3) ^ (this.count & 3)) % 4)); };
}
fn draw(t) {
{ this.sparks.push(spark(v7(), this.floats.index_of((this.count)))); };
{ this["level"] = (t / (this.count)); };
{ this.late = ((32) >> ((this.late ?? 1))); };
if ((if ((((((1) << (-2147483647)) ^ 0) % 4) !in 0..2)) { (((this.late == ()))) } else { ((false)) })) { return (-t); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }