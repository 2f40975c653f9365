//! Waves run up the strip, break into foam and slide back.
import "lib/space" as space;
import "lib/light" as light;

fn init() {
    slider("seconds", 4.0, 20.0, 9.0);
    this.sea = palette("ocean");
}

fn pixel(x, y, t) {
    let p = space::along(x, y);
    let shore = noise(space::along(y, x) * 2, t * 0.25);
    let surge = wave(phase(this.seconds));
    let edge = 0.35 + surge * 0.42 + shore * 0.2;
    let depth = edge - p;
    let sparkle = noise(space::across(x) * 5 - surge * 4, space::down(y) * 5 + t * 0.6);
    let swell = wave(depth * 4 + phase(3));
    let foam = light::glow(depth, 0.16) * (0.3 + sparkle * 0.6);
    let water = this.sea.at(0.58 - depth * 0.55 + swell * 0.1 + (sparkle - 0.5) * 0.16 + foam);
    // The sand is dark and wet near the water.
    let sand = blend(0x603810, 0xD89030, smoothstep(0.0, 0.25, -depth) * (0.8 + p * 0.2));
    blend(sand, water, smoothstep(-0.025, 0.01, depth))
}
