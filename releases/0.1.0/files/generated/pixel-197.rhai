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
if (((((if ((!((if (((((this.tiles.width) ^ row()) % 4) <= -1)) { ((true)) }) ?? (false)))) { ((-1)) } else { ();
();
((width())) }) ^ row()) % 4) <= 1)) { if (((((2) ^ index()) % 4) != 0)) { return ((3) | (row())); };
 } else { if ((random() < 0.5)) { ();
();
 };
let v2 = 0; loop { v2 += 1; if v2 > (((-3) ^ row()) % 4) { break v2; }; { ();
 }};
 };
if (((this.level) < (this.shifty))) { ();
if (((this.growing[-1]) <= (this.count))) { return ((1e-8)).to_int(); };
 };
let v3 = 0; do { v3 += 1; if v3 > 4 { break; }; { let v4 = 0; loop { v4 += 1; if v4 > ((v3 ^ col()) % 4) { break v4; }; { ();
 }};
 }} until (((!(((0.0 / 0.0)) > ((this.late ?? 1)))) && ((!(((((this.count) / 2) ^ 0) % 4) !in -1..=1)) == (((((index()) % 1000 - (((if (((this.level) in this.ints)) { ();
();
((31)) } else { ();
((-3)) }) ^ index()) % 4)) ^ row()) % 4) >= 1))));

this.floats.len
}
fn v5() {
if (((if (((32) <= (5))) { ((true)) } else { ();
(((col() < 3))) }) || ({ let bits = (7); bits[(((switch (((max((pixel_count()), (row())) ^ col()) % 4)) { -1 => { ((width())) }, 1 => { ();
((7)) }, _ => { ((index())) } }) ^ 0) % 4)] }))) { return to_float(hue((pixel_count()))); };
();
let v6 = smoothstep((-(width()) / 2), (-(z()) / 2), ({ let list = [1, 2.5, 0, (0.1)]; list[((GLOW.at((1)) ^ index()) % 4)] += (1e-8); list[(((pixel_count()) ^ 0) % 4)] }));

(to_float(rgb((3), v6, v6)) * (if ((((((-1) ^ index()) % 4) <= 0) || (((TABLE.len ^ col()) % 4) == 1))) { (7) } else { (0.0) }))
}
fn pixel(x, y, t) {
if ((((this.palettes[(((if ((!((if (((((this.growing.len()) ^ col()) % 4) < 1)) { x = x;
y %= t;
let v7 = (false);
(v7) }) ?? (this.on)))) { ((7)) } else { y %= t;
{ let swap = y; y = t; t = swap; };
((0)) }) ^ 0) % 4) % 2].at(t) ^ 0) % 4) == -1)) { return this.palettes[(((pixel_count()) ^ 0) % 4) % 2].at(y); };
if ((!(!(this.balls[(((pixel_count()) ^ col()) % 4)].x != this.balls[(((255) ^ 0) % 4)].n)))) { return this.palettes[(((1) ^ row()) % 4) % 2].at(x); };
if ((switch (this.mode) { "a" => { t = v5();
let v8 = pow(t, y);
((t > t)) }, _ => { ((((this.grid[(((width()) ^ col()) % 4)].index_of(x) ^ row()) % 4) == 0)) } })) { if (((this.count) == (this.count))) { return max((0), (32)); };
y **= ((-x) / (-x / 2));
switch ((((t).to_int() ^ col()) % 4)) { 1 | 3 if ((!((((0) ^ col()) % 4) <= 1))) => { for v9 in ((this.v1() ^ col()) % 4)..=((this.v1() ^ col()) % 4) { t = (0.5);
x = y;
x = y;
 };
if (((((switch (((y != t))) { true => { ((width())) }, _ => { ((7)) } }) ^ 0) % 4) < -1)) { { let swap = x; x = t; t = swap; };
 } else { x = x;
 };
for v10 in range(((this.v1() ^ col()) % 4), (((0) ^ col()) % 4), 2) { t **= x;
 };
 }, -1 => { t += to_float(min((3), t));
 }, 3..=9 => { y = ((if ((random() > 0.5)) { ((this.level)) }) ?? y);
y -= (switch (this.mode) { "c" | "b" => { (x) }, _ => { ((z())) } });
 },  };
 } else { t %= to_float(ease_out((switch (((((this.v1() ^ col()) % 4) > 2))) { false if (((((x).to_int() ^ row()) % 4) < -1)) => { (y) }, _ => { ((7)) } })));
if (({ let bits = (0); bits[(((31) ^ row()) % 4)] })) { x = (if ((random() > 0.5)) { x = t;
((PI)) } else { let v12 = ((col() < 3));
(t) });
 } else { let v13 = 0; do { v13 += 1; if v13 > 4 { break; }; { x = y;
 }} until ((x == t));
if (((this.growing[-1]) < y)) { return (if (((((-1) ^ row()) % 4) !in 0..2)) { ((0)) } else { ((0)) }); };
x -= ((7) ** (this.level));
 };
 };
let v14 = random(this.balls[((palette("fire").at((this.tiles.width)) ^ row()) % 4)].n, phase((this.growing[-1])));
{ let swap = x; x = v14; v14 = swap; };
if ((!(((((this.tiles.width) ^ (3)) ^ 0) % 4) <= 2))) { return (switch (v14) { -1.5 => { ((LIMIT)) }, -3..=0 => { let v15 = v14;
x **= (random());
((this.growing.len())) }, _ => { let v16 = (0);
y *= (this.level);
(v16) } }); };

((if (((if ((t == t)) { (width()) } else { t }) < ease_out(t))) { (random_int((switch ((((pixel_count()) ^ index()) % 4)) { -1 => { ((7)) }, 1 => { ((-1)) }, 3..=9 => { ((this.count)) }, _ => { ((LIMIT)) } }), ((0) << (this.tiles.width)))) } else { if (((((this.growing.len()) ^ col()) % 4) !in 0..2)) { { let swap = x; x = y; y = swap; };
t = ((if ((t in this.ints)) { ((PI)) }) ?? y);
{ let swap = t; t = x; x = swap; };
 };
(((y - y)).to_int()) }) ^ to_int(x * 4096))
}
