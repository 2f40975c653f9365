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
}
fn update(t, dt) {
    this.count += 1; this.level = -this.level * 1.7; this.on = !this.on;
    this.mode = if this.mode == "a" { "b" } else { "a" };
    this.shifty = [7, 0.25, -2, 1.5][this.count % 4];
    this.growing.push(if this.count == 5 { 1 } else { t });
    this.late = if this.count > 4 { 6 };
}
fn v1(v2) {
if ((((GLOW.at(v2) ^ row()) % 4) >= 0)) { v2 = (if (((((this.tiles.width) ^ index()) % 4) < 1)) { (-3) } else { (this.level) });
 } else { v2 = ([v2, 2, (0.0), 0.5].get((((index()) ^ row()) % 4) * 2) ?? 1);
if (((((v2).to_int() ^ col()) % 4) <= 2)) { return ((2.0) / v2); };
v2 = this.balls[((((31) % 2) ^ index()) % 4)].n;
 };

random(this.balls[(((-3) ^ row()) % 4)].n, ({ let list = [1, 2.5, 0, v2]; list[(((v2).to_int() ^ row()) % 4)] += (this.level); list[(((LIMIT) ^ index()) % 4)] }))
}
fn v3(v4) {
v4 *= random(ease_bounce(v4), (v4 + v4));
if ((v4 != v4)) { throw "no"; };

(switch (((((3) >> (pixel_count())) ^ 0) % 4)) { 1 if ((((((if ((((GLOW.at(v4) ^ 0) % 4) > 0)) { ((255)) }) ?? (1)) ^ col()) % 4) !in -1..=1)) => { ((-v4 / 2)) }, 3..=9 if ((v4 < v4)) => { (phase(v4)) }, _ => { (ease_in_out(v4)) } })
}
fn pixel(x, y, t) {
let v5 = (if ((((random_int((this.growing.len()), (31)) ^ 0) % 4) >= 2)) { ((x - x)) } else { ((if ((((col()) > (this.growing.len())) ^ (if ((!((y == x) == ((((this.count) ^ row()) % 4) in -1..=1)))) { ((this.on)) } else { ((this.on)) }))) { ((PI)) } else { t += (this.level);
{ let swap = y; y = x; x = swap; };
(x) })) });
let v6 = 0; do { v6 += 1; if v6 > 4 { break; }; { for v7 in this.mixed { v5 += (-(this.level));
t += (-(3.7));
 };
 }} while (((((-3) ^ row()) % 4) < 1));
if (((((this.count) ^ index()) % 4) !in 0..2)) { let v11 = random((v5 + ((this.late ?? 1))), (if ((if ((!((!(((this.tiles.at(t, x) ^ row()) % 4) in 0..2)) || ((this.count) == t)))) { (((col() < 3))) } else { y = (z());
let v8 = (this.level);
let v9 = (GAIN);
((false)) })) { (v5) } else { let v10 = v5;
v10 *= y;
(v5) }));
 } else { if (((this.growing[-1]) >= v5)) { return palette("fire").at(v5); };
 };
x %= this.v1((if (((if (((((this.late ?? 1)) in [((this.late ?? 1)), 2, (this.level), 0.5]) && ((32) > (this.shifty)))) { ((true)) }) ?? (false))) { (this.growing.len()) } else { v5 }));

(this.tiles.at(this.mixed[((((this.growing.len()) % 1000 + ((((index()) << (LIMIT)) ^ row()) % 4)) ^ col()) % 4)], ({ let list = [1, 2.5, 0, (this.shifty)]; list[(((row()) ^ 0) % 4)] += v5; list[((((this.late ?? 1)) ^ row()) % 4)] })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v5 * 4096))
}
