//! Soft clouds drift across a sky of your choosing.
import "lib/space" as space;

fn init() {
    choice("sky", ["dusk", "day", "night"]);
    slider("cover", 0.0, 1.0, 0.5);
}

fn update(t, dt) {
    // The top of the sky, the horizon, a cloud's edge and its middle.
    this.tint = switch this.sky {
        "dusk" => [0x181070, 0xE03860, 0xFF6858, 0xFFD890],
        "day" => [0x0040E0, 0x30A8FF, 0xA0C8F8, 0xFFFFFF],
        _ => [0x000210, 0x081850, 0x283870, 0x90A8D8],
    };
}

fn pixel(x, y, t) {
    // fbm costs three noises. Stretching it sideways makes it look like weather.
    let puff = fbm(space::across(x) * 1.1 - t * 0.1, y * 2.6 + t * 0.02);
    let cloud = puff + (this.cover - 0.5) * 0.5;
    let sky = blend(this.tint[0], this.tint[1], y * y);
    let lit = blend(this.tint[2], this.tint[3], smoothstep(0.55, 0.85, cloud));
    blend(sky, lit, smoothstep(0.42, 0.68, cloud))
}
