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
if (((((v2 >= v2) | (((((this.growing.len()) >> v2) ^ 0) % 4) > -1)) & (((v2 ^ index()) % 4) == 0)) | (((v2 ^ col()) % 4) >= -1))) { v2 >>= (if ((v2 > v2)) { (v2) } else { ((255)) });
v2 |= (if (((v2 <= v2) && ((if ((v2 != v2)) { (((col() < 3))) }) ?? (true)))) { ((-1)) } else { ((7)) });
 };

to_float(saturation((v2 % (col() + 1))))
}
fn v3(v4, v5) {
for v6 in range(((this.palettes[((palette("fire").at((this.count)) ^ 0) % 4) % 2].at(v5) ^ col()) % 4), ((((-3) >> (col())) ^ row()) % 4), -3) { let v7 = this.floats[((v6 ^ row()) % 4)];
v6 = (if (((this.growing[-1]) >= (this.growing[-1]))) { (v6) } else { (v6) });
 };
let v8 = 0; do { v8 += 1; if v8 > 4 { break; }; { { let swap = v4; v4 = v5; v5 = swap; };
 }} until ((switch (((((row()) / (col() + 1)) ^ row()) % 4)) { 1 | 3 if ((v5 > v5)) => { (((col() < 3))) }, 2..4 => { (((col() < 3))) }, 3..=9 if (((((255) ^ row()) % 4) >= -1)) => { ((false)) }, _ => { let v9 = (PI);
(((col() < 3))) } }));
switch (this.mode) { "a" => { if ((!(if ((!(v4 > v5))) { ((true)) } else { ((false)) }))) { return this.grid[((((1) ^ (1)) ^ row()) % 4)].len; };
 }, "c" | "b" if (((this.count) == (col()))) => { if (((this.tiles.width) > v5)) { v4 = v5;
 };
let v10 = ((if ((v4 <= v4)) { (((col() < 3))) }) ?? (true));
let v11 = ((this.tiles.width)).to_int();
 },  };

(this.ints.index_of(v4) & this.ints.index_of(v4))
}
fn pixel(x, y, t) {
switch ((((row()) ^ row()) % 4)) { 0 => { if ((!(!((((0) ^ row()) % 4) >= 0)))) { x *= to_float(ease_out(x));
let v12 = random((this.shifty), y);
 };
y = random(this.balls[(((3) ^ col()) % 4)].x, ({ let list = [1, 2.5, 0, t]; list[(((3) ^ index()) % 4)] += (1.0); list[(((this.growing.len()) ^ index()) % 4)] }));
y /= this.v1((switch (((this.v3(t, x) ^ row()) % 4)) { 1 | 3 => { ((row())) }, -1 if ((((this.v3(t, (this.shifty)) ^ 0) % 4) < 1)) => { ((0)) }, 2..4 => { ((col())) }, _ => { ((32)) } }));
 }, 1 | 3 => { y /= (-this.v1((this.growing.len())));
 }, -1 => { y += random(({ let list = [1, 2.5, 0, (this.growing[-1])]; list[((this.palettes[(((32) ^ index()) % 4) % 2].at((this.growing[-1])) ^ 0) % 4)] += (-3e9); list[(((3) ^ row()) % 4)] }), (y - (this.growing[-1])));
 }, 1 => { y *= to_float(fract(({ let list = [1, 2.5, 0, t]; list[(((-3) ^ 0) % 4)] += y; list[((((0) & (row())) ^ col()) % 4)] })));
switch (((this.v3((this.tiles.width), (1)) ^ row()) % 4)) { 1 | 3 => { let v15 = 0; while v15 < (((0) ^ 0) % 4) && ((t >= (this.tiles.width))) { v15 += 1; { { let swap = t; t = y; y = swap; };
 }};
 }, -1 => { x = to_float(pow((this.tiles.width), (this.level)));
 }, 1 => { if ((!(if ((((random_int((this.count), (7)) ^ index()) % 4) == 0)) { ((false)) } else { (((col() < 3))) }))) { return ((row()) >> (col())); };
t /= to_float(asin((this.shifty)));
 }, 3..=9 => { let v16 = (-x / 2);
let v17 = noise(v16, y);
y = ((this.level) % v17);
 },  };
{ let swap = x; x = t; t = swap; };
 }, _ => { for v18 in (((255) ^ col()) % 4)..=(((5) ^ col()) % 4) { if ((if (((((((this.late ?? 1)) ^ 0) % 4) !in 0..2) != ({ let bits = (this.growing.len()); bits[((v18 ^ row()) % 4)] }))) { ((false)) } else { ((false)) })) { continue; };
for v19 in 0..12 { y = t;
 };
 };
{ let swap = x; x = y; y = swap; };
 } };
let v20 = (-(y - x) / 2);
for v21 in range(((this.v3(t, (this.growing[-1])) ^ row()) % 4), (((this.count) ^ col()) % 4), ((((row()) ^ index()) % 4) | 1)) { for v22 in range(((max(v21, (width())) ^ index()) % 4), ((v21 ^ 0) % 4), -3) { v20 -= y;
v22 = v22;
y = t;
 };
 };
if (((((31) ^ col()) % 4) !in -1..=1)) { return this.v3(t, ((this.late ?? 1))); };

(palette("fire").at(rgb8(ease_out(x), ([(5), 2, y, 0.5].get((((3) ^ row()) % 4) * 2) ?? 1), (-(this.tiles.width) / 2))) ^ to_int(x * 4096) ^ to_int(t * 4096) ^ to_int(v20 / 2 * 4096.0))
}
