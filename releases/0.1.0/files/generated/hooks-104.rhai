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
fn v1(v2) {
let v3 = 0; while v3 < ((this.tiles.at((height()), (this.shifty)) ^ 0) % 4) && ((((this.tiles.at((PI), (0.5)) ^ height()) % 4) > 2)) { v3 += 1; { if (((if ((((((this.shifty)).to_int() ^ height()) % 4) < -1)) { (((height() < 3))) } else { (v2) }) | (((this.tiles.at(v3, (0.5)) ^ height()) % 4) == 0))) { v2 = ((this.late == ()));
let v4 = v3;
let v5 = (1e-8);
 };
if (((if ((!((((v3 ^ height()) % 4) <= 0) ^ ((((this.growing.len()) ^ height()) % 4) <= -1)))) { let v6 = (this.level);
(v2) }) ?? v2)) { continue; };
 }};
if (((0.0) in this.grid[(((this.count) ^ 0) % 4)])) { return this.tiles.at((this.shifty), (0.5)); };

this.mixed.len
}
fn v7() {
let v8 = (if (((((0) ^ height()) % 4) == 1)) { TABLE.index_of(((1.0 / 0.0))) } else { ((if ((((((7) % 1000 + (([(-1.5), 2, (-1.5), 0.5].len ^ 0) % 4)) ^ height()) % 4) >= 2)) { ();
();
((-0.0)) }) ?? (1.0)) });
for v9 in -1..(((v8).to_int() ^ 0) % 4) { let v10 = (((v9 ^ height()) % 4) == -1);
if (((((3) ^ height()) % 4) >= 1)) { return TABLE[((GLOW.at(v8) ^ height()) % 4)]; };
if ((v9 < ((0.0 / 0.0)))) { break; };
 };

(if ((if ((((palette("fire").at(v8) ^ height()) % 4) < -1)) { ((true)) } else { ((false)) })) { (if ((!((((-1) ^ height()) % 4) in 0..2))) { ((0)) } else { let v11 = (0);
v8 -= v8;
((1)) }) } else { random((3.7), (0.5)) })
}
fn v12(v13) {
switch (this.floats[((this.mixed.len ^ height()) % 4)]) { 0 if (((((this.growing.len()) ^ height()) % 4) <= 0)) => { for v14 in this.grid[((max((1), (this.count)) ^ 0) % 4)] { let v15 = (7);
let v16 = v15;
{ let swap = v14; v14 = v15; v15 = swap; };
 };
switch (((v13 == v13))) { true => { let v17 = (this.tiles.width);
let v18 = (0.5);
 },  };
let v19 = 0; do { v19 += 1; if v19 > 4 { break; }; { v13 -= v13;
 }} while (((1) in this.grid[(((this.count) ^ height()) % 4)]));
 }, 0..2 if ((if ((switch (((this.palettes[((((this.late ?? 1)) ^ height()) % 4) % 2].at(v13) ^ height()) % 4)) { 1 | 3 if (((((0) ^ height()) % 4) in -1..=1)) => { ((true)) }, -1 => { (((this.mode == "a"))) }, 1 => { ((true)) }, 2..4 if (((((height()) ^ 0) % 4) < 2)) => { ((this.on)) }, 3..=9 => { ((this.on)) }, _ => { (((height() < 3))) } })) { (((height() < 3))) } else { ((true)) })) => { if ((switch (((this.v1((true)) ^ height()) % 4)) { 0 => { (((this.late == ()))) }, 1 => { let v20 = v13;
v13 += v13;
(((height() < 3))) }, 3..=9 => { (((this.late == ()))) }, _ => { v13 -= v13;
((true)) } })) { return ([(1), 2, (-0.0), 0.5].get(((((width()) >> (255)) ^ height()) % 4) * 2) ?? 1); };
 }, _ => { if ((!(!(v13 < v13)))) { return v7(); };
 } };
v13 = (if (((((v13).to_int() ^ height()) % 4) == 1)) { (switch (((((((this.late ?? 1)) ^ height()) % 4) <= -1))) { false => { v13 = v13;
v13 *= v13;
let v21 = (2);
((height())) }, _ => { ((-3)) } }) } else { (if ((!((this.level) == (this.growing.len())))) { ((GAIN)) } else { ((GAIN)) }) });

blend_add(((7) | (this.count)), this.tiles.at(v13, v13))
}
fn update(t, dt) {
{ if !this.sparks.is_empty() { this.hero = this.sparks.shift(); } };
dt *= (if (({ let bits = ((this.count & 3)); bits[(((this.count) ^ (this.count & 3)) % 4)] })) { ((t + t)) } else { ((-t)) });
if ((((this.v1((true)) ^ (this.count & 3)) % 4) <= -1)) { return v7(); };
{ this.sparks.pad((((switch (dt) { 0.5 | 1.0 => { ((pixel_count())) }, -1.5 => { ((this.growing.len())) }, 0..2 => { ((32)) }, -3..=0 if ((dt in this.mixed)) => { ((-1)) }, _ => { let v22 = (0.5);
{ let swap = dt; dt = v22; v22 = swap; };
((0)) } }) ^ 0) % 4), #{x: (-dt), n: 1}); };
if (((((min((0), (this.tiles.width)) ^ 0) % 4) <= -1) == ((((this.tiles.width) ^ (this.count & 3)) % 4) > 2))) { t = dt;
{ this.stack += dt; };
{ this.ints[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] ^= (this.count); };
 } else { { let swap = t; t = dt; dt = swap; };
 };
}
fn draw(t) {
t = random(fract((this.shifty)), v7());
for v23 in -1..((this.v1(((this.late == ()))) ^ 0) % 4) { { set_pixel(((palette("fire").at(v23) ^ (this.count & 3)) % 4) + 1, ((v23 ^ 0) % 4), ((this.count & 3))); };
{ this.shifty = this.cells.shift() ?? 0.5; };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }