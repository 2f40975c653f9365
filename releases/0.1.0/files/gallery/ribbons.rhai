//! Two glowing ribbons twist through the dark and leave smoke behind.
import "lib/space" as space;
const POINTS = 17;

fn init() { slider("smoke", 0.0, 1.0, 0.7); }

fn update(t, dt) {
    blur(dt * 12);
    fade(dt * mix(8, 0.6, this.smoke));
}

fn draw(t) {
    // On a strip the ribbons swing wide, and show where they cross it.
    let swing = max(height() - 1, 8) * 0.25;
    let middle = (height() - 1) / 2.0;
    let step = (width() - 1.0) / (POINTS - 1);
    let slow = phase(7) * TAU;
    let fast = phase(4.3) * TAU;
    let front = [];
    let back = [];
    for i in 0..POINTS {
        let bend = middle + swing * sin(i * 0.3 + slow);
        let twist = swing * sin(i * 0.45 - fast);
        front += [i * step, bend + twist];
        back += [i * step, bend - twist];
    }
    blend_mode("lighten");
    polyline(front, hsv(phase(50) + 0.5, 0.8, 1));
    polyline(back, hsv(phase(50) + 0.88, 0.8, 1));
}
