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
if ((((this.floats.index_of(v2) ^ height()) % 4) in 0..2)) { return (if (((random() > 0.5) != (!(v2 == v3)))) { ((3.7)) } else { ((this.level)) }); };

random(this.mixed[(((pixel_count()) ^ height()) % 4)], ({ let list = [1, 2.5, 0, (this.shifty)]; list[(((width()) ^ height()) % 4)] += v2; list[((((this.late ?? 1)) ^ height()) % 4)] }))
}
fn update(t, dt) {
dt = random(({ let list = [1, 2.5, 0, (-3)]; list[(((5) ^ (this.count & 3)) % 4)] += (1.0); list[((this.floats.len ^ (this.count & 3)) % 4)] }), acos(t));
let v4 = (((LIMIT) / dt) / ({ let list = [1, 2.5, 0, (this.shifty)]; list[((palette("fire").at(dt) ^ 0) % 4)] += dt; list[((((31)).to_int() ^ (this.count & 3)) % 4)] }));
if ((((((this.late ?? 1)) ^ (this.count & 3)) % 4) == 2)) { { fade(0.3); };
{ let kept = []; for s in this.sparks { s.x += 1; if (({ let bits = (width()); bits[((((this.tiles.width) << ((this.count & 3))) ^ (this.count & 3)) % 4)] })) { kept.push(s); } } this.sparks = kept; };
let v5 = dt;
 };
if ((!(switch (this.mode) { _ => { ((true)) } }))) { let v6 = (false);
dt = v4;
{ this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)] = this.grid[((((5) % 1000 - ((this.palettes[(((31) ^ 0) % 4) % 2].at(dt) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)]; };
 } else { { this.grid[(((5) ^ (this.count & 3)) % 4)] = this.grid[((random_int((1), (255)) ^ (this.count & 3)) % 4)]; };
{ this.on = ((((((pixel_count()) | (this.growing.len())) ^ 0) % 4) in 0..2)); };
 };
if (((if ((((min((2), (this.growing.len())) ^ 0) % 4) < 1)) { ((false)) }) ?? ((this.late == ())))) { return to_float(pow((this.growing.len()), (this.growing[2]))); };
}
fn draw(t) {
{ blend_mode("add", (-(this.level))); };
{ this.ints[(((31) ^ (this.count & 3)) % 4)] ^= ((this.count) ^ (pixel_count())); };
if ((if ((!(!(!(((((-3) / -3) ^ 0) % 4) < 1))))) { { let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
{ this.ints[((((this.count & 3)) ^ 0) % 4)] ^= (this.tiles.width); };
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
((true)) } else { ((((this.count & 3) < 3))) })) { { this.count = text_height(); font("7x13"); };
for (v8, v7) in this.grid[((((2) & (this.count)) ^ 0) % 4)] { t -= t;
{ this.level -= t; };
{ this.balls[(((255) ^ (this.count & 3)) % 4)] = this.balls[(((if (((!(!(((v7 ^ (this.count & 3)) % 4) != 1))) ^ (switch (v7) { 0..2 => { t = t;
((((this.count & 3) < 3))) }, _ => { v7 >>= (width());
let v9 = (-1.5);
((((this.count & 3) < 3))) } }))) { (v7) } else { v7 ^= (this.growing.len());
(v7) }) ^ (this.count & 3)) % 4)]; };
 };
 } else { t = random(t, (32));
{ this.hero.nudge(random(t, t)); };
 };
{ polyline(this.grid[0], ((this.count) / -3)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }