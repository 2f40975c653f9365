//! A message glides by in changing colours.
const MESSAGE = "Hello from Rhainbow · make some light · ";

fn init() {
    slider("speed", 4.0, 60.0, 18.0);
    // The font stays chosen, so once is enough.
    let room = min(height(), width() / 3);
    font(if room >= 24 { "10x20" } else if room >= 13 { "7x13" } else { "5x8" });
    this.top = (height() - text_height()) / 2;
    this.span = text_width(MESSAGE);
    this.moved = 0.0;
    this.colors = palette("candy");
}

fn update(t, dt) { this.moved = (this.moved + dt * this.speed) % this.span; }

fn draw(t) {
    blend_mode("normal");
    clear();
    for x in range(-to_int(this.moved), width(), this.span) {
        text(x, this.top, MESSAGE, 0xFFFFFF);
    }
    // Multiplying colours the white letters, and leaves the black alone.
    blend_mode("multiply");
    let band = width() / 32 + 1;
    for x in range(0, width(), band) {
        fill_rect(x, 0, band, height(), this.colors.at(fract(0.7 * x / width() + phase(9))));
    }
}
