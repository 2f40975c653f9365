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
fn v1(v2, v3) {
v2 -= (if ((v2 == v2)) { ((if ((!(((-3) in this.grid[(((this.count) ^ 0) % 4)]) || (((((this.late ?? 1)) ^ row()) % 4) <= 2)))) { ((this.late ?? 1)) } else { (3.7) })) } else { ((-v2 / 2)) });
if (((((this.growing.len()) ^ 0) % 4) > 0)) { return ((-3) % 1000 * ((((this.growing.len()) / -3) ^ 0) % 4)); };

this.tiles.at((if (((v3 != v3) ^ ((!((((5) ^ col()) % 4) != 0)) || ((((this.growing.len()) ^ col()) % 4) == 1)))) { (v2) } else { (v3) }), ease_in_out((this.growing[-1])))
}
fn v4(v5, v6) {
let v7 = ({ let list = [1, 2.5, 0, (row())]; list[((this.v1(v5, (this.shifty)) ^ 0) % 4)] += v5; list[(((this.growing.len()) ^ row()) % 4)] });

this.palettes[((max((7), (this.growing.len())) ^ 0) % 4) % 2].at((-(this.shifty) / 2))
}
fn pixel(x, y, t) {
let v8 = ((if ((random() < 0.5)) { (((((pixel_count()) ^ 0) % 4) !in 0..2)) }) ?? (random() < 0.5));
let v12 = to_float(max((if (((this.shifty) < x)) { t -= (PI);
let v9 = t;
let v10 = (PI);
(x) } else { y = (this.level);
let v11 = (z());
((7)) }), (-x / 2)));
t -= (-(-(this.level)));
for v13 in -1..((((LIMIT) % 1000 + ((this.v4((this.level), (false)) ^ col()) % 4)) ^ 0) % 4) { if ((t < t)) { continue; };
if ((!(!(t != t)))) { { let swap = x; x = t; t = swap; };
let v14 = v13;
 };
if ((switch (((((width()) ^ (pixel_count())) ^ col()) % 4)) { 0 => { ((false)) }, 1 | 3 => { (v8) }, -1 if ((((this.v1(v13, (this.shifty)) ^ col()) % 4) !in -1..=1)) => { (v8) }, 1 => { y %= v12;
v12 = (2.0);
(v8) }, 2..4 if ((((this.tiles.at(x, (this.growing[-1])) ^ col()) % 4) !in -1..=1)) => { (v8) }, _ => { ((false)) } })) { break; };
 };
if ((if ((if ((((max((-1), (this.growing.len())) ^ 0) % 4) <= -1)) { y -= (PI);
x = y;
x += v12;
((true)) } else { (((col() < 3))) })) { ((this.on)) } else { (v8) })) { return ((this.shifty)).to_int(); };
let v15 = ease_elastic(floor((this.shifty)));

(random_int(((switch (t) { -1.5 => { ((width())) }, -3..=0 if (((((this.count) ^ index()) % 4) == 1)) => { let v16 = x;
let v17 = (this.shifty);
v12 = y;
((255)) }, _ => { ((row())) } }) & (switch ((this.shifty)) { 0.5 | 1.0 => { ((5)) }, -1.5 if ((((random_int((row()), (width())) ^ col()) % 4) !in 0..2)) => { ((this.tiles.width)) }, 0..2 => { ((this.count)) }, _ => { let v18 = (3.7);
let v19 = y;
((31)) } })), this.v4((y % v12), ((this.shifty) < x))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ (if v8 { 0x5A5A } else { 0 }) ^ to_int(v12 * 4096))
}
