//! Bold tiles of circles and triangles redraw themselves one by one, like a living poster.
const INKS = [0xF03018, 0xFFB000, 0x1050E0, 0xFFE8C0, 0x00A080, 0x080818];

fn init() {
    slider("pace", 0.5, 10.0, 3.0);
    this.size = if min(width(), height()) >= 32 && width() > 64 { 16 } else { 8 };
    this.columns = (width() + this.size - 1) / this.size;
    this.tiles = this.columns * ((height() + this.size - 1) / this.size);
    this.laid = 0;
    this.due = 0.0;
}

fn tile(x, y, s) {
    let first = random_int(0, 5);
    let ink = INKS[(first + random_int(1, 6)) % 6];
    let end = s - 1;
    let corner = random_int(0, 4);
    let cx = x + [0, end, end, 0][corner];
    let cy = y + [0, 0, end, end][corner];
    fill_rect(x, y, s, s, INKS[first]);
    switch random_int(0, 8) {
        0 => fill_circle(x + end / 2, y + end / 2, s - 2, ink),
        1 => round_rect(x + 1, y + 1, s - 2, s - 2, s / 4, ink),
        2 => for k in range(1, s, 2) { line(x, y + k, x + end, y + k, ink); },
        3 | 4 => fill_triangle(cx, cy, 2 * x + end - cx, cy, cx, 2 * y + end - cy, ink),
        _ => fill_sector(cx, cy, 2 * s - 1, corner * PI / 2, PI / 2, ink),
    }
}

fn update(t, dt) { this.due += dt * this.pace; }

// The raster keeps its pixels, so only the tile that changes needs drawing.
fn draw(t) {
    let n = this.laid;
    if n < this.tiles {
        this.laid += 1;
    } else if this.due >= 1 {
        this.due = fract(this.due);
        n = random_int(0, this.tiles);
    } else {
        return;
    }
    tile(n % this.columns * this.size, n / this.columns * this.size, this.size);
}
