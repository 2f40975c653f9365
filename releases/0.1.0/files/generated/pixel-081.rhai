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
fn pixel(x, y, t) {
if (((if (((if ((t in this.ints)) { ((true)) }) ?? (false))) { (((this.growing.len()) < (this.growing[-1]))) }) ?? ((((31) ^ row()) % 4) < 2))) { let v2 = floor((switch (((((((index()) << (this.count)) ^ col()) % 4) > 2))) { false if (((((this.count) ^ index()) % 4) < 1)) => { (t) }, _ => { y *= x;
let v1 = y;
y = (GAIN);
(v1) } }));
 };
x /= random(({ let list = [1, 2.5, 0, x]; list[((((5) % -3) ^ row()) % 4)] += y; list[(((row()) ^ index()) % 4)] }), (y + y));
let v3 = 0; while v3 < (((col()) ^ index()) % 4) && ((!((if ((t < t)) { ((false)) }) ?? (false)))) { v3 += 1; { let v4 = random_int(v3, v3);
y = (if ((x < x)) { ((this.level)) } else { x *= t;
let v5 = t;
(x) });
if (((((this.count) ^ 0) % 4) != 2)) { let v6 = y;
let v7 = (true);
 };
 }};

(max(this.tiles.at(this.floats[(((2) ^ 0) % 4)], (switch (t) { 0..2 if ((if (((if ((((this.tiles.at(y, t) ^ 0) % 4) <= 2)) { let v8 = ((this.mode == "a"));
(v8) }) ?? ((col() < 3)))) { (((this.mode == "a"))) } else { (((col() < 3))) })) => { ((this.shifty)) }, _ => { (t) } })), ([(this.growing[-1]), 2, (PI), 0.5].index_of(x) ^ GLOW.at(x))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
