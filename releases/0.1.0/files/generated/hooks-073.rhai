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
v2 = (switch (((min((7), (pixel_count())) ^ 0) % 4)) { 0 => { ((((if (((LIMIT) != v3)) { v2 = v2;
v3 -= v3;
let v4 = (0.0);
((false)) }) ?? v2) | ((((height()) ^ height()) % 4) in 0..2))) }, 1 if ((random() > 0.5)) => { ((v3 in [v3, 2, v3, 0.5])) }, 2..4 if (((((LIMIT) ^ 0) % 4) !in -1..=1)) => { (((2) in TABLE)) }, _ => { (((((-1) ^ height()) % 4) > 2)) } });
if (((((2) ^ 0) % 4) > 0)) { v2 = (((min((255), (-3)) ^ 0) % 4) >= -1);
if (((if ((((((0) % -3) ^ height()) % 4) != 0)) { let v5 = (-1.5);
let v6 = v3;
(v2) } else { v2 = v2;
v2 ^= ((height() < 3));
v3 %= v3;
(((height() < 3))) }) & (if ((v3 > v3)) { v3 = v3;
let v7 = (5);
v7 = (-1.5);
(v2) } else { ((true)) }))) { v3 = (PI);
let v8 = v3;
 };
 };
let v10 = mix(hash(v3), ease_in(v3), (switch (((((2) % 1000 + (((pixel_count()) ^ 0) % 4)) ^ height()) % 4)) { 1 | 3 => { ((3.7)) }, -1 => { (v3) }, 2..4 => { let v9 = (7);
(v3) }, _ => { ((31)) } }));

(-random(v3, v3))
}
fn v11(v12) {
if ((v12 > (2.0))) { let v13 = TABLE[(((-3) ^ 0) % 4)];
 };
if ((((((if ((((((((3) / 2) ^ height()) % 4) <= 1) ^ ((((7) ^ 0) % 4) <= 2)) || (v12 != v12))) { ((3)) }) ?? (1)) ^ height()) % 4) < 1)) { return (v12 ** v12); };

(fbm((height())) % ((height()) / (0.5)))
}
fn v14(v15, v16) {
if ((v15 == v15)) { return ((pixel_count()) % 1000 + (((1) ^ height()) % 4)); };

(palette("fire").at((32)) | (v15).to_int())
}
fn update(t, dt) {
{ this.palettes[0] = if ((dt != (this.shifty))) { GLOW } else { palette("fire") }; };
t %= (v1((false), t) / (switch (t) { 0.5 | 1.0 if ((((((this.growing[-1])).to_int() ^ (this.count & 3)) % 4) >= 2)) => { (dt) }, _ => { ((-3)) } }));
{ this["level"] = to_float(fbm(dt, (1e-8))); };
switch (((((this.count) >> ((this.count & 3))) ^ 0) % 4)) { -1 => { t = t;
{ this.cells.truncate(((v14(dt, dt) ^ (this.count & 3)) % 4)); };
 }, 2..4 => { { this.ints[((((2) - (1)) ^ 0) % 4)] ^= (pixel_count()); };
 }, _ => { { let list = TABLE; list[(((this.growing.len()) ^ 0) % 4)] = dt; this.mixed = list; };
 } };
{ this.cells = doubled(this.cells); };
}
fn draw(t) {
{ this.ints[(((LIMIT) ^ (this.count & 3)) % 4)] ^= ((this.growing.len()) % 1000 * ((v14((this.level), (this.growing[-1])) ^ (this.count & 3)) % 4)); };
{ this.stack.append(this.floats); };
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * v1((false), t); } };
t /= (-(0.5));
if (((((switch (this.mode) { "a" if ((((((7) ^ 0) % 4) < 0) & (!(((if ((((((this.tiles.width) % 1000 - (((2) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) == -1)) { ((true)) }) ?? (true)) | ((this.shifty) >= t))))) => { t **= t;
t = (-0.0);
t = t;
((32)) }, _ => { ((32)) } }) ^ (this.count & 3)) % 4) >= -1)) { return ((2) % -3); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }