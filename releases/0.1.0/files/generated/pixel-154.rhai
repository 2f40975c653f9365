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
switch (((this.grid[(((46341) ^ col()) % 4)].len ^ 0) % 4)) { 3..=9 => { let v4 = ((2.0) ** (row()));
let v5 = to_float(floor((col())));
for v6 in ((((pixel_count()) & (255)) ^ col()) % 4)..=(((pixel_count()) ^ row()) % 4) { let v7 = v5;
v2 &= v2;
 };
 },  };
if (((this.growing[-1]) in this.ints)) { return (v3 - (col())); };
let v8 = 0; while v8 < ((((this.tiles.width) << (5)) ^ col()) % 4) && ((!((v3 >= v3) == ((((if ((((((this.shifty)).to_int() ^ col()) % 4) >= -1)) { ((this.count)) } else { ((col())) }) ^ index()) % 4) !in 0..2)))) { v8 += 1; { v2 &= ((this.level) <= v3);
 }};

kelvin((v3 - v3))
}
fn pixel(x, y, t) {
let v9 = this.balls[((this.palettes[(((65536) ^ 0) % 4) % 2].at(x) ^ col()) % 4)].x;
for v10 in -1..(((this.count) ^ col()) % 4) { if ((((this.late ?? 1)) > (this.level))) { break; };
 };
switch ((((((this.tiles.width) ^ 0) % 4) !in 0..2))) { true => { let v11 = (-(3.7));
let v12 = (t > x);
x -= ((0.5) + y);
 }, false => { x = (-(this.level));
{ let swap = y; y = x; x = swap; };
 }, _ => { for v13 in -1..((((this.late ?? 1)) ^ col()) % 4) { v13 ^= (row());
 };
y = to_float(square_wave(t, t));
 } };
if ((y in [(this.growing.len()), 2, (this.level), 0.5])) { return (x).to_int(); };

(this.palettes[((GLOW.at(t) ^ col()) % 4) % 2].at(this.v1((!((0) <= y)), to_int(x))) ^ to_int(v9 / 2 * 4096.0))
}
