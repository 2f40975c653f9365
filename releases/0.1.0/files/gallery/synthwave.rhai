//! A striped sun hangs over an endless neon grid.
import "lib/space" as space;
import "lib/light" as light;
const HORIZON = 0.6;

fn init() {
    color_picker("grid", 0x00D0FF);
    this.sun = gradient([0xFFF060, 0xFF9020, 0xFF1880]);
}

fn pixel(x, y, t) {
    // A strip shows a slice down through the picture, with the sun in the middle.
    let strip = height() < 5;
    let u = if strip { 0.0 } else { space::across(x) };
    let y = if strip { 0.15 + abs(x - 0.5) * 1.7 } else { y };
    let cell = 1.0 / space::unit();
    if y < HORIZON {
        let far = hypot(u, y - 0.43);
        let sky = blend(0x080028, 0xA01078, y * y * 1.6 + light::glow(far, 1.0) * 0.4);
        let slit = smoothstep(0.28, 0.6, y) * smoothstep(0.4, 0.8, wave(y * 7 - phase(3)));
        let sun = smoothstep(0.33 + cell, 0.33, far) * (1 - slit);
        let ridge = HORIZON - noise(u * 3.5) * min(abs(u) * 0.4, 0.35);
        let color = blend(sky, this.sun.at((y - 0.1) * 2), sun);
        return blend(color, 0x140438, smoothstep(ridge - 0.02, ridge + 0.02, y));
    }
    // The floor: dividing by the distance below the horizon turns even lines into perspective.
    let below = y - HORIZON + 0.12;
    let gap = below * (0.6 + cell * 12);
    let rail = (fract(u / gap + 0.5) - 0.5) * gap;
    let rails = if strip { 0.0 } else { light::glow(rail, cell * (1.3 + abs(u) / below * 0.4)) };
    let tie = (fract(0.7 / below + phase(1.2)) - 0.5) * below * below;
    let ties = light::glow(tie, 0.04);
    let ground = blend(0x700868, 0x080020, (y - HORIZON) * 4);
    blend(ground, this.grid, max(rails, ties) * smoothstep(0.1, 0.38, below))
}
