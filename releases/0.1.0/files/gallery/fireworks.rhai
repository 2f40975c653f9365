//! Rockets climb and burst into falling sparks.
import "lib/space" as space;
const SPARKS = 14;

fn init() {
    slider("pause", 0.0, 3.0, 0.2);
    button("launch");
    this.rockets = clamp(width() / 24, 2, 3);
    // Flat arrays of numbers, with one place for each rocket.
    this.age = [0.4, -0.5, -1.2];
    this.x = [0.5, 0.25, 0.8];
    this.y = [0.4, 0.3, 0.45];
    this.hue = [0.08, 0.55, 0.88];
}

fn update(t, dt) {
    fade(dt * 4);
    for i in 0..this.rockets {
        this.age[i] += dt;
        if this.age[i] > 2.3 || (this.launch && i == 0) {
            this.age[i] = if this.launch { 0.0 } else { -random(0, this.pause) };
            this.x[i] = random(0.15, 0.85);
            this.y[i] = random(0.25, 0.5);
            this.hue[i] = random();
        }
    }
}

fn draw(t) {
    blend_mode("lighten");
    let tall = height() - 1;
    for i in 0..this.rockets {
        let age = this.age[i];
        let x = this.x[i] * (width() - 1);
        if age < 0 { continue; }
        if age < 0.7 {
            dot(round(x), mix(1, this.y[i], ease_out(age / 0.7)) * tall, 0xFFB060);
            continue;
        }
        // A spark's place follows from the rocket's age, so sparks need no state.
        let k = (age - 0.7) / 1.6;
        let radius = ease_out(k) * space::unit() * 0.6;
        let y = (this.y[i] + k * k * 0.22) * tall;
        let color = hsv(this.hue[i] + k * 0.12, k * 5, 2.5 - k * 2.5);
        let squash = if tall < 4 { 0.0 } else { 1.0 };
        for s in 0..SPARKS {
            let r = radius * (1 - s % 2 * 0.35);
            let angle = s * TAU / SPARKS;
            set_pixel(x + r * cos(angle), y + squash * r * sin(angle), color);
        }
    }
}
