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
if ((!({ let bits = (this.count); bits[((palette("fire").at((this.growing[-1])) ^ row()) % 4)] }))) { let v2 = (if (((this.growing[-1]) <= ((this.late ?? 1)))) { (this.tiles.width) } else { (z()) });
if ((if (({ let bits = (3); bits[((((-1) % 1000 + ((min((3), ((this.late ?? 1))) ^ 0) % 4)) ^ index()) % 4)] })) { v2 = (this.shifty);
v2 = (this.level);
(((this.mode == "a"))) } else { let v3 = (this.level);
((true)) })) { return rgb8((this.shifty), (1.0), (this.growing[-1])); };
 };
if (((((this.tiles.width) ^ col()) % 4) <= 2)) { if ((switch (this.mode) { "a" => { ((this.on)) }, "c" | "b" => { ();
();
();
((false)) }, _ => { (((col() < 3))) } })) { let v4 = (this.growing[-1]);
v4 = v4;
v4 += v4;
 } else { ();
();
 };
 } else { ();
();
 };

({ let list = [1, 2.5, 0, (1)]; list[(((31) ^ 0) % 4)] += (this.level); list[(((LIMIT) ^ col()) % 4)] })
}
fn v5(v6, v7) {
v6 += (switch ((((row()) ^ row()) % 4)) { 1 | 3 => { ((switch ((((((((0) % -3) ^ col()) % 4) < 2) && ({ let bits = (2); bits[(((LIMIT) ^ row()) % 4)] })))) { true => { v6 += v6;
let v8 = (-0.0);
v7 ^= (true);
(v8) }, _ => { (v6) } })) }, -1 => { (to_int(v6)) }, 3..=9 => { ((if (((v6 in TABLE) && (v6 < v6))) { (-1) } else { (1.0) })) }, _ => { (({ let list = [1, 2.5, 0, v6]; list[((palette("fire").at(v6) ^ 0) % 4)] += ((-1.0 / 0.0)); list[(((31) ^ 0) % 4)] })) } });

((if (((((-3) ^ col()) % 4) >= 2)) { (((random()) - (0))) }) ?? (switch ((((row()) ^ index()) % 4)) { -1 => { (v6) }, 1 => { (v6) }, 2..4 => { v6 = v6;
let v9 = v7;
((255)) }, _ => { (v6) } }))
}
fn pixel(x, y, t) {
if ((if ((((this.tiles.at((this.growing.len()), (this.tiles.width)) ^ index()) % 4) !in 0..2)) { (((((7) ^ row()) % 4) < 1)) } else { (((this.level) in this.mixed)) })) { return (if ((!(random() > 0.5))) { let v10 = x;
((this.count)) } else { ((LIMIT)) }); };
if ((((((this.late ?? 1)) ^ row()) % 4) !in -1..=1)) { if ((t < t)) { y -= y;
{ let swap = t; t = x; x = swap; };
 };
 } else { if (((if ((y in this.mixed)) { ((false)) }) ?? ((col() < 3)))) { return (if ((((this.floats.index_of(t) ^ col()) % 4) !in -1..=1)) { ((this.count)) } else { ((31)) }); };
switch ((LIMIT)) { 0 => { y = x;
let v11 = (5);
{ let swap = t; t = x; x = swap; };
 }, 0.5 | 1.0 => { let v12 = (this.tiles.width);
let v13 = v12;
let v14 = (-3);
 }, 0..2 => { let v15 = x;
 }, -3..=0 if (((((LIMIT) ^ index()) % 4) !in 0..2)) => { let v16 = x;
 }, _ => { x = y;
let v17 = (3.7);
 } };
 };
if ((t > x)) { return [y, 2, t, 0.5].index_of(x); };

((switch ((((!([((this.late ?? 1)), 2, y, 0.5][((max((row()), ((this.late ?? 1))) ^ col()) % 4)] == ((if (((this.shifty) in this.ints)) { (t) }) ?? x))) && (if (((switch (y) { 0.5 | 1.0 => { ((true)) }, 0..2 if ((((((this.growing.len()) % (col() + 1)) ^ row()) % 4) !in -1..=1)) => { ((true)) }, -3..=0 if (((((this.count) ^ index()) % 4) in 0..2)) => { ((false)) }, _ => { x = y;
((this.on)) } }) ^ (((this.palettes[(((7) ^ col()) % 4) % 2].at(y) ^ col()) % 4) > 0))) { (((((0) ^ col()) % 4) != 1)) } else { (((((((this.count) & (this.tiles.width)) ^ 0) % 4) in -1..=1) == (!(((((this.growing.len()) << (pixel_count())) ^ 0) % 4) == 1)))) })))) { true => { (palette("fire").at(kelvin(t))) }, false => { (palette("fire").at((-t / 2))) }, _ => { ((((LIMIT) << (5)) % 1000 * ((random_int((-3), (this.growing.len())) ^ index()) % 4))) } }))
}
