//! Flames lick upward from a bed of embers.
import "lib/space" as space;

fn init() {
    slider("height", 0.3, 1.5, 0.9);
    choice("fuel", ["fire", "lava", "ice", "forest"]);
}

fn update(t, dt) { this.colors = palette(this.fuel); }

fn pixel(x, y, t) {
    // On a strip, one flame burns along it from the first LED.
    let u = if height() < 5 { 0.0 } else { space::across(x) };
    let up = if height() < 5 { x } else { 1 - y };
    // Two layers of noise rise at different speeds, and the broad one bends the fine one.
    let billow = noise(u * 3, t * 1.3 - up * 1.6);
    let tongues = noise(u * 7 + billow * 1.5, t * 3.1 - up * 3);
    let fuel = 0.92 - up * 0.92 / this.height;
    let heat = fuel + (billow + tongues * 0.8 - 0.95) * (0.35 + up * 0.7);
    scale(this.colors.at(heat), smoothstep(0, 0.15, heat))
}
