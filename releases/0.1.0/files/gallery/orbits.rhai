//! Arcs of colour wheel round a small sun, drifting out of line and back.
import "lib/space" as space;

fn init() {
    slider("seconds", 10.0, 120.0, 40.0);
    this.colors = palette("sunset");
    this.turn = 0.13;
}

fn update(t, dt) { this.turn = fract(this.turn + dt / this.seconds); }

fn draw(t) {
    clear(0x040010);
    let cx = (width() - 1) / 2;
    let cy = (height() - 1) / 2;
    let gap = max(space::length() / 16, 2);
    let rings = clamp(space::length() / (2 * gap), 1, 8);
    for i in 1..=rings {
        let diameter = i * gap * 2 + 1;
        let color = this.colors.at(1 - 0.75 * (i - 1) / rings);
        // Whole numbers of laps, so that all the arcs line up once in every turn.
        let angle = this.turn * (rings + 2 - i) * TAU;
        stroke_width(max(gap * 2 / 3, 1));
        circle(cx, cy, diameter, 0x200838);
        arc(cx, cy, diameter, angle, 3.6, color);
    }
    fill_circle(cx, cy, gap, 0xFFF0B0);
}
