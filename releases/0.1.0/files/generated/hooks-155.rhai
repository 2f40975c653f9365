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
v2 = to_float(floor(green((height()))));
let v3 = (-(v2 + v2));

TABLE.len
}
fn v4() {
for v5 in range((((255) ^ height()) % 4) * 0.5, ((((3) % 1000 + ((TABLE.len ^ height()) % 4)) ^ height()) % 4) + 0.5, (height() - 2.5)) { let v6 = v1((0.1));
if ((((v6 ^ height()) % 4) < 0)) { continue; };
if ((if ((random() > 0.5)) { (((height() < 3))) } else { ((true)) })) { v5 *= v5;
 };
 };
let v7 = (((GAIN) + (-1.5)) >= mix((1.0), (255), ((1.0 / 0.0))));
for v8 in TABLE { let v9 = ((2.0) / v8);
 };

((if ((((GLOW.at((0.0)) ^ height()) % 4) !in 0..2)) { ((-1)) } else { let v10 = (3);
let v11 = (1e-8);
(v10) }) % to_float(ln((height()))))
}
fn v12() {
if (((((31) ^ height()) % 4) == 2)) { return v4(); };
let v13 = this.balls[((((if ((((v1((-1.5)) ^ 0) % 4) >= -1)) { ();
((255)) }) ?? (2)) ^ height()) % 4)].n;

((if ((if (((((((this.late ?? 1)) >> ((this.late ?? 1))) ^ height()) % 4) < 2)) { v13 -= v13;
v13 += v13;
let v14 = (0.0);
(((this.late == ()))) } else { (((height() < 3))) })) { ((v13 * (0.5))) }) ?? to_float(square_wave(v13)))
}
fn update(t, dt) {
dt /= ((if (((this.growing[-1]) < dt)) { ((dt - dt)) }) ?? this.v12());
{ this.cells.push((dt + dt)); };
let v15 = ({ let list = [1, 2.5, 0, (this.growing[-1])]; list[(((5) ^ 0) % 4)] += (1.0); list[((((width()) & (-1)) ^ (this.count & 3)) % 4)] });
{ let swap = t; t = dt; dt = swap; };
{ this.grid[(((-3) ^ (this.count & 3)) % 4)] = this.grid[((v1(dt) ^ (this.count & 3)) % 4)]; };
}
fn draw(t) {
if ((if (((((this.count) ^ (this.count & 3)) % 4) in 0..2)) { (((this.late == ()))) } else { t %= (1e-8);
{ draw_image(this.tiles, ((v1(t) ^ (this.count & 3)) % 4), (((pixel_count()) ^ 0) % 4)); };
{ this.rows[-1].pad(((((this.count & 3)) ^ (this.count & 3)) % 4) + 3, t); };
(((this.mode == "a"))) })) { return random(t, t); };
let v16 = (-v4());
if (((((width()) ^ (this.count & 3)) % 4) in -1..=1)) { { this.on = (((if (((this.shifty) > t)) { ((((this.count & 3) < 3))) } else { (((this.mode == "a"))) }) | (v16 in this.floats))); };
t = v16;
{ this.ints[((((this.growing.len()) % 1000 - ((v1(v16) ^ (this.count & 3)) % 4)) ^ 0) % 4)] ^= (this.growing.len()); };
 };
{ this.count = text_height(); font("7x13"); };
{ this.level = ((this.shifty) % (3.7)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }