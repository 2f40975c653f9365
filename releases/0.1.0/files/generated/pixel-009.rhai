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
v2 = ((if ((if (((255) >= v2)) { ((true)) } else { (((this.late == ()))) })) { for v3 in range((((this.tiles.width) ^ col()) % 4), (((if ((((((this.growing.len()) ^ row()) % 4) <= 2) & (!(((((3) % -3) ^ index()) % 4) != 1)))) { let v4 = v2;
v2 = (this.level);
v4 = (random());
((0)) } else { ((this.tiles.width)) }) ^ index()) % 4), -1) { v2 = (PI);
 };
(to_float(square_wave(v2, v2))) }) ?? (-v2));
v2 %= to_float(smoothstep(ease_out(v2), (-(random()) / 2), (this.ints.get((((1) ^ col()) % 4) * 2) ?? 1)));
if ((v2 == v2)) { switch (((if (((this.shifty) <= v2)) { (((this.mode == "a"))) } else { (((this.late == ()))) }))) { true => { let v5 = ((col() < 3));
v5 |= ((col() < 3));
v5 &= v5;
 }, false if ((!((LIMIT) in this.grid[(((pixel_count()) ^ col()) % 4)]))) => { v2 = v2;
v2 = v2;
 },  };
if ((!(v2 in this.ints))) { return ease_out((this.count)); };
 };

(round(v2) - square_wave(v2))
}
fn v6() {
if ((((!((this.growing[-1]) <= (2))) || ((((row()) ^ row()) % 4) <= 2)) | (!((this.growing[-1]) in this.ints)))) { return this.v1((random())); };
let v7 = this.v1(((this.shifty) % (this.level)));

this.floats[(((1) ^ col()) % 4)]
}
fn pixel(x, y, t) {
y %= (switch (((((31) & (2)) ^ col()) % 4)) { 1 | 3 => { ((-(-1.5))) }, -1 => { y += random((LIMIT), t);
x += random(y, x);
if ((if (((index()) <= x)) { (((col() < 3))) } else { t = x;
(((this.mode == "a"))) })) { t = (this.level);
x = x;
 };
((y / (3.7))) }, 2..4 => { ((switch (this.mode) { "a" => { x = x;
let v8 = (0.5);
{ let swap = x; x = y; y = swap; };
(v8) }, _ => { (x) } })) }, 3..=9 => { x += to_float(exp(y));
t = ((if (((((-1) ^ row()) % 4) <= 1)) { (x) }) ?? y);
((if (({ let bits = (31); bits[(((5) ^ index()) % 4)] })) { (t) } else { { let swap = t; t = y; y = swap; };
t += y;
(x) })) }, _ => { (random(y, x)) } });
{ let swap = t; t = y; y = swap; };
for v9 in -1..(((index()) ^ 0) % 4) { { let swap = y; y = x; x = swap; };
 };
switch ((((row()) ^ 0) % 4)) { 0 => { switch (((((this.palettes[(((this.count) ^ index()) % 4) % 2].at((this.shifty)) ^ col()) % 4) in 0..2))) { false => { x -= (PI);
let v10 = x;
 },  };
 }, 1 | 3 => { t **= (-x);
if (((((3) ^ col()) % 4) in 0..2)) { t = (PI);
 } else { { let swap = y; y = x; x = swap; };
{ let swap = y; y = t; t = swap; };
 };
 }, _ => { for v11 in range(((((this.late ?? 1)) ^ 0) % 4) * 0.5, (((0) ^ col()) % 4) + z(), -1.0) { t = v11;
v11 = t;
 };
let v12 = (-(32) / 2);
let v13 = 0; do { v13 += 1; if v13 > 4 { break; }; { let v14 = (LIMIT);
 }} while ((t < v12));
 } };

(max(this.palettes[((((this.count) % 1000 + ((((1) / -3) ^ 0) % 4)) ^ row()) % 4) % 2].at(this.v1((GAIN))), (({ let list = [1, 2.5, 0, (3)]; list[(((255) ^ row()) % 4)] += (0.1); list[((((1)).to_int() ^ 0) % 4)] })).to_int()) ^ to_int(x * 4096))
}
