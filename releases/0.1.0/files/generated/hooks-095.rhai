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
let v4 = random((-v2 / 2), (v3 * v3));
v2 *= to_float(phase(this.balls[((v3 ^ height()) % 4)].x));

to_float(red(GLOW.at(v2)))
}
fn v5() {
();
if (((GAIN) in this.mixed)) { ();
();
 } else { if ((((this.growing[-1]) in this.mixed) || (((min((pixel_count()), (this.count)) ^ height()) % 4) < 2))) { return ((2.0) > (this.shifty)); };
();
();
 };
let v6 = round(((GAIN) - ((1.0 / 0.0))));

((switch (this.mode) { "a" if (((1.0) >= (this.shifty))) => { (v6) }, _ => { (v6) } }) >= (if ((v6 <= (this.shifty))) { (pixel_count()) } else { (0.0) }))
}
fn v7(v8, v9) {
let v10 = to_float(hypot(rgb(v9, v9, (3)), (if (((height()) >= v8)) { (0) } else { (1.0) })));
let v11 = ((-v10) + (if ((!(!((this.growing[-1]) <= (width()))))) { (this.growing.len()) } else { v8 }));
if (({ let bits = ((this.late ?? 1)); bits[(((this.growing.len()) ^ height()) % 4)] })) { return (-v9 / 2); };

((if ((((((this.late ?? 1)) ^ height()) % 4) in 0..2)) { ((this.shifty)) } else { ((this.shifty)) }) - (if (((if ((if ((v11 == (this.growing[-1]))) { (((this.late == ()))) } else { ((true)) })) { ((false)) }) ?? (true))) { let v12 = v10;
let v13 = (this.on);
v9 = v10;
(v12) } else { ((this.growing[-1])) }))
}
fn update(t, dt) {
dt **= (this.grid[(((31) ^ (this.count & 3)) % 4)][((this.tiles.at(dt, (this.shifty)) ^ (this.count & 3)) % 4)] % ((-1) + (0.0)));
t -= this.v1(random(t, (-0.0)), ((this.growing[-1])).to_int());
let v14 = (if ((t in this.grid[(((this.count) ^ 0) % 4)])) { ((pixel_count())) } else { ((-3)) });
for (v16, v15) in this.floats { { this.floats = [(2.0), t, 0.5, this.floats[0]]; };
 };
}
fn draw(t) {
if ((t >= t)) { { if this.rows.len > 3 { this.cells = this.rows.remove(((((this.count & 3)) ^ (this.count & 3)) % 4)); } };
{ let ball = spark(this.v1(((0.0 / 0.0)), (this.count)), 1); ball.n = GLOW.at(t); this.sparks.push(ball); };
{ this.level *= this.v1(t, (7)); };
 } else { { polyline(this.grid[0], (switch (((t < t))) { true => { ((2)) }, _ => { ((0)) } })); };
{ let kept = []; for s in this.sparks { s.x += 1; if (this.v5()) { kept.push(s); } } this.sparks = kept; };
let v17 = ceil(t);
 };
{ this.cells += (t % (this.tiles.width)); };
t /= (-to_float(hsv(t, t, (this.count))));
{ this.late = ((-3) % 2); };
t *= (((this.count & 3)) / t);
{ this.rows[1].clear(); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }