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
if (((if ((if (((v2 >= v2) || (!(switch (v2) { 0 => { ((this.on)) }, -1.5 => { ((true)) }, 0..2 if (((v2 < v2) & (((this.palettes[(((LIMIT) ^ height()) % 4) % 2].at(v2) ^ height()) % 4) != 1))) => { (v3) }, _ => { (v3) } })))) { (v3) } else { (v3) })) { (((this.late == ()))) }) ?? ((this.mode == "a")))) { return (if ((v2 != (this.level))) { (v2) } else { v2 = v2;
(v2) }); };
if ((if ((v2 < v2)) { (v3) } else { (v3) })) { v3 ^= (((v2 ^ height()) % 4) == -1);
 } else { if (((if (((((5) ^ 0) % 4) >= 2)) { (v3) } else { (((height() < 3))) }) & (!(v2 in this.mixed)))) { let v4 = v2;
let v5 = v2;
v5 = v4;
 } else { v3 = (false);
 };
 };
switch ((((v2 ^ v2) ^ 0) % 4)) { 0 => { if ((if (((v2 in [v2, 2, (0.5), 0.5]) != (if (((width()) >= v2)) { v3 = v3;
v3 = (true);
(v3) } else { ((this.on)) }))) { (v3) } else { (v3) })) { return (if ((((min(v2, v2) ^ height()) % 4) !in 0..2)) { (v2) } else { v3 ^= (this.on);
v3 = v3;
(v2) }); };
if ((((((3) % -3) ^ height()) % 4) !in -1..=1)) { return (v2).to_int(); };
 }, _ => { v3 |= (v2 >= v2);
switch (this.mode) {  };
v3 = (if ((((((1.0)).to_int() ^ height()) % 4) < -1)) { ((true)) } else { (v3) });
 } };

this.ints.index_of(this.balls[((v2 ^ 0) % 4)].n)
}
fn v6(v7) {
switch ((((height()) ^ 0) % 4)) { -1 => { if ((v7 != (255))) { v7 = v7;
v7 *= v7;
 };
switch (((!((((this.tiles.width) ^ height()) % 4) >= -1)))) { _ => { let v8 = (0.5);
v8 /= v8;
 } };
 },  };

(this.mixed.get((((pixel_count()) ^ 0) % 4) * 2) ?? 1)
}
fn v9(v10) {
let v11 = (hypot(v10, (-0.0)) > ease_elastic(v10));
if ((switch (v10) { 0 if ((!(((TABLE.len ^ height()) % 4) !in 0..2))) => { (v11) }, -1.5 => { (v11) }, _ => { (((height() < 3))) } })) { if ((v10 < (0.0))) { let v12 = v10;
v12 = v12;
 } else { v10 %= v10;
let v13 = (32);
v11 = v11;
 };
let v15 = (if ((((max((7), (3)) ^ 0) % 4) !in -1..=1)) { ((height())) } else { let v14 = v10;
((-3)) });
 };
v10 %= (if ((((((LIMIT) ^ 0) % 4) != -1) ^ ((32) <= (3.7)))) { ((v10 - (PI))) } else { ((v10 - v10)) });

((((7) ^ height()) % 4) > 2)
}
fn update(t, dt) {
{ this.sparks.pad(((((if (((((this.tiles.width) ^ (this.count & 3)) % 4) > 2)) { (((this.count & 3))) }) ?? (this.growing.len())) ^ (this.count & 3)) % 4), #{x: (dt + dt), n: 1}); };
t /= (this.v6((this.growing[-1])) - (switch ((((this.tiles.width) ^ (this.count & 3)) % 4)) { 2..4 => { (t) }, _ => { (dt) } }));
switch (dt) { 0.5 | 1.0 => { { this.rows.insert(1, this.cells); };
{ if this.rows.len > 3 { this.cells = this.rows.remove(((this.v1((pixel_count()), (true)) ^ (this.count & 3)) % 4)); } };
{ this.rows[1].insert(((this.tiles.at(dt, t) ^ (this.count & 3)) % 4) * 2, dt); };
 }, _ => { { this.palettes[0] = if (v9(dt)) { GLOW } else { palette("fire") }; };
{ let a = this.cells; if (v9(t)) { a = this.floats; } { polyline([((((this.count & 3)) ^ (this.count & 3)) % 4), 0, 3, t], (-1)); }; this.shifty = total(a); };
{ this.count = this.balls[(((LIMIT) ^ (this.count & 3)) % 4)].nudge((-0.0)); };
 } };
if (v9(t)) { t = dt;
t = dt;
 } else { dt -= t;
 };
{ let kept = []; for s in this.sparks { s.x += 1; if ((switch (((this.v1((width()), (this.on)) ^ 0) % 4)) { 1 | 3 if ((if ((!((((if ((!v9((this.level)))) { { if this.rows.len > 3 { this.cells = this.rows.remove((((31) ^ (this.count & 3)) % 4)); } };
((255)) } else { ((pixel_count())) }) ^ 0) % 4) > 0))) { ((false)) } else { (((this.late == ()))) })) => { (((this.late == ()))) }, 1 => { { this.shifty = this.cells.remove(((((this.count & 3)) ^ (this.count & 3)) % 4)) ?? 1; };
((false)) }, 2..4 => { ((((this.count & 3) < 3))) }, 3..=9 => { (((this.late == ()))) }, _ => { ((true)) } })) { kept.push(s); } } this.sparks = kept; };
}
fn draw(t) {
{ this["level"] = to_float(ease_in(t)); };
if ((v9((-1.5)) & v9((this.level)))) { return v9(t); };
t %= ((if ((!((if ((!((((pixel_count()) ^ (this.count & 3)) % 4) <= 1))) { ((false)) }) ?? (false)))) { ((t % t)) }) ?? (-(this.level)));
let v17 = (t < (31));
t = (t / (this.growing.len()));
let v18 = 0; while v18 < ((((this.count & 3)) ^ (this.count & 3)) % 4) && (v9((3.7))) { v18 += 1; { v17 ^= (false);
 }};
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }