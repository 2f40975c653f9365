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
v2 &= ((((-1) ^ row()) % 4) >= 1);
if ((((max((pixel_count()), (row())) ^ row()) % 4) !in -1..=1)) { return ((-3) | (-2147483647)); };
if (((0.5) == (GAIN))) { return TABLE.len; };

(((32) | (-3)) | min((width()), (col())))
}
fn pixel(x, y, t) {
y = ((t / (width())) / [(this.level), 2, x, 0.5][(((7) ^ row()) % 4)]);
if ((!(if ((((v1((false)) ^ 0) % 4) > -1)) { x = y;
x /= y;
x /= x;
((true)) } else { ((this.on)) }))) { t = ((if ((x < t)) { ((-0.0)) }) ?? y);
{ let swap = x; x = t; t = swap; };
 };
switch (((((-1) ^ (this.growing.len())) ^ 0) % 4)) { 0 => { if ((((((this.late ?? 1)) ^ row()) % 4) !in 0..2)) { return ((0) % 1000 * ((random_int((col()), (this.growing.len())) ^ index()) % 4)); };
t **= ((width()) ** t);
 }, -1 => { let v6 = (switch (((random() > 0.5))) { true => { let v3 = (this.on);
{ let swap = x; x = t; t = swap; };
let v4 = (this.on);
(x) }, false if ((switch (this.mode) { "a" => { (((col() < 3))) }, "c" | "b" if ((!(switch ((((-1) ^ row()) % 4)) { -1 if ((((this.tiles.width) > (width())) && (((palette("fire").at(x) ^ col()) % 4) in -1..=1))) => { (((col() < 3))) }, 3..=9 if (((if (((([(LIMIT), 2, (1.0), 0.5].len ^ row()) % 4) > 0)) { y -= (PI);
((true)) }) ?? (this.on))) => { t = (0.0);
t = x;
((false)) }, _ => { (((col() < 3))) } }))) => { let v5 = (z());
((false)) }, _ => { (((this.late == ()))) } })) => { ((this.shifty)) }, _ => { y = y;
((2.0)) } });
let v7 = (y ** ((this.late ?? 1)));
switch (((((this.late ?? 1)) ^ row()) % 4)) { 1 | 3 => { v7 *= y;
v6 = v7;
 }, 1 => { x = (PI);
x = y;
v7 /= (random());
 }, 3..=9 => { v7 = t;
 },  };
 }, 3..=9 => { { let swap = t; t = y; y = swap; };
let v8 = (if (((x > (this.growing[-1])) ^ ({ let bits = (1); bits[(((x).to_int() ^ 0) % 4)] }))) { ((7)) });
 },  };
let v10 = (if ((switch (this.mode) { _ => { let v9 = x;
(((col() < 3))) } })) { v1(((this.late == ()))) } else { (-t) });

((((switch ((this.count)) { 0 => { (((this.late ?? 1))) }, -1.5 => { ((7)) }, _ => { ((this.tiles.width)) } }) * this.palettes[(((this.count) ^ index()) % 4) % 2].at(x)) << ((y).to_int() % 2)) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v10 / 2 * 4096.0))
}
