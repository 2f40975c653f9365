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
let v2 = (if ((!((-3) < (5)))) { (random_int((-1), (255))) } else { (TABLE.len) });
let v3 = mix(((if (((z()) in TABLE)) { ((0.0)) }) ?? v2), ({ let list = [1, 2.5, 0, v2]; list[((((31) << v2) ^ col()) % 4)] += (-1.5); list[((v2 ^ 0) % 4)] }), phase(v2));

cos((TABLE.get(((v2 ^ row()) % 4) * 2) ?? 1))
}
fn v4(v5) {
if ((switch (((((if (((((-1) ^ row()) % 4) !in -1..=1)) { let v6 = v5;
v6 %= (GAIN);
v5 /= v5;
((32)) }) ?? (0)) ^ 0) % 4)) { 0 => { ((false)) }, 1 => { (((col() < 3))) }, _ => { let v7 = v5;
(((col() < 3))) } })) { let v8 = ((((2) ^ 0) % 4) in -1..=1);
for (v10, v9) in TABLE { v9 ^= v9;
let v11 = v5;
v9 = (1);
 };
if (((((-3) ^ row()) % 4) != 0)) { v5 = (16777217.0);
 };
 } else { let v12 = (v5 * v5);
if ((v5 >= (-2147483647))) { v12 = v12;
 };
 };
let v14 = (switch (((v5 >= v5))) { true => { ((((GLOW.at(v5) ^ index()) % 4) == -1)) }, false => { (((-1.5) > v5)) }, _ => { for v13 in [v5, 2, (16777217.0), 0.5] { v5 /= v5;
 };
if ((if ((v5 != v5)) { (((col() < 3))) } else { ((true)) })) { return ((width()) - (2.0)); };
(((if ((v5 >= v5)) { ((false)) }) || (if ((((TABLE.len ^ index()) % 4) == -1)) { ((true)) } else { ((true)) }))) } });

random(noise(v5), (v5 / v5))
}
fn pixel(x, y, t) {
if ((((((7) - (3)) ^ col()) % 4) != 0)) { return ((if (((((1) ^ col()) % 4) <= 1)) { ((col())) }) ?? (this.tiles.width)); };
y = random(({ let list = [1, 2.5, 0, y]; list[((((this.late ?? 1)) ^ col()) % 4)] += (PI); list[(((this.tiles.width) ^ 0) % 4)] }), v1());
if (((((-3) ^ 0) % 4) in 0..2)) { switch (this.mode) { "a" => { x *= x;
t = y;
t /= x;
 }, "c" | "b" => { let v15 = y;
v15 = x;
t = y;
 }, _ => { t *= (this.level);
 } };
 };
x /= (-random(((1.0 / 0.0)), (2)));

((if ((if ((x >= (this.shifty))) { switch (((this.grid[((((this.tiles.width) & (3)) ^ 0) % 4)].len ^ col()) % 4)) { 0 => { t = t;
x += t;
let v16 = t;
 }, 3..=9 => { t = x;
x = y;
 },  };
x = v4(t);
((!((((y).to_int() ^ index()) % 4) >= 0))) } else { if (((([((this.late ?? 1)), 2, x, 0.5].index_of(x) ^ 0) % 4) >= 1)) { let v17 = (false);
v17 = v17;
let v18 = t;
 } else { y = y;
y = y;
y = (GAIN);
 };
((((GLOW.at(y) ^ 0) % 4) in -1..=1)) })) { x -= v4((if (((if ((!({ let bits = (this.tiles.width); bits[((((this.late ?? 1)) ^ index()) % 4)] }))) { (((this.late == ()))) }) ?? (false))) { ((1e-8)) } else { t = (-3e9);
{ let swap = y; y = t; t = swap; };
let v19 = (2.0);
(v19) }));
if ((t > (2))) { return this.tiles.at(t, t); };
if (((t >= t) || (!((((31) ^ index()) % 4) <= 0)))) { return palette("fire").at((-1.5)); };
(random_int((x).to_int(), ((this.growing.len()) % 1000 - (((255) ^ 0) % 4)))) } else { ((this.palettes[(((this.tiles.width) ^ index()) % 4) % 2].at(y) / this.tiles.at(t, x))) }) ^ to_int(y * 4096) ^ to_int(t * 4096))
}
