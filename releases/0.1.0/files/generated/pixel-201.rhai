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
let v4 = ((-(random())) + ((if ((v3 < (5))) { v2 &= v2;
(v3) }) ?? (2.0)));
if ((((palette("fire").at(v3) ^ 0) % 4) !in -1..=1)) { return GLOW.at(v4); };

max(TABLE.len, palette("fire").at(v4))
}
fn pixel(x, y, t) {
if ((((((this.late ?? 1)) ^ row()) % 4) != -1)) { t = (this.mixed[((((this.late ?? 1)) ^ row()) % 4)] % (y + t));
 } else { let v6 = v1((switch (this.mode) { "c" | "b" => { (((col() < 3))) }, _ => { t = t;
y = (this.level);
let v5 = (this.on);
(((this.late == ()))) } }), ((this.tiles.width) % 1000 * (((pixel_count()) ^ row()) % 4)));
 };
if (({ let bits = ((col()) / -3); bits[(((31) ^ col()) % 4)] })) { return v1((true), (3)); };
for v7 in range(((((LIMIT) % (col() + 1)) ^ col()) % 4), (((((this.late ?? 1)) & (this.growing.len())) ^ col()) % 4), -1) { let v8 = 0; loop { v8 += 1; if v8 > (((v7 / (col() + 1)) ^ row()) % 4) { break v8; }; { let v9 = v7;
 }};
t *= ((if ((((v7 ^ col()) % 4) < 1)) { (y) }) ?? t);
 };
switch ((({ let bits = (-3); bits[(((width()) ^ 0) % 4)] }))) { true => { let v10 = fbm(x, x);
if (((this.shifty) > v10)) { return palette("fire").at((this.tiles.width)); };
if ((y in this.floats)) { return ((this.level)).to_int(); };
 }, _ => { if ((((if (({ let bits = (row()); bits[(((0) ^ 0) % 4)] })) { ((true)) }) ?? ((this.late == ()))) || (((this.late ?? 1)) <= x))) { return v1(((col() < 3)), (this.growing.len())); };
if ((((x in this.ints) != ((this.shifty) <= y)) == ((this.growing[-1]) in this.grid[(((row()) ^ index()) % 4)]))) { t -= t;
x = (GAIN);
x = (1e-8);
 } else { t **= x;
x = y;
 };
 } };

(v1((if ((((2) in [(pixel_count()), 2, x, 0.5]) & (t > (this.level)))) { ((t < (this.shifty))) } else { (((((5) ^ index()) % 4) !in -1..=1)) }), (if ((if ((t < x)) { ((true)) } else { (((col() < 3))) })) { (v1(((col() < 3)), (pixel_count()))) } else { (this.tiles.at((5), x)) })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
