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
let v4 = ease_out((if (((((v2).to_int() ^ height()) % 4) != 1)) { ((PI)) } else { (v2) }));
v2 *= smoothstep((if (((((31) ^ 0) % 4) != 1)) { (height()) } else { (1e-40) }), previous((-1.5), v4), ((1.0) - (0.5)));

((if ((v4 == (-0.0))) { (((switch (((if ((!(((GLOW.at(v2) ^ height()) % 4) > 0))) { (v3) } else { (((height() < 3))) }))) { true => { (v3) }, _ => { ((false)) } }) != (!(random() < 0.5)))) }) ?? ((((32) ^ height()) % 4) in 0..2))
}
fn update(t, dt) {
switch ((((255) ^ (this.count & 3)) % 4)) { 1 | 3 if (((random() < 0.5) & v1((this.shifty), (this.on)))) => { { for v in this.cells { if this.cells.len < 9 { this.cells.push(v); } } };
{ this.sparks.push(spark(random(dt, dt), this.tiles.at(dt, dt))); };
{ let ball = spark(((1.0) - (pixel_count())), 1); ball.n = this.tiles.at(t, (this.level)); this.sparks.push(ball); };
 }, -1 => { let v5 = this.mixed.len;
 }, 1 => { for v6 in range(((((this.growing.len()) >> (0)) ^ (this.count & 3)) % 4), ((((this.count & 3)) ^ 0) % 4), (((((1) % 2) ^ (this.count & 3)) % 4) | 1)) { let v7 = ((this.count & 3));
 };
 }, _ => { { text(((this.mixed.index_of(dt) ^ (this.count & 3)) % 4), -2, (this.grid[((((this.count & 3)) ^ 0) % 4)].get(((((1) ^ (32)) ^ 0) % 4) * 2) ?? 1), this.ints.len); };
{ this.stack.push((t + dt)); };
 } };
dt = random(({ let list = [1, 2.5, 0, t]; list[(((this.count) ^ 0) % 4)] += (this.level); list[(((((this.late ?? 1)) % 1000 - (((255) ^ (this.count & 3)) % 4)) ^ 0) % 4)] }), this.balls[((((this.count & 3)) ^ (this.count & 3)) % 4)].n);
{ this.grid[(((this.tiles.width) ^ (this.count & 3)) % 4)][((((31) << ((this.late ?? 1))) ^ 0) % 4)] = (if ((if ((((((this.late ?? 1)) ^ (this.count & 3)) % 4) < -1)) { { let a = this.cells; this.cells = this.rows[0]; this.rows[0] = a; };
dt = dt;
dt = (GAIN);
((false)) } else { ((true)) })) { t /= t;
{ blend_mode("add", dt); };
((3)) } else { ((1)) }); };
{ let swap = dt; dt = t; t = swap; };
{ this.count = get_pixel((((dt).to_int() ^ (this.count & 3)) % 4), 1) % 50; set_pixel((((LIMIT) ^ 0) % 4), 1, (((this.count & 3)) | ((this.late ?? 1)))); };
}
fn draw(t) {
{ this.grid[(((2) ^ (this.count & 3)) % 4)] = this.grid[((((this.count & 3)) ^ 0) % 4)]; };
if (v1((this.growing[-1]), (((this.count & 3) < 3)))) { return ((if (v1(t, (((this.count & 3) < 3)))) { (((this.mode == "a"))) }) ?? (false)); };
{ this.grid[((((this.late ?? 1)) ^ (this.count & 3)) % 4)][((max((LIMIT), ((this.count & 3))) ^ (this.count & 3)) % 4)] = ((5)).to_int(); };
for v8 in range((((5) ^ 0) % 4), ((min(((this.count & 3)), (7)) ^ 0) % 4), -3) { { if this.rows.len > 3 { this.cells = this.rows.remove(((v8 ^ 0) % 4)); } };
v8 ^= (this.count);
{ this.shifty = total(doubled(doubled(this.floats))) + total(this.floats); };
 };
t = (-t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }