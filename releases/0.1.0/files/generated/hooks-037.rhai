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
if ((if ((if ((v2 >= v2)) { let v4 = (-3);
((false)) } else { ((true)) })) { (((height() < 3))) } else { v3 |= v3;
v3 >>= (pixel_count());
let v5 = v3;
((true)) })) { return (v2 - v3); };

((if (((0) == v3)) { let v6 = (v2 / v2);
v6 /= ((if (((if ((((v3 ^ height()) % 4) in 0..2)) { ((false)) } else { ((false)) }) || (((((LIMIT)).to_int() ^ height()) % 4) == 1))) { ((1e-8)) }) ?? v2);
let v7 = 0; do { v7 += 1; if v7 > 4 { break; }; { v3 -= v7;
let v8 = (height());
 }} while (({ let bits = v3; bits[((v3 ^ 0) % 4)] }));
((if ((((v3 ^ height()) % 4) != 0)) { v3 } else { v6 })) }) ?? ((if (((v2 in TABLE) ^ (v3 != (height())))) { (v2) }) ?? v3))
}
fn v9(v10, v11) {
if ((v10 < v10)) { return (v10 == (this.growing[-1])); };
if (((this.shifty) == (this.level))) { return ((this.level) in this.grid[(((3) ^ height()) % 4)]); };

(!((({ let list = [1, 2.5, 0, (this.shifty)]; list[(((this.tiles.width) ^ height()) % 4)] += (this.level); list[(((v10).to_int() ^ height()) % 4)] }) >= ((if (((if ((((GLOW.at((this.growing.len())) ^ height()) % 4) !in -1..=1)) { (v11) }) ?? v11)) { ((this.level)) }) ?? (-0.0))) ^ (!((((this.growing.len()) ^ height()) % 4) !in 0..2))))
}
fn update(t, dt) {
let v12 = this.palettes[(((LIMIT) ^ 0) % 4) % 2].at(v1(dt, (3)));
if ((t == v12)) { { this["level"] = random(v12, (this.growing[-1])); };
{ this.hero.nudge((if ((((v12 ^ (this.count & 3)) % 4) <= -1)) { (dt) } else { (dt) })); };
if (({ let bits = (3); bits[((((1.0)).to_int() ^ (this.count & 3)) % 4)] })) { return (((v12 ^ (this.count & 3)) % 4) >= 0); };
 } else { { this.rows[1].pad(((GLOW.at(dt) ^ 0) % 4) + 3, (-(-0.0))); };
let v13 = 0; while v13 < ((this.mixed.index_of(v12) ^ 0) % 4) && ((v12 in this.floats)) { v13 += 1; { { for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * dt; } };
let v14 = (true);
 }};
{ this.floats[((v12 ^ (this.count & 3)) % 4)] = (if (this.v9(t, (((this.count & 3) < 3)))) { v12 } else { (this.level) }); };
 };
{ this.cells += random(v12, v12); };
{ fade(0.3); };
for v15 in this.floats { { let ball = spark(t, 1); ball.n = ((this.count & 3)); this.sparks.push(ball); };
 };
{ this.mixed[(((v12 / ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)] = this.ints[((((7) % 1000 - ((this.palettes[((this.palettes[(((this.count) ^ (this.count & 3)) % 4) % 2].at(t) ^ 0) % 4) % 2].at(dt) ^ (this.count & 3)) % 4)) ^ 0) % 4)]; };
}
fn draw(t) {
t %= to_float(tan(v1(t, ((this.late ?? 1)))));
{ this.count = text_height(); font("7x13"); };
{ this.on = ((if ((t > t)) { { this.mixed[((((LIMIT) % 1000 - ((this.ints.len ^ (this.count & 3)) % 4)) ^ (this.count & 3)) % 4)] = t; };
{ let list = TABLE; list[((max((0), (this.count)) ^ (this.count & 3)) % 4)] = t; this.mixed = list; };
(((this.late == ()))) } else { { this.stack.append(this.floats); };
{ if this.rows.len > 3 { this.cells = this.rows.remove((((7) ^ (this.count & 3)) % 4)); } };
{ this.sparks.push(spark((0.5), (32))); };
((this.on)) })); };
t /= (t * (0.1));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }