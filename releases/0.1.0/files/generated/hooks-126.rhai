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
v3 *= ({ let list = [1, 2.5, 0, (GAIN)]; list[(((2) ^ height()) % 4)] += (1.0); list[(((width()) ^ height()) % 4)] });
v2 = (if (((0.5) in [v2, 2, (1e-40), 0.5])) { (switch (((((height()) & (height())) ^ height()) % 4)) { 0 => { ((-1)) }, 1 | 3 => { let v4 = v2;
((0)) }, -1 => { ((5)) }, 1 => { { let swap = v2; v2 = v3; v3 = swap; };
v3 *= v2;
((pixel_count())) }, _ => { v2 = v3;
let v5 = v3;
((LIMIT)) } }) } else { ((0.0) % (0.5)) });

(rgb8((pixel_count()), (-0.0), (1.0)) + (v3 - (1.0)))
}
fn v6(v7) {
v7 = (to_float(abs((this.shifty))) + ((this.count) + (pixel_count())));
switch ((((switch (v7) { 0 => { ((-1)) }, 0.5 | 1.0 => { ((this.growing.len())) }, -1.5 => { ((pixel_count())) }, 0..2 if (((32) < v7)) => { v7 *= v7;
v7 = v7;
v7 = (0.0);
((this.tiles.width)) }, _ => { ((this.count)) } }) ^ 0) % 4)) { 0 if (((v7 == v7) || (((((7) ^ height()) % 4) >= 1) | (v7 in [v7, 2, v7, 0.5])))) => { if ((v7 == v7)) { v7 += v7;
 } else { let v8 = (7);
v7 = v7;
 };
switch (this.mode) { "c" | "b" => { let v9 = v7;
let v10 = ((this.mode == "a"));
 },  };
 }, 1 | 3 if ((v7 in this.floats)) => { v7 = ((16777217.0) / v7);
if ((v7 in this.floats)) { return v1((5), v7); };
if ((((((this.tiles.width) & (LIMIT)) ^ 0) % 4) in -1..=1)) { return v1(v7, (3.7)); };
 }, 3..=9 => { v7 -= ((if ((!((3) > v7))) { (v7) }) ?? v7);
let v11 = 0; do { v11 += 1; if v11 > 4 { break; }; { let v12 = v11;
v12 &= v12;
 }} while ((((((-3) / (height() + 1)) ^ 0) % 4) != 2));
let v13 = 0; do { v13 += 1; if v13 > 4 { break; }; { v7 = v7;
v7 = (this.level);
 }} until ((!({ let bits = (255); bits[(((5) ^ height()) % 4)] })));
 }, _ => { if (({ let bits = (-1); bits[(((1) ^ height()) % 4)] })) { return v1(v7, v7); };
let v14 = ((this.tiles.width) / (height() + 1));
switch (((v7 in this.mixed))) { true if ((switch (((max(((this.late ?? 1)), v14) ^ height()) % 4)) { 1 | 3 if (((this.shifty) >= (this.growing[-1]))) => { ((false)) }, 3..=9 => { (((height() < 3))) }, _ => { ((true)) } })) => { let v15 = (0.5);
 }, false if (((if (((if ((((v14 ^ height()) % 4) <= 1)) { ((true)) }) ?? ((height() < 3)))) { (((height() < 3))) }) ?? (false))) => { let v16 = v7;
v16 = (this.growing[-1]);
 },  };
 } };
if (((switch (((((this.count) >> (5)) ^ height()) % 4)) { 0 => { ((true)) }, 1 | 3 => { (((this.mode == "a"))) }, -1 => { ((true)) }, 3..=9 if (((this.shifty) in this.mixed)) => { v7 = v7;
v7 = (this.level);
(((height() < 3))) }, _ => { v7 = v7;
v7 = v7;
((true)) } }) != ((if ((if ((((this.late ?? 1)) > v7)) { ((this.on)) } else { v7 **= v7;
let v17 = (0.0);
v7 = v17;
(((height() < 3))) })) { (((this.late == ()))) }) ?? ((height() < 3))))) { v7 %= random(v7, (this.growing[-1]));
let v18 = (v7 ** v7);
let v19 = 0; do { v19 += 1; if v19 > 4 { break; }; { let v20 = v18;
let v21 = v19;
 }} until (((if ((if ((!((!(!((this.shifty) > v7))) && (!({ let bits = (pixel_count()); bits[((this.ints.index_of(v7) ^ height()) % 4)] }))))) { (((height() < 3))) } else { ((false)) })) { { let swap = v18; v18 = v7; v7 = swap; };
(((this.mode == "a"))) }) ?? ((this.late == ()))));
 } else { for v22 in ((((7) >> (-3)) ^ height()) % 4)..=((((2) << (5)) ^ height()) % 4) { v7 -= v7;
 };
 };

ceil(this.balls[((((this.late ?? 1)) ^ 0) % 4)].x)
}
fn v23(v24, v25) {
if ((!(((((-3) | (this.growing.len())) ^ height()) % 4) != -1))) { return (if ((((((this.late ?? 1)) ^ height()) % 4) == -1)) { (v25) } else { ((3.7)) }); };
if ((v25 >= (this.growing[-1]))) { for v26 in range(((this.grid[(((this.count) ^ height()) % 4)].len ^ height()) % 4), ((((this.count) % 2) ^ height()) % 4), -3) { v24 = (this.level);
let v27 = (this.on);
v27 = v27;
 };
 } else { v25 %= (v24 % v25);
 };
v24 += ({ let list = [1, 2.5, 0, v25]; list[(((7) ^ height()) % 4)] += (0.0); list[((((5) >> (1)) ^ 0) % 4)] });

random((if ((random() > 0.5)) { (255) } else { v25 }), to_float(v25))
}
fn update(t, dt) {
dt = ((-dt) % (if ((dt in this.mixed)) { (-1) } else { (-1.5) }));
t *= (this.v23((this.growing[-1]), (1.0)) / (switch (((((this.count & 3)) ^ (this.count & 3)) % 4)) { 0 => { (t) }, -1 => { (dt) }, 1 if ((dt != (this.growing[-1]))) => { ((this.shifty)) }, 2..4 => { { this.count = get_pixel(((this.palettes[(((((this.count & 3)) / ((this.count & 3) + 1)) ^ 0) % 4) % 2].at(t) ^ (this.count & 3)) % 4), 1) % 50; set_pixel((((((this.count & 3))).to_int() ^ (this.count & 3)) % 4), 1, (this.growing.len())); };
(t) }, 3..=9 if (({ let bits = ((this.count & 3)); bits[(((-1) ^ 0) % 4)] })) => { { this.rows.insert(1, this.cells); };
t -= (1e-8);
(dt) }, _ => { { this.rows[-1].clear(); };
dt **= t;
let v28 = (this.growing.len());
((-1.5)) } }));
{ this.stack += [this.v23((this.growing.len()), ((1.0 / 0.0))), 2.0]; };
{ this.on = ((((this.palettes[((((this.tiles.width) / -3) ^ (this.count & 3)) % 4) % 2].at((this.growing[-1])) ^ (this.count & 3)) % 4) != 2)); };
if ((random() < 0.5)) { t = (0.1);
 } else { dt %= dt;
{ blend_mode("add", dt); };
{ this.cells.push(dt); };
 };
}
fn draw(t) {
{ let old = this.floats; { fade(0.3); }; this.floats[(((this.growing.len()) ^ (this.count & 3)) % 4)] = old[((((this.late ?? 1)) ^ (this.count & 3)) % 4)]; this.level = total(old); };
t = (this.v23(t, (GAIN)) / (this.mixed.get(((((this.growing.len()) >> (this.growing.len())) ^ (this.count & 3)) % 4) * 2) ?? 1));
let v29 = this.v23((32), (random()));
if ((!(t in this.floats))) { let v30 = (GAIN);
 };
v29 -= this.v23(v29, (2.0));
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }