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
let v3 = pow((if ((((this.shifty) in this.mixed) || ((((v2).to_int() ^ row()) % 4) <= 0))) { ((this.late ?? 1)) } else { (this.level) }), ((32) + v2));
if ((v2 > (this.shifty))) { return (-v2 / 2); };

({ let list = [1, 2.5, 0, v3]; list[(((255) ^ col()) % 4)] += (0.1); list[((((31) % 1000 * ((((col()) / (col() + 1)) ^ col()) % 4)) ^ index()) % 4)] })
}
fn v4() {
if ((({ let bits = (LIMIT); bits[(((5) ^ index()) % 4)] }) & ((32) == (31)))) { return (if ((if (((GAIN) in TABLE)) { ();
();
();
((true)) } else { ((false)) })) { ((2.0)) } else { ((1e-8)) }); };
();

(switch ((((2) ^ index()) % 4)) { 0 => { (((1.0) + ((1.0 / 0.0)))) }, 1 | 3 => { (to_float(kelvin((random())))) }, -1 => { if ((!((((-3) ^ 0) % 4) >= 2))) { return ((1.0) % (-1.5)); };
switch ((255)) { 0..2 => { ();
 }, -3..=0 if (((((((width()) % 1000 - (((switch ((((-1) ^ row()) % 4)) { 1 | 3 => { ();
();
();
((3)) }, -1 => { ((LIMIT)) }, _ => { ();
((1)) } }) ^ 0) % 4)) ^ col()) % 4) < 0) || ((((row()) ^ col()) % 4) !in -1..=1))) => { ();
let v5 = (0.5);
 },  };
if (({ let bits = (LIMIT); bits[((GLOW.at((1)) ^ row()) % 4)] })) { return ((0.1) - (PI)); };
(((-1.5) / (3))) }, _ => { ((-(1e-8))) } })
}
fn pixel(x, y, t) {
for v6 in range((((-3) ^ 0) % 4), (((switch (((palette("fire").at(y) ^ row()) % 4)) { 1 => { ((LIMIT)) }, 2..4 if ((((((this.late ?? 1)) ^ index()) % 4) !in 0..2)) => { let v7 = (3.7);
v7 = v7;
let v8 = y;
((width())) }, _ => { ((index())) } }) ^ 0) % 4), 2) { let v9 = ((x + t) - this.balls[((this.tiles.at(t, v6) ^ row()) % 4)].n);
for v10 in (((this.growing.len()) ^ col()) % 4)..=(([(this.growing[-1]), 2, (16777217.0), 0.5].index_of(x) ^ 0) % 4) { if ((!(((this.palettes[(([y, 2, (0.1), 0.5].index_of(x) ^ row()) % 4) % 2].at(v6) ^ 0) % 4) !in 0..2))) { break; };
v9 -= this.v1(t);
if ((((this.ints.index_of(y) ^ 0) % 4) !in -1..=1)) { v9 -= t;
let v11 = v10;
 };
 };
for v12 in -1..(((if ((((v6 ^ index()) % 4) <= 2)) { v6 = v6;
let v13 = y;
(v6) } else { ((this.tiles.width)) }) ^ row()) % 4) { { let swap = y; y = t; t = swap; };
 };
 };
{ let swap = t; t = y; y = swap; };
let v15 = (((if ((t in this.grid[(((row()) ^ 0) % 4)])) { ((LIMIT)) }) ?? (32)) & (if ((if ((x != t)) { let v14 = (true);
x = (this.level);
(v14) } else { ((true)) })) { ((this.growing.len())) } else { ((-3)) }));
y -= v4();

((palette("fire").at(((if ((((this.mixed.len ^ row()) % 4) != 2)) { (v15) }) ?? y)) & min((if (((((v15 << v15) ^ row()) % 4) !in -1..=1)) { ((0)) } else { (v15) }), min(v15, v15))) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ v15 ^ (v15 >> 9))
}
