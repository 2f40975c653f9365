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
fn pixel(x, y, t) {
for v1 in 0..15 { y = ((if (((((if ((t <= (2))) { y = t;
x = t;
x *= (this.level);
((this.growing.len())) } else { ((this.count)) }) ^ index()) % 4) == 2)) { t = (switch (((x == (this.growing[-1])))) { true => { let v2 = y;
((GAIN)) }, _ => { let v3 = ((col() < 3));
v1 &= v1;
(y) } });
((y + y)) }) ?? to_float(tan(x)));
 };
if ((((((this.count) >> (index())) ^ index()) % 4) in 0..2)) { switch ((((255) ^ row()) % 4)) { -1 if ((x > (3.7))) => { switch ((((pixel_count()) ^ col()) % 4)) { 0 => { t /= y;
t -= (random());
x **= (this.level);
 }, 1 | 3 if ((((((32) ^ (this.growing.len())) ^ row()) % 4) > 2)) => { let v4 = ((this.mode == "a"));
 }, -1 => { let v5 = t;
let v6 = x;
 }, 1 if ((((palette("fire").at((-3)) ^ col()) % 4) <= 1)) => { x %= t;
 }, 3..=9 => { x = y;
t **= x;
y = y;
 }, _ => { let v7 = (-0.0);
let v8 = (width());
y = (1.0);
 } };
y %= to_float(square_wave(y, y));
 }, 1 => { let v9 = ((if ((t < t)) { (x) }) ?? (1.0));
 }, 2..4 if ((((((255) << (this.count)) ^ 0) % 4) != -1)) => { if (((this.shifty) == y)) { return max((width()), (3)); };
{ let swap = y; y = t; t = swap; };
{ let swap = x; x = t; t = swap; };
 }, 3..=9 => { switch (((x in [((this.late ?? 1)), 2, t, 0.5]))) { _ => { let v10 = (1.0);
 } };
 }, _ => { if ((!(((((this.late ?? 1)) ^ col()) % 4) < -1))) { return this.palettes[((((this.late ?? 1)) ^ 0) % 4) % 2].at(y); };
for v11 in range(((((this.count) % 2) ^ 0) % 4) * 0.5, ((this.tiles.at(y, (this.shifty)) ^ row()) % 4) + z(), 0.7) { t *= v11;
x = (-0.0);
 };
if (((if ((t != y)) { ((false)) } else { let v12 = x;
((true)) }) | (switch ((((this.growing[-1]) >= x))) { true => { x /= (this.level);
{ let swap = t; t = y; y = swap; };
x = y;
(((this.late == ()))) }, _ => { y -= t;
y += t;
((false)) } }))) { return ((this.count) / 2); };
 } };
 } else { let v13 = (to_float(ease_in_out(t)) ** (t + t));
{ let swap = t; t = y; y = swap; };
 };
if ((this.balls[(((0) ^ index()) % 4)].x > (if ((y != x)) { (3) } else { x }))) { return ((pixel_count()) | (width())); };
if (((this.growing[-1]) <= x)) { return (switch (this.mode) { _ => { ((32)) } }); };
if ((((((pixel_count()) ^ (3)) ^ row()) % 4) < -1)) { if (((((([(col()), 2, (0.0), 0.5].index_of((255)) ^ row()) % 4) > 0) | (x in this.ints)) != (if (({ let bits = (this.count); bits[(((0) ^ col()) % 4)] })) { ((true)) } else { ((false)) }))) { return ((this.growing.len()) % 1000 + ((this.palettes[((((this.late ?? 1)) ^ row()) % 4) % 2].at(t) ^ row()) % 4)); };
if (((((this.palettes[(((this.tiles.width) ^ col()) % 4) % 2].at(y) ^ 0) % 4) !in -1..=1) ^ ((y <= y) ^ (((((width()) & ((this.late ?? 1))) ^ row()) % 4) in -1..=1)))) { let v14 = (2);
let v15 = v14;
 };
 };

((((if ((!(y in [(1), 2, (0.0), 0.5]))) { (this.floats[((((7) | (3)) ^ 0) % 4)]) }) ?? (this.ints.get(((((7) & (-1)) ^ 0) % 4) * 2) ?? 1))).to_int() ^ to_int(x * 4096) ^ to_int(t * 4096))
}
