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

((if ((!((32) != (-1)))) { (0) } else { (0.5) })).to_int()
}
fn v2(v3, v4) {
v3 = (max((-1.5), v4) > (if ((v4 < v4)) { (255) } else { v4 }));
v3 = (((((5)).to_int() ^ height()) % 4) == 2);
switch ((((this.growing.len()) ^ height()) % 4)) { 0 => { let v5 = [v4, 2, (random()), 0.5][(((this.growing.len()) ^ height()) % 4)];
if (((if (((((pixel_count()) ^ height()) % 4) in -1..=1)) { (((this.mode == "a"))) }) ?? (false))) { v4 = v4;
let v6 = v5;
 };
v5 = ease_in((-3));
 }, -1 => { if ((switch ((((255) ^ height()) % 4)) { 1 | 3 => { (((this.mode == "a"))) }, -1 => { let v7 = ((this.late == ()));
v7 = v3;
v3 |= ((this.mode == "a"));
(v7) }, 2..4 => { v4 = v4;
let v8 = v4;
let v9 = v3;
(v9) }, _ => { let v10 = v3;
v4 -= v4;
v3 |= v3;
(((this.late == ()))) } })) { v3 = v3;
v4 %= (this.level);
 } else { v3 ^= (true);
v4 %= v4;
 };
 }, 3..=9 => { for v11 in ((v1() ^ height()) % 4)..=(((255) ^ height()) % 4) { v4 = v4;
let v12 = v4;
v12 /= v4;
 };
v4 = to_float(noise(v4, v4));
 },  };

(if (((if (((((width()) ^ height()) % 4) != 1)) { (((this.late == ()))) }) ?? (true))) { ((if (((((1e-40) < v4) && (!(((((this.tiles.width) & (2)) ^ height()) % 4) >= 1))) || (v4 in this.mixed))) { ((width())) }) ?? (LIMIT)) } else { ((if ((if (((((height()) ^ 0) % 4) in -1..=1)) { (((height() < 3))) } else { ((true)) })) { ((this.level)) }) ?? (0.0)) })
}
fn update(t, dt) {
{ let list = TABLE; list[(((this.tiles.width) ^ (this.count & 3)) % 4)] = (dt + dt); this.mixed = list; };
{ this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
{ this.count = get_pixel((((3) ^ (this.count & 3)) % 4), 1) % 50; set_pixel((((LIMIT) ^ (this.count & 3)) % 4), 1, ((0) % 1000 - ((this.tiles.at((this.growing[-1]), t) ^ (this.count & 3)) % 4))); };
{ this.mixed[(((if ((t in this.floats)) { (((this.late ?? 1))) } else { let v13 = dt;
((this.growing.len())) }) ^ (this.count & 3)) % 4)] = cos(t); };
let v14 = 0; while v14 < ((v1() ^ (this.count & 3)) % 4) && ((((palette("fire").at(t) ^ (this.count & 3)) % 4) in -1..=1)) { v14 += 1; { t = (random());
{ this.balls[(((1) ^ (this.count & 3)) % 4)] = #{n: v14, x: (PI)}; };
t *= dt;
 }};
}
fn draw(t) {
let v15 = this.v2((if ((t > t)) { (((this.late == ()))) } else { ((false)) }), random((this.growing[-1]), (this.shifty)));
let v16 = this.v2((true), t);
v15 = this.balls[((palette("fire").at(v16) ^ 0) % 4)].n;
{ this.hero = spark((if ((({ let bits = (0); bits[(((255) ^ (this.count & 3)) % 4)] }) == ((this.count) == t))) { (t) } else { ((this.level)) }), v1()); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }