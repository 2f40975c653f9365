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
if ((((((7) % 1000 - (((pixel_count()) ^ col()) % 4)) ^ col()) % 4) in -1..=1)) { if ((v2 != v2)) { v2 = v2;
v2 = (0.5);
 } else { let v3 = ((0.0 / 0.0));
v2 += v2;
let v4 = (-1);
 };
switch ((((row()) ^ 0) % 4)) { 0 => { v2 = v2;
 }, -1 => { let v5 = (-0.0);
let v6 = (-1);
v5 = v5;
 }, _ => { let v7 = ((-1.0 / 0.0));
 } };
 } else { v2 = noise(v2, v2);
if ((v2 in TABLE)) { return ((0.0) + (3.7)); };
let v8 = (((GLOW.at((1e-8)) ^ col()) % 4) !in 0..2);
 };

(exp(v2) - (if ((if (({ let bits = (32); bits[((GLOW.at((1.0)) ^ 0) % 4)] })) { v2 = (7);
((false)) } else { ((true)) })) { (-1) } else { (16777217.0) }))
}
fn v9(v10, v11) {
switch (this.mode) { "a" => { switch (((if ((!({ let bits = (index()); bits[(((this.count) ^ index()) % 4)] }))) { v11 = v10;
let v12 = v10;
v12 -= (this.growing[-1]);
((false)) } else { ((false)) }))) { true => { v10 *= v10;
v10 *= (this.level);
 },  };
 },  };
v10 -= (phase(v10) % (v10 + (0)));

(switch ((((pixel_count()) ^ index()) % 4)) { 0 if ((v10 != v11)) => { v11 = phase((this.shifty));
let v13 = (if (((((255) ^ col()) % 4) in 0..2)) { (255) } else { v10 });
if (((this.shifty) != v11)) { return (if ((v11 == v10)) { (v10) } else { (v13) }); };
(v1(v10)) }, 1 | 3 if (((random() < 0.5) | (v11 in this.ints))) => { (({ let list = [1, 2.5, 0, v11]; list[(((index()) ^ 0) % 4)] += v10; list[(((v10).to_int() ^ index()) % 4)] })) }, -1 => { (exp(v10)) }, 1 => { if (((v10 < ((this.late ?? 1))) ^ (v10 == v11))) { v11 = (-3);
 };
v10 = (if ((((((3) % 1000 + (((LIMIT) ^ index()) % 4)) ^ col()) % 4) in -1..=1)) { (v10) } else { v10 = (-1.5);
v11 = v11;
let v14 = ((this.late == ()));
(v10) });
((if (({ let bits = (width()); bits[(((this.tiles.width) ^ col()) % 4)] })) { (v11) } else { let v15 = v10;
((this.growing[-1])) })) }, _ => { (tan((this.shifty))) } })
}
fn v16() {
if ((switch ((((col()) ^ col()) % 4)) { 1 | 3 => { let v17 = (3.7);
v17 = v17;
(((col() < 3))) }, -1 => { let v18 = (0.1);
((false)) }, _ => { ();
((true)) } })) { return (TABLE.get((((col()) ^ 0) % 4) * 2) ?? 1); };

v1(((if ((!(random() > 0.5))) { let v19 = (random());
((2.0)) }) ?? (2.0)))
}
fn pixel(x, y, t) {
switch (this.mode) { _ => { if ((x <= (this.growing[-1]))) { return GLOW.at((this.level)); };
let v20 = (if ((((((col()) / 2) ^ col()) % 4) == -1)) { ((2) / (col() + 1)) } else { ((this.shifty) - x) });
 } };
{ let swap = y; y = t; t = swap; };
let v21 = (({ let list = [1, 2.5, 0, y]; list[(((this.tiles.width) ^ col()) % 4)] += x; list[((min((31), (31)) ^ row()) % 4)] }) + (if ((!(!((((this.count) ^ index()) % 4) < 1)))) { (t) } else { (y) }));
t = ((y + y) / to_float(blend_oklab((1), (255), t)));
if ((v21 >= y)) { return ((3) ^ (5)); };

(this.tiles.at(((if ((((((this.late ?? 1)) ^ index()) % 4) <= 0)) { (this.balls[(((5) ^ col()) % 4)].x) }) ?? this.balls[(((this.count) ^ col()) % 4)].n), this.balls[((GLOW.at((this.shifty)) ^ col()) % 4)].n) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v21 / 2 * 4096.0))
}
