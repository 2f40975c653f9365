//! Coloured balls drop along the strip, bounce to rest and are thrown up again.
import "lib/space" as space;

fn init() {
    slider("balls", 1.0, 8.0, 5.0);
    slider("trail", 0.0, 1.0, 0.6);
    this.colors = palette("candy");
}

fn update(t, dt) { fade(dt * mix(30, 3, this.trail)); }

fn draw(t) {
    blend_mode("lighten");
    let count = to_int(this.balls);
    let size = max(min(width(), height()) / 5, 4);
    for i in 0..count {
        // A quarter of the time going up, and the rest coming down: easings do the physics.
        let k = fract(phase(4.0 + i * 0.37) + i * 0.21);
        let high = if k < 0.25 { ease_out(k * 4) } else { 1 - ease_bounce((k - 0.25) / 0.75) };
        let color = this.colors.at(to_float(i) / count);
        if !space::is_strip() {
            let sway = triangle_wave(phase(width() * 0.3) + i * 0.17);
            let x = mix(size / 2, width() - 1 - size / 2, sway);
            let tall = size * min(0.7 + high * 5, 1.0); // Squashed near the floor.
            fill_ellipse(x, mix(height() - 1 - tall / 2, size / 2, high), size, tall, color);
        } else if width() >= height() {
            fill_rect(high * max(width() - 3, 0), 0, 3, height(), color);
        } else {
            fill_rect(0, (1 - high) * (height() - 3), width(), 3, color);
        }
    }
}
