//! A rainbow flows along the strip, gently stretching and bunching.
import "lib/space" as space;

fn init() {
    slider("speed", -1.0, 1.0, 0.12);
    slider("repeats", 0.2, 5.0, 1.0);
    this.shift = 0.0;
}

fn update(t, dt) { this.shift = fract(this.shift + dt * this.speed); }

fn pixel(x, y, t) {
    // z() is the depth on a 3D map, so on a sculpture the colours pass through it at a slant.
    let p = space::along(x, y) + space::along(y, x) * 0.25 + z() * 0.5;
    let k = (p + 0.1 * wave(p + phase(11))) * this.repeats - this.shift;
    // Three overlapping waves make a softer rainbow than hsv does.
    rgb(wave(k) * 1.25, wave(k - 0.333) * 1.1 - 0.05, wave(k - 0.667) * 1.25 - 0.1)
}
