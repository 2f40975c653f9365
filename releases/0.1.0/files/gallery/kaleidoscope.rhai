//! Chips of stained glass tumble between mirrors.
import "lib/space" as space;

fn init() {
    slider("zoom", 0.5, 2.0, 1.0);
    this.glass = sub_image(image("assets/sprites.png"), 0, 18, 36, 36);
}

fn pixel(x, y, t) {
    // Mirrors are folds: one across, one down and one along the diagonal.
    let a = triangle_wave(space::across(x) / 2) / this.zoom;
    let b = triangle_wave(space::down(y) / 2) / this.zoom;
    let far = max(a, b);
    let near = min(a, b);
    // The glass turns and slides behind them.
    let turn = phase(47) * TAU;
    let u = far * cos(turn) - near * sin(turn);
    let v = far * sin(turn) + near * cos(turn);
    this.glass.at(triangle_wave(u * 0.5 + phase(31)), triangle_wave(v * 0.5 + phase(53)))
}
