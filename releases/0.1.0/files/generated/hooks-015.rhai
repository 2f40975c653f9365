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
if (((this.level) > (3))) { return (if (((if (((((32) ^ height()) % 4) == 0)) { let v2 = (255);
v2 = v2;
let v3 = ((height() < 3));
(v3) }) ?? (true))) { let v4 = (this.level);
let v5 = v4;
v4 = v5;
(v5) } else { (((-1.0 / 0.0))) }); };

random(((height()) - (-1)), ((this.growing[-1]) - (height())))
}
fn update(t, dt) {
if (((if ((((((this.growing[-1])).to_int() ^ 0) % 4) !in -1..=1)) { (((this.mode == "a"))) }) ?? ((this.mode == "a")))) { if ((dt >= t)) { return random(dt, dt); };
{ blend_mode("add", to_float(square_wave(t, (this.growing[-1])))); };
let v6 = atan((this.growing[-1]));
 } else { let v7 = to_float(triangle_wave(((this.late ?? 1))));
 };
if (((((0) ^ 0) % 4) == 0)) { switch (((this.palettes[(((32) ^ (this.count & 3)) % 4) % 2].at(((this.count & 3))) ^ (this.count & 3)) % 4)) { 0 => { let v8 = t;
let v9 = (-1);
 }, 1 => { { this.shifty = this.stack.remove(((palette("fire").at(dt) ^ (this.count & 3)) % 4)) ?? 1; };
{ this.rows[1].truncate(((((5) % 1000 + ((min((this.tiles.width), (this.tiles.width)) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)); };
{ this.count = this.balls[(((2) ^ 0) % 4)].nudge(dt); };
 }, 3..=9 => { { let kept = []; for s in this.sparks { s.x += 1; if ((switch (dt) { 0 => { ((((this.count & 3) < 3))) }, -3..=0 => { { this.shifty *= t; };
dt = (1e-8);
((false)) }, _ => { ((((this.count & 3) < 3))) } })) { kept.push(s); } } this.sparks = kept; };
{ this["level"] = (2.0); };
t /= t;
 }, _ => { { this.grid[((this.tiles.at(t, t) ^ (this.count & 3)) % 4)] = this.ints; };
{ this.floats[(((((this.late ?? 1)) >> ((this.late ?? 1))) ^ 0) % 4)] += t; };
let v10 = (this.on);
 } };
{ let next = this.grid; next[(((5) ^ (this.count & 3)) % 4)][(((1) ^ 0) % 4)] = (((this.late ?? 1)) % 1000 - (((31) ^ (this.count & 3)) % 4)); { this.balls[(((this.tiles.width) ^ (this.count & 3)) % 4)].n |= (this.tiles.width); }; this.grid = next; };
 } else { { this.level += to_float(fract(dt)); };
 };
{ this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
{ this["level"] = to_float(ceil(t)); };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * this.v1(); } };
{ this.balls[(((this.count) ^ (this.count & 3)) % 4)] = #{n: ((this.growing.len()) ^ (0)), x: this.balls[((((this.growing.len()) % 1000 * ((((-3) & ((this.count & 3))) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)].x}; };
}
fn draw(t) {
{ scroll((((this.growing.len()) ^ (this.count & 3)) % 4), 0, ((random() < 0.5))); };
{ this.shifty = this.rows[-1].remove(((((this.growing.len()) & (this.tiles.width)) ^ (this.count & 3)) % 4)) ?? 1; };
t = (-(if ((if ((if ((t < t)) { ((true)) } else { ((true)) })) { ((((this.count & 3) < 3))) } else { ((this.on)) })) { (t) } else { { this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)] = this.balls[(((5) ^ (this.count & 3)) % 4)]; };
(t) }));
let v12 = ((if ((((this.tiles.at((this.count), ((this.count & 3))) ^ (this.count & 3)) % 4) == 2)) { { this.grid[(((this.count) ^ (this.count & 3)) % 4)] = this.grid[((((1) | ((this.count & 3))) ^ 0) % 4)]; };
let v11 = (true);
((1.0)) }) ?? t);
if (((v12 != t) == (((max((LIMIT), (this.growing.len())) ^ (this.count & 3)) % 4) > -1))) { return (if ((((((31) % ((this.count & 3) + 1)) ^ 0) % 4) < 0)) { (t) } else { ((0.0)) }); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }