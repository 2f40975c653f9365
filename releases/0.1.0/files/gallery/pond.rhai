//! Raindrops send rings across dark water.
import "lib/space" as space;
import "lib/light" as light;
const DROPS = 4;

fn init() {
    slider("rain", 0.15, 0.8, 0.3);
    this.water = palette("ocean");
    this.age = [0.05, 0.3, 0.55, 0.8];
    this.x = [0.3, 0.7, 0.5, 0.15];
    this.y = [0.4, 0.6, 0.2, 0.8];
}

fn update(t, dt) {
    for i in 0..DROPS {
        this.age[i] += dt * this.rain;
        if this.age[i] >= 1 {
            this.age[i] -= 1;
            this.x[i] = random();
            this.y[i] = random();
        }
    }
}

fn pixel(x, y, t) {
    let level = 0.2 - y * 0.08;
    let reach = 0.6 + 0.1 * space::length() / space::unit();
    for i in 0..DROPS {
        let dx = space::across(x) - space::across(this.x[i]);
        let dy = space::down(y) - space::down(this.y[i]);
        // How far this pixel is inside the spreading ring.
        let inside = this.age[i] * reach - hypot(dx, dy);
        let ripple = (triangle_wave(inside * 5) - 0.3) * light::glow(inside - 0.1, 0.5);
        if inside > 0 { level += ripple * (1 - this.age[i]) * 1.3; }
    }
    this.water.at(level)
}
