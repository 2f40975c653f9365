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
switch (((((TABLE.len ^ height()) % 4) < 0))) { true => { if (((((31) ^ 0) % 4) < 1)) { ();
();
();
 };
if (((height()) > (height()))) { ();
();
();
 };
 }, _ => { let v2 = 0; loop { v2 += 1; if v2 > (((31) ^ height()) % 4) { break v2; }; { let v3 = (-1.5);
 }};
();
 } };
if ((!(!((255) <= (0.1))))) { if ((!((((3) ^ height()) % 4) == 2))) { return (if (((1) > (1e-40))) { ((-1.5)) } else { ((31)) }); };
();
 } else { ();
let v4 = (TABLE.get(((palette("fire").at((32)) ^ height()) % 4) * 2) ?? 1);
v4 *= (v4 - v4);
 };

pow((-(LIMIT) / 2), ceil((LIMIT)))
}
fn v5(v6, v7) {
if ((({ let bits = (-3); bits[((palette("fire").at(v7) ^ height()) % 4)] }) ^ ((((height()) ^ 0) % 4) in 0..2))) { return ((1) + v7); };
v7 *= random(v1(), square_wave((random())));
v6 = (TABLE.get(((GLOW.at((0.5)) ^ height()) % 4) * 2) ?? 1);

(random(v7, v6) - ease_out(v6))
}
fn v8(v9) {
if (((!((((5) ^ height()) % 4) <= 0)) || (((GLOW.at(v9) ^ height()) % 4) > 2))) { return ((255) >> v9); };
v9 ^= (random_int(v9, v9) | GLOW.at(v9));

((v9).to_int() % 1000 - ((v9 ^ height()) % 4))
}
fn update(t, dt) {
let v10 = v1();
v10 *= v1();
switch (this.mode) { "a" => { { this["level"] = (switch (((((this.count & 3)) ^ (this.count & 3)) % 4)) { 1 | 3 => { (dt) }, -1 => { (t) }, _ => { ((0.5)) } }); };
v10 = ({ let list = [1, 2.5, 0, t]; list[(((dt).to_int() ^ (this.count & 3)) % 4)] += t; list[(((2) ^ (this.count & 3)) % 4)] });
if (((-3) != v10)) { t %= t;
 } else { { let next = this.grid; next[(((switch (this.mode) { "a" => { ((255)) }, _ => { ((this.growing.len())) } }) ^ 0) % 4)][(((t).to_int() ^ (this.count & 3)) % 4)] = ((this.count & 3)); { this.shifty += dt; }; this.grid = next; };
{ blend_mode("add", dt); };
 };
 },  };
{ this.grid[((v8((0)) ^ (this.count & 3)) % 4)] = this.ints; };
}
fn draw(t) {
if (((if ((!(((max((LIMIT), (this.count)) ^ (this.count & 3)) % 4) !in -1..=1))) { ((true)) }) ?? ((this.mode == "a")))) { return palette("fire").at((this.growing[-1])); };
if (((((t).to_int() ^ 0) % 4) < -1)) { { text(((((this.late ?? 1)) ^ 0) % 4), -2, v1(), v8((pixel_count()))); };
 };
{ this.sparks.pad(((v8((2)) ^ 0) % 4), #{x: random(t, (32)), n: 1}); };
let v11 = ((this.growing[-1]) % t);
if ((t > v11)) { t = (0.5);
 } else { let v12 = t;
v11 = v11;
 };
if ((((v8((1)) ^ (this.count & 3)) % 4) == 2)) { let v13 = t;
 } else { v11 -= t;
{ this.shifty = this.stack.remove((((width()) ^ (this.count & 3)) % 4)) ?? 1; };
 };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }