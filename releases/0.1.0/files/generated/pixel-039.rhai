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
v2 = min((switch (this.mode) { "a" => { ((this.growing[-1])) }, "c" | "b" if (((((v2).to_int() ^ index()) % 4) > -1)) => { let v3 = (this.shifty);
v3 = (0.5);
((-1.5)) }, _ => { let v4 = (32);
v2 *= v2;
let v5 = v2;
(v4) } }), (v2 - v2));

(if ((v2 >= v2)) { for v6 in range((((0) ^ col()) % 4) * 0.5, ((GLOW.at((random())) ^ 0) % 4) + z(), -1.0) { let v7 = v6;
v6 = v6;
v2 = v7;
 };
v2 = (this.grid[(((32) ^ row()) % 4)].get(((((this.late ?? 1)) ^ index()) % 4) * 2) ?? 1);
((v2 == v2)) } else { ((v2 in this.grid[((palette("fire").at((this.growing[-1])) ^ index()) % 4)])) })
}
fn v8() {
let v9 = ((if ((((this.tiles.at((this.tiles.width), (0.5)) ^ col()) % 4) == -1)) { (this.v1((col()))) }) ?? (((this.tiles.at((0.1), (this.tiles.width)) ^ col()) % 4) < 0));
v9 = (((this.palettes[(((if (((((5) ^ col()) % 4) != 2)) { ((col())) } else { let v10 = (1);
((31)) }) ^ row()) % 4) % 2].at((this.level)) ^ index()) % 4) <= 1);
for v11 in 0..6 { if (this.v1(v11)) { break; };
 };

round(fbm((this.level), (this.growing[-1]), (1e-8)))
}
fn pixel(x, y, t) {
{ let swap = x; x = t; t = swap; };
x *= (-(x * (-1.5)));
let v12 = this.v8();
if (((if ((!(((x in this.ints) == ((if (this.v1(v12)) { (((this.late == ()))) } else { ((true)) }) ^ (!((((1) ^ index()) % 4) in 0..2)))) ^ ((if (({ let bits = (32); bits[((((width()) % 2) ^ 0) % 4)] })) { (((col() < 3))) }) ?? (this.on))))) { ((this.on)) } else { let v13 = y;
(((this.late == ()))) }) && ((((((this.late ?? 1)) % 1000 + (((255) ^ col()) % 4)) ^ col()) % 4) in -1..=1))) { return this.tiles.at(y, (this.shifty)); };
let v14 = 0; do { v14 += 1; if v14 > 4 { break; }; { let v15 = (v14 / -3);
if (((2.0) != (this.shifty))) { t %= y;
y = (this.level);
v15 = (this.growing.len());
 };
 }} until ((((this.palettes[((max((index()), (this.growing.len())) ^ index()) % 4) % 2].at((3)) ^ index()) % 4) in -1..=1));
for (v17, v16) in this.ints { if ((this.v1(v16) && ((if ((if ((t == x)) { ((false)) } else { t = t;
((true)) })) { (((col() < 3))) }) ?? ((col() < 3))))) { x %= y;
v16 |= (7);
 };
 };

([v12, 2, y, 0.5].len ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v12 / 2 * 4096.0))
}
