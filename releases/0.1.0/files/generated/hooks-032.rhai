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
if (((width()) == (3))) { if (((((LIMIT) ^ height()) % 4) == -1)) { throw "no"; };
 } else { if ((((-2147483647 - 1)) < ((-1.0 / 0.0)))) { return ((random()) != (-3)); };
for v2 in range(((((2) % (7)) ^ height()) % 4), ((((1e-8)).to_int() ^ height()) % 4), -1) { let v3 = ((height() < 3));
let v4 = (PI);
v4 = v4;
 };
 };

(((((LIMIT) % 1000 * ((min((0), (7)) ^ height()) % 4)) ^ height()) % 4) > 0)
}
fn v5(v6, v7) {
if ((if (({ let bits = v7; bits[((v7 ^ height()) % 4)] })) { ((false)) })) { let v9 = (if (((((v7).to_int() ^ 0) % 4) == 2)) { let v8 = v7;
(v7) } else { ((width())) });
switch (((v9 ^ height()) % 4)) { 0 => { v9 = v7;
let v10 = (1.0);
 }, 1 | 3 => { v6 = (this.shifty);
v9 = v9;
 }, -1 if (v1()) => { v9 = v7;
 }, 1 => { let v11 = v7;
v6 = (this.growing[-1]);
let v12 = (5);
 }, 2..4 => { let v13 = (random());
 }, 3..=9 if ((!(v7 <= v9))) => { let v14 = (7);
 },  };
v9 ^= random_int((-1), (1));
 };
let v15 = 0; do { v15 += 1; if v15 > 4 { break; }; { v7 &= this.tiles.at((this.growing[-1]), v6);
let v16 = (if ((v7 <= v6)) { (((height() < 3))) } else { ((false)) });
if (({ let bits = v15; bits[((((if (v1()) { ((this.growing.len())) }) ?? v7) ^ height()) % 4)] })) { v6 = (this.growing[-1]);
 };
 }} until ((((this.tiles.at(v7, v7) ^ 0) % 4) == 2));
v6 = sign((this.mixed.get((((v7 | (this.tiles.width)) ^ height()) % 4) * 2) ?? 1));

((-v7 / 2)).to_int()
}
fn update(t, dt) {
switch ((v1())) { true => { { this.cells.truncate(((palette("fire").at((this.shifty)) ^ (this.count & 3)) % 4)); };
{ this.mode = "b"; };
 },  };
for v17 in range((((switch (this.mode) { "a" => { ((this.growing.len())) }, _ => { (((this.count & 3))) } }) ^ (this.count & 3)) % 4), ((this.palettes[(((7) ^ (this.count & 3)) % 4) % 2].at((32)) ^ 0) % 4), -3) { { this.on = this.v5(t, v17); };
if (((this.level) >= t)) { dt = t;
let v18 = dt;
 };
 };
{ blend_mode("add", ((-3e9) - (this.count))); };
if ((((this.palettes[(((((this.late ?? 1)) & (this.count)) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4) >= 2)) { return max((-3), (this.tiles.width)); };
}
fn draw(t) {
t = (-(t - t));
{ let old = this.floats; { this.odd[0] = ((this.count & 3)); }; this.floats[((this.tiles.at(t, (this.level)) ^ (this.count & 3)) % 4)] = old[((((5) ^ (1)) ^ (this.count & 3)) % 4)]; this.level = total(old); };
if (((this.level) > t)) { t = (this.level);
 } else { t = (GAIN);
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }