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
v2 |= (hash((0.5), (-0.0)) >= (if (((GAIN) in [(this.shifty), 2, (this.level), 0.5])) { (1) } else { (3.7) }));
for v3 in -1..(((5) ^ 0) % 4) { v3 = (v3 << v3);
if ((v3 > v3)) { v2 = v2;
 };
 };
if (((((7) ^ col()) % 4) < -1)) { return hypot((this.growing[-1]), (7)); };

((if (((if (((if (((5) <= (this.shifty))) { (((this.mode == "a"))) }) ?? (false))) { ((this.on)) }) ?? v2)) { ((this.level)) } else { v2 = v2;
((this.growing[-1])) }) + ({ let list = [1, 2.5, 0, (this.shifty)]; list[((this.palettes[((((2) % 1000 + (((if (((this.growing[-1]) > (31))) { ((-1)) } else { ((0)) }) ^ row()) % 4)) ^ row()) % 4) % 2].at((this.level)) ^ row()) % 4)] += (2.0); list[((((2) / 2) ^ index()) % 4)] }))
}
fn v4(v5, v6) {
let v7 = (TABLE[(((-1) ^ index()) % 4)] in TABLE);

((if ((v5 != v5)) { v5 = (3.7);
((1e-8)) }) + (if ((!(switch (v5) { 0 => { (((col() < 3))) }, -1.5 => { (v7) }, _ => { (v7) } }))) { v5 = (0);
let v8 = (z());
(v5) } else { (v5) }))
}
fn v9() {
();
if ((((LIMIT) != (this.growing[-1])) || (((palette("fire").at((this.shifty)) ^ index()) % 4) > -1))) { return this.tiles.at((GAIN), (this.growing[-1])); };

GLOW.at((if (((this.level) == (-3))) { ((this.late ?? 1)) } else { (this.level) }))
}
fn pixel(x, y, t) {
{ let swap = x; x = y; y = swap; };
switch (((this.v9() ^ row()) % 4)) { 0 if ((!((([y, 2, t, 0.5].len ^ row()) % 4) in 0..2))) => { for v10 in range((((row()) ^ col()) % 4), (((if (((((5) ^ col()) % 4) != 2)) { ((this.growing.len())) } else { ((index())) }) ^ index()) % 4), (((this.palettes[((((this.shifty)).to_int() ^ index()) % 4) % 2].at((this.tiles.width)) ^ index()) % 4) | 1)) { t = random(v10, y);
y = (t / (2.0));
for v11 in range((((t).to_int() ^ 0) % 4) * 0.5, ((this.v9() ^ 0) % 4) + z(), -1.0) { let v12 = y;
t **= (this.level);
{ let swap = v12; v12 = t; t = swap; };
 };
 };
{ let swap = y; y = x; x = swap; };
if ((if (((((width()) ^ row()) % 4) >= 1)) { (((col() < 3))) } else { (((col() < 3))) })) { if ((switch (((random() > 0.5))) { true if (((((this.tiles.width) ^ col()) % 4) <= 0)) => { ((this.on)) }, _ => { (((col() < 3))) } })) { { let swap = x; x = t; t = swap; };
 };
let v13 = (-t);
 } else { let v14 = ((2.0) ** x);
for v15 in range((((col()) ^ 0) % 4) * 0.5, (((t).to_int() ^ row()) % 4) + z(), -1.0) { v14 %= v15;
 };
 };
 }, 1 | 3 if (((this.count) in this.floats)) => { if ((switch ((((if (((this.level) > t)) { ((5)) } else { (((this.late ?? 1))) }) ^ 0) % 4)) { 1 | 3 if (((if ((!((this.level) > (31)))) { ((true)) }) ?? (true))) => { x = (this.level);
((this.on)) }, -1 => { y += (1e-8);
let v16 = ((this.late ?? 1));
(((this.mode == "a"))) }, 2..4 if ((t <= t)) => { let v17 = t;
((false)) }, _ => { ((this.on)) } })) { if ((((((7) ^ 0) % 4) in -1..=1) != (y > (this.shifty)))) { return this.v9(); };
 };
t = (-(t - y));
switch (((!(((palette("fire").at(t) ^ col()) % 4) < 0)))) {  };
 }, -1 => { y = (switch (this.mode) { "c" | "b" => { (to_float(fbm(x))) }, _ => { (random((this.shifty), t)) } });
switch ((((LIMIT) ^ col()) % 4)) { 0 => { switch (((((this.tiles.width) ^ (0)) ^ index()) % 4)) { 0 => { let v18 = t;
let v19 = x;
v18 = y;
 }, 1 | 3 => { y *= y;
y = y;
let v20 = (PI);
 }, -1 => { { let swap = t; t = y; y = swap; };
 }, 1 if (((((index()) ^ 0) % 4) <= 1)) => { x %= (this.level);
 }, 3..=9 => { x = x;
x **= (1e-8);
let v21 = x;
 }, _ => { { let swap = t; t = y; y = swap; };
 } };
 }, -1 => { let v22 = ((this.growing[-1]) - y);
v22 += (-(1e-8));
 }, 2..4 if ((y != x)) => { if (({ let bits = ((this.late ?? 1)); bits[(((31) ^ col()) % 4)] })) { y = (1e-8);
let v23 = (this.on);
v23 |= v23;
 };
for v24 in 0..0 { t = ((0.0 / 0.0));
{ let swap = t; t = y; y = swap; };
t %= y;
 };
 },  };
if (({ let bits = (5); bits[(((row()) ^ col()) % 4)] })) { for (v26, v25) in this.ints { v25 |= v25;
x += t;
x %= x;
 };
if ((if (((((-1) ^ 0) % 4) in 0..2)) { ((this.on)) } else { ((false)) })) { { let swap = y; y = t; t = swap; };
 } else { let v27 = (this.growing[-1]);
y **= t;
y /= t;
 };
if ((((((255) & (5)) ^ index()) % 4) > 1)) { y -= t;
let v28 = (1e-40);
 };
 };
 }, 1 => { if (((((this.count) ^ index()) % 4) > 0)) { let v29 = 0; do { v29 += 1; if v29 > 4 { break; }; { y = y;
 }} until ((((this.v9() ^ row()) % 4) > 1));
if ((random() > 0.5)) { return (if ((if ((((((this.growing.len()) ^ index()) % 4) < 0) && (((pixel_count()) >= t) == (!(((((1)).to_int() ^ index()) % 4) >= 2))))) { ((this.on)) } else { ((true)) })) { x = (2.0);
t = t;
let v30 = (this.level);
((-1)) } else { t = (this.level);
{ let swap = t; t = y; y = swap; };
let v31 = (-1);
((1)) }); };
 } else { let v32 = 0; loop { v32 += 1; if v32 > (((this.growing.len()) ^ 0) % 4) { break v32; }; { t = (this.level);
let v33 = (this.level);
 }};
 };
 }, 2..4 if ((((((if (((((-3) ^ index()) % 4) in 0..2)) { ((7)) }) ?? ((this.late ?? 1))) ^ index()) % 4) !in 0..2)) => { { let swap = t; t = x; x = swap; };
 },  };
if ((((((this.shifty)).to_int() ^ col()) % 4) in 0..2)) { return this.ints.index_of(t); };
let v34 = random(this.v1((true)), wave(t));

(this.v9() ^ to_int(x * 4096) ^ to_int(v34 * 4096))
}
