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
for v4 in 0..14 { if ((!(random() < 0.5))) { continue; };
 };
let v5 = (((height()) / (height() + 1)) % 1000 * ((GLOW.at(v3) ^ height()) % 4));
v5 = ((v5 ** (width())) ** (v5).to_int());

((if (((((this.growing[-1]) > v2) & (((this.grid[((((32) % 1000 - ((v5 ^ height()) % 4)) ^ height()) % 4)].len ^ height()) % 4) >= 0)) && (!(((v5 ^ 0) % 4) < 2)))) { v5 } else { v3 }) - this.balls[(((v5 % 1000 + ((((pixel_count()) + v5) ^ height()) % 4)) ^ 0) % 4)].x)
}
fn v6() {
for v7 in this.floats { let v8 = [v7, 2, (this.level), 0.5][((this.palettes[((((this.tiles.width) >> (-3)) ^ height()) % 4) % 2].at((0.0)) ^ 0) % 4)];
if ((if (((this.shifty) <= v8)) { v7 = (this.growing[-1]);
let v9 = ((this.late ?? 1));
((true)) } else { ((false)) })) { v8 = v7;
let v10 = (this.level);
let v11 = v10;
 };
let v12 = ((1e-40) ** v8);
 };

((-((this.late ?? 1)) / 2) == ((LIMIT) % (this.growing.len())))
}
fn update(t, dt) {
t /= (-to_float(fbm(t, dt, dt)));
{ this.sparks.insert((((((this.late ?? 1)) / (255)) ^ (this.count & 3)) % 4), this.hero); };
{ let swap = t; t = dt; dt = swap; };
{ this.rows.insert(1, this.cells); };
{ this.mode = "b"; };
}
fn draw(t) {
t /= random((if (this.v6()) { { line(((palette("fire").at(t) ^ (this.count & 3)) % 4), (((switch ((this.v6())) { true => { { this.hero = #{x: 1.0, n: 1, y: 2}; };
{ this.rows[-1].pad(((this.tiles.at(t, t) ^ (this.count & 3)) % 4) + 3, t); };
{ this.count = (31) % 50; };
((this.count)) }, false => { ((7)) }, _ => { t %= t;
{ this.late = (3); };
t += t;
(((this.late ?? 1))) } }) ^ (this.count & 3)) % 4), 4, ((this.floats.index_of((this.growing[-1])) ^ (this.count & 3)) % 4), (31)); };
(t) } else { { this.late = (); };
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
let v13 = ((this.count & 3));
((this.level)) }), (if ((random() < 0.5)) { (3) } else { t }));
t = to_float(sin(t));
{ let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
{ this.sparks.push(spark((t ** t), ((LIMIT) | ((this.late ?? 1))))); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }