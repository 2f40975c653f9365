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
v2 *= (-to_float(ease_in((2))));
v2 *= random(TABLE[(([v2, 2, v2, 0.5].index_of(v2) ^ col()) % 4)], (TABLE.get(((((pixel_count()) / (col() + 1)) ^ col()) % 4) * 2) ?? 1));

(-ceil(v2) / 2)
}
fn pixel(x, y, t) {
if (((if (((if ((x < (this.growing[-1]))) { let v3 = (31);
y %= x;
x -= t;
((true)) }) ?? (this.on))) { ((((((if ((({ let bits = (0); bits[(((this.growing.len()) ^ row()) % 4)] }) != ((((this.count) ^ 0) % 4) !in 0..2))) { ((3)) } else { ((this.count)) }) ^ row()) % 4) !in -1..=1) ^ ((this.shifty) < x))) }) ?? (((((this.count) ^ (this.growing.len())) ^ index()) % 4) in 0..2))) { return ((0)).to_int(); };
t = ((-y) ** (if (((((this.tiles.width) ^ col()) % 4) > 2)) { (1) } else { (2.0) }));
y = to_float(square_wave(v1(x)));
switch (ceil(x)) { -3..=0 => { { let swap = x; x = y; y = swap; };
switch ((((this.tiles.width) ^ 0) % 4)) { -1 if (((((min((pixel_count()), (width())) ^ row()) % 4) in 0..2) ^ (((((this.late ?? 1)) ^ row()) % 4) !in 0..2))) => { t = y;
t = (1e38);
 }, 2..4 => { let v4 = y;
x = t;
 }, 3..=9 if ((!((((row()) ^ col()) % 4) >= 1))) => { x = y;
 }, _ => { t -= (random());
 } };
for v5 in range((((this.tiles.width) ^ row()) % 4) * 0.5, (([y, 2, (this.level), 0.5].index_of(t) ^ col()) % 4) + z(), -1.0) { y **= (this.level);
let v6 = ((this.mode == "a"));
 };
 },  };

((({ let list = [1, 2.5, 0, t]; list[((this.palettes[((((this.tiles.width)).to_int() ^ index()) % 4) % 2].at((this.shifty)) ^ 0) % 4)] += x; list[(((this.growing.len()) ^ row()) % 4)] })).to_int() ^ to_int(x * 4096) ^ to_int(t * 4096))
}
