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
let v2 = 0; loop { v2 += 1; if v2 > ((GLOW.at((-1)) ^ 0) % 4) { break v2; }; { ();
();
for v3 in range(((v2 ^ 0) % 4) * 0.5, ((v2 ^ 0) % 4) + 0.5, 0.7) { let v4 = (this.tiles.width);
v3 = v3;
let v5 = v3;
 };
 }};
if ((((((width()) / (height() + 1)) ^ 0) % 4) != 2)) { let v6 = (if (((((1) ^ 0) % 4) < 1)) { ((5)) } else { ((this.growing.len())) });
 };

(((min((this.growing.len()), (this.count)) ^ height()) % 4) == 0)
}
fn v7(v8, v9) {
if ((switch ((1e-8)) { 0 if (((height()) > (random()))) => { v8 -= v9;
((true)) }, 0.5 | 1.0 if ((((TABLE.len ^ height()) % 4) !in -1..=1)) => { (((height() < 3))) }, -1.5 => { ((false)) }, 0..2 => { ((false)) }, -3..=0 => { ((false)) }, _ => { ((true)) } })) { return (if (((PI) < v9)) { v9 } else { (1.0) }); };

((if ((v8 > (0.1))) { ((if (((((pixel_count()) ^ 0) % 4) > 1)) { (-3) } else { (PI) })) }) ?? abs((GAIN)))
}
fn v10() {
();

(((palette("fire").at((0.5)) ^ height()) % 4) < 0)
}
fn update(t, dt) {
let v11 = (if (((((((this.count & 3)) % 1000 - ((GLOW.at(dt) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) in 0..2)) { { this.shifty = this.rows[-1].shift() ?? 0.5; };
{ this.rows.insert(1, this.cells); };
(v7(t, (3))) } else { ((-dt / 2)) });
for v12 in ((((LIMIT) % 2) ^ (this.count & 3)) % 4)..=((((this.count & 3)) ^ (this.count & 3)) % 4) { if (((((this.tiles.width) ^ (this.count & 3)) % 4) in -1..=1)) { continue; };
t *= to_float(blend(v12, v12, (this.growing[-1])));
 };
{ this.count = text_height(); font("7x13"); };
dt -= random(dt, (this.shifty));
if (((-1) < t)) { return (((((3) & (this.growing.len())) ^ (this.count & 3)) % 4) >= 0); };
}
fn draw(t) {
for v13 in -1..(((((this.count & 3))).to_int() ^ (this.count & 3)) % 4) { { this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
 };
let v14 = this.palettes[((palette("fire").at((1e-8)) ^ (this.count & 3)) % 4) % 2].at(this.balls[((GLOW.at(t) ^ (this.count & 3)) % 4)].x);
let v15 = 0; loop { v15 += 1; if v15 > ((v14 ^ (this.count & 3)) % 4) { break v15; }; { t = (1e-8);
{ set_pixel(((palette("fire").at(t) ^ (this.count & 3)) % 4) + 1, ((v15 ^ 0) % 4), v14); };
let v16 = (-3e9);
 }};
{ this.stack.pad((((v14).to_int() ^ (this.count & 3)) % 4) + 3, (v14 - t)); };
let v17 = (switch (((((this.tiles.width) | v14) ^ 0) % 4)) { -1 => { v14 ^= v14;
t -= t;
{ this.balls[((this.ints.index_of(t) ^ (this.count & 3)) % 4)] = #{n: v14, x: v14}; };
(v14) }, 2..4 if (v10()) => { (v14) }, _ => { (t) } });
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }