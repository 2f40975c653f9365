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
v2 -= ((if ((switch (v2) { -1.5 => { v2 = v2;
{ let swap = v3; v3 = v2; v2 = swap; };
let v4 = (-1);
(((height() < 3))) }, 0..2 => { ((false)) }, -3..=0 => { (((height() < 3))) }, _ => { (((height() < 3))) } })) { ((if (((if (((((if ((v2 == (pixel_count()))) { ((7)) } else { ((3)) }) ^ height()) % 4) >= 1)) { ((true)) }) ?? (false))) { ((GAIN)) } else { ((PI)) })) }) ?? random(v3, v3));
v2 = ((v3 - v3) ** (if ((((min((height()), (5)) ^ height()) % 4) == -1)) { (v2) } else { let v5 = v2;
{ let swap = v2; v2 = v3; v3 = swap; };
(v2) }));

(-(-v2 / 2) / 2)
}
fn v6() {
let v7 = (((width()) & (0)) | palette("fire").at((0)));
if ((((GLOW.at((1e-40)) ^ height()) % 4) == -1)) { if ((!((((pixel_count()) ^ 0) % 4) > 2))) { v7 = v7;
 } else { v7 = v7;
v7 = (3);
v7 -= (31);
 };
v7 -= TABLE.len;
if ((v7 < v7)) { v7 = (pixel_count());
v7 = v7;
v7 ^= (31);
 };
 } else { for v8 in range(((v7 ^ height()) % 4), ((v7 ^ height()) % 4), -3) { v7 = v8;
let v9 = (true);
{ let swap = v7; v7 = v8; v8 = swap; };
 };
 };

((v7).to_int() % 1000 * ((v7 ^ height()) % 4))
}
fn update(t, dt) {
let v10 = to_float(smoothstep((-(2.0) / 2), rgb(dt, t, t), this.balls[(((if ((!((((this.growing.len()) ^ (this.count & 3)) % 4) in 0..2))) { ((3)) } else { (((this.count & 3))) }) ^ (this.count & 3)) % 4)].n));
{ text((((5) ^ (this.count & 3)) % 4), -2, (dt - (this.shifty)), (v10).to_int()); };
if (((v10 > (-3)) ^ (random() < 0.5))) { return max((7), (this.tiles.width)); };
{ let ball = this.balls[((this.palettes[(((31) ^ (this.count & 3)) % 4) % 2].at((0.0)) ^ (this.count & 3)) % 4)]; ball.x += random((this.count), (this.shifty)); { this.on = ((random() < 0.5)); }; this.balls[((((this.shifty)).to_int() ^ (this.count & 3)) % 4)] = ball; };
}
fn draw(t) {
if (((this.shifty) == t)) { if (((((this.growing.len()) ^ (this.count & 3)) % 4) !in -1..=1)) { return v6(); };
{ let a = this.cells; if ((t != t)) { a = this.floats; } { this.floats = [(2.0), t, 0.5, this.floats[0]]; }; this.shifty = total(a); };
 } else { switch ((((t < t) && (((t in this.grid[(((t).to_int() ^ (this.count & 3)) % 4)]) ^ (if ((!(t in this.ints))) { ((((this.count & 3) < 3))) } else { (((this.mode == "a"))) })) || ((t <= t) ^ ((!(switch (this.mode) { "a" => { ((this.on)) }, _ => { ((this.on)) } })) | (((v6() ^ 0) % 4) == 1))))))) { true if ((if ((((v6() ^ 0) % 4) !in -1..=1)) { ((true)) } else { (((this.mode == "a"))) })) => { t = (this.level);
t = t;
{ this.late = ((this.count & 3)); };
 }, false => { let v11 = (this.level);
{ let next = this.cells; next.push((1e-8)); { this.sparks.push(spark(v11, (this.tiles.width))); }; this.cells = next; };
{ this.floats = [t, v11, 0.5, this.floats[0]]; };
 }, _ => { { this.count = (this.growing.len()) % 50; };
t -= (-0.0);
{ this.floats[((((pixel_count()) % 1000 * ((((2)).to_int() ^ (this.count & 3)) % 4)) ^ 0) % 4)] -= t; };
 } };
{ this.balls[(((-1) ^ (this.count & 3)) % 4)] = #{n: v6(), x: (t - (5))}; };
 };
for v12 in (((((this.late ?? 1)) % ((this.count & 3) + 1)) ^ (this.count & 3)) % 4)..=((((this.count & 3)) ^ (this.count & 3)) % 4) { let v13 = palette("fire").at(v12);
v12 -= v6();
 };
{ this.count = (((this.late ?? 1)) ^ (this.tiles.width)) % 50; };
}
fn pixel(x, y, t) {  if index() > 0 { previous(col(), row()) } else { this.state() } }