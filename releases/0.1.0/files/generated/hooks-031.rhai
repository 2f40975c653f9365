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
v2 -= fbm(({ let list = [1, 2.5, 0, v2]; list[((palette("fire").at(v2) ^ height()) % 4)] += (0.0); list[((((if ((random() < 0.5)) { ((31)) }) ?? (1)) ^ height()) % 4)] }), (-v2 / 2), (v2 - v2));

to_float(hsv8((-(1e-8) / 2), (if (((((3) ^ height()) % 4) >= 2)) { (-1) } else { (random()) }), ((if (((if ((!(v2 != v2))) { ((false)) }) ?? ((height() < 3)))) { ((0.0)) }) ?? (32))))
}
fn v4(v5) {
switch ((((switch ((((255) ^ height()) % 4)) { 0 => { ((32)) }, 1 | 3 if (((-3) <= (0.1))) => { ((pixel_count())) }, -1 => { ((height())) }, 1 => { ((31)) }, _ => { ((31)) } }) ^ height()) % 4)) { 3..=9 => { if ((((if (((-3) in TABLE)) { v5 = (true);
let v6 = ((-1.0 / 0.0));
(v5) }) ?? ((height() < 3))) ^ (random() > 0.5))) { return fbm((pixel_count()), (0.5), (0.0)); };
v5 = (!(!(((if (({ let bits = (1); bits[((GLOW.at((GAIN)) ^ height()) % 4)] })) { v5 &= (true);
v5 = ((height() < 3));
v5 = v5;
((false)) }) ?? (false)) == (random() > 0.5))));
if (((((pixel_count()) ^ 0) % 4) == 2)) { let v7 = (-1.5);
let v8 = v7;
 } else { v5 = v5;
let v9 = (32);
 };
 }, _ => { if (({ let bits = (width()); bits[((GLOW.at((height())) ^ height()) % 4)] })) { v5 |= (false);
 } else { v5 = ((height() < 3));
let v10 = (1);
let v11 = (1);
 };
 } };

acos(({ let list = [1, 2.5, 0, (height())]; list[((GLOW.at((pixel_count())) ^ height()) % 4)] += (GAIN); list[(((-3) ^ height()) % 4)] }))
}
fn update(t, dt) {
{ let next = this.cells; next.push(v1(t, (true))); { this.ints[((min((this.growing.len()), (pixel_count())) ^ (this.count & 3)) % 4)] ^= (width()); }; this.cells = next; };
{ let swap = dt; dt = t; t = swap; };
switch (((if (((((this.count & 3)) != (this.shifty)) && ({ let bits = (this.tiles.width); bits[(((this.tiles.width) ^ (this.count & 3)) % 4)] }))) { ((false)) } else { (((this.late == ()))) }))) { true if (((((if (((((this.growing.len()) ^ (this.count & 3)) % 4) in -1..=1)) { { let a = this.cells; if (((this.shifty) == (this.growing[-1]))) { a = this.floats; } { dot((this.level), dt, (255)); }; this.shifty = total(a); };
dt = (2.0);
((-3)) } else { (((this.count & 3))) }) ^ (this.count & 3)) % 4) in -1..=1)) => { { this.count = get_pixel(((((7) & (5)) ^ 0) % 4), 1) % 50; set_pixel((((t).to_int() ^ 0) % 4), 1, (255)); };
let v12 = t;
 }, _ => { t -= t;
 } };
}
fn draw(t) {
t /= (v1((1e-8), (true)) * to_int(t));
{ this.stack.append(this.floats); };
{ this.balls[((this.palettes[(((-1) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4)].x += fract(t); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }