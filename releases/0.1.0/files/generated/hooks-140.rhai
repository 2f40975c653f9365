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
v3 = (to_float(noise(v3, v3, v3)) + (if ((((!(((GLOW.at(v3) ^ 0) % 4) !in -1..=1)) && ((((0) ^ height()) % 4) >= 2)) == (!(if ((v3 > v3)) { (v2) } else { ((true)) })))) { (v3) } else { (v3) }));

sin((if (((width()) > v3)) { (v3) } else { v3 += v3;
let v4 = v3;
((5)) }))
}
fn v5() {
();
for v6 in -1..((this.tiles.at((this.level), (this.shifty)) ^ 0) % 4) { let v7 = 0; do { v7 += 1; if v7 > 4 { break; }; { v6 = v7;
 }} until ((((v6 ^ height()) % 4) in -1..=1));
v6 ^= random_int(v6, v6);
 };

(v1((false), (0.0)) <= ((7) + (this.shifty)))
}
fn v8(v9, v10) {
let v11 = (((TABLE.index_of(v10) ^ height()) % 4) !in 0..2);

rgb8((if (((16777217.0) != v9)) { (v10) } else { (v10) }), blue((LIMIT)), (if (((v9 != v10) || (v9 < v10))) { (v9) } else { let v12 = (height());
v9 += v10;
v11 = (true);
(v12) }))
}
fn update(t, dt) {
if (((((width()) ^ (this.count & 3)) % 4) !in -1..=1)) { let v13 = 0; loop { v13 += 1; if v13 > ((((-3) % 1000 * (((31) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) { break v13; }; { { this["level"] = (2.0); };
 }};
if (((((if (this.v5()) { dt = dt;
{ polyline(this.grid[0], ((this.count & 3))); };
((this.tiles.width)) } else { (((this.late ?? 1))) }) ^ (this.count & 3)) % 4) < -1)) { dt -= (random());
 } else { t += (GAIN);
dt -= dt;
 };
if ((((this.palettes[(((-3) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4) <= 2)) { return (if (((((this.count) ^ (this.count & 3)) % 4) < -1)) { ((this.count & 3)) } else { dt }); };
 } else { { this.floats = [to_float(fract(t)), (dt % (this.count)), 0.5, this.floats[0]]; };
{ this.on = ((random() < 0.5)); };
{ let next = this.grid; next[((palette("fire").at(t) ^ (this.count & 3)) % 4)][(((0) ^ (this.count & 3)) % 4)] = this.palettes[((((this.late ?? 1)) ^ 0) % 4) % 2].at((255)); { this.rows[1].push(t); }; this.grid = next; };
 };
{ this.on = (({ let bits = (3); bits[(((this.tiles.width) ^ (this.count & 3)) % 4)] })); };
let v14 = 0; while v14 < ((((this.count & 3)) ^ (this.count & 3)) % 4) && ((switch ((((if ((dt >= t)) { { this.mixed[(((this.growing.len()) ^ 0) % 4)] *= t; };
((true)) } else { { let list = TABLE; list[(((2) ^ (this.count & 3)) % 4)] = t; this.mixed = list; };
{ let next = this.grid; next[(((this.growing.len()) ^ (this.count & 3)) % 4)][((palette("fire").at((3)) ^ (this.count & 3)) % 4)] = (this.tiles.width); { this.rows.insert(1, this.cells); }; this.grid = next; };
{ let swap = t; t = dt; dt = swap; };
((((this.count & 3) < 3))) }) & (dt in [t, 2, dt, 0.5])))) { _ => { dt -= t;
(((this.late == ()))) } })) { v14 += 1; { if ((!this.v5())) { let v16 = ((this.count & 3));
{ this.rows = [[(1.0)], [], [(0.1), 1.0]]; };
 } else { { this["level"] = (1.0); };
{ text(((v14 ^ (this.count & 3)) % 4), -2, (this.level), (31)); };
{ this.shifty = dt; };
 };
if ((t >= t)) { return (-v14 / 2); };
dt = (t - (16777217.0));
 }};
dt %= (t ** t);
if ((((((1) % 1000 * ((((this.growing.len()) | (2)) ^ (this.count & 3)) % 4)) ^ 0) % 4) !in -1..=1)) { return ease_in_out(dt); };
{ this.floats[((((this.growing.len()) ** ((this.late ?? 1))) ^ (this.count & 3)) % 4)] *= ((if ((!((if (((((0) ^ (this.count & 3)) % 4) < -1)) { ((((this.count & 3) < 3))) } else { ((true)) }) || (t >= dt)))) { (t) }) ?? dt); };
}
fn draw(t) {
{ this.hero = spark(random((1e-8), (31)), this.palettes[((((this.growing.len())).to_int() ^ (this.count & 3)) % 4) % 2].at((this.tiles.width))); };
{ this.cells.push(this.balls[(((LIMIT) ^ (this.count & 3)) % 4)].x); };
{ this.count = this.balls[(((this.tiles.width) ^ 0) % 4)].nudge(random(t, t)); };
t %= (-t);
t += (t ** (0.5));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }