//! A row of pendulums, each a little faster than the last, weave in and out of step.
import "lib/space" as space;

fn init() {
    slider("seconds", 20.0, 180.0, 60.0);
    this.cycle = 0.04;
}

fn update(t, dt) {
    this.cycle = fract(this.cycle + dt / this.seconds);
    fade(dt * 7);
}

fn draw(t) {
    blend_mode("lighten");
    let strip = space::is_strip();
    let count = if strip { 8 } else { clamp(width() / 2, 2, 32) };
    for i in 0..count {
        // Pendulum i swings 8 + i times a cycle, so they all meet again at its end.
        let swing = wave(this.cycle * (8 + i));
        let color = hsv(0.85 * i / count, 0.9, 1);
        if strip {
            dot(swing * (width() - 1), swing * (height() - 1), color);
        } else if width() > 96 {
            let wide = width() / count - 1;
            fill_rect(i * width() / count, swing * (height() - 2), wide, 2, color);
        } else {
            dot(round(i * (width() - 1.0) / (count - 1)), swing * (height() - 1), color);
        }
    }
}
