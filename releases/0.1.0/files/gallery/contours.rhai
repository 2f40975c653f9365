//! The terraces of a slowly shifting landscape, coloured like a map.
import "lib/space" as space;

fn init() {
    slider("terraces", 3.0, 14.0, 8.0);
    slider("zoom", 0.5, 3.0, 1.0);
    // Any custom palette saved from WLED can go here.
    this.colors = palette("assets/canyon.json");
}

fn pixel(x, y, t) {
    let land = noise(space::across(x) / this.zoom, space::down(y) / this.zoom, t * 0.08);
    let level = (land * 1.3 + phase(60)) * this.terraces;
    // Each terrace has one colour, and lies in the shadow of the next.
    let color = this.colors.at(triangle_wave(floor(level) / round(this.terraces)));
    let slope = fract(level);
    scale(color, smoothstep(-0.15, 0.2, slope) * (1 - slope * slope * 0.8))
}
