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

(if (((((1) ^ height()) % 4) <= 1)) { (red((height()))) } else { ();
if ((((([(-3e9), 2, (0.0), 0.5].index_of((32)) ^ height()) % 4) < 2) ^ ((height()) < (GAIN)))) { return square_wave((random()), (-1.5)); };
if ((if (((-3) > (PI))) { (((height() < 3))) } else { ();
let v2 = (32);
v2 &= ((-2147483647 - 1));
(((height() < 3))) })) { return smoothstep((GAIN), (5), (height())); };
(fbm((height()), (1.0), (0.5))) })
}
fn v3() {
switch ((((0) >= (PI)))) { false if (((0.1) > (width()))) => { if (((width()) <= ((0.0 / 0.0)))) { return abs((-3)); };
 }, _ => { for v4 in range(((GLOW.at((-0.0)) ^ height()) % 4) * 0.5, ((((7) | (32)) ^ height()) % 4) + 0.5, (height() - 2.5)) { v4 = (0.5);
v4 **= (1.0);
let v5 = (true);
 };
();
 } };

v1()
}
fn update(t, dt) {
{ this.stack += (if (((((t).to_int() ^ (this.count & 3)) % 4) <= 0)) { (t) } else { { blend_mode("add", (this.level)); };
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
t = t;
((1e-8)) }); };
{ let kept = []; for s in this.sparks { s.x += 1; if ((!((if ((((if ((if (((((if (((-1.5) == dt)) { ((2)) } else { (((this.count & 3))) }) ^ (this.count & 3)) % 4) in -1..=1)) { ((false)) } else { ((this.on)) })) { ((((this.count & 3) < 3))) }) ?? (false)) || (t in this.floats))) { (((this.mode == "a"))) }) ?? ((this.late == ()))))) { kept.push(s); } } this.sparks = kept; };
}
fn draw(t) {
{ this.sparks.remove(((((this.count & 3)) ^ (this.count & 3)) % 4)); };
if (((if (({ let bits = (this.tiles.width); bits[((this.palettes[(((this.tiles.width) ^ 0) % 4) % 2].at(t) ^ (this.count & 3)) % 4)] })) { ((true)) }) ?? ((this.mode == "a")))) { { this.floats = [((this.level) + t), (-t), 0.5, this.floats[0]]; };
for v6 in 0..13 { v6 ^= v6;
{ this.sparks.pad(((this.tiles.at(t, (this.shifty)) ^ 0) % 4), #{x: t, n: 1}); };
{ this["level"] = t; };
 };
let v7 = (t + t);
 } else { let v8 = (-t);
{ let swap = v8; v8 = t; t = swap; };
let v9 = (-t / 2);
 };
{ let old = this.floats; { this.cells += [t, 2.0]; }; this.floats[((this.floats.len ^ 0) % 4)] = old[((((-2147483647)).to_int() ^ 0) % 4)]; this.level = total(old); };
t %= random((this.growing[-1]), (this.shifty));
t /= to_float(scale(((this.count & 3)), ((this.count & 3))));
{ this.grid[((((3) % 1000 * (((this.growing.len()) ^ (this.count & 3)) % 4)) ^ 0) % 4)][((min((pixel_count()), ((this.late ?? 1))) ^ (this.count & 3)) % 4)] = (switch ((((this.tiles.width) ^ (this.count & 3)) % 4)) { 0 => { ((255)) }, 1 => { ((-3)) }, _ => { ((7)) } }); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }