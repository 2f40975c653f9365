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
v2 *= (if ((!((((LIMIT) ^ 0) % 4) > -1))) { let v3 = (if ((((((32) % 1000 * (((0) ^ height()) % 4)) ^ height()) % 4) in -1..=1)) { (pixel_count()) } else { (0.5) });
v3 = ({ let list = [1, 2.5, 0, v2]; list[(((height()) ^ height()) % 4)] += (0.1); list[(((height()) ^ 0) % 4)] });
((if ((v2 < (pixel_count()))) { (32) } else { (1e38) })) } else { ((if (((1e-8) in TABLE)) { (7) } else { (-1.5) })) });
for v4 in TABLE { for v5 in TABLE { v2 += (-3e9);
 };
 };

((((7) ^ 0) % 4) == 2)
}
fn v6(v7, v8) {
for v9 in -1..(((v7).to_int() ^ height()) % 4) { if ((((v9 ^ height()) % 4) in 0..2)) { let v10 = v7;
v7 *= v7;
v10 %= (random());
 } else { let v11 = v8;
 };
let v12 = random(v9, v9);
v12 += (-(0.1));
 };
if (((if (({ let bits = (255); bits[(((this.count) ^ height()) % 4)] })) { ((this.on)) }) ?? ((this.mode == "a")))) { return ((if ((random() < 0.5)) { (v7) }) ?? v7); };

random(sign((this.growing[-1])), cos(v7))
}
fn v13() {
for (v15, v14) in TABLE { let v16 = ease_elastic(v14);
 };

(((-3e9) - (PI)) >= (if ((((palette("fire").at((height())) ^ height()) % 4) !in 0..2)) { ((2.0)) } else { ((5)) }))
}
fn update(t, dt) {
t %= ((if ((((((this.count & 3)) ^ (this.count & 3)) % 4) !in 0..2)) { (pixel_count()) } else { t }) / this.v6(dt, (true)));
{ let next = this.cells; next.push(this.v6((GAIN), (true))); { this.balls[(((0) ^ (this.count & 3)) % 4)] = this.balls[((((this.level)).to_int() ^ 0) % 4)]; }; this.cells = next; };
}
fn draw(t) {
{ this.balls[(((255) ^ (this.count & 3)) % 4)] = #{n: ((2) << (255)), x: (((this.late ?? 1)) - (this.shifty))}; };
let v17 = this.balls[(((0) ^ (this.count & 3)) % 4)].x;
{ fade(0.3); };
if ((random() > 0.5)) { { this.sparks.remove(((this.floats.index_of((this.shifty)) ^ (this.count & 3)) % 4)); };
 } else { { let ball = spark(t, 1); ball.n = (LIMIT); this.sparks.push(ball); };
v17 = t;
t *= t;
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }