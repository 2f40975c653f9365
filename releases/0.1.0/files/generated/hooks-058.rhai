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
if ((((GLOW.at((this.shifty)) ^ height()) % 4) != 1)) { let v2 = ({ let list = [1, 2.5, 0, (this.level)]; list[(((height()) ^ 0) % 4)] += (PI); list[((max((height()), (this.growing.len())) ^ 0) % 4)] });
if ((v2 >= v2)) { return max((pixel_count()), (height())); };
 } else { if (((this.shifty) in [(255), 2, (1e38), 0.5])) { ();
();
 };
();
 };
switch (this.mode) { "a" if (((((if ((((0.5) in [(2.0), 2, (this.level), 0.5]) != ((1) in this.mixed))) { ((height())) } else { ((height())) }) ^ height()) % 4) >= -1)) => { if (((((this.ints.index_of((this.shifty)) ^ height()) % 4) == 1) && (((this.floats.index_of((31)) ^ height()) % 4) !in 0..2))) { return this.palettes[((this.grid[(((if ((((((this.shifty)).to_int() ^ height()) % 4) in 0..2)) { ((this.tiles.width)) } else { ((2)) }) ^ 0) % 4)].index_of((this.growing[-1])) ^ 0) % 4) % 2].at(((0.0 / 0.0))); };
();
let v3 = 0; loop { v3 += 1; if v3 > (((height()) ^ 0) % 4) { break v3; }; { ();
let v4 = (this.on);
 }};
 }, "c" | "b" => { let v5 = to_float(blend_oklab((-3), (5), (3.7)));
v5 = (-(1e-8));
if (((((255) ^ height()) % 4) == 2)) { let v6 = (this.tiles.width);
 } else { v5 = (0.5);
v5 %= (0.5);
let v7 = v5;
 };
 }, _ => { switch (this.mode) { "c" | "b" => { let v8 = (false);
 }, _ => { ();
 } };
switch (((random_int((this.tiles.width), (0)) ^ height()) % 4)) { -1 => { ();
let v9 = (5);
 }, 1 if (((this.level) in this.ints)) => { ();
();
();
 }, 3..=9 if ((((this.palettes[(((1) ^ height()) % 4) % 2].at((this.level)) ^ height()) % 4) > 1)) => { ();
();
 },  };
 } };
();

((-(this.growing[-1]) / 2)).to_int()
}
fn v10(v11, v12) {
v11 = ({ let list = [1, 2.5, 0, v11]; list[(((LIMIT) ^ 0) % 4)] += (3.7); list[((palette("fire").at(v12) ^ 0) % 4)] });

(switch ((switch (((({ let bits = (1); bits[(((LIMIT) ^ height()) % 4)] }) || ((v11 < v11) | ((LIMIT) == (1e-8)))))) { _ => { (v12) } })) { 0 => { if ((((if ((v11 in [(1.0), 2, (random()), 0.5])) { ((false)) }) ?? (true)) & (v11 != v12))) { return (-(height()) / 2); };
((switch ((((((if (((2) >= v12)) { ((2)) } else { ((height())) }) ^ height()) % 4) in 0..2))) { false => { (v11) }, _ => { (((0.0 / 0.0))) } })) }, 0.5 | 1.0 if (((if ((if ((((GLOW.at((-1)) ^ 0) % 4) >= -1)) { ((false)) } else { ((true)) })) { ((false)) }) ?? (false))) => { ((switch (v11) { 0.5 | 1.0 => { (v12) }, -1.5 => { ((height())) }, 0..2 => { (v11) }, _ => { ((GAIN)) } })) }, 0..2 => { (({ let list = [1, 2.5, 0, v11]; list[(((-3) ^ 0) % 4)] += (random()); list[(((-3) ^ height()) % 4)] })) }, _ => { (square_wave(v12, (width()))) } })
}
fn v13(v14) {
if ((!(v14 == v14))) { if (((GAIN) > v14)) { return random(v14, v14); };
 } else { let v15 = v10(v14, v14);
v15 = ((if (({ let bits = v14; bits[((v14 ^ height()) % 4)] })) { ((height())) }) ?? (1.0));
 };
v14 = (((7) % 2) % 1000 + (((v14).to_int() ^ height()) % 4));
if (((((v14).to_int() ^ height()) % 4) > -1)) { return (switch ((((v14 % 1000 + ((v14 ^ height()) % 4)) ^ height()) % 4)) { 0 if ((!((0.5) != v14))) => { v14 &= v14;
((1e-40)) }, 1 => { ((1.0)) }, _ => { ((-3e9)) } }); };

(-((GAIN) * v14))
}
fn update(t, dt) {
let v16 = 0; loop { v16 += 1; if v16 > ((this.palettes[(((32) ^ (this.count & 3)) % 4) % 2].at(t) ^ 0) % 4) { break v16; }; { { scroll(((palette("fire").at(v16) ^ (this.count & 3)) % 4), 0, ((if ((((this.v1() ^ (this.count & 3)) % 4) !in -1..=1)) { (((this.mode == "a"))) } else { ((true)) }))); };
{ this.shifty = this.rows[-1].pop() ?? 7; };
let v17 = (dt ** t);
 }};
{ this.level += ((1e-8) + ((this.count & 3))); };
switch ((((3) ^ 0) % 4)) { 0 => { { this.floats = [t, dt, 0.5, this.floats[0]]; };
 }, 1 | 3 => { dt %= (this.level);
 }, -1 if (((((((this.late ?? 1)) | ((this.count & 3))) ^ (this.count & 3)) % 4) !in 0..2)) => { { this.hero.nudge((1e38)); };
{ this.level *= t; };
{ this.sparks.pad((((0) ^ (this.count & 3)) % 4), #{x: (this.level), n: 1}); };
 }, _ => { { this.rows[1] += [(random()), 2.0]; };
dt -= (3.7);
{ this.grid[((GLOW.at(dt) ^ (this.count & 3)) % 4)][((((this.growing.len()) | (1)) ^ (this.count & 3)) % 4)] = (32); };
 } };
{ this.floats = [(-t), v13((5)), 0.5, this.floats[0]]; };
}
fn draw(t) {
if (((((-1) ^ 0) % 4) < 2)) { { this.rows = [[v13(((this.count & 3)))], [], [to_float(previous((this.shifty), (this.shifty))), 1.0]]; };
{ this.count = (((this.late ?? 1)) >> (32)) % 50; };
 } else { { this.count = this.balls[((GLOW.at(t) ^ (this.count & 3)) % 4)].nudge((t + t)); };
for v18 in range((((this.growing.len()) ^ (this.count & 3)) % 4), ((((3) ^ ((this.late ?? 1))) ^ (this.count & 3)) % 4), ((((this.tiles.width) ^ 0) % 4) | 1)) { t -= t;
 };
{ this.sparks.remove(((((5) % 1000 - (((width()) ^ 0) % 4)) ^ (this.count & 3)) % 4)); };
 };
{ let list = TABLE; list[(((if ((if ((t <= t)) { ((true)) } else { (((this.late == ()))) })) { ((this.growing.len())) } else { ((7)) }) ^ 0) % 4)] = v10(t, t); this.mixed = list; };
{ this.rows.insert(1, this.cells); };
let v19 = 0; loop { v19 += 1; if v19 > ((max(((this.late ?? 1)), (-1)) ^ (this.count & 3)) % 4) { break v19; }; { let v20 = ((this.count & 3));
let v21 = t;
 }};
switch ((((this.growing.len()) ^ (this.count & 3)) % 4)) { 0 => { { line(((this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)].len ^ (this.count & 3)) % 4), (((-1) ^ (this.count & 3)) % 4), 4, ((this.v1() ^ (this.count & 3)) % 4), ((this.count & 3))); };
 }, 1 | 3 if ((t < t)) => { t /= (this.level);
{ this.balls[(((this.tiles.width) ^ 0) % 4)].n |= ((this.count & 3)); };
 }, 2..4 => { { this.shifty = (this.growing[-1]); };
{ this.grid[(((-1) ^ (this.count & 3)) % 4)] = this.grid[((((this.count & 3)) ^ (this.count & 3)) % 4)]; };
let v22 = t;
 }, 3..=9 => { let v23 = t;
 },  };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }