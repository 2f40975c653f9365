//! Warm blobs of wax rise, merge and sink.
import "lib/space" as space;
const BLOBS = 5;

fn init() {
    slider("size", 0.5, 1.6, 1.0);
    color_picker("wax", 0xFF2810);
    color_picker("liquid", 0x200448);
    this.x = [0.0, 0.0, 0.0, 0.0, 0.0];
    this.y = this.x;
}

fn update(t, dt) {
    let wide = min(width() / space::unit(), 2.0);
    for i in 0..BLOBS {
        this.x[i] = wide * ((i - 2) * 0.16 + 0.24 * (wave(phase(19 + i * 5) + i * 0.4) - 0.5));
        this.y[i] = (wave(phase(13 + i * 3.1) + i * 0.38) - 0.5) * 0.9;
    }
}

fn pixel(x, y, t) {
    // A long raster shows the lamp again and again, in mirrors.
    let u = triangle_wave(space::across(x) / 4 + 0.25) * 2 - 1;
    let v = space::down(y);
    // Every blob adds to a field, and the wax is wherever the field is strong.
    let bulk = this.size * (0.008 + 0.013 * min(width() / space::unit(), 2.0));
    let field = 0.0;
    for i in 0..BLOBS {
        let dx = u - this.x[i];
        let dy = v - this.y[i];
        field += bulk / (dx * dx + dy * dy + 0.012);
    }
    let wax = blend(this.wax, 0xFFC840, smoothstep(1.0, 3.0, field));
    blend(scale(this.liquid, 0.5 + y), wax, mix(field * 0.15, 1, smoothstep(0.8, 1.05, field)))
}
