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
v2 = (if (((((255) ^ row()) % 4) <= 1)) { (if ((switch (this.mode) { "a" => { (((col() < 3))) }, _ => { ((this.on)) } })) { ((pixel_count())) } else { ((this.count)) }) } else { (switch ((((random() > 0.5) && (switch ((((this.tiles.width) ^ col()) % 4)) { 1 | 3 => { let v4 = ((col() < 3));
v3 = (this.shifty);
let v5 = v3;
(v4) }, 2..4 => { ((this.on)) }, _ => { ((this.on)) } })))) { true if ((v2 != v3)) => { ((this.level)) }, _ => { ((1.0)) } }) });
{ let swap = v3; v3 = v2; v2 = swap; };
v2 *= asin(([(1e-8), 2, ((1.0 / 0.0)), 0.5].get((((this.tiles.width) ^ row()) % 4) * 2) ?? 1));

to_float(ease_in(((this.shifty) - v3)))
}
fn v6(v7) {
let v8 = (this.floats.get((((this.count) ^ index()) % 4) * 2) ?? 1);
v7 -= this.balls[(((if (((this.level) != v7)) { let v9 = (-3e9);
(((this.late ?? 1))) } else { ((this.tiles.width)) }) ^ index()) % 4)].n;

this.v1((if ((switch (((v7 in [v7, 2, (this.level), 0.5]))) { _ => { ((true)) } })) { (v8) } else { let v10 = (1e38);
let v11 = v10;
(v8) }), this.balls[(((index()) ^ col()) % 4)].n)
}
fn v12(v13) {
let v14 = blend_hsv(((LIMIT) >> (row())), ((LIMIT) | (-1)), (v13 - v13));

({ let list = [1, 2.5, 0, v14]; list[((((7) ^ (31)) ^ index()) % 4)] += v13; list[(((5) ^ row()) % 4)] })
}
fn pixel(x, y, t) {
let v15 = (hsv(x, t, y) + this.v6(t));
t += this.v1(scale((this.growing.len()), ((-1.0 / 0.0))), (x + (this.growing[-1])));
v15 += ((if (((!(!((z()) > x))) & (if ((((31) <= x) == ((v15 in this.ints) & ((if (((y <= (0)) ^ (if (((((if ((((this.late ?? 1)) in this.ints)) { x -= v15;
t %= t;
let v16 = ((this.late == ()));
((row())) } else { ((this.growing.len())) }) ^ row()) % 4) == 2)) { (((col() < 3))) } else { ((true)) }))) { (((this.late == ()))) }) ?? (false))))) { (((col() < 3))) } else { ((false)) }))) { (this.tiles.width) } else { y }) / (-(0.1)));
for v17 in range((((0) ^ 0) % 4) * 0.5, (((-3) ^ col()) % 4) + z(), 0.7) { let v18 = v12((0.1));
 };

((({ let list = [1, 2.5, 0, v15]; list[((((7) >> (255)) ^ row()) % 4)] += ((-1.0 / 0.0)); list[((((-1) & (width())) ^ 0) % 4)] })).to_int() ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
