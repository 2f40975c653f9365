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
switch (((this.shifty) + (5))) { 0 => { ();
let v2 = (if ((((1e-8) == (height())) && ((((32) ^ height()) % 4) >= 2))) { ((31)) } else { ((this.growing.len())) });
switch (((!(!((if ((!(switch ((((((width()) ^ height()) % 4) > 2))) { true => { ((true)) }, false => { ((true)) }, _ => { (((height() < 3))) } }))) { let v3 = (random());
(((height() < 3))) } else { (((this.late == ()))) }) && ((((31) ^ height()) % 4) !in -1..=1)))))) { false => { v2 ^= (this.tiles.width);
 }, _ => { let v4 = (GAIN);
 } };
 }, 0.5 | 1.0 if (((this.level) in this.mixed)) => { let v5 = 0; loop { v5 += 1; if v5 > ((palette("fire").at((this.shifty)) ^ 0) % 4) { break v5; }; { ();
let v6 = (1.0);
 }};
for v7 in -1..(((height()) ^ height()) % 4) { v7 >>= (LIMIT);
 };
let v8 = ((this.level) in this.grid[((this.ints.index_of((PI)) ^ height()) % 4)]);
 }, -3..=0 if (((((2) ^ 0) % 4) < 0)) => { ();
let v10 = this.palettes[((max((width()), (2)) ^ height()) % 4) % 2].at((this.tiles.width));
 },  };
switch (((max((7), (height())) ^ height()) % 4)) { 1 | 3 if (((2) == (this.growing.len()))) => { for v11 in 0..5 { v11 = (pixel_count());
v11 += v11;
let v12 = (0.5);
 };
if (({ let bits = (this.tiles.width); bits[(((this.tiles.width) ^ 0) % 4)] })) { ();
 };
let v13 = this.balls[((this.floats.index_of((255)) ^ 0) % 4)].x;
 }, 1 if (({ let bits = (3); bits[(((31) ^ 0) % 4)] })) => { ();
if (((switch ((1.0)) { 0 => { ((false)) }, 0.5 | 1.0 => { ((true)) }, 0..2 => { let v14 = (this.on);
(v14) }, -3..=0 => { ((true)) }, _ => { (((height() < 3))) } }) && ((LIMIT) == (3.7)))) { ();
let v15 = ((this.late ?? 1));
v15 = (3);
 } else { let v16 = (this.growing[-1]);
let v17 = (3.7);
let v18 = (31);
 };
();
 }, 3..=9 => { let v19 = ((if (({ let bits = (this.tiles.width); bits[(((LIMIT) ^ 0) % 4)] })) { ();
();
();
((this.count)) }) ?? (height()));
if ((!(if (((((2) ^ height()) % 4) <= 0)) { ((false)) } else { v19 &= (this.growing.len());
(((height() < 3))) }))) { return (-(this.level)); };
 }, _ => { if (((this.level) in this.grid[((this.palettes[((this.mixed.len ^ height()) % 4) % 2].at((-1.5)) ^ height()) % 4)])) { return random((0.5), (this.growing[-1])); };
 } };

random(this.balls[((((this.late ?? 1)) ^ height()) % 4)].x, ({ let list = [1, 2.5, 0, (this.level)]; list[(((height()) ^ height()) % 4)] += (this.level); list[((this.tiles.at((this.level), (this.level)) ^ 0) % 4)] }))
}
fn update(t, dt) {
if ((dt in [t, 2, dt, 0.5])) { if (((((0) ^ (this.count & 3)) % 4) == -1)) { return (if (((((pixel_count()) ^ (this.count & 3)) % 4) != -1)) { (t) } else { ((3.7)) }); };
{ this.shifty = this.cells.shift() ?? 0.5; };
for v20 in this.mixed { { this.cells = doubled(this.cells); };
t = (0.1);
dt = dt;
 };
 } else { { if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
 };
{ let swap = dt; dt = t; t = swap; };
}
fn draw(t) {
{ let old = this.floats; { this.shifty = t; }; this.floats[(((-1) ^ (this.count & 3)) % 4)] = old[((((this.growing.len()) | (5)) ^ (this.count & 3)) % 4)]; this.level = total(old); };
let v21 = 0; do { v21 += 1; if v21 > 4 { break; }; { t = (if ((if ((v21 != t)) { ((false)) } else { ((true)) })) { (t) } else { (t) });
 }} until (((this.shifty) == t));
{ this.rows[-1] += this.v1(); };
{ this.sparks.insert((((1) ^ (this.count & 3)) % 4), this.hero); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }