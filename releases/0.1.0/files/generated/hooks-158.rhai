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
v2 >>= (((46341) % 1000 * (((height()) ^ 0) % 4)) >> (v2 % 1000 - ((v2 ^ height()) % 4)));
v2 = palette("fire").at(ln(v2));

(random((1e-40), (-0.0)) - ({ let list = [1, 2.5, 0, v2]; list[((v2 ^ height()) % 4)] += (-0.0); list[((v2 ^ 0) % 4)] }))
}
fn update(t, dt) {
if ((if (((((t).to_int() ^ (this.count & 3)) % 4) == -1)) { ((false)) } else { ((true)) })) { { this.sparks.insert(((((7) % 1000 * (((if ((if (((if ((dt in this.mixed)) { (((this.late == ()))) }) ?? ((this.late == ())))) { ((((this.count & 3) < 3))) } else { ((((this.count & 3) < 3))) })) { ((-1)) } else { (((this.late ?? 1))) }) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4), this.hero); };
t /= (if ((((((255) / -3) ^ (this.count & 3)) % 4) != -1)) { (dt) } else { let v3 = dt;
(dt) });
{ line(((palette("fire").at(((this.count & 3))) ^ (this.count & 3)) % 4), (((255) ^ (this.count & 3)) % 4), 4, ((((if ((((((this.growing[-1])).to_int() ^ (this.count & 3)) % 4) < 0)) { ((pixel_count())) }) ?? (this.count)) ^ (this.count & 3)) % 4), (if (((((((-1) % 2) ^ (this.count & 3)) % 4) == 2) != ((((if (((if ((((dt != (LIMIT)) == ((((7) ^ (this.count & 3)) % 4) != -1)) || (t > dt))) { ((this.on)) }) ?? (true))) { ((-3)) } else { ((0)) }) ^ (this.count & 3)) % 4) in -1..=1))) { ((2)) } else { (((this.late ?? 1))) })); };
 } else { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * ((-3e9) % t); } };
for v4 in ((random_int((pixel_count()), (this.count)) ^ (this.count & 3)) % 4)..=(((this.tiles.width) ^ (this.count & 3)) % 4) { { this.sparks.pad(((v4 ^ (this.count & 3)) % 4), #{x: dt, n: 1}); };
{ this.shifty = this.stack.remove(((this.floats.index_of((this.tiles.width)) ^ (this.count & 3)) % 4)) ?? 1; };
 };
{ this.shifty = this.stack.shift() ?? 0.5; };
 };
{ polyline([((((this.count & 3)) ^ 0) % 4), 0, 3, v1((this.growing.len()))], ((this.tiles.width) ^ (width()))); };
if ((((if ((!(!(switch (((t == t))) { true => { ((false)) }, false => { let v5 = (-0.0);
(((this.late == ()))) }, _ => { ((true)) } })))) { { this.mixed[((this.tiles.at(t, (this.count)) ^ (this.count & 3)) % 4)] += dt; };
t = dt;
(((this.mode == "a"))) }) ?? ((this.mode == "a"))) && ((((dt).to_int() ^ (this.count & 3)) % 4) in -1..=1))) { return (if ((t in this.ints)) { (dt) } else { (dt) }); };
let v6 = (if ((((((LIMIT) ^ (this.count & 3)) % 4) < 0) && ({ let bits = (1); bits[(((-1) ^ (this.count & 3)) % 4)] }))) { (2) } else { dt });
}
fn draw(t) {
{ this.grid[((this.floats.len ^ (this.count & 3)) % 4)] = this.ints; };
if (((if (((((switch (t) { 0 => { ((-3)) }, 0.5 | 1.0 if ((((((this.tiles.width) % 1000 - ((this.tiles.at(t, t) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4) in -1..=1)) => { ((pixel_count())) }, -3..=0 if (((((((this.count & 3)) >> ((this.count & 3))) ^ (this.count & 3)) % 4) > 0)) => { t = (1.0);
((this.tiles.width)) }, _ => { ((this.tiles.width)) } }) ^ (this.count & 3)) % 4) < -1)) { ((false)) }) ?? (true))) { return to_float(asin(t)); };
{ this.sparks.insert((((31) ^ (this.count & 3)) % 4), this.hero); };
t /= to_float(square_wave(t));
{ this.rows[1].clear(); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }