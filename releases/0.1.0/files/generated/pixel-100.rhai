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
fn pixel(x, y, t) {
if ((switch (this.mode) { _ => { ((if (((this.shifty) == y)) { ((true)) } else { (((this.late == ()))) })) } })) { let v1 = (({ let list = [1, 2.5, 0, y]; list[(((y).to_int() ^ 0) % 4)] += (PI); list[(((32) ^ index()) % 4)] }) - (x + x));
switch (this.mode) { "c" | "b" => { if (((this.shifty) < (this.shifty))) { let v2 = y;
 };
for v3 in range((((5) ^ index()) % 4), ((((if ((((this.tiles.at((LIMIT), x) ^ row()) % 4) != 2)) { (((this.late ?? 1))) }) ?? (1)) ^ index()) % 4), ((((255) ^ row()) % 4) | 1)) { x **= y;
y = t;
let v4 = (z());
 };
y -= to_float(phase((this.shifty)));
 }, _ => { switch (((((this.palettes[((GLOW.at(x) ^ row()) % 4) % 2].at(v1) ^ index()) % 4) !in 0..2))) { true => { let v5 = x;
let v6 = (0.1);
y **= (z());
 },  };
t -= (t ** t);
 } };
for v7 in this.mixed { switch (((((-3) % 1000 * (((index()) ^ 0) % 4)) ^ row()) % 4)) { 0 if ((t != t)) => { let v8 = ((col() < 3));
x = y;
 }, 1 | 3 => { { let swap = t; t = y; y = swap; };
{ let swap = v1; v1 = v7; v7 = swap; };
 }, 1 => { y = t;
 }, 2..4 => { v7 += (PI);
 },  };
switch (((((this.late ?? 1)) ^ 0) % 4)) { 1 | 3 => { let v9 = x;
 }, -1 => { t *= t;
t = (this.level);
 }, 1 => { let v10 = (this.level);
 }, 2..4 => { v7 = v1;
 }, _ => { let v11 = (2.0);
x *= v11;
v11 **= t;
 } };
v1 += (if ((if ((!((this.shifty) != y))) { (((this.mode == "a"))) } else { (((col() < 3))) })) { (width()) } else { y });
 };
 };
let v12 = this.balls[(((0) ^ index()) % 4)].n;
x = ((-y) - atan(t));
t = (-(-y));

(this.palettes[(((2) ^ 0) % 4) % 2].at(this.grid[((((32) % (col() + 1)) ^ 0) % 4)][(((this.tiles.width) ^ col()) % 4)]) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v12 / 2 * 4096.0))
}
