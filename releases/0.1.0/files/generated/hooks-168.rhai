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
v2 = random(rgb(v2, v2, (this.shifty)), blend_hsv(((this.late ?? 1)), (1), v2));
v2 = random(((if ((((((this.late ?? 1)) ^ 0) % 4) <= 0)) { (v2) }) ?? v2), (if ((v2 in this.floats)) { let v3 = v2;
v2 += v3;
(v2) } else { let v4 = (this.count);
v4 = v4;
v2 **= v2;
(v4) }));

((if (((((((height()) ^ height()) % 4) == 1) == (v2 < v2)) ^ (v2 in this.grid[((((2) / (height() + 1)) ^ height()) % 4)]))) { ((0.1)) } else { (v2) }) - (if ((!(v2 < v2))) { v2 = v2;
v2 *= v2;
((pixel_count())) } else { (v2) }))
}
fn v5(v6, v7) {
for v8 in range(((v7 ^ height()) % 4), (((v7 % -3) ^ height()) % 4), (((((height()) / -3) ^ height()) % 4) | 1)) { v7 ^= min(v8, v8);
let v9 = (-v7 / 2);
 };
v6 = (-((if ((v7 == (1.0))) { ((2.0)) }) ?? v6) / 2);

((v7 + (3.7)) != ease_out(v6))
}
fn v10(v11) {
switch ((((((255) ^ height()) % 4) >= -1))) { false => { let v12 = (if (((((width()) ^ height()) % 4) != 0)) { (255) } else { (1e-8) });
 },  };
let v13 = v5(square_wave(v11), ((31) ^ (255)));
if ((v11 == (1.0))) { v11 *= (switch (((((7) | (0)) ^ 0) % 4)) { 0 => { (v11) }, -1 if (((((255) ^ 0) % 4) == 2)) => { (v11) }, 1 => { (v11) }, 3..=9 => { (v11) }, _ => { (v11) } });
 } else { if (((((7) ^ height()) % 4) in -1..=1)) { let v14 = (0.0);
 } else { v13 |= v13;
 };
v13 |= v5(v11, (1));
v13 = (!(((((31) % -3) ^ height()) % 4) < 1));
 };

(random(v11, v11) ** (if ((((((255) << (255)) ^ height()) % 4) in 0..2)) { (v11) } else { (v11) }))
}
fn update(t, dt) {
{ fill_circle(([dt, 2, t, 0.5].get(((((-3) ^ ((this.count & 3))) ^ (this.count & 3)) % 4) * 2) ?? 1), 1, 4, max((32), (width()))); };
if ((((this.shifty) == (this.count)) == (if (v5((this.shifty), (1))) { ((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) }))) { return (dt * dt); };
{ this.floats[((((255) / 2) ^ (this.count & 3)) % 4)] = this.balls[((((this.late ?? 1)) ^ (this.count & 3)) % 4)].n; };
for v15 in -1..(((this.growing.len()) ^ (this.count & 3)) % 4) { let v16 = t;
 };
}
fn draw(t) {
{ this.late = this.palettes[(((31) ^ (this.count & 3)) % 4) % 2].at((this.shifty)); };
for v17 in ((min(((this.count & 3)), (0)) ^ (this.count & 3)) % 4)..=(((this.count) ^ (this.count & 3)) % 4) { t **= t;
{ this.count = this.balls[((v17 ^ (this.count & 3)) % 4)].nudge((0.1)); };
 };
{ this.hero.nudge(to_float(square_wave((this.level)))); };
{ this.stack.insert((((2) ^ 0) % 4) * 2, (t / (this.level))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }