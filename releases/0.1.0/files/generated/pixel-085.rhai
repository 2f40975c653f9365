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
fn v1() {
if (((((0) ^ row()) % 4) == 0)) { return (if (((this.growing[-1]) <= (this.level))) { ((this.level)) } else { ();
();
((0.0)) }); };

(-to_float(hash((this.growing[-1]), (this.shifty))))
}
fn pixel(x, y, t) {
if ((this.mixed[(((2) ^ 0) % 4)] >= ceil(y))) { t *= to_float(hsv((if ((x == t)) { (-3) } else { (0.1) }), ((this.shifty) - (this.shifty)), abs(x)));
if (((((-1) ^ index()) % 4) == -1)) { return (y).to_int(); };
 };
t = random(([(31), 2, t, 0.5].get((((pixel_count()) ^ 0) % 4) * 2) ?? 1), (-x / 2));
switch (this.balls[(((0) ^ 0) % 4)].n) { 0 => { if ((if (((t != (this.shifty)) & ((((255) ^ col()) % 4) in 0..2))) { t = t;
((false)) } else { ((true)) })) { return this.tiles.at(t, x); };
let v2 = blue((this.count));
for v3 in range(((((7) >> (-3)) ^ row()) % 4), ((palette("fire").at((this.shifty)) ^ row()) % 4), (((((31) / (col() + 1)) ^ index()) % 4) | 1)) { let v4 = y;
 };
 }, 0.5 | 1.0 => { x **= (-y);
{ let swap = t; t = x; x = swap; };
 }, -1.5 if (((if (((this.growing[-1]) >= y)) { (((this.mode == "a"))) }) ?? (false))) => { let v5 = 0; while v5 < ((this.mixed.len ^ row()) % 4) && ((t >= x)) { v5 += 1; { y -= x;
 }};
 }, 0..2 if ((((((index()) ^ col()) % 4) !in 0..2) && ((((((this.late ?? 1)) / (col() + 1)) ^ row()) % 4) == -1))) => { if ((((((3) % 1000 - (((this.tiles.width) ^ index()) % 4)) ^ index()) % 4) == 0)) { return this.grid[((((index()) << ((this.late ?? 1))) ^ 0) % 4)].len; };
 }, -3..=0 if (((t in this.ints) | ((((-3) ^ index()) % 4) >= -1))) => { x -= this.v1();
 },  };
if (((((31) ^ index()) % 4) in -1..=1)) { y *= (x ** y);
switch ((((this.shifty) >= y))) { true => { y = (PI);
{ let swap = t; t = x; x = swap; };
 },  };
 };
for v6 in (((pixel_count()) ^ row()) % 4)..=(((width()) ^ col()) % 4) { let v7 = 0; loop { v7 += 1; if v7 > ((this.grid[((this.tiles.at((this.shifty), y) ^ index()) % 4)].index_of(y) ^ col()) % 4) { break v7; }; { { let swap = x; x = y; y = swap; };
let v8 = (1e-8);
v8 = (0.0);
 }};
let v9 = (x >= (this.shifty));
 };

(this.tiles.at((this.ints.get((((5) ^ row()) % 4) * 2) ?? 1), hypot((this.mixed.get((((31) ^ row()) % 4) * 2) ?? 1), (switch ((((this.growing.len()) ^ index()) % 4)) { 0 if ((x <= (this.growing[-1]))) => { ((this.shifty)) }, -1 => { ((z())) }, 2..4 => { y += t;
(x) }, 3..=9 => { (t) }, _ => { (t) } }))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
