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
let v2 = GLOW.at(mix((5), (1), (255)));
v2 >>= (switch (cos((1.0))) { 0 => { (((width()) % 1000 - ((v2 ^ height()) % 4))) }, 0.5 | 1.0 if ((((palette("fire").at(v2) ^ height()) % 4) != -1)) => { ((v2 >> v2)) }, -1.5 if ((((v2 ^ height()) % 4) > 0)) => { (GLOW.at((width()))) }, _ => { (random_int(v2, v2)) } });

atan((v2 - v2))
}
fn v3() {
if (((2) >= (height()))) { return ((((if ((((((32)).to_int() ^ 0) % 4) != 0)) { ((2)) } else { ();
let v4 = ((height() < 3));
let v5 = (0.5);
((height())) }) ^ height()) % 4) in -1..=1); };

((v1() < v1()) && (if (((((32) ^ 0) % 4) == 1)) { ((if ((switch ((2)) { 0 => { ((false)) }, 0.5 | 1.0 if (((32) > (LIMIT))) => { (((height() < 3))) }, -1.5 => { ((false)) }, _ => { ((true)) } })) { ((false)) } else { ((true)) })) } else { (((3) != (width()))) }))
}
fn v6() {
switch (((switch ((v3())) { true => { ((false)) }, false => { ();
let v7 = (5);
v7 ^= v7;
((true)) }, _ => { (((height() < 3))) } }))) { false => { ();
();
 },  };
();

this.tiles.at(v1(), this.balls[(((31) ^ height()) % 4)].x)
}
fn update(t, dt) {
dt = ((t - (pixel_count())) ** (t * dt));
dt *= to_float(hypot((this.ints.get((((3) ^ (this.count & 3)) % 4) * 2) ?? 1), v1()));
t *= (-to_float(mix(((this.count & 3)), t, (this.shifty))));
{ this.rows = [[(-t)], [], [random(t, (this.growing.len())), 1.0]]; };
}
fn draw(t) {
{ this.rows.push([to_float(asin((0.5)))]); };
if ((((this.v6() ^ 0) % 4) !in 0..2)) { return this.v6(); };
{ this.floats = [((if ((((((this.tiles.width) % 1000 * ((min((5), (32)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) > 2)) { (t) }) ?? t), ((this.level) + t), 0.5, this.floats[0]]; };
{ let old = this.floats; { if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } }; this.floats[(((-3) ^ 0) % 4)] = old[((GLOW.at(t) ^ (this.count & 3)) % 4)]; this.level = total(old); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }