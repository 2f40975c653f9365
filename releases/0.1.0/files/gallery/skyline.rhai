//! A city's lit windows slide past, as if seen from a night train.

fn init() {
    slider("speed", 2.0, 30.0, 8.0);
    this.due = to_float(width());
    this.shore = height() - height() / 5;
    this.left = 0;
    this.roof = 0;
    this.wall = 0;
    this.sky = gradient([0x080430, 0x501070, 0xE03858, 0xFF9030]);
}

fn update(t, dt) { this.due += dt * this.speed; }

// Paints the one new column at the right edge. `this` works because it is called as this.column().
fn column() {
    let x = width() - 1;
    if this.left == 0 {
        this.left = random_int(2, 5) * 2 + 1;
        this.roof = to_int(this.shore * random(0.25, 0.85));
        this.wall = blend(0x02020C, 0x101838, random());
    }
    this.left -= 1;
    for y in 0..this.roof { set_pixel(x, y, this.sky.at(1.2 * y / this.shore)); }
    fill_rect(x, this.roof, 1, height(), this.wall);
    if this.left % 2 == 1 {
        for y in range(min(this.roof + 1, this.shore - 1), this.shore, 2) {
            if random() < 0.55 { set_pixel(x, y, kelvin(random(1800, 4000))); }
        }
    }
    // The river mirrors what has just been drawn above it.
    for y in this.shore..height() {
        set_pixel(x, y, blend(get_pixel(x, this.shore - 3 * (y - this.shore + 1)), 0x081050, 0.6));
    }
}

fn draw(t) {
    // The city is never stored: scroll moves what is there. At the start it hurries to fill up.
    for step in 0..min(to_int(this.due), 2) {
        this.due -= 1;
        scroll(-1, 0);
        this.column();
    }
}
