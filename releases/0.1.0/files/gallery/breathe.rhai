//! A slow swell of colour spreads from the middle and draws back, at the pace of calm breathing.

fn init() {
    slider("seconds", 3.0, 16.0, 8.0);
    color_picker("full", 0xFF8030);
    color_picker("empty", 0x2810A0);
}

fn update(t, dt) {
    this.breath = ease_in_out(triangle_wave(phase(this.seconds) + 0.1));
    // blend_oklab is too slow for every pixel, but once a frame costs nothing.
    this.heart = blend_oklab(this.empty, this.full, 0.9 + this.breath * 0.1);
}

fn pixel(x, y, t) {
    let out = hypot(x - 0.5, y - 0.5);
    let k = smoothstep(0.22 + this.breath * 0.6, this.breath * 0.2 - 0.1, out);
    scale(blend_hsv(this.empty, this.heart, k), 0.4 + 0.6 * k)
}
