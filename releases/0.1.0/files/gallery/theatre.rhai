//! Golden bulbs chase round a theatre sign, each glowing on like a real filament.
import "lib/space" as space;

fn init() {
    slider("spacing", 3.0, 16.0, 6.0);
    slider("speed", -3.0, 3.0, 1.2);
    this.filament = palette("gold");
    this.chase = 0.0;
}

fn update(t, dt) { this.chase = fract(this.chase + dt * this.speed); }

fn pixel(x, y, t) {
    let place = index();
    if !space::is_strip() {
        // On a matrix the bulbs stand in nested frames that run opposite ways.
        let from_side = min(col(), width() - 1 - col());
        let from_top = min(row(), height() - 1 - row());
        let frame = min(from_side, from_top);
        if frame % 3 != 0 { return 0x200004; }
        let upper = if from_top <= from_side { y < 0.5 } else { x > 0.5 };
        place = if upper == (frame % 2 == 0) { col() + row() } else { -col() - row() };
    }
    // A filament lights at once, and cools slowly through orange.
    let age = fract(this.chase - place / round(this.spacing));
    let heat = if this.speed < 0 { age } else { 1 - age };
    this.filament.at(0.12 + 0.85 * smoothstep(1, 0.92, heat) * heat * heat)
}
