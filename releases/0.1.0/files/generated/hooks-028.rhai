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
if ((((this.shifty) != v2) ^ (((this.palettes[((min(v2, v2) ^ height()) % 4) % 2].at((this.level)) ^ height()) % 4) > 1))) { if ((v3 in this.ints)) { let v4 = ((height() < 3));
v2 ^= v2;
 } else { v3 -= v3;
v2 = v2;
let v5 = v3;
 };
v3 *= (switch (this.mode) { "c" | "b" if (((((v2 | (7)) ^ height()) % 4) >= 2)) => { ((0.5)) }, _ => { let v6 = v3;
v6 += v6;
((0.1)) } });
switch (((v3 < v3))) { false => { v2 ^= v2;
v2 = (31);
 }, _ => { let v7 = v3;
 } };
 } else { switch ((((-3) ^ height()) % 4)) { 0 => { v3 += v3;
v2 += (5);
 }, 1 | 3 => { v3 += v3;
v2 += v2;
v2 = v2;
 }, 1 => { v2 = v2;
v2 |= v2;
let v8 = v3;
 }, 2..4 if ((v3 > v2)) => { v2 = (width());
 }, _ => { v2 = v2;
v3 %= v3;
let v9 = v3;
 } };
v3 -= (v3 / v3);
 };
if ((!(!(!((((0) ^ 0) % 4) >= 0))))) { if ((((v2 ^ height()) % 4) in 0..2)) { let v10 = v3;
v10 *= v10;
v10 = v2;
 };
let v11 = (v2 ** v3);
if (((v11 == v11) != (v2 <= (255)))) { return this.balls[((v2 ^ 0) % 4)].x; };
 } else { if ((((v2 ^ height()) % 4) < 0)) { return (if ((((this.palettes[((palette("fire").at(v3) ^ height()) % 4) % 2].at(v3) ^ height()) % 4) <= 2)) { v2 } else { v3 }); };
v3 = (v3 * v2);
v3 = random((this.growing[-1]), v2);
 };

((v2 - v2) + ceil((1)))
}
fn v12() {
if (((((GLOW.at(((1.0 / 0.0))) ^ height()) % 4) >= 1) || (!(((-3) != (0.0)) && (((((255) | (255)) ^ height()) % 4) > -1))))) { if (((((width()) ^ height()) % 4) in 0..2)) { ();
 } else { let v13 = (-3);
 };
if ((((((3) % 1000 + (((height()) ^ height()) % 4)) ^ 0) % 4) == 2)) { return (-(0.5)); };
();
 };
if ((((min((3), (32)) ^ height()) % 4) == -1)) { return to_float(sin((-1.5))); };

random(((if ((switch (((((min((0), (1)) ^ height()) % 4) <= 1))) { false => { ((false)) }, _ => { ((true)) } })) { ();
(((-1.0 / 0.0))) }) ?? (1e-8)), hue((-3)))
}
fn v14(v15) {
v15 **= (((if (((([v15, 2, v15, 0.5].index_of((height())) ^ height()) % 4) >= -1)) { let v16 = (this.growing.len());
v16 &= (this.growing.len());
v15 = v15;
((this.level)) }) ?? v15) / this.balls[(((5) ^ height()) % 4)].x);
v15 = (if ((if (((((1) ^ height()) % 4) <= 0)) { (((this.late == ()))) } else { let v17 = ((0.0 / 0.0));
((this.on)) })) { ((-v15)) } else { (v12()) });

(-hash(v15, (this.shifty)) / 2)
}
fn update(t, dt) {
{ this.rows.insert(1, this.cells); };
t **= random(dt, (this.shifty));
{ let swap = dt; dt = t; t = swap; };
for v18 in range(((this.ints.index_of(t) ^ 0) % 4), ((((width()) << ((this.count & 3))) ^ (this.count & 3)) % 4), ((((t).to_int() ^ (this.count & 3)) % 4) | 1)) { let v19 = dt;
{ this.palettes[0] = if ((((this.palettes[((v18 ^ (this.count & 3)) % 4) % 2].at((this.count)) ^ (this.count & 3)) % 4) <= 2)) { GLOW } else { palette("fire") }; };
t = (0.5);
 };
}
fn draw(t) {
if ((random() < 0.5)) { return this.balls[(((this.tiles.width) ^ (this.count & 3)) % 4)].x; };
{ this.floats = [to_float(fbm(t, t)), to_float(fract(t)), 0.5, this.floats[0]]; };
t = (if ((((((this.tiles.width) ^ 0) % 4) in -1..=1) || ((t in [(this.growing[-1]), 2, t, 0.5]) && ((((if ((if (((if ((if (({ let bits = ((this.late ?? 1)); bits[(((2) ^ (this.count & 3)) % 4)] })) { (((this.mode == "a"))) } else { ((false)) })) { ((((this.count & 3) < 3))) }) ?? ((this.mode == "a")))) { ((this.on)) } else { ((false)) })) { t = t;
{ this.floats[((((this.growing.len()) % 1000 - (((this.tiles.width) ^ 0) % 4)) ^ (this.count & 3)) % 4)] -= (32); };
((1)) } else { { this.palettes[0] = if (((t < (-1.5)) || ((((31) ^ (this.count & 3)) % 4) >= 0))) { GLOW } else { palette("fire") }; };
((1)) }) ^ (this.count & 3)) % 4) < 0)))) { t = t;
let v20 = t;
(v20) } else { { this.on = ((t in this.grid[(((3) ^ (this.count & 3)) % 4)])); };
(t) });
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }