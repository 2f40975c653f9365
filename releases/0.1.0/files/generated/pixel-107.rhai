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
let v3 = (-(-v2));

(-(-(1.0) / 2) / 2)
}
fn v4(v5) {
v5 += this.balls[((((this.tiles.width) << (255)) ^ index()) % 4)].x;
switch ((-(this.shifty) / 2)) { 0.5 | 1.0 if ((({ let bits = (pixel_count()); bits[(((this.growing.len()) ^ index()) % 4)] }) || ({ let bits = (this.tiles.width); bits[((this.tiles.at(v5, (pixel_count())) ^ row()) % 4)] }))) => { for (v7, v6) in this.mixed { let v8 = (false);
v6 = v6;
 };
v5 = sqrt(v5);
 }, -1.5 => { let v9 = ((((if (((random()) <= v5)) { ((this.count)) } else { (((this.late ?? 1))) }) ^ 0) % 4) in 0..2);
for v10 in -1..(((32) ^ row()) % 4) { v9 &= v9;
 };
 }, 0..2 => { switch ((((((index()) ^ index()) % 4) != 1))) {  };
let v11 = 0; do { v11 += 1; if v11 > 4 { break; }; { v5 = (this.shifty);
 }} while (((if (((((index()) ^ 0) % 4) > 0)) { (((col() < 3))) }) ?? (false)));
for v12 in 0..9 { v5 = v12;
let v13 = ((col() < 3));
v12 &= (col());
 };
 },  };

(ease_elastic((this.growing[-1])) ** to_float(atan2((pixel_count()), (-1.5))))
}
fn v14(v15, v16) {
v15 = sin((if ((v16 > v15)) { (v16) } else { v16 = v15;
let v17 = (z());
(v17) }));
if ((v16 <= (z()))) { v15 = v1((3.7));
 };

(random(v15, v16) * ({ let list = [1, 2.5, 0, v16]; list[((palette("fire").at(v15) ^ index()) % 4)] += (1e-8); list[(((2) ^ index()) % 4)] }))
}
fn pixel(x, y, t) {
t = random((if ((((((LIMIT) ^ (LIMIT)) ^ row()) % 4) in -1..=1)) { (-2147483647) } else { y }), ((this.shifty) + t));
let v18 = floor((y + x));
v18 = ((if ((((if ((v18 != y)) { t **= x;
let v19 = y;
((true)) } else { ((false)) }) || ((((255) ^ row()) % 4) < 0)) | (x != ((this.late ?? 1))))) { (width()) } else { x }) - ((if (((((this.count) ^ index()) % 4) != 1)) { (x) }) ?? t));

(GLOW.at(fract(v1(t))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
