//! A rainbow with a ripple in it. Change a number, save, and watch.

// Runs once. Each control shows up in the window, and here as `this.name`.
fn init() {
    slider("speed", 0, 1, 0.2);
    slider("ripple", 0, 1, 0.6);
    this.drift = 0.0;
}

// Runs first in each frame. `dt` is the seconds since the last one.
fn update(t, dt) {
    this.drift = fract(this.drift + dt * this.speed);
}

// Runs for each LED, and returns its colour. `x` and `y` go from 0 to 1.
fn pixel(x, y, t) {
    let rings = wave(hypot(x - 0.5, y - 0.5) * 4 - this.drift * 3);
    hsv(x * 0.5 + this.drift, 1, 1 - this.ripple * rings)
}
