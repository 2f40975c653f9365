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
if ((((v3 ^ 0) % 4) <= 2)) { return ((-1.5)).to_int(); };
let v4 = 0; loop { v4 += 1; if v4 > ((GLOW.at(v3) ^ 0) % 4) { break v4; }; { v2 = ((1) << v2);
let v5 = (if (((7) > v3)) { v3 } else { (0.0) });
 }};
if ((v3 == v2)) { return (v3 - (height())); };

(((width()) - (1)) % 1000 + (((255) ^ height()) % 4))
}
fn update(t, dt) {
if (({ let bits = (7); bits[(((5) ^ 0) % 4)] })) { return ((0) - (-1)); };
{ let swap = dt; dt = t; t = swap; };
{ this.cells = this.floats; };
}
fn draw(t) {
{ this.hero.nudge(((0.1) % t)); };
{ let kept = []; for s in this.sparks { s.x += 1; if ((if (((((((this.late ?? 1)) / 2) ^ (this.count & 3)) % 4) != 1)) { ((this.on)) } else { ((this.on)) })) { kept.push(s); } } this.sparks = kept; };
t **= ((if (((((-3) ^ 0) % 4) < 1)) { (t) } else { t %= t;
t = t;
(t) }) + (this.mixed.get((((255) ^ (this.count & 3)) % 4) * 2) ?? 1));
let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { { this.rows = [[(0.0)], [], [(GAIN), 1.0]]; };
t = (random());
 }} while ((t >= (this.growing.len())));
switch (t) { -1.5 if ((((((if ((t in this.grid[((((if (((((7) ^ (this.count & 3)) % 4) > -1)) { ((pixel_count())) }) ?? (32)) ^ (this.count & 3)) % 4)])) { ((LIMIT)) }) ?? ((this.late ?? 1))) ^ 0) % 4) == 2)) => { { this.grid[((((if ((((((this.count & 3)) ^ (this.count & 3)) % 4) <= 0)) { ((LIMIT)) }) ?? (this.growing.len())) ^ (this.count & 3)) % 4)][(((LIMIT) ^ 0) % 4)] = (this.tiles.width); };
{ this.count = (5) % 50; };
 },  };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }