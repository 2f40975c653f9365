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
();

((ln((PI)) != ({ let list = [1, 2.5, 0, (-1.5)]; list[((max((LIMIT), (5)) ^ height()) % 4)] += (0.0); list[(((-1) ^ height()) % 4)] })) != ((if (((2.0) <= (3))) { ((((((0.0)).to_int() ^ height()) % 4) == 2)) }) ?? (((((3) >> (width())) ^ height()) % 4) !in 0..2)))
}
fn v2(v3) {
switch ((if ((v3 in this.ints)) { (height()) } else { v3 })) { -1.5 => { if (((((if (((random()) > v3)) { ((width())) } else { ((-2147483647)) }) ^ height()) % 4) !in -1..=1)) { let v4 = (255);
let v5 = v4;
 } else { let v6 = v3;
 };
if (v1()) { return (if (v1()) { v3 += (-0.0);
(v3) } else { v3 /= (0.0);
let v7 = (31);
v7 = v3;
(v3) }); };
v3 *= to_float(mix(v3, (1e-8), (7)));
 }, -3..=0 => { for v8 in range(((max((this.tiles.width), ((this.late ?? 1))) ^ height()) % 4), ((((this.late ?? 1)) ^ 0) % 4), ((((switch (this.mode) { "a" => { ((7)) }, "c" | "b" => { ((this.growing.len())) }, _ => { ((height())) } }) ^ height()) % 4) | 1)) { v3 /= (2.0);
 };
if ((v3 in this.mixed)) { return (v3 + v3); };
 }, _ => { if ((v1() && (v3 in this.grid[(((this.count) ^ height()) % 4)]))) { return (v3 ** (0.5)); };
v3 -= (v3 / v3);
if ((((((32) ^ (3)) ^ height()) % 4) < 1)) { let v9 = v3;
v9 *= v9;
v3 = v3;
 } else { v3 *= v3;
let v10 = v3;
v3 = v10;
 };
 } };
if ((if ((v3 <= v3)) { ((this.on)) } else { let v11 = (false);
let v12 = (this.count);
((true)) })) { return ((0.5) - v3); };
if (((((this.tiles.width) ^ height()) % 4) in 0..2)) { return random(v3, v3); };

random((-v3 / 2), (if ((if ((((((this.late ?? 1)) ^ height()) % 4) >= -1)) { ((true)) } else { ((this.on)) })) { ((this.growing.len())) } else { (v3) }))
}
fn v13() {
if ((if ((((((-1) | (32)) ^ 0) % 4) == 1)) { ((false)) } else { ();
let v14 = (2.0);
((true)) })) { return (switch ((((this.growing.len()) ^ height()) % 4)) { 0 if ((if (((((width()) ^ height()) % 4) < 1)) { (((this.mode == "a"))) } else { ((true)) })) => { ((-0.0)) }, 1 | 3 => { ((16777217.0)) }, 2..4 => { ();
();
();
((this.level)) }, 3..=9 if ((!(((this.palettes[((this.palettes[((this.palettes[((this.floats.len ^ height()) % 4) % 2].at((this.shifty)) ^ height()) % 4) % 2].at((this.growing[-1])) ^ height()) % 4) % 2].at((this.shifty)) ^ 0) % 4) > 1))) => { ((3.7)) }, _ => { ((this.level)) } }); };
();
if ((((((-3) / -3) ^ height()) % 4) in -1..=1)) { return (switch (this.mode) { _ => { (((0.0 / 0.0))) } }); };

(-((-1.5) ** (this.tiles.width)))
}
fn update(t, dt) {
{ this["level"] = random((32), dt); };
for v15 in range((((255) ^ (this.count & 3)) % 4), ((((this.tiles.width) % 1000 - (((7) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4), -1) { { this.mixed[(((v15).to_int() ^ (this.count & 3)) % 4)] += t; };
{ let swap = dt; dt = t; t = swap; };
{ let swap = t; t = dt; dt = swap; };
 };
t = (-(this.level));
}
fn draw(t) {
{ this.shifty = this.cells.pop() ?? 7; };
{ this.shifty = this.cells.remove(((((this.late ?? 1)) ^ (this.count & 3)) % 4)) ?? 1; };
if ((!((((7) ^ 0) % 4) in 0..2))) { return this.v13(); };
{ let list = TABLE; list[((this.floats.len ^ 0) % 4)] = this.balls[((((if (v1()) { ((7)) }) ?? (this.count)) ^ (this.count & 3)) % 4)].x; this.mixed = list; };
if (((((this.growing.len()) ^ (this.count & 3)) % 4) <= -1)) { return this.v13(); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }