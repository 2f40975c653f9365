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
if (((if ((((((2) & (5)) ^ height()) % 4) !in -1..=1)) { ((false)) }) ?? ((height() < 3)))) { let v4 = palette("fire").at(v2);
if ((!(!((((v4).to_int() ^ height()) % 4) == -1)))) { return (((palette("fire").at(v4) ^ height()) % 4) !in 0..2); };
let v5 = (!((LIMIT) in TABLE));
 } else { for (v7, v6) in TABLE { v2 = (0.5);
v6 = v6;
let v8 = v6;
 };
switch ((((-3) ^ 0) % 4)) { -1 => { v3 *= v3;
v2 -= v2;
 }, 1 if ((((palette("fire").at(v3) ^ height()) % 4) >= 1)) => { v3 += v3;
v2 -= (3.7);
v3 += (width());
 }, 3..=9 => { let v9 = v2;
let v10 = (GAIN);
 },  };
 };
v2 -= ({ let list = [1, 2.5, 0, v3]; list[(((2) ^ height()) % 4)] += (GAIN); list[((palette("fire").at((0.5)) ^ height()) % 4)] });
let v11 = noise((-(5) / 2));

(blend_hsv((32), (2), v2) < ({ let list = [1, 2.5, 0, (31)]; list[(((-3) ^ height()) % 4)] += (0.5); list[(((7) ^ height()) % 4)] }))
}
fn v12(v13, v14) {
let v15 = 0; loop { v15 += 1; if v15 > ((this.tiles.at(v14, (this.shifty)) ^ height()) % 4) { break v15; }; { switch (this.mode) { "a" => { let v16 = (true);
v13 = v14;
v16 |= (false);
 }, _ => { v14 = (0.1);
let v17 = v14;
 } };
for v18 in ((this.tiles.at(v14, v13) ^ 0) % 4)..=((v15 ^ height()) % 4) { let v19 = v15;
 };
for v20 in -1..((GLOW.at(v15) ^ 0) % 4) { v14 -= (this.level);
 };
 }};
for v21 in range((((switch (v14) { 0 if ((v14 != v14)) => { v13 = v14;
((-1)) }, 0.5 | 1.0 if (((((height()) ^ height()) % 4) == 2)) => { ((1)) }, -1.5 => { ((32)) }, _ => { v13 = v14;
let v22 = v14;
v13 += v13;
((LIMIT)) } }) ^ 0) % 4), (((((this.late ?? 1)) / -3) ^ height()) % 4), -3) { v21 = random_int(((this.late ?? 1)), (255));
if ((v14 > v14)) { let v23 = v14;
let v24 = ((this.mode == "a"));
v24 = v24;
 };
 };
if (((((this.growing.len()) ^ height()) % 4) !in -1..=1)) { let v25 = 0; loop { v25 += 1; if v25 > ((((if ((!(!(v13 != (this.growing[-1]))))) { ((-1)) }) ?? (this.growing.len())) ^ 0) % 4) { break v25; }; { let v26 = v25;
v13 -= v13;
 }};
 };

smoothstep(clamp(((this.late ?? 1)), (this.shifty), v14), ([v14, 2, v14, 0.5].get(((((this.late ?? 1)) ^ 0) % 4) * 2) ?? 1), ({ let list = [1, 2.5, 0, (this.count)]; list[((((this.tiles.width) % 2) ^ height()) % 4)] += (this.level); list[(((31) ^ height()) % 4)] }))
}
fn v27() {
();
let v28 = (if ((!((((0) ^ height()) % 4) <= 0))) { (palette("fire").at((-1.5))) } else { (((7)).to_int()) });

fbm(((if ((switch ((((0.5) >= (-0.0)))) { _ => { let v29 = (true);
let v30 = v28;
v30 = v30;
(v29) } })) { ((width())) }) ?? v28))
}
fn update(t, dt) {
{ this.rows[1].pad(((((31) | (-3)) ^ (this.count & 3)) % 4) + 3, (t % dt)); };
{ this.mode = "b"; };
let v31 = (t / dt);
if ((!(((((this.tiles.width) ^ (this.count & 3)) % 4) >= 1) | v1(v31, (0))))) { return (v31 - t); };
}
fn draw(t) {
let v34 = (if ((!((((this.count & 3)) in this.floats) || ((((switch (((((pixel_count())).to_int() ^ 0) % 4)) { 0 if ((!(v1(t, t) | (!((if (((this.level) < t)) { { let next = this.grid; next[((palette("fire").at(t) ^ (this.count & 3)) % 4)][((this.tiles.at(t, t) ^ (this.count & 3)) % 4)] = (LIMIT); { this.hero.nudge(t); }; this.grid = next; };
let v32 = t;
(((this.mode == "a"))) }) ?? (true)))))) => { (((this.count & 3))) }, -1 => { ((this.count)) }, 1 => { let v33 = (this.shifty);
((255)) }, 2..4 => { ((3)) }, _ => { { this.rows.push([t]); };
{ this.balls[(((3) ^ 0) % 4)] = #{n: (0), x: t}; };
((-3)) } }) ^ (this.count & 3)) % 4) > -1)))) { ((LIMIT) % 1000 * ((this.floats.index_of((this.shifty)) ^ 0) % 4)) } else { to_float(wave(t)) });
{ this.rows[-1] += [(t + (0)), 2.0]; };
t = (t - (this.level));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }