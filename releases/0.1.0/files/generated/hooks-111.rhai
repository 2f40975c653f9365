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
let v2 = 0; loop { v2 += 1; if v2 > ((((this.level)).to_int() ^ height()) % 4) { break v2; }; { switch ((((32) ^ height()) % 4)) { 0 => { ();
 }, -1 => { ();
();
let v3 = v2;
 }, 3..=9 => { let v4 = v2;
v4 = v2;
let v5 = v2;
 },  };
 }};
();

(!((random() > 0.5) && (((((this.late ?? 1)) ^ 0) % 4) <= 0)))
}
fn v6(v7, v8) {
if ((switch ((255)) { 0 => { (v8) }, -1.5 => { (v8) }, _ => { (v8) } })) { v8 = (!(if (((if ((((TABLE.len ^ height()) % 4) != 1)) { (v8) }) ?? v8)) { (v8) } else { (v8) }));
 };
let v9 = (-((PI) - v7));

saturation(max((LIMIT), (255)))
}
fn v10() {
let v11 = v6((if (((2.0) <= (PI))) { ((random())) } else { ((0)) }), (random() > 0.5));
if ((switch (((GLOW.at(v11) ^ height()) % 4)) { -1 => { (((height() < 3))) }, 3..=9 => { ((false)) }, _ => { ((false)) } })) { return (if ((((((height()) % 1000 + ((((-3) % 1000 - (((width()) ^ 0) % 4)) ^ 0) % 4)) ^ height()) % 4) > 2)) { ((false)) } else { ((true)) }); };
let v12 = 0; while v12 < (((32) ^ 0) % 4) && ((!(!(((TABLE.index_of(v11) ^ 0) % 4) in 0..2)))) { v12 += 1; { for v13 in range(((TABLE.index_of(v11) ^ height()) % 4), ((((if ((v11 in [v11, 2, (1.0), 0.5])) { (v12) }) ?? v12) ^ height()) % 4), ((((if (((((v12 >> v12) ^ height()) % 4) != -1)) { ((0)) } else { let v14 = (5);
v14 |= (32);
(v14) }) ^ 0) % 4) | 1)) { let v15 = v12;
 };
 }};

(random() < 0.5)
}
fn update(t, dt) {
if (((!(!v10())) | this.v1())) { t = random(t, dt);
{ this.balls[(((-1) ^ (this.count & 3)) % 4)].n |= ((-3) % 1000 + (((3) ^ (this.count & 3)) % 4)); };
 } else { { blend_mode("add", (t ** (this.growing[-1]))); };
let v16 = 0; do { v16 += 1; if v16 > 4 { break; }; { { this.rows = [[(3.7)], [], [t, 1.0]]; };
let v17 = v16;
 }} until (this.v1());
 };
dt = (switch (this.mode) { "a" if (((((2) ^ (this.count & 3)) % 4) >= 1)) => { { blend_mode("add", (t % dt)); };
(to_float(sqrt((this.level)))) }, "c" | "b" => { (((0.1) ** (3.7))) }, _ => { ((if (v10()) { ((this.level)) } else { (t) })) } });
{ let swap = dt; dt = t; t = swap; };
if (((31) <= (-0.0))) { return ((((-1) ^ 0) % 4) <= 0); };
}
fn draw(t) {
t += ((-t / 2) % random(t, t));
t += random(t, ((this.count & 3)));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }