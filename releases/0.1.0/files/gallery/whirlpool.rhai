//! Spiral arms of colour pour into the centre.
import "lib/space" as space;

fn init() {
    slider("arms", 1.0, 5.0, 2.0);
    slider("twist", 0.0, 4.0, 1.8);
    choice("colors", ["sunset", "aurora", "ocean", "lava"]);
}

fn update(t, dt) { this.palette = palette(this.colors); }

fn pixel(x, y, t) {
    let u = space::across(x);
    let v = space::down(y);
    let far = sqrt(hypot(u, v));
    // A whole number of arms hides the seam where the angle jumps from PI to -PI.
    let spiral = atan2(v, u) / TAU * round(this.arms) + far * this.twist * 1.5 + phase(4);
    let color = this.palette.at(wave(spiral) * (0.75 + 0.25 * wave(far - phase(7))));
    scale(color, 0.25 + min(far * 2.2, 0.75))
}
