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
for v4 in -1..(((0) ^ 0) % 4) { if (((v3 < v4) == ((v4 != v4) || ((((v4 % 1000 + (((32) ^ height()) % 4)) ^ height()) % 4) != 2)))) { v4 &= v4;
 } else { let v5 = v4;
v3 = v3;
v3 **= v3;
 };
 };
v2 ^= (if ((switch ((((width()) ^ height()) % 4)) { 1 | 3 => { (v2) }, -1 if ((((((7) << (width())) ^ 0) % 4) >= 0)) => { (v2) }, 1 => { (v2) }, _ => { (v2) } })) { ((if (((65536) > v3)) { (((height() < 3))) } else { (v2) })) } else { (((((32) ^ height()) % 4) in -1..=1)) });

(ln(v3) < mix(v3, (0.5), (GAIN)))
}
fn v6(v7) {
let v8 = (-((if (v1((false), (2.0))) { ((0.1)) }) ?? (0.5)));

random((-(this.growing[-1]) / 2), (this.grid[this.balls[((((height()) % 1000 - ((random_int((32), (5)) ^ 0) % 4)) ^ 0) % 4)].x].get(((random_int(((this.late ?? 1)), (31)) ^ height()) % 4) * 2) ?? 1))
}
fn v9(v10, v11) {
v11 += (if ((((v10 ^ 0) % 4) == 1)) { ((v10 % (height() + 1))) } else { (((pixel_count()) % -3)) });
v11 >>= (this.floats.len / 2);
if (v1((this.on), (PI))) { v11 ^= (v11 | (31));
{ let swap = v11; v11 = v10; v10 = swap; };
let v12 = 0; do { v12 += 1; if v12 > 4 { break; }; { let v13 = (1e-8);
 }} while (((((((this.tiles.width) << v10) ^ 0) % 4) !in 0..2) || (!((((1) ^ height()) % 4) <= 2))));
 };

this.v6((-v10 / 2))
}
fn update(t, dt) {
{ this.rows.insert(1, this.cells); };
{ this.balls[(((pixel_count()) ^ (this.count & 3)) % 4)] = #{n: (((this.count & 3)) % 1000 * (((255) ^ 0) % 4)), x: this.balls[(((255) ^ (this.count & 3)) % 4)].x}; };
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
}
fn draw(t) {
{ this.cells = this.floats; };
{ this.rows.insert(1, this.cells); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }