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
if (((!(((this.tiles.at((this.shifty), v3) ^ col()) % 4) < 0)) == (((v3 ^ 0) % 4) in -1..=1))) { return (-v2 / 2); };
if ((!(!(((v3 ^ index()) % 4) != 2)))) { return hue(v3); };

(hsv8((-1.5), v2, v3) - (-v3 / 2))
}
fn v4(v5) {
v5 ^= (smoothstep((46341), (GAIN), ((-2147483647 - 1))) in TABLE);
v5 = ((-(width()) / 2) != ease_elastic(((-2147483647 - 1))));

((if (((index()) != (5))) { ((-(5) / 2)) }) ?? (-(width()) / 2))
}
fn pixel(x, y, t) {
let v6 = 0; while v6 < (((this.tiles.width) ^ col()) % 4) && (((if (((-1.5) <= (this.shifty))) { (((this.mode == "a"))) }) ?? (false))) { v6 += 1; { let v7 = 0; loop { v7 += 1; if v7 > ((v6 ^ index()) % 4) { break v7; }; { t = random(y, v7);
if (((((index()) ^ 0) % 4) >= 2)) { throw "no"; };
 }};
let v8 = this.palettes[((this.tiles.at(y, y) ^ col()) % 4) % 2].at(v4((true)));
let v13 = ((if (((if ((!((random() > 0.5) & ((this.growing[-1]) <= v8)))) { (((this.mode == "a"))) }) ?? ((col() < 3)))) { if ((v8 in this.mixed)) { let v9 = ((this.late == ()));
let v10 = v8;
let v11 = v9;
 };
if ((v6 == y)) { let v12 = x;
v8 = v8;
 } else { t %= x;
 };
x = ((2.0) * v8);
((t ** (-0.0))) }) ?? (-(this.level)));
 }};
if ((switch (y) { 0 => { ((this.on)) }, 0.5 | 1.0 if ((x <= y)) => { (((this.late == ()))) }, _ => { let v14 = (this.tiles.width);
y = y;
y = (0.5);
((false)) } })) { return min((width()), (this.count)); };

(this.mixed.len ^ to_int(x * 4096) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
