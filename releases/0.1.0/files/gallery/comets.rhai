//! Comets with glittering tails pass each other in both directions.
import "lib/space" as space;

fn init() {
    slider("speed", 0.05, 0.8, 0.2);
    slider("tail", 0.1, 0.9, 0.45);
    this.east = 0.3;
    this.west = 0.15;
}

// Adding up dt keeps the motion smooth while the slider moves, and fract keeps it exact.
fn update(t, dt) {
    this.east = fract(this.east + dt * this.speed);
    this.west = fract(this.west + dt * this.speed * 0.62);
}

fn comet(behind, tail, tint, shift, glitter) {
    let k = max(1 - behind / tail, 0.0);
    let head = k * k * k;
    let shine = smoothstep(0, 0.015, behind) * k * mix(glitter, 1, head);
    hsv(tint + (1 - k) * shift, 1 - head * head * 0.85, shine * 1.2)
}

fn pixel(x, y, t) {
    // On a matrix every row is a lane with a head start of its own.
    let lane = if space::is_strip() { 0.0 } else { hash(row()) };
    let p = space::along(x, y);
    let glitter = 0.25 + 0.75 * noise(index() * 1.7, t * 5);
    let east = comet(fract(this.east - p + lane), this.tail, 0.5, 0.25, glitter);
    let west = comet(fract(this.west + p + lane), this.tail, 0.1, -0.25, glitter);
    if space::is_strip() { return blend_add(east, west); }
    if row() % 4 == 0 { east } else if row() % 4 == 2 { west } else { 0 }
}
