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
if ((!(random() > 0.5))) { switch (this.mode) { "c" | "b" => { let v2 = (this.level);
v2 = (GAIN);
v2 -= v2;
 }, _ => { ();
let v3 = (this.count);
 } };
let v4 = ((random()) * (this.level));
 } else { for v5 in range(((((this.late ?? 1)) ^ 0) % 4), ((min((-1), (3)) ^ col()) % 4), -1) { v5 = (this.tiles.width);
v5 |= v5;
 };
if ((!((((width()) ^ row()) % 4) < 0))) { ();
 };
 };

(if (((((((-2147483647 - 1)) % 1000 + ((((-1) % (7)) ^ row()) % 4)) ^ col()) % 4) <= 0)) { (((pixel_count()) % 2)) } else { (this.tiles.at((1e38), (0.5))) })
}
fn pixel(x, y, t) {
if ((((((31) ^ col()) % 4) >= -1) && ((((1) ^ col()) % 4) >= 2))) { x = ((-(255) / 2) * (if (((if (((this.shifty) == (-3))) { (((col() < 3))) }) ?? (true))) { let v6 = (this.growing[-1]);
(t) } else { (x) }));
 } else { x += random((switch (((if ((!(x in this.floats))) { t = ((1.0 / 0.0));
((true)) } else { ((this.on)) }))) { true => { let v7 = t;
t **= (0.0);
v7 = v7;
(y) }, false => { let v8 = (0);
(v8) }, _ => { (x) } }), [(this.growing[-1]), 2, (this.level), 0.5][(((if (((if ((if ((y > t)) { ((false)) } else { (((col() < 3))) })) { (((col() < 3))) }) ?? (true))) { ((1)) } else { ((col())) }) ^ row()) % 4)]);
 };
t **= random((y / x), (if ((!(((this.v1() ^ col()) % 4) > 1))) { (x) } else { (t) }));
if (((x > ((this.late ?? 1))) != (((this.v1() ^ col()) % 4) !in -1..=1))) { switch ((((pixel_count()) ^ col()) % 4)) { 1 | 3 if ((switch (((((this.late ?? 1)) ^ 0) % 4)) { 2..4 if ((((((-1) & (this.growing.len())) ^ index()) % 4) < 1)) => { let v9 = (31);
v9 += v9;
x **= y;
(((this.mode == "a"))) }, 3..=9 if ((((this.ints.len ^ row()) % 4) > 2)) => { (((this.late == ()))) }, _ => { ((false)) } })) => { t = (-1.5);
 }, 1 if ((t in [(index()), 2, (z()), 0.5])) => { let v10 = y;
x = t;
 },  };
 };
{ let swap = y; y = t; t = swap; };

((if ((random() < 0.5)) { y %= ((y + x) % (if ((((this.tiles.at(y, (this.growing.len())) ^ col()) % 4) !in 0..2)) { (t) } else { { let swap = x; x = y; y = swap; };
(x) }));
{ let swap = t; t = y; y = swap; };
if (((((0) ^ row()) % 4) in 0..2)) { return (switch (((((((width())).to_int() ^ col()) % 4) !in 0..2))) { true => { ((46341)) }, false => { ((this.tiles.width)) },  }); };
(((if ((switch (this.mode) { _ => { y -= (-1.5);
x %= (this.level);
((this.on)) } })) { ((this.count)) } else { ((pixel_count())) }) & ((2) % -3))) } else { (([y, 2, x, 0.5][(((31) ^ col()) % 4)]).to_int()) }) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
