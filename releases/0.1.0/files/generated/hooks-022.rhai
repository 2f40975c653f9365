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
v3 += (if (((((this.count) ^ 0) % 4) !in -1..=1)) { (((2.0) * (-1.5))) } else { (random(v2, v2)) });

(((255) / (1)) / -3)
}
fn v4(v5) {
if ((random() > 0.5)) { if ((((palette("fire").at(v5) ^ height()) % 4) !in -1..=1)) { v5 += v5;
v5 = ((-2147483647 - 1));
v5 = (LIMIT);
 } else { v5 = v5;
v5 = v5;
v5 = (7);
 };
 };
v5 ^= (if ((v5 >= (-3e9))) { v5 = (if (((GAIN) == ((0.0 / 0.0)))) { ((3)) } else { v5 ^= v5;
((31)) });
(GLOW.at((-1.5))) } else { (((5) ^ v5)) });

((if ((((GLOW.at((1.0)) ^ height()) % 4) < 2)) { (((-0.0) in TABLE)) }) ?? (v5 != (1.0)))
}
fn v6(v7) {
for v8 in range(((GLOW.at((0.5)) ^ height()) % 4) * 0.5, (((0) ^ 0) % 4) + 0.5, 0.7) { if (((32) != v8)) { v7 &= v7;
v7 |= ((height() < 3));
 } else { let v9 = v8;
v9 = v8;
 };
 };
v7 = (((((height())).to_int() ^ height()) % 4) > 2);
v7 = ((-(32) / 2) != sqrt((-1.5)));

random(smoothstep((1), (PI), (0.5)), ((2) - (5)))
}
fn update(t, dt) {
if ((t < t)) { { this.mixed[((((this.count & 3)) ^ 0) % 4)] = (this.floats.get(((((if ((t == t)) { ((width())) }) ?? (255)) ^ 0) % 4) * 2) ?? 1); };
dt = (dt + dt);
{ this.grid[(((0) ^ (this.count & 3)) % 4)][(((((this.count & 3)) % 2) ^ (this.count & 3)) % 4)] = ((3) % 1000 + ((min((this.tiles.width), ((this.late ?? 1))) ^ (this.count & 3)) % 4)); };
 } else { dt = (dt / dt);
 };
{ this.grid[(((0) ^ 0) % 4)][((this.v1((this.tiles.width), t) ^ 0) % 4)] = palette("fire").at(t); };
t /= v6((false));
}
fn draw(t) {
if (((if ((t >= t)) { ((false)) }) ?? (((this.count & 3) < 3)))) { for v10 in this.floats { { this.ints[(((this.count) ^ (this.count & 3)) % 4)] ^= (this.count); };
 };
{ this.rows.push([random((this.growing[-1]), t)]); };
 } else { t += (-(PI));
{ this.rows[-1].truncate((((this.growing.len()) ^ (this.count & 3)) % 4)); };
switch ((((this.count) ^ 0) % 4)) { 1 | 3 => { t = (1e-8);
 }, _ => { let v11 = t;
v11 = v11;
{ this.shifty = t; };
 } };
 };
if ((((if (({ let bits = (5); bits[(((width()) ^ 0) % 4)] })) { ((true)) }) ?? (false)) ^ v4((this.growing.len())))) { if (((((this.tiles.width) ^ 0) % 4) <= 1)) { t += (-1.5);
{ this.sparks.pad((([t, 2, (3.7), 0.5].len ^ (this.count & 3)) % 4), #{x: t, n: 1}); };
 } else { { this.floats[(((LIMIT) ^ (this.count & 3)) % 4)] -= ((this.count & 3)); };
t *= t;
 };
{ this.floats = [to_float(smoothstep(t, (LIMIT), t)), to_float(cos(t)), 0.5, this.floats[0]]; };
{ this.count = this.balls[(((this.growing.len()) ^ (this.count & 3)) % 4)].nudge((-t)); };
 };
{ this.floats = [random(((1.0 / 0.0)), t), (t / t), 0.5, this.floats[0]]; };
{ this.stack.pad((((1) ^ (this.count & 3)) % 4) + 3, random(t, t)); };
let v12 = 0; loop { v12 += 1; if v12 > (([((this.count & 3)), 2, (1e-8), 0.5].index_of(t) ^ 0) % 4) { break v12; }; { { this.count = v12 % 50; };
{ this.sparks.insert(((((this.late ?? 1)) ^ (this.count & 3)) % 4), this.hero); };
 }};
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }