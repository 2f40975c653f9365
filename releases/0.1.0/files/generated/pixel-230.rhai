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
switch (this.mode) {  };

(if ((((this.tiles.at((-3e9), (0.5)) ^ row()) % 4) >= 2)) { ((-(7) / 2)) } else { v2 = (!((switch (this.mode) { _ => { ((this.on)) } }) || ((-1) == (1e-8))));
v2 ^= (((((5) & (0)) ^ index()) % 4) in 0..2);
(hash((this.growing[-1]))) })
}
fn v3() {
if ((random() > 0.5)) { if ((((((LIMIT) | (-1)) ^ row()) % 4) in 0..2)) { ();
();
 };
 };
for v4 in range((((this.count) ^ row()) % 4) * 0.5, ((this.palettes[((GLOW.at((-3e9)) ^ row()) % 4) % 2].at((1.0)) ^ 0) % 4) + z(), 0.7) { for v5 in -1..(((this.tiles.width) ^ row()) % 4) { let v6 = (this.level);
let v7 = (-3);
v4 -= v4;
 };
if ((((GLOW.at(v4) ^ col()) % 4) in -1..=1)) { continue; };
switch (this.mode) { "c" | "b" => { let v8 = v4;
v8 = v4;
{ let swap = v8; v8 = v4; v4 = swap; };
 },  };
 };
();

(((random()) ** (-0.0)) ** (switch ((((((this.late ?? 1)) << (index())) ^ index()) % 4)) { 0 => { ((this.growing[-1])) }, 1 | 3 if ((((((((255) | (pixel_count())) ^ row()) % 4) !in 0..2) | (!(if (((this.count) >= (LIMIT))) { let v9 = (3);
let v10 = (0.1);
v10 /= v10;
((false)) } else { ((true)) }))) == ((((this.count) ^ row()) % 4) != 2))) => { ();
((this.shifty)) }, _ => { ((this.growing[-1])) } }))
}
fn pixel(x, y, t) {
if ((acos(t) < ({ let list = [1, 2.5, 0, x]; list[(((this.count) ^ row()) % 4)] += x; list[(((1) ^ index()) % 4)] }))) { return this.palettes[(((2) ^ 0) % 4) % 2].at(x); };
if (((((3) ^ row()) % 4) < 1)) { return this.palettes[((((32) % 1000 - ((((LIMIT) / (col() + 1)) ^ index()) % 4)) ^ 0) % 4) % 2].at(t); };
y = (this.v1((true)) - this.v3());
switch (((x <= (this.growing[-1])))) {  };
let v11 = blend_add(((if ((((((width()) ^ 0) % 4) == -1) || ((this.growing[-1]) >= x))) { y += t;
y = (1.0);
((32)) }) ?? (32)), (if ((t >= (this.growing[-1]))) { ((this.growing.len())) } else { ((this.count)) }));

((max(((5) >> (-3)), ((2) % 1000 + (((3) ^ 0) % 4))) << ((if ((((((if ((t > y)) { ((-3)) }) ?? (-3)) ^ index()) % 4) !in 0..2)) { let v12 = (false);
(((this.late ?? 1))) } else { ((-1)) }) ^ ((7) >> (255)))) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
