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
let v1 = random((if (({ let bits = (LIMIT); bits[(((LIMIT) ^ index()) % 4)] })) { (LIMIT) } else { (random()) }), (-y / 2));
{ let swap = x; x = v1; v1 = swap; };
if (((if ((y == y)) { (((this.mode == "a"))) }) ?? (this.on))) { v1 = (-(this.level));
 } else { x /= (t / y);
 };
if (((this.level) in this.floats)) { return max((this.count), (width())); };
switch ((((this.growing[-1]) <= y))) { false => { if ((!((((switch (((if (((((random_int((-3), (5)) ^ row()) % 4) >= 0) && (v1 == (this.level)))) { ((false)) } else { ((this.on)) }))) { true => { v1 /= t;
((255)) }, _ => { ((this.growing.len())) } }) ^ index()) % 4) <= 2))) { return (x).to_int(); };
v1 = random((this.shifty), (this.growing[-1]));
let v2 = (y * (-1.5));
 },  };

((this.palettes[(((-3) ^ index()) % 4) % 2].at((if ((!(!((if ((y in this.grid[((GLOW.at(t) ^ row()) % 4)])) { (((this.late == ()))) }) ?? (true))))) { (index()) } else { ((0.0 / 0.0)) })) % 1000 - ((this.tiles.at(t, y) ^ 0) % 4)) ^ to_int(t * 4096) ^ to_int(v1 * 4096))
}
