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
if ((((this.grid[(((-1) ^ height()) % 4)].len ^ height()) % 4) != 2)) { return this.tiles.at(v3, v3); };

this.palettes[((((-2147483647 - 1)) ^ height()) % 4) % 2].at((v3 - v3))
}
fn v4(v5, v6) {
if ((if (((v5 > v5) ^ ((((min((pixel_count()), (2)) ^ height()) % 4) >= 1) != (v6 != v6)))) { (((height() < 3))) } else { let v7 = (255);
v7 = v7;
((false)) })) { return (if (((if (((((width()) ^ 0) % 4) !in 0..2)) { ((true)) }) ?? ((height() < 3)))) { (v6) } else { (v6) }); };
if (((!(v5 >= v6)) || (random() < 0.5))) { let v8 = 0; while v8 < ((max((255), (5)) ^ height()) % 4) && ((!(v5 != v5))) { v8 += 1; { { let swap = v5; v5 = v6; v6 = swap; };
v5 = v5;
v5 *= v5;
 }};
if (((((-3) ^ height()) % 4) !in -1..=1)) { return (v6 + v6); };
 };

to_float(blend_hsv(GLOW.at(v6), ((3) ^ (1)), (if ((v6 < v5)) { (5) } else { (0.0) })))
}
fn update(t, dt) {
{ this.ints[((((this.count & 3)) ^ (this.count & 3)) % 4)] ^= ((31) & (this.tiles.width)); };
{ this.rows[1].push((dt + t)); };
let v9 = to_float(previous(dt, dt));
{ this.grid[((this.tiles.at(t, t) ^ (this.count & 3)) % 4)][((this.v1(v9, v9) ^ 0) % 4)] = this.tiles.at(v9, t); };
v9 = (v9 * (this.level));
}
fn draw(t) {
{ this.level -= (t ** (width())); };
let v10 = (this.mixed.get((((this.tiles.width) ^ (this.count & 3)) % 4) * 2) ?? 1);
{ let next = this.cells; next.push((-t)); { this.count = this.balls[(((((this.count & 3)) % 1000 + ((this.ints.index_of(v10) ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)].nudge(t); }; this.cells = next; };
{ this.stack += ((this.shifty) + t); };
t %= (switch ((((7) ^ (this.count & 3)) % 4)) { 0 => { (t) }, 1 | 3 => { t /= t;
v10 -= (this.growing[-1]);
((1e-40)) }, -1 => { (t) }, 1 => { (t) }, 2..4 => { (t) }, _ => { { this.floats[((palette("fire").at((this.growing[-1])) ^ (this.count & 3)) % 4)] -= (this.shifty); };
let v11 = t;
((this.level)) } });
if ((v10 == v10)) { let v12 = (((this.count & 3) < 3));
 } else { { this.hero.nudge((0.0)); };
{ this.rows[-1].pad(((this.tiles.at(t, t) ^ 0) % 4) + 3, (-1.5)); };
{ this.rows.insert(1, this.cells); };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }