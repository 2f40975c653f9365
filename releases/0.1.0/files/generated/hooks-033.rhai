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
for v3 in -1..(((height()) ^ height()) % 4) { for v4 in ((v3 ^ height()) % 4)..=((v3 ^ height()) % 4) { let v5 = (false);
 };
let v6 = TABLE.len;
switch ((((if ((v3 != v6)) { (v3) } else { (v3) }) ^ height()) % 4)) { -1 if (((if (((if ((((v6 ^ height()) % 4) >= 2)) { (((height() < 3))) }) ?? (true))) { (((height() < 3))) }) ?? (false))) => { let v7 = (true);
 }, 2..4 => { v6 += (pixel_count());
 }, _ => { v3 >>= v6;
 } };
 };

((if ((!(switch ((((if ((((random_int((5), (2147483647)) ^ height()) % 4) !in 0..2)) { (((height() < 3))) }) ?? ((height() < 3))))) { true => { (((height() < 3))) }, false => { (((height() < 3))) }, _ => { ((false)) } }))) { (to_float(mix(v2, v2, (2.0)))) }) ?? (switch ((((255) ^ height()) % 4)) { 0 => { ((0.5)) }, -1 => { ((0.5)) }, 3..=9 if ((v2 <= v2)) => { ((random())) }, _ => { ((3.7)) } }))
}
fn update(t, dt) {
let v8 = v1(hash((this.shifty), t));
if ((((((this.late ?? 1)) ^ (this.count & 3)) % 4) >= -1)) { { this.shifty += (if ((((this.tiles.at((PI), t) ^ (this.count & 3)) % 4) != 2)) { (t) } else { { let swap = v8; v8 = dt; dt = swap; };
((this.shifty)) }); };
{ this.grid[((((this.tiles.width) % ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)] = this.ints; };
let v9 = to_float(fbm((this.growing[-1]), dt));
 } else { for v10 in (((v8).to_int() ^ (this.count & 3)) % 4)..=((((5) % 1000 + (((v8).to_int() ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) { { this.sparks.remove(((this.palettes[(((255) ^ (this.count & 3)) % 4) % 2].at(v8) ^ (this.count & 3)) % 4)); };
 };
 };
if (((if ((if ((((((1) ^ (this.count & 3)) % 4) in 0..2) || ({ let bits = (LIMIT); bits[(((2) ^ (this.count & 3)) % 4)] }))) { ((false)) } else { ((false)) })) { ((false)) }) ?? ((this.late == ())))) { return ((this.level) % (5)); };
}
fn draw(t) {
{ let list = TABLE; list[(((this.tiles.width) ^ (this.count & 3)) % 4)] = (if (((((2) ^ (this.count & 3)) % 4) > -1)) { (t) } else { { if this.rows.len > 3 { this.cells = this.rows.remove((((((this.count & 3))).to_int() ^ (this.count & 3)) % 4)); } };
((1.0)) }); this.mixed = list; };
let v11 = ((-(this.shifty) / 2) >= ({ let list = [1, 2.5, 0, t]; list[(((-1) ^ (this.count & 3)) % 4)] += (this.level); list[((this.palettes[((((this.late ?? 1)) ^ 0) % 4) % 2].at(t) ^ (this.count & 3)) % 4)] }));
t *= random(t, (this.shifty));
{ let old = this.floats; { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * t; } }; this.floats[(((t).to_int() ^ (this.count & 3)) % 4)] = old[((this.tiles.at(t, t) ^ (this.count & 3)) % 4)]; this.level = total(old); };
switch (((((46341) / 2) ^ (this.count & 3)) % 4)) { 0 if ((t != (width()))) => { t /= t;
t += (0.5);
{ if this.rows.len > 3 { this.cells = this.rows.remove((((-1) ^ (this.count & 3)) % 4)); } };
 }, -1 => { { this.grid[((((3) / 2) ^ 0) % 4)][(((255) ^ (this.count & 3)) % 4)] = (5); };
t *= t;
{ this.balls[((random_int(((this.late ?? 1)), ((this.count & 3))) ^ (this.count & 3)) % 4)] = #{n: (0), x: (PI)}; };
 }, 2..4 => { let v12 = (0.0);
 }, 3..=9 => { { this.shifty = this.rows[-1].shift() ?? 0.5; };
let v13 = v11;
v11 &= v13;
 },  };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }