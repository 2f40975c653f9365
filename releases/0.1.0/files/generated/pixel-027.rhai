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
if (((this.growing[-1]) >= (-3))) { return random((1), (this.level)); };
if ((((((this.tiles.width) >= (this.growing[-1])) && (((((col()) ^ index()) % 4) != 0) == ((this.level) > (this.shifty)))) | ((((index()) ^ row()) % 4) < -1)) == ((((((this.count) % (col() + 1)) ^ 0) % 4) >= 0) & (((((if (((((if ((!(random() < 0.5))) { let v2 = ((this.late ?? 1));
(((this.mode == "a"))) }) ?? ((this.late == ()))) && ((this.shifty) >= (this.shifty))) || ((((this.growing.len()) ^ 0) % 4) == 2))) { ((this.growing.len())) }) ?? ((this.late ?? 1))) ^ 0) % 4) !in -1..=1)))) { return (((0.0 / 0.0)) - (this.level)); };
let v3 = 0; loop { v3 += 1; if v3 > (((2) ^ row()) % 4) { break v3; }; { if (((this.shifty) >= v3)) { continue; };
 }};

to_float(rgb8((-(this.growing.len()) / 2), (if (((-1.5) >= (this.growing[-1]))) { (this.growing.len()) } else { (1e-40) }), (if ((!(!(!((((LIMIT) ^ 0) % 4) in 0..2))))) { (3) } else { (0.5) })))
}
fn v4() {
();
();
();

min(((LIMIT) % 1000 - (((switch ((((row()) ^ index()) % 4)) { 0 if (((this.growing[-1]) > (this.growing[-1]))) => { ((col())) }, 1 => { let v5 = (5);
let v6 = (this.level);
let v7 = v6;
((LIMIT)) }, 3..=9 if (((this.shifty) < (this.growing.len()))) => { ((this.count)) }, _ => { ((this.tiles.width)) } }) ^ row()) % 4)), min((-3), (-3)))
}
fn pixel(x, y, t) {
{ let swap = y; y = x; x = swap; };
if (((((((this.late ?? 1)) ^ (this.count)) ^ 0) % 4) !in -1..=1)) { let v8 = random(x, x);
let v9 = 0; do { v9 += 1; if v9 > 4 { break; }; { y = t;
x *= (GAIN);
x = (2.0);
 }} while ((t == (255)));
 } else { y = (t / (this.growing[-1]));
t = (-(1e-40));
x **= ((0.1) + t);
 };
for (v11, v10) in this.mixed { let v12 = this.v1();
if ((if ((v10 < y)) { ((this.on)) } else { x -= y;
v10 = v10;
v12 *= y;
(((this.mode == "a"))) })) { let v13 = x;
let v14 = t;
v10 += v10;
 } else { let v15 = x;
let v16 = (false);
let v17 = y;
 };
 };

((if ((((this.v4() ^ index()) % 4) == -1)) { if ((x > y)) { if ((((this.v4() ^ index()) % 4) in 0..2)) { y %= x;
 };
if ((!((((LIMIT) ^ row()) % 4) != 0))) { return (t).to_int(); };
 } else { { let swap = x; x = t; t = swap; };
 };
for v18 in (((if ((if ((switch (((t == t))) { true => { (((col() < 3))) }, false => { (((col() < 3))) }, _ => { t = y;
y -= x;
y += (1e-8);
(((this.mode == "a"))) } })) { { let swap = x; x = y; y = swap; };
let v19 = (false);
{ let swap = y; y = t; t = swap; };
((true)) } else { (((col() < 3))) })) { ((row())) } else { ((5)) }) ^ 0) % 4)..=((((this.late ?? 1)) ^ 0) % 4) { if ((v18 == y)) { break; };
y /= (-(this.level));
 };
(this.palettes[(((255) ^ col()) % 4) % 2].at((t + t))) } else { (this.v4()) }) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
