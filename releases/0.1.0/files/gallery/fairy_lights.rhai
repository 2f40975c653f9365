//! Little bulbs swell and fade, each in its own time.

fn init() {
    choice("colors", ["warm", "festive", "frost"]);
    slider("density", 0.1, 1.0, 0.6);
}

fn update(t, dt) {
    this.bulbs = switch this.colors {
        "warm" => [0xFF9020, 0xFFC060, 0xFF6010, 0xFFE0A0],
        "festive" => [0xFF1008, 0x00E030, 0xFFA010, 0x2050FF],
        _ => [0x2060FF, 0x80D0FF, 0xFFFFFF, 0x7050FF],
    };
}

fn pixel(x, y, t) {
    // No state is needed: a bulb's own number decides its pace, and each life its colour.
    let own = hash(index());
    let age = t * (0.15 + own * 0.2) + own * 97;
    let luck = hash(floor(age) * 17 + index());
    let share = if min(width(), height()) < 5 { this.density } else { this.density * 0.4 };
    if luck > share && pixel_count() > 8 { return 0; }
    scale(this.bulbs[to_int(luck * 400) % 4], ease_in(triangle_wave(age)))
}
