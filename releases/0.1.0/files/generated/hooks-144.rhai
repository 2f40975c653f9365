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

saturation(((5) >> (this.tiles.width)))
}
fn v2(v3) {
if ((switch ((((width()) ^ height()) % 4)) { 0 => { ((false)) }, 1 | 3 => { ((false)) }, -1 => { (((height() < 3))) }, 1 if ((v3 >= (height()))) => { ((false)) }, 2..4 => { ((true)) }, 3..=9 => { (((height() < 3))) }, _ => { (((height() < 3))) } })) { if ((switch (((((2147483647) % 2) ^ height()) % 4)) { 1 | 3 => { (((height() < 3))) }, 1 => { (((height() < 3))) }, 2..4 if ((v3 > (pixel_count()))) => { ((false)) }, 3..=9 if (((3.7) < (2))) => { ((true)) }, _ => { ((false)) } })) { return (-(height()) / 2); };
v3 = (-((0.0 / 0.0)));
if ((((GLOW.at(v3) ^ height()) % 4) != 1)) { return floor(v3); };
 } else { v3 /= ((if ((switch ((0)) { 0 if ((!((7) in TABLE))) => { ((true)) }, -1.5 => { ((true)) }, _ => { v3 %= (random());
((true)) } })) { (v3) }) ?? v3);
v3 = (v3 - (GAIN));
if ((((((width()) % 2) ^ 0) % 4) == 1)) { v3 = v3;
v3 = v3;
v3 = (0.5);
 };
 };

fbm(({ let list = [1, 2.5, 0, (height())]; list[(((if ((((((height()) % 1000 - (((5) ^ height()) % 4)) ^ height()) % 4) > 0)) { ((2)) } else { ((height())) }) ^ height()) % 4)] += (0.5); list[((((height()) | (LIMIT)) ^ height()) % 4)] }), fbm(v3), ((if ((if ((!((((pixel_count()) ^ height()) % 4) == 0))) { (((height() < 3))) } else { let v4 = v3;
v4 **= (0.0);
v3 = (-0.0);
(((height() < 3))) })) { let v5 = v3;
v5 += v3;
(v5) }) ?? v3))
}
fn v6() {
let v7 = (-v2((-1.5)) / 2);

((switch ((((-3) ^ height()) % 4)) { 1 | 3 if ((switch ((((255) ^ height()) % 4)) { 0 => { ((false)) }, 1 | 3 if ((!(((((width()) ^ height()) % 4) in -1..=1) ^ (((((height()) % 2) ^ 0) % 4) <= 1)))) => { let v8 = (false);
(v8) }, 1 => { ((true)) }, _ => { (((height() < 3))) } })) => { v7 = (0.5);
((1.0)) }, 1 => { ((-0.0)) }, 2..4 => { ((0.1)) }, _ => { ((0.5)) } }) ** (switch (((((32) / 2) ^ height()) % 4)) { 3..=9 => { (v7) }, _ => { (v7) } }))
}
fn update(t, dt) {
{ let ball = this.balls[(((this.tiles.width) ^ (this.count & 3)) % 4)]; ball.x += (-(-1.5)); { let next = this.grid; next[(((pixel_count()) ^ (this.count & 3)) % 4)][(([dt, 2, (0.5), 0.5].len ^ (this.count & 3)) % 4)] = (this.tiles.width); { this.shifty = this.cells.pop() ?? 7; }; this.grid = next; }; this.balls[(((switch (dt) { -1.5 if ((t <= t)) => { ((255)) }, 0..2 => { ((31)) }, -3..=0 => { ((255)) }, _ => { { this.sparks.pad(((((this.count & 3)) ^ (this.count & 3)) % 4), #{x: dt, n: 1}); };
let v9 = (1e-8);
((-3)) } }) ^ (this.count & 3)) % 4)] = ball; };
let v10 = (this.palettes[((this.palettes[(((7) ^ (this.count & 3)) % 4) % 2].at(t) ^ (this.count & 3)) % 4) % 2].at((random())) % 1000 * (((this.tiles.width) ^ (this.count & 3)) % 4));
let v11 = 0; loop { v11 += 1; if v11 > ((((this.late ?? 1)) ^ (this.count & 3)) % 4) { break v11; }; { { let list = TABLE; list[(((3) ^ (this.count & 3)) % 4)] = (if (((((v11 << v10) ^ (this.count & 3)) % 4) <= 0)) { v10 } else { dt }); this.mixed = list; };
{ blend_mode("add", to_float(to_float((0.5)))); };
{ let ball = this.hero; ball.nudge(0.5); this.level = ball.x - this.hero.x; };
 }};
{ this.shifty = this.cells.pop() ?? 7; };
if ((dt > v10)) { return random(((this.late ?? 1)), (31)); };
if ((!(!(((this.mixed.len ^ (this.count & 3)) % 4) != 1)))) { return v6(); };
}
fn draw(t) {
{ this.palettes[0] = if ((!({ let bits = (-1); bits[(((this.count) ^ (this.count & 3)) % 4)] }))) { GLOW } else { palette("fire") }; };
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
{ this["level"] = ((this.level) - (LIMIT)); };
if (((((if (((((switch (this.mode) { _ => { ((2)) } }) ^ (this.count & 3)) % 4) > -1)) { ((-2147483647)) } else { let v12 = t;
v12 /= (this.level);
((2)) }) ^ 0) % 4) !in 0..2)) { return ((5) * (0.0)); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }