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
v2 -= ((v2 - v2)).to_int();
v2 &= palette("fire").at((v2 - v2));
if (((((v2 | (LIMIT)) ^ height()) % 4) <= 1)) { if ((v2 != (0.5))) { v2 = (-3);
 };
if (((-1.5) < v2)) { let v3 = (true);
let v4 = (3.7);
 } else { v2 = v2;
let v5 = (true);
let v6 = (1e-40);
 };
if ((v2 in TABLE)) { return random_int(v2, (2)); };
 } else { for v7 in ((GLOW.at(v2) ^ height()) % 4)..=(((switch ((((-3) ^ height()) % 4)) { -1 => { (v2) }, 1 => { (v2) }, 2..4 => { ((255)) }, _ => { let v8 = v2;
let v9 = ((height() < 3));
((0)) } }) ^ height()) % 4) { v7 |= v7;
let v10 = (height());
{ let swap = v7; v7 = v2; v2 = swap; };
 };
 };

((v2 % (height() + 1)) ^ (v2 ^ (width())))
}
fn update(t, dt) {
{ let kept = []; for s in this.sparks { s.x += 1; if ((!({ let bits = (this.tiles.width); bits[(((if ((((v1((31)) ^ (this.count & 3)) % 4) <= -1)) { ((width())) } else { let v11 = (-3);
{ this.palettes[0] = if ((!((if ((((v11 ^ (this.count & 3)) % 4) != -1)) { ((false)) } else { ((true)) }) || ((if ((!((if ((v11 in this.mixed)) { { this.sparks.pad((((dt).to_int() ^ (this.count & 3)) % 4), #{x: (3.7), n: 1}); };
((true)) }) ?? (((this.count & 3) < 3))))) { ((this.on)) }) ?? (true))))) { GLOW } else { palette("fire") }; };
t = dt;
((this.tiles.width)) }) ^ (this.count & 3)) % 4)] }))) { kept.push(s); } } this.sparks = kept; };
{ this.ints[((((1)).to_int() ^ (this.count & 3)) % 4)] ^= v1((this.growing.len())); };
{ this.late = ((5) / ((this.count & 3) + 1)); };
{ polyline(this.grid[0], palette("fire").at(dt)); };
}
fn draw(t) {
{ this.rows[-1] += random(t, t); };
{ this.mixed[((this.tiles.at((this.growing.len()), (this.level)) ^ (this.count & 3)) % 4)] -= this.balls[((((this.late ?? 1)) ^ (this.count & 3)) % 4)].x; };
{ this.mixed[((((this.tiles.width) % 1000 * (((if ((!(!(((((this.late ?? 1)) ^ 0) % 4) > 2)))) { ((width())) } else { ((this.tiles.width)) }) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)] *= (if (((width()) > t)) { (-1) } else { (1.0) }); };
if ((!(((((this.late ?? 1)) ^ (this.count & 3)) % 4) in 0..2))) { return ((this.tiles.width) | (31)); };
t += (t ** t);
if ((if (((((((this.count) ^ (this.count & 3)) % 4) in 0..2) == (!(!(if (((this.growing[-1]) <= (0.1))) { ((false)) } else { ((false)) })))) == (((((-2147483647 - 1)) ^ 0) % 4) >= 0))) { { this.balls[((this.palettes[((((1) >> (-3)) ^ (this.count & 3)) % 4) % 2].at(t) ^ 0) % 4)] = #{n: (5), x: (this.shifty)}; };
((false)) } else { ((((this.count & 3) < 3))) })) { let v12 = (0.1);
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }