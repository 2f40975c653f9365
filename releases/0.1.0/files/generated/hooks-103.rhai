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
if (((((0) ^ height()) % 4) in 0..2)) { return (v3 % (this.level)); };
{ let swap = v2; v2 = v3; v3 = swap; };
switch (((((((this.growing.len()) ^ height()) % 4) != 0) | (v2 >= v2)))) { true if ((random() > 0.5)) => { v2 -= (if ((((if ((if ((v2 >= v3)) { ((true)) } else { v3 = v2;
v3 *= v2;
((false)) })) { ((this.on)) }) ?? ((this.mode == "a"))) != (((if ((((this.tiles.at((this.growing[-1]), (this.growing[-1])) ^ 0) % 4) !in 0..2)) { (((this.mode == "a"))) }) ?? ((this.late == ()))) && ({ let bits = (0); bits[((GLOW.at(v3) ^ height()) % 4)] })))) { (this.tiles.width) } else { (this.level) });
switch (((this.palettes[(((LIMIT) ^ 0) % 4) % 2].at(v3) ^ height()) % 4)) { 0 => { let v4 = ((this.late ?? 1));
v3 *= v4;
 }, 1 | 3 => { v3 -= v3;
let v5 = v2;
let v6 = (this.tiles.width);
 }, 1 => { v3 = (this.shifty);
v3 = (65536);
v2 = v2;
 }, 2..4 => { let v7 = (this.level);
let v8 = ((this.late ?? 1));
{ let swap = v2; v2 = v8; v8 = swap; };
 }, 3..=9 if (((((LIMIT) ^ height()) % 4) > 0)) => { let v9 = (this.on);
let v10 = v3;
v2 *= v3;
 },  };
 }, _ => { for v11 in -1..(((2) ^ height()) % 4) { v3 -= v3;
 };
if (((this.growing[-1]) < v3)) { return ((if ((!({ let bits = (-3); bits[(([v2, 2, (this.level), 0.5].len ^ height()) % 4)] }))) { let v12 = ((this.mode == "a"));
v3 -= (this.growing[-1]);
v2 = v2;
((0.1)) }) ?? (this.level)); };
 } };

(-(switch ((((v3).to_int() ^ height()) % 4)) { 0 => { v2 += (2.0);
((this.level)) }, 1 | 3 => { ((3.7)) }, 3..=9 if (((((this.tiles.at(v2, v3) ^ height()) % 4) != 0) && (switch (((v3 < v2))) { false => { (((this.mode == "a"))) }, _ => { ((true)) } }))) => { ((this.level)) }, _ => { ((3.7)) } }))
}
fn v13(v14, v15) {
v14 = (((this.ints.index_of(v15) ^ 0) % 4) == -1);

this.balls[((this.tiles.at(v15, (32)) ^ height()) % 4)].x
}
fn update(t, dt) {
{ let swap = t; t = dt; dt = swap; };
{ let swap = dt; dt = t; t = swap; };
t = to_float(scale((5), ((this.late ?? 1))));
if (((((dt).to_int() ^ (this.count & 3)) % 4) !in 0..2)) { return this.balls[((this.tiles.at(dt, t) ^ (this.count & 3)) % 4)].n; };
}
fn draw(t) {
{ this.shifty = this.stack.pop() ?? 7; };
if ((switch (((t != t))) { true => { { this.late = (this.count); };
{ this.hero.y = 1; };
{ this.mixed[((((this.growing.len()) >> (this.count)) ^ (this.count & 3)) % 4)] *= (this.shifty); };
((true)) }, _ => { let v16 = t;
{ this.level += t; };
let v17 = t;
((false)) } })) { let v18 = 0; loop { v18 += 1; if v18 > ((((3) << (2)) ^ (this.count & 3)) % 4) { break v18; }; { let v19 = (false);
{ this.shifty *= t; };
let v20 = v18;
 }};
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
 } else { { this.balls[(((if ((random() < 0.5)) { ((0)) } else { (((-2147483647 - 1))) }) ^ 0) % 4)] = #{n: ((pixel_count()) & (this.growing.len())), x: this.v13((false), t)}; };
 };
if ((random() < 0.5)) { return this.grid[this.v13((this.on), (LIMIT))][(((3) ^ (this.count & 3)) % 4)]; };
t += ((0.1) - t);
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }