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
let v2 = (((this.level) - (PI)) - smoothstep((this.growing[-1]), (this.growing[-1]), (col())));

(((palette("fire").at(v2) ^ 0) % 4) !in -1..=1)
}
fn v3(v4, v5) {
if ((((TABLE.len ^ index()) % 4) > 0)) { return (v4 - (1e-8)); };
v5 += TABLE[((GLOW.at(((0.0 / 0.0))) ^ row()) % 4)];

ceil((-v5 / 2))
}
fn v6(v7) {
v7 >>= ((v7 ^ v7) >> ((this.tiles.width) % -3));
switch (this.mode) { "a" => { if ((((v7 ^ row()) % 4) !in 0..2)) { v7 = v7;
 };
for v8 in (((v7 / 2) ^ col()) % 4)..=((this.floats.len ^ row()) % 4) { v7 |= v8;
let v9 = (col());
 };
for v10 in range((((this.tiles.width) ^ index()) % 4) * 0.5, ((palette("fire").at(v7) ^ 0) % 4) + z(), -1.0) { v10 -= v10;
 };
 }, _ => { if ((v7 != (1.0))) { return ((if ((if ((((GLOW.at(v7) ^ row()) % 4) !in 0..2)) { ((true)) } else { (((this.mode == "a"))) })) { v7 ^= v7;
v7 += v7;
v7 = v7;
((this.level)) }) ?? (0.0)); };
v7 = ((-1) / (col() + 1));
v7 >>= this.floats.index_of((this.shifty));
 } };
let v11 = 0; loop { v11 += 1; if v11 > (((LIMIT) ^ row()) % 4) { break v11; }; { if ((((v11 ^ index()) % 4) > 0)) { break; };
let v12 = ((random()) + (this.level));
 }};

random(v3((this.count), (z())), (if ((if ((!(!((((if ((if (((((if ((((((width()) ^ v7) ^ index()) % 4) !in -1..=1)) { ((32)) } else { v7 &= v7;
let v13 = (1e-8);
((0)) }) ^ 0) % 4) <= -1)) { ((true)) } else { ((false)) })) { (v7) } else { ((this.count)) }) ^ row()) % 4) != 2)))) { ((false)) } else { ((true)) })) { (v7) } else { ((random())) }))
}
fn pixel(x, y, t) {
for v14 in range((((pixel_count()) ^ index()) % 4), ((this.palettes[(((7) ^ 0) % 4) % 2].at((this.shifty)) ^ row()) % 4), (((((7) % 2) ^ 0) % 4) | 1)) { if ((x <= x)) { let v15 = 0; do { v15 += 1; if v15 > 4 { break; }; { v14 = v14;
 }} while ((t == y));
 } else { let v16 = (if (this.v1()) { (this.count) } else { y });
v14 = min((2147483647), v14);
 };
if (this.v1()) { return (v14 % (col() + 1)); };
 };
x = ((if ((if (((if ((((random_int((this.count), (this.tiles.width)) ^ 0) % 4) < 2)) { ((true)) } else { (((this.late == ()))) }) || this.v1())) { ((false)) } else { ((false)) })) { ((if (({ let bits = (1); bits[(((t).to_int() ^ col()) % 4)] })) { ((this.level)) } else { (x) })) }) ?? (((-1.0 / 0.0)) - (col())));
switch (((t == (3)))) { true if ((!(((((LIMIT) / -3) ^ 0) % 4) <= 2))) => { if (((((5) ^ row()) % 4) !in -1..=1)) { y -= x;
t = (GAIN);
 };
x %= this.v6((col()));
 }, false => { if (((((this.palettes[((min((pixel_count()), (5)) ^ 0) % 4) % 2].at(y) ^ col()) % 4) >= 2) == (!this.v1()))) { return ((31) & (width())); };
 }, _ => { if ((((this.grid[((this.grid[((this.tiles.at(x, t) ^ index()) % 4)].index_of(x) ^ col()) % 4)].index_of(x) ^ row()) % 4) >= -1)) { return (if ((((((31) % 1000 * (((this.growing.len()) ^ 0) % 4)) ^ index()) % 4) != 2)) { ((this.count)) } else { ((pixel_count())) }); };
y = to_float(hash((pixel_count())));
 } };
{ let swap = t; t = y; y = swap; };
if (((((this.tiles.width) ^ row()) % 4) == 0)) { { let swap = y; y = x; x = swap; };
x %= (-(1e-40));
 } else { if (this.v1()) { return ((if (this.v1()) { ((col())) }) ?? (32)); };
 };

((((if (({ let bits = (index()); bits[(((index()) ^ col()) % 4)] })) { (x) } else { (y) })).to_int() % 1000 + ((max((3), (col())) ^ 0) % 4)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
