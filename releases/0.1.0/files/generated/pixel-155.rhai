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
v2 -= to_float(ease_in_out((if ((v2 in TABLE)) { (LIMIT) } else { v2 })));
let v3 = 0; loop { v3 += 1; if v3 > ((GLOW.at((z())) ^ 0) % 4) { break v3; }; { v2 *= to_float(kelvin(v2));
 }};
let v4 = (if ((switch ((((31) ^ index()) % 4)) { 0 => { v2 **= v2;
((false)) }, 1 if (((if ((((((index()) % 1000 - ((palette("fire").at(v2) ^ 0) % 4)) ^ row()) % 4) !in 0..2)) { (((col() < 3))) } else { ((true)) }) && (v2 == v2))) => { (((col() < 3))) }, _ => { ((true)) } })) { ((if (((v2 >= v2) ^ (!(v2 != v2)))) { v2 = v2;
((1)) } else { ((pixel_count())) })) } else { (((index()) & (3))) });

(tan((row())) + (v4 + v4))
}
fn v5(v6) {
v6 = ((-(1.0)) / TABLE[(((3) ^ col()) % 4)]);
switch (((v6 in TABLE))) { false => { let v7 = (if (((((switch (((((TABLE.index_of(v6) ^ index()) % 4) == -1))) { true => { v6 += v6;
v6 %= v6;
v6 %= (PI);
((col())) }, false => { ((-1)) }, _ => { ((255)) } }) ^ row()) % 4) < 1)) { (v6) } else { ((z())) });
if ((((GLOW.at(v6) ^ index()) % 4) != 1)) { let v8 = v7;
v7 = (1.0);
 };
let v9 = 0; loop { v9 += 1; if v9 > ((max((index()), (7)) ^ index()) % 4) { break v9; }; { let v10 = (-0.0);
 }};
 }, _ => { v6 = ((if ((v6 < v6)) { (v6) }) ?? (-0.0));
v6 = (-v6);
 } };
if (((if (((((32) ^ index()) % 4) != 0)) { v6 = (PI);
((true)) }) ?? (false))) { for (v12, v11) in TABLE { let v13 = (true);
 };
 } else { for v14 in range((((col()) ^ index()) % 4), ((palette("fire").at(v6) ^ 0) % 4), ((((pixel_count()) ^ index()) % 4) | 1)) { v6 **= v6;
v6 = (0.0);
v6 = v6;
 };
let v15 = (-v6);
if ((!((((((if ((((((v6).to_int() ^ row()) % 4) < 1) ^ (((1.0 / 0.0)) in TABLE))) { v6 -= v15;
((col())) }) ?? (7)) ^ index()) % 4) != 2) && ({ let bits = (32); bits[(((31) ^ row()) % 4)] })))) { let v16 = (1e38);
let v17 = (false);
v17 = (false);
 } else { v15 += v6;
 };
 };

palette("fire").at((if (((((7) ^ row()) % 4) <= 1)) { (32) } else { v6 }))
}
fn v18(v19) {
if ((v19 in this.ints)) { return ((this.shifty) < v19); };

(triangle_wave((1)) < this.balls[(((width()) ^ row()) % 4)].n)
}
fn pixel(x, y, t) {
{ let swap = t; t = x; x = swap; };
for v20 in (((3) ^ row()) % 4)..=(((y).to_int() ^ index()) % 4) { y -= (({ let list = [1, 2.5, 0, t]; list[((v20 ^ col()) % 4)] += y; list[(((width()) ^ index()) % 4)] }) - (y - x));
if (this.v18((1.0))) { let v21 = (switch ((((row()) ^ index()) % 4)) { 0 if ((((((31) & v20) ^ 0) % 4) in -1..=1)) => { (t) }, -1 => { ((0.1)) }, 3..=9 if (this.v18((this.level))) => { (t) }, _ => { (v20) } });
 };
 };
x = (switch (this.mode) { "a" if (this.v18(t)) => { (((if (this.v18(t)) { let v22 = (this.shifty);
((this.level)) }) ?? y)) }, "c" | "b" => { (to_float(triangle_wave((this.growing[-1])))) }, _ => { (random((3), (this.shifty))) } });
let v23 = (((7) % (col() + 1)) % -3);
let v24 = ((if (((-3) != (this.growing[-1]))) { ((((this.mixed.index_of(t) ^ index()) % 4) in -1..=1)) } else { ((y in [(this.shifty), 2, x, 0.5])) }) ^ ((((v23 / -3) ^ row()) % 4) == -1));

((random_int(v5(y), (x).to_int()) & (if ((if ((!this.v18(y))) { (v24) } else { y %= (-0.0);
let v25 = v23;
y = x;
(v24) })) { (palette("fire").at(y)) } else { (this.palettes[((this.tiles.at((this.growing[-1]), t) ^ 0) % 4) % 2].at(v23)) })) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
