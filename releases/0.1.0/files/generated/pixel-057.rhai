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
v2 = (if ((if (((3.7) > v2)) { ((false)) } else { (((this.mode == "a"))) })) { ((this.tiles.width) % 2) } else { (switch ((((5) ^ col()) % 4)) { 0 if ((((((-1) % 2) ^ col()) % 4) >= 0)) => { (((-1.0 / 0.0))) }, 1 | 3 => { let v3 = (32);
let v4 = (1e-8);
v3 |= v3;
((this.level)) }, -1 if ((((((2) ^ 0) % 4) > -1) && (if ((((((v2).to_int() ^ col()) % 4) !in 0..2) | ((((this.growing.len()) == v2) & (!((v2 == v2) || (v2 == (2))))) | ((row()) != (this.shifty))))) { ((true)) } else { v2 -= (this.shifty);
v2 = (32);
let v5 = (this.level);
((true)) }))) => { (((0.0 / 0.0))) }, 3..=9 if (((if (((((width()) ^ row()) % 4) !in -1..=1)) { ((true)) }) ?? ((this.mode == "a")))) => { ((this.level)) }, _ => { ((this.level)) } }) });
let v6 = 0; loop { v6 += 1; if v6 > (((-3) ^ row()) % 4) { break v6; }; { let v7 = 0; do { v7 += 1; if v7 > 4 { break; }; { let v8 = v2;
let v9 = v8;
{ let swap = v2; v2 = v8; v8 = swap; };
 }} until ((if ((!({ let bits = (-1); bits[(((this.growing.len()) ^ row()) % 4)] }))) { v2 = v2;
v2 = v6;
v2 = (this.level);
((false)) } else { (((col() < 3))) }));
v2 = fbm(v2);
if (((16777217.0) == (this.growing[-1]))) { return (-(-3e9)); };
 }};
for v10 in range(((((this.tiles.width) << (this.growing.len())) ^ col()) % 4), ((((5)).to_int() ^ index()) % 4), ((((3) ^ index()) % 4) | 1)) { if (((((this.tiles.width) ^ col()) % 4) in -1..=1)) { break; };
if (((((if ((v2 in this.grid[((((7) | v10) ^ index()) % 4)])) { let v11 = v2;
(v10) } else { (v10) }) ^ 0) % 4) !in 0..2)) { continue; };
v10 = this.palettes[(((1) ^ index()) % 4) % 2].at(v10);
 };

random((switch ((((this.count) ^ col()) % 4)) { 0 => { ((this.shifty)) }, 1 => { (v2) }, 3..=9 if (((((1) ^ col()) % 4) == -1)) => { (v2) }, _ => { (v2) } }), (if (((this.shifty) == v2)) { (v2) } else { (v2) }))
}
fn v12(v13, v14) {
let v15 = this.balls[((((this.count) ^ (index())) ^ col()) % 4)].n;

this.v1((v14 + (-1.5)))
}
fn pixel(x, y, t) {
y += ((-y / 2) % (if (((if ((if ((if ((((((this.tiles.width) % (col() + 1)) ^ col()) % 4) == 0)) { { let swap = y; y = x; x = swap; };
x /= y;
((this.on)) } else { ((this.on)) })) { let v16 = ((this.mode == "a"));
let v17 = (width());
((true)) } else { (((this.mode == "a"))) })) { ((true)) } else { let v18 = t;
y = (z());
let v19 = y;
((true)) }) || (((((3) % -3) ^ 0) % 4) !in 0..2))) { (x) } else { ((this.level)) }));
switch (((!(((max((col()), (this.growing.len())) ^ row()) % 4) > 1)))) { false if (((this.growing[-1]) >= t)) => { x = (-to_float(saturation((7))));
 },  };
if (((((-3) ^ index()) % 4) != 2)) { switch (((((this.late ?? 1)) ^ col()) % 4)) { 0 => { y = (0.0);
x **= t;
 }, 1 | 3 if ((random() > 0.5)) => { y += x;
 }, -1 => { x **= t;
x = (random());
let v20 = (2.0);
 }, 3..=9 => { let v21 = y;
 },  };
t = this.v1((width()));
 };
switch (((x <= t))) { false => { y = this.v1(t);
if ((x <= y)) { return this.palettes[(((this.count) ^ col()) % 4) % 2].at((7)); };
if ((!(((((0) % 1000 * ((min((this.tiles.width), (3)) ^ index()) % 4)) ^ col()) % 4) in 0..2))) { return (((this.late ?? 1)) % 1000 - ((this.floats.len ^ row()) % 4)); };
 },  };
{ let swap = t; t = x; x = swap; };

(((if (({ let bits = this.palettes[((((this.count) / 2) ^ col()) % 4) % 2].at(t); bits[((GLOW.at((this.shifty)) ^ col()) % 4)] })) { ((random_int((5), ((this.late ?? 1))) | this.palettes[(((this.growing.len()) ^ 0) % 4) % 2].at(t))) }) ?? ((x).to_int() ^ GLOW.at(x))) ^ to_int(x * 4096) ^ to_int(y * 4096))
}
