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
switch ((((height()) ^ height()) % 4)) { 1 | 3 => { v2 ^= (((palette("fire").at((PI)) ^ height()) % 4) > 2);
v2 = ((7) >= (-1.5));
 }, 1 => { v2 = (if (((pixel_count()) > (LIMIT))) { (v2) } else { (v2) });
let v3 = random((pixel_count()), (0.5));
 }, 3..=9 => { if (((((if ((((palette("fire").at((2.0)) ^ height()) % 4) != 2)) { ((255)) } else { ((31)) }) ^ height()) % 4) == 0)) { v2 |= v2;
v2 = (false);
let v4 = (GAIN);
 } else { v2 = v2;
v2 ^= ((height() < 3));
v2 = v2;
 };
 }, _ => { switch (((GLOW.at((1e-8)) ^ 0) % 4)) { 0 if ((switch (((((if ((if ((!(((((32) / (pixel_count())) ^ height()) % 4) == -1))) { (v2) })) { ((pixel_count())) }) ?? (height())) ^ height()) % 4)) { 0 => { (v2) }, _ => { v2 ^= v2;
(((height() < 3))) } })) => { v2 |= (false);
 }, 1 | 3 => { let v5 = (true);
v5 |= v2;
 }, 1 if ((((((height()) + (pixel_count())) ^ height()) % 4) != 0)) => { v2 |= v2;
v2 = (true);
v2 |= ((height() < 3));
 }, 2..4 => { let v6 = (PI);
let v7 = (width());
v6 = ((1.0 / 0.0));
 },  };
let v9 = (if ((((height()) != (0)) || (((switch (((((((46341) % 1000 * ((TABLE.len ^ height()) % 4)) ^ height()) % 4) >= -1))) { false => { (v2) }, _ => { (v2) } }) & (!(random() < 0.5))) && (((((0) ^ height()) % 4) == 2) && ({ let bits = (32); bits[((((if (({ let bits = (31); bits[((min((height()), (7)) ^ height()) % 4)] })) { v2 = (false);
((-2147483647)) }) ?? (255)) ^ height()) % 4)] }))))) { let v8 = ((-2147483647 - 1));
((0.5)) } else { ((random())) });
if ((!(!(v9 == v9)))) { return ((255) * v9); };
 } };

((if ((((((7) % 2) ^ height()) % 4) in 0..2)) { ((LIMIT)) } else { v2 |= (false);
v2 = v2;
v2 = v2;
((1e-8)) }) + ((height()) ** (0.5)))
}
fn v10() {
if ((!((((this.count) ^ height()) % 4) !in -1..=1))) { return palette("fire").at((1)); };
();
if (((random()) >= (32))) { if (((this.growing[-1]) != (-3))) { return (if ((((((height()) ^ height()) % 4) in 0..2) | ((-1.5) > (this.tiles.width)))) { ((this.growing.len())) }); };
 } else { let v11 = (-(this.level));
 };

this.palettes[(((this.growing.len()) ^ 0) % 4) % 2].at(((this.level) - (random())))
}
fn v12(v13, v14) {
if ((v14 < (2))) { for v15 in -1..((v13 ^ 0) % 4) { v14 *= v13;
let v16 = ((height() < 3));
 };
 } else { if ((((v13 ^ 0) % 4) <= 1)) { v14 = v13;
v14 = v13;
let v17 = v13;
 };
let v18 = (-v14 / 2);
let v19 = (v13).to_int();
 };
v13 -= (palette("fire").at(v14) & ((1) % 1000 - (((1) ^ height()) % 4)));
let v20 = 0; do { v20 += 1; if v20 > 4 { break; }; { switch (((((v20 ^ height()) % 4) !in 0..2))) { true => { v14 = v14;
v13 -= v13;
v14 *= (0.1);
 },  };
 }} while (((if ((((v13 ^ height()) % 4) <= 1)) { ((true)) }) ?? (false)));

(exp((0.5)) * (v14 * v14))
}
fn update(t, dt) {
if (((((1) ^ (this.count & 3)) % 4) !in 0..2)) { return (-t / 2); };
{ this.hero.nudge(((5) / dt)); };
let v21 = 0; loop { v21 += 1; if v21 > (((this.count) ^ (this.count & 3)) % 4) { break v21; }; { { this.count = this.balls[((v21 ^ (this.count & 3)) % 4)].nudge(to_float(clamp(dt, v21, t))); };
if ((((v21 ^ (this.count & 3)) % 4) in 0..2)) { continue; };
 }};
t *= to_float(blend_oklab((32), (this.growing.len()), dt));
}
fn draw(t) {
{ blend_mode("add", (-t)); };
{ this.grid[((((1) ^ (255)) ^ (this.count & 3)) % 4)] = this.ints; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }