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
fn update(t, dt) {
for v1 in range(((((this.tiles.width) % -3) ^ (this.count & 3)) % 4), ((((this.count & 3)) ^ (this.count & 3)) % 4), (((((this.late ?? 1)) ^ 0) % 4) | 1)) { switch (this.mode) { "a" if (((((if ((!(((v1 ^ (this.count & 3)) % 4) !in 0..2))) { (v1) } else { dt *= (-1.5);
{ let ball = this.balls[((this.grid[((((this.late ?? 1)) ^ 0) % 4)].index_of(dt) ^ (this.count & 3)) % 4)]; ball.x += (this.level); { this.hero = spark(t, (width())); }; this.balls[(if ((v1 != (this.shifty))) { (v1) } else { (dt) })] = ball; };
(v1) }) ^ (this.count & 3)) % 4) <= 1)) => { t = ((1.0 / 0.0));
{ fade(0.3); };
{ blend_mode("add", (this.level)); };
 }, "c" | "b" => { t = (0.1);
{ for i in 0..this.cells.len { this.cells[i] += this.cells[i - 1] * (PI); } };
let v2 = t;
 }, _ => { dt *= t;
 } };
 };
t += (({ let list = [1, 2.5, 0, (-3)]; list[(((this.count) ^ 0) % 4)] += (random()); list[(((255) ^ (this.count & 3)) % 4)] }) ** ((this.level) * t));
t *= random((t + (this.growing[-1])), (switch ((((255) ^ 0) % 4)) { 0 => { (t) }, -1 => { { this.level = (this.level); };
{ scroll(((((width()) ^ (this.tiles.width)) ^ (this.count & 3)) % 4), 0, ((dt != (this.growing.len())))); };
(dt) }, 3..=9 => { { let a = this.cells; if ((((min((-1), (pixel_count())) ^ 0) % 4) !in 0..2)) { a = this.floats; } { this.late = (this.growing.len()); }; this.shifty = total(a); };
(dt) }, _ => { (t) } }));
let v3 = (this.mixed.get(((this.palettes[(((LIMIT) ^ (this.count & 3)) % 4) % 2].at(t) ^ 0) % 4) * 2) ?? 1);
{ this.count = text_height(); font("7x13"); };
}
fn draw(t) {
{ this.rows.insert(1, this.cells); };
t = (-to_float(tan(t)));
{ for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
switch ((((3) ^ (this.count & 3)) % 4)) { -1 => { let v4 = (this.growing.len());
{ this.grid[(((7) ^ (this.count & 3)) % 4)][((((this.count & 3)) ^ 0) % 4)] = (this.growing.len()); };
 }, 1 if ((((((-1) >> (-3)) ^ (this.count & 3)) % 4) > 2)) => { t %= t;
 }, 3..=9 => { { this.shifty = this.stack.remove((((((-2147483647 - 1)) % 1000 * (((width()) ^ (this.count & 3)) % 4)) ^ 0) % 4)) ?? 1; };
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
{ this.cells.push(t); };
 },  };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }