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
let v4 = this.palettes[((this.tiles.at((this.tiles.width), v3) ^ col()) % 4) % 2].at((v3 - (GAIN)));
for v5 in range(((this.mixed.index_of((this.growing[-1])) ^ 0) % 4), ((v4 ^ row()) % 4), (((((this.shifty)).to_int() ^ col()) % 4) | 1)) { v4 = (v4 >> (2));
 };
let v6 = (({ let list = [1, 2.5, 0, v4]; list[((((this.late ?? 1)) ^ row()) % 4)] += (-0.0); list[((random_int(v4, v4) ^ col()) % 4)] }) < ({ let list = [1, 2.5, 0, (this.shifty)]; list[(((width()) ^ col()) % 4)] += (this.level); list[(((this.tiles.width) ^ col()) % 4)] }));

((if (((((2) ^ row()) % 4) in -1..=1)) { if ((v4 > v4)) { return this.balls[((this.floats.index_of((-0.0)) ^ index()) % 4)].n; };
v4 += ((-1) % 1000 + ((v4 ^ col()) % 4));
((-v3 / 2)) }) ?? (-v3 / 2))
}
fn pixel(x, y, t) {
{ let swap = y; y = t; t = swap; };
if (((31) in this.grid[(((width()) ^ col()) % 4)])) { for v7 in range((((this.tiles.width) ^ index()) % 4) * 0.5, (((this.growing.len()) ^ col()) % 4) + z(), 0.7) { x /= x;
let v8 = ((this.mode == "a"));
 };
 };
switch ((((((5) ^ row()) % 4) < 1))) { false => { switch ((((5) ^ 0) % 4)) { 0 => { { let swap = y; y = x; x = swap; };
y /= (-1.5);
let v9 = t;
 }, -1 => { let v10 = (2);
 }, 2..4 if ((((palette("fire").at(x) ^ index()) % 4) >= 2)) => { t = t;
{ let swap = y; y = x; x = swap; };
 },  };
for v11 in range((((this.count) ^ col()) % 4), (((switch (this.mode) { "a" => { ((this.tiles.width)) }, _ => { ((row())) } }) ^ index()) % 4), -3) { v11 ^= v11;
t *= x;
let v12 = v11;
 };
 }, _ => { if (((((if ((((this.grid[(((7) ^ col()) % 4)].len ^ col()) % 4) < 0)) { let v13 = y;
((this.growing.len())) } else { ((this.count)) }) ^ row()) % 4) in -1..=1)) { y /= x;
{ let swap = x; x = y; y = swap; };
x = t;
 };
 } };
if (({ let bits = (col()); bits[((((0) ^ (this.count)) ^ index()) % 4)] })) { if (((this.count) <= (this.count))) { y = x;
y = (this.level);
y *= t;
 };
t -= (-t);
 } else { for v14 in 0..2 { x = t;
 };
switch ((1e38)) { -1.5 => { y = x;
y = (1.0);
 }, -3..=0 => { x **= (0.5);
y = y;
t = y;
 },  };
 };

((((if ((if ((x >= (this.shifty))) { ((this.on)) } else { x *= x;
((false)) })) { ((-1)) } else { ((pixel_count())) }) % -3) | ((if ((!((this.count) >= (GAIN)))) { ((this.count)) } else { ((col())) }) % 1000 + ((((-3) | (0)) ^ index()) % 4))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
