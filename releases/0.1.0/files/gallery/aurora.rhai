//! Curtains of northern light sway over dark hills.
import "lib/space" as space;

fn init() {
    slider("activity", 0.0, 1.0, 0.6);
    toggle("hills", true);
    // The colours of a curtain, from its hem up.
    this.curtain = gradient([0x60FF90, 0x10F080, 0x00C0B0, 0x4860F0, 0xB030E0, 0xE02890]);
}

fn pixel(x, y, t) {
    // Whatever depends only on x is worked out once a column, so all this noise is cheap.
    let u = space::across(x);
    let hem = 0.36 + 0.36 * noise(u * 0.8 + t * 0.09, t * 0.13) + 0.05 * sin(u * 5 - t * 0.7);
    let rays = noise(u * 6 - t * 0.35, t * 0.4);
    let reach = 0.3 + this.activity * 0.35 + rays * 0.45;
    let ridge = 0.72 + 0.26 * noise(u * 1.7 + 4);

    // A strip has no height, so it wanders up and down the curtain instead.
    let above = if height() < 5 { (hem - 0.38) * 1.7 } else { hem - y };
    let k = above / reach;
    let shine = smoothstep(-0.14, 0.02, above) * smoothstep(1.2, -0.1, k) * (0.6 + rays * 0.6);
    let sky = blend(0x030418, 0x083858, y * y);
    let star = hash(index());
    if star > 0.985 { sky = blend(sky, 0xC0D0FF, 0.5 * wave(phase(5) + star * 400)); }
    let color = blend(sky, this.curtain.at(k * 1.45), min(shine, 1.0));
    if this.hills { scale(color, smoothstep(ridge + 0.03, ridge - 0.02, y)) } else { color }
}
