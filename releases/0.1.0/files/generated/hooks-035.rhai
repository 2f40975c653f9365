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
for v3 in this.ints { if ((v3 <= v3)) { continue; };
 };

((hypot((32), v2) < (this.ints.get(((palette("fire").at((this.growing[-1])) ^ height()) % 4) * 2) ?? 1)) || (!((-v2 / 2) == this.balls[(((height()) ^ height()) % 4)].x)))
}
fn v4(v5) {
for v6 in range((((if (((-1.5) > (-1.5))) { ((255)) } else { ((height())) }) ^ height()) % 4) * 0.5, ((palette("fire").at((height())) ^ height()) % 4) + 0.5, -1.0) { let v7 = ((0.0) - v6);
for v8 in range((((65536) ^ height()) % 4) * 0.5, ((palette("fire").at((7)) ^ 0) % 4) + 0.5, 0.7) { v5 ^= v5;
v6 = (1e38);
let v9 = v7;
 };
 };
for v10 in range(((((5) % 1000 + (((height()) ^ 0) % 4)) ^ height()) % 4), ((GLOW.at((1e-8)) ^ height()) % 4), 2) { let v11 = mix(v10, v10, (0));
if (((if ((v10 >= v10)) { (v5) } else { ((true)) }) && (!(((v10 ^ height()) % 4) in -1..=1)))) { v5 = v5;
 } else { v5 |= (true);
 };
let v12 = 0; loop { v12 += 1; if v12 > ((((LIMIT) >> v10) ^ 0) % 4) { break v12; }; { v5 |= (false);
let v13 = v5;
v10 = (height());
 }};
 };
v5 = (((((-1) ^ (7)) ^ height()) % 4) < 2);

(((if (((1.0) in [(2), 2, (random()), 0.5])) { (((-1.0 / 0.0))) }) ?? (1e-8)) * (-(-3) / 2))
}
fn v14(v15) {
for (v17, v16) in TABLE { if (((v16 == v15) && (!(v16 in TABLE)))) { v16 &= (7);
let v18 = (5);
 };
for v19 in range(((palette("fire").at(v15) ^ height()) % 4), (((height()) ^ 0) % 4), ((((v16 * v16) ^ height()) % 4) | 1)) { let v20 = v15;
 };
let v21 = (-v15);
 };

(((7)).to_int() << (if ((if ((if (((((65536) ^ 0) % 4) < 2)) { (((height() < 3))) } else { (((height() < 3))) })) { (((height() < 3))) } else { let v22 = (PI);
((false)) })) { ((32)) } else { v15 = v15;
((5)) }))
}
fn update(t, dt) {
{ this.mode = "b"; };
if ((!((switch (this.mode) { "a" => { ((false)) }, _ => { (((this.mode == "a"))) } }) || this.v1(dt)))) { return (((this.count & 3)) / -3); };
}
fn draw(t) {
for v23 in -1..((random_int(((this.late ?? 1)), ((this.count & 3))) ^ (this.count & 3)) % 4) { { this.cells = doubled(this.cells); };
 };
{ this.ints[((((this.late ?? 1)) ^ (this.count & 3)) % 4)] ^= ((if (this.v1(t)) { ((this.count)) }) ?? (width())); };
{ this.grid[((random_int((this.growing.len()), (3)) ^ (this.count & 3)) % 4)][(((-1) ^ 0) % 4)] = this.tiles.at(t, t); };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }