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
v3 ^= ((if (((switch (this.mode) { "a" => { (v3) }, _ => { v3 = v3;
v3 &= (true);
(v3) } }) == (v2 != (this.level)))) { ((v2 < (this.shifty))) }) ?? ((this.growing[-1]) in this.ints));
v3 ^= (((((this.tiles.width) % 2) ^ col()) % 4) !in -1..=1);

this.palettes[(((255) ^ row()) % 4) % 2].at((switch ((((1e-40) > v2))) { true => { (v2) }, false => { (v2) }, _ => { let v4 = v3;
v2 -= v2;
let v5 = v2;
(v5) } }))
}
fn v6(v7, v8) {
if (((-1.5) < v8)) { return (v7 / v7); };

(floor((-3)) ** (switch ((((this.count) ^ col()) % 4)) { 1 | 3 => { v7 **= v7;
{ let swap = v8; v8 = v7; v7 = swap; };
let v9 = ((col() < 3));
(v8) }, -1 => { (((1.0 / 0.0))) }, 1 => { (v8) }, 2..4 => { (v7) },  }))
}
fn v10() {
if ((((((if ((switch ((((index()) ^ 0) % 4)) { 0 => { (((col() < 3))) }, 1 => { (((col() < 3))) }, _ => { ();
((true)) } })) { ((46341)) }) ?? (255)) ^ col()) % 4) in 0..2)) { ();
if (((((index()) ^ col()) % 4) <= 1)) { ();
let v11 = (3);
 } else { ();
let v12 = (2.0);
v12 = v12;
 };
 };
if (((z()) <= (-0.0))) { return to_float(wave((this.on))); };
if (((((col()) ^ row()) % 4) !in 0..2)) { ();
 } else { ();
();
 };

((if (((this.growing[-1]) <= (0.5))) { ((switch ((this.shifty)) { 0 if (((((((this.late ?? 1)) ^ (0)) ^ row()) % 4) !in 0..2)) => { ();
let v13 = (this.shifty);
((1.0)) }, -1.5 => { ((2.0)) }, 0..2 => { ((-1.5)) },  })) }) ?? this.v6((this.level), ((0.0 / 0.0))))
}
fn pixel(x, y, t) {
let v14 = to_int(to_float((0.1)));
for v15 in -1..(((this.tiles.width) ^ 0) % 4) { let v16 = this.ints.index_of(y);
for v17 in this.ints { v15 = (7);
v17 = v16;
let v18 = x;
 };
 };

(this.v1([y, 2, y, 0.5].index_of((if ((y in this.ints)) { (y) } else { ((this.shifty)) })), (((((this.count) % 1000 + ((((pixel_count()) >> ((this.late ?? 1))) ^ 0) % 4)) ^ index()) % 4) < 2)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(v14 / 2 * 4096.0))
}
