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
if ((((this.tiles.at((this.level), (31)) ^ 0) % 4) >= -1)) { return this.palettes[((this.tiles.at((-3e9), v2) ^ index()) % 4) % 2].at((32)); };
if (((this.shifty) in this.grid[(((7) ^ index()) % 4)])) { return (if (((if (((((LIMIT) ^ row()) % 4) > -1)) { v2 *= v2;
((this.on)) }) ?? (true))) { ((2)) } else { ((32)) }); };
for v3 in range((((v2).to_int() ^ 0) % 4), (((v2).to_int() ^ 0) % 4), -1) { for v4 in 0..4 { v4 -= v4;
v2 = v3;
 };
 };

this.tiles.at(blend_oklab((index()), (width()), (1e-8)), fbm(v2))
}
fn v5() {
();

((if ((if (((((pixel_count()) ^ col()) % 4) > 2)) { ((true)) } else { (((col() < 3))) })) { (-1) } else { (3.7) }) + (if (((switch (((palette("fire").at((row())) ^ 0) % 4)) { 0 if ((random() > 0.5)) => { ((false)) }, 2..4 => { ((false)) }, _ => { ();
let v6 = (255);
v6 &= (1);
((false)) } }) & (((col()) > (width())) && (((((col()) % 1000 - (((255) ^ col()) % 4)) ^ 0) % 4) == 2)))) { ();
((0.0)) } else { ((-3e9)) }))
}
fn pixel(x, y, t) {
{ let swap = x; x = y; y = swap; };
for v7 in -1..((((31) >> (1)) ^ 0) % 4) { y += (-v5());
 };
let v8 = random(((if (({ let bits = (this.tiles.width); bits[(((width()) ^ row()) % 4)] })) { (y) }) ?? t), (-y / 2));

(this.v1((if ((!((if (((index()) < y)) { x += (GAIN);
{ let swap = t; t = v8; v8 = swap; };
t -= t;
((this.on)) }) ?? (true)))) { ((31) ^ (pixel_count())) } else { random((this.count), x) })) ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096) ^ to_int(v8 * 4096))
}
