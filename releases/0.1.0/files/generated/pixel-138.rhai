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
let v1 = random((-x / 2), hash((this.growing[-1]), x));
if ((if ((t == t)) { x -= random(v1, (index()));
v1 -= (x % y);
if (((((this.growing.len()) ^ index()) % 4) !in -1..=1)) { return ((2147483647) % 1000 - (((255) ^ col()) % 4)); };
((!((((this.tiles.width) ^ col()) % 4) >= 1))) } else { if ((((((this.count)).to_int() ^ row()) % 4) == 2)) { return this.floats.len; };
let v2 = ease_in_out(v1);
((v2 != v1)) })) { return this.palettes[((((0) + (this.tiles.width)) ^ col()) % 4) % 2].at(v1); };
t -= (({ let list = [1, 2.5, 0, x]; list[((((2) % 1000 * ((((if (((((random_int((this.growing.len()), (255)) ^ row()) % 4) <= -1) && ((((0) ^ index()) % 4) > -1))) { v1 = v1;
x /= (-1.5);
let v3 = (false);
((index())) }) ?? (7)) ^ 0) % 4)) ^ col()) % 4)] += t; list[((this.ints.len ^ col()) % 4)] }) / (v1 % y));
let v4 = (-sign((LIMIT)) / 2);

(this.palettes[((((this.late ?? 1)) ^ row()) % 4) % 2].at(mix(({ let list = [1, 2.5, 0, x]; list[((((1) / (col() + 1)) ^ row()) % 4)] += x; list[(((this.tiles.width) ^ row()) % 4)] }), [(this.growing[-1]), 2, x, 0.5][((((if (((random()) <= (this.count))) { (((this.late ?? 1))) }) ?? (pixel_count())) ^ index()) % 4)], ((if ((!({ let bits = ((this.late ?? 1)); bits[(((pixel_count()) ^ col()) % 4)] }))) { v1 -= ((-1.0 / 0.0));
(y) }) ?? (3)))) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
