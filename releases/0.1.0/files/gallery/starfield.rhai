//! Stars stream past as you fly through deep space.
const STARS = 20;

fn init() {
    slider("speed", 0.05, 1.0, 0.3);
    this.x = [];
    this.y = [];
    this.near = [];
    for i in 0..STARS {
        this.x.push(random(-1, 1));
        this.y.push(random(-1, 1));
        this.near.push(to_float(i) / STARS);
    }
}

fn update(t, dt) {
    this.step = dt * this.speed;
    fade(dt * 3);
}

fn draw(t) {
    blend_mode("lighten");
    let cx = (width() - 1) / 2.0;
    let cy = (height() - 1) / 2.0;
    for i in 0..STARS {
        let near = this.near[i] + this.step;
        if near >= 1 {
            near = 0.0;
            this.x[i] = random(-1, 1);
            this.y[i] = random(-1, 1);
        }
        this.near[i] = near;
        // Perspective is one division by the distance.
        let spread = 0.9 / (1.35 - near);
        let color = hsv(0.5 + i * 0.015, 0.55, near * 3);
        dot(cx + cx * this.x[i] * spread, cy + cy * this.y[i] * spread, color);
    }
}
