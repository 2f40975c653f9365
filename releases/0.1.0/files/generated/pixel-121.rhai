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
if (((this.level) == (LIMIT))) { return ({ let list = [1, 2.5, 0, (width())]; list[(((switch (((((this.tiles.width) % 1000 * ((((PI)).to_int() ^ index()) % 4)) ^ 0) % 4)) { 1 | 3 if (((((switch ((((((0) ^ index()) % 4) != -1))) { false => { ((7)) }, _ => { v2 |= v2;
let v3 = (PI);
let v4 = (this.growing[-1]);
((46341)) } }) ^ index()) % 4) in -1..=1)) => { (((this.late ?? 1))) }, _ => { ((3)) } }) ^ col()) % 4)] += (0.1); list[((((this.growing.len()) << (this.growing.len())) ^ 0) % 4)] }); };

((if (((this.shifty) in this.ints)) { (this.growing.len()) } else { (1.0) }) - ((if (((this.shifty) < (random()))) { ((this.level)) }) ?? (this.shifty)))
}
fn v5() {
if (((((-1) ^ row()) % 4) <= 2)) { if ((((3.7) != (1.0)) && ((((2147483647) ^ col()) % 4) < 0))) { return to_float(fbm((7), (row()), (-1))); };
();
();
 } else { if ((if (((1.0) < (PI))) { ((true)) } else { let v6 = (2147483647);
((false)) })) { let v7 = (2.0);
 };
let v8 = (-(2.0) / 2);
if ((v8 in [(width()), 2, (-1.5), 0.5])) { return to_float(tan(v8)); };
 };
let v10 = (((-1) | (1)) << (if ((!(!((0) >= (1e-8))))) { ((width())) } else { ();
let v9 = (-2147483647);
v9 = v9;
((0)) }));

random((switch ((((v10 & v10) ^ col()) % 4)) { 0 => { let v11 = (0.0);
((PI)) }, 1 | 3 if ((if (((((GLOW.at((3)) ^ 0) % 4) != 2) || (v10 < (-0.0)))) { let v12 = (0.5);
let v13 = v10;
v12 = v12;
((true)) } else { v10 ^= (index());
v10 = (index());
(((col() < 3))) })) => { (v10) }, 2..4 if ((if ((((v10 ^ row()) % 4) < 1)) { (((col() < 3))) } else { (((col() < 3))) })) => { (v10) }, _ => { ((31)) } }), (v10 - v10))
}
fn v14(v15) {
if ((((((-1) % 1000 - ((TABLE.len ^ row()) % 4)) ^ col()) % 4) < 2)) { return ((if ((!((((v15 ^ 0) % 4) != 2) ^ ((((pixel_count()) ^ col()) % 4) > 0)))) { ((-1.5)) }) ?? (PI)); };

(((0) - (0.0)) % (v15 ** v15))
}
fn pixel(x, y, t) {
t = (-random(x, t));
if (((([t, 2, (0.0), 0.5].index_of(y) ^ col()) % 4) >= 1)) { return ((3) % 1000 * (((this.tiles.width) ^ col()) % 4)); };

(this.palettes[((((pixel_count()) % -3) ^ row()) % 4) % 2].at(this.v1((((((this.late ?? 1)) ^ row()) % 4) in -1..=1))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
