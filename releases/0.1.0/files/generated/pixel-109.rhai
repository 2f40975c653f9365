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
v2 |= ((if ((!((((this.growing.len()) ^ col()) % 4) < 1))) { ((v3 >= (this.tiles.width))) } else { ((!(((((col()) % 1000 + (((switch (((((GLOW.at(v3) ^ 0) % 4) !in 0..2))) { true => { ((2)) }, false => { (((this.late ?? 1))) }, _ => { ((this.tiles.width)) } }) ^ 0) % 4)) ^ index()) % 4) > -1))) }) && ((if ((((random_int((this.count), (col())) ^ row()) % 4) >= -1)) { (({ let bits = (this.count); bits[((((32) % 1000 + (((this.growing.len()) ^ 0) % 4)) ^ col()) % 4)] })) }) ?? (random() < 0.5)));

((v3 - v3) * this.balls[(((31) ^ col()) % 4)].n)
}
fn v4(v5) {
if (((((((65536) / (col() + 1)) ^ col()) % 4) > 0) && (if ((((this.palettes[((max((col()), (width())) ^ index()) % 4) % 2].at((this.growing[-1])) ^ index()) % 4) > 0)) { (((col() < 3))) } else { (((col() < 3))) }))) { return (!(v5 < v5)); };
if ((((this.palettes[((((-3) | v5) ^ col()) % 4) % 2].at(v5) ^ index()) % 4) != 2)) { v5 += this.palettes[(((LIMIT) ^ row()) % 4) % 2].at(v5);
v5 = (v5 >> v5);
for v6 in (((col()) ^ row()) % 4)..=(((((this.late ?? 1)) | (LIMIT)) ^ index()) % 4) { v5 = v6;
v5 ^= v6;
 };
 };

(if ((!(!((((index()) ^ index()) % 4) == 2)))) { (((((2) ^ index()) % 4) >= 0)) } else { (({ let bits = v5; bits[((v5 ^ row()) % 4)] })) })
}
fn pixel(x, y, t) {
if ((fbm((this.shifty), y) in this.mixed)) { if (this.v4((1))) { if ((((((pixel_count()) >> (32)) ^ col()) % 4) <= -1)) { return random_int((col()), ((this.late ?? 1))); };
if ((((((-1) / -3) ^ row()) % 4) in -1..=1)) { return (if ((!((this.growing[-1]) in [t, 2, y, 0.5]))) { ((255)) } else { ((7)) }); };
x = (if (({ let bits = (255); bits[(((index()) ^ 0) % 4)] })) { (y) } else { let v7 = (-3);
let v8 = ((col() < 3));
(t) });
 } else { t /= this.v1((true), (0.1));
 };
if ((if (this.v4((2))) { (((col() < 3))) } else { (((col() < 3))) })) { return ((2) | (1)); };
if ((t > (this.growing[-1]))) { return this.tiles.at((this.growing[-1]), t); };
 } else { t += to_float(blend_add(((LIMIT) >> ((this.late ?? 1))), GLOW.at((this.growing[-1]))));
if (((this.growing[-1]) != x)) { return min((2), (row())); };
if (this.v4((32))) { return ((0) % 1000 * (((LIMIT) ^ col()) % 4)); };
 };
let v9 = (if (((switch (((this.ints.index_of((this.tiles.width)) ^ index()) % 4)) { 1 | 3 => { (((col() < 3))) }, _ => { ((false)) } }) || this.v4((pixel_count())))) { ((index()) % 2) } else { this.v1((true), x) });
let v10 = (((LIMIT) % -3) ^ this.palettes[(((this.count) ^ col()) % 4) % 2].at(t));
let v11 = 0; while v11 < (((this.tiles.width) ^ index()) % 4) && ((v10 < (this.growing[-1]))) { v11 += 1; { v9 = this.balls[(((this.growing.len()) ^ 0) % 4)].x;
 }};

(min(((if ((switch ((((v10 ^ (this.tiles.width)) ^ col()) % 4)) { -1 => { ((false)) }, 1 => { ((this.on)) }, _ => { ((true)) } })) { (((32) % -3)) }) ?? this.tiles.at(x, (this.growing[-1]))), this.tiles.at((this.grid[((palette("fire").at((this.shifty)) ^ index()) % 4)].get(((((2) / -3) ^ row()) % 4) * 2) ?? 1), (if (((if ((switch (this.mode) { _ => { ((this.on)) } })) { (((this.late == ()))) }) ?? (false))) { (t) } else { (v10) }))) ^ to_int(t * 4096) ^ to_int(v9 / 2 * 4096.0))
}
