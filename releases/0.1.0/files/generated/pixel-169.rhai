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
for v3 in range(((this.tiles.at((this.growing[-1]), (this.growing[-1])) ^ index()) % 4) * 0.5, (((pixel_count()) ^ index()) % 4) + z(), (col() - 2.5)) { v3 = (-v3);
v3 = (-v3);
let v4 = tan(v3);
 };
v2 ^= ((((5) ^ index()) % 4) > 0);
v2 ^= ((if (((((7) ^ row()) % 4) > 2)) { for v5 in 0..7 { v5 += v5;
 };
(((this.count) < (pixel_count()))) } else { v2 &= (((((this.growing[-1])).to_int() ^ row()) % 4) <= 1);
switch ((1.0)) {  };
(((((if ((((1.0) >= (this.growing[-1])) || ((3.7) < (1e-40)))) { let v6 = (5);
(v6) } else { let v7 = (random());
v7 += (1e-8);
v7 **= v7;
((-1)) }) ^ 0) % 4) in -1..=1)) }) || (({ let bits = random_int(((this.late ?? 1)), (32)); bits[((((this.late ?? 1)) ^ index()) % 4)] }) != (((this.palettes[(((this.count) ^ 0) % 4) % 2].at((this.shifty)) ^ row()) % 4) <= 1)));

((-(this.level)) - ((3) - (this.level)))
}
fn pixel(x, y, t) {
y = this.v1(((0.0) >= t));
let v8 = (-((if ((x > (31))) { ((this.tiles.width)) }) ?? y) / 2);

(this.tiles.at(ceil(this.balls[(((this.count) ^ col()) % 4)].n), (-(-(this.tiles.width) / 2) / 2)) ^ to_int(x * 4096) ^ to_int(t * 4096))
}
