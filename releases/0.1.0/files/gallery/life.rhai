//! Conway's Game of Life, in shifting colours that leave an afterglow.

fn init() {
    slider("pace", 2.0, 30.0, 8.0);
    button("reseed");
    this.due = 0.0;
    this.fresh = true;
}

fn update(t, dt) {
    this.seeding = this.fresh || this.reseed;
    this.fresh = false;
    this.due = fract(this.due) + dt * this.pace;
    this.dim = max(dt * 0.7, 0.004);
}

// The picture is the only state: a cell is alive if it is at full brightness.
fn alive(dx, dy) { to_int(value(previous(col() + dx, row() + dy))) }

fn pixel(x, y, t) {
    let born = hsv(phase(40) + x * 0.25 + y * 0.12, 0.85, 1);
    if this.seeding { return if random() < 0.3 { born } else { 0 }; }
    let old = previous(col(), row());
    let lives = value(old) == 1;
    if this.due >= 1 {
        let near = alive(-1, 0) + alive(1, 0);
        if height() < 5 {
            // A strip has too few neighbours for Conway, and gets a rule of its own.
            lives = near == 1 && !lives;
        } else {
            for dx in -1..2 { near += alive(dx, -1) + alive(dx, 1); }
            lives = near == 3 || (near == 2 && lives);
        }
        // A little luck keeps the world from settling down.
        if random() < (if near == 2 || height() < 5 { 0.01 } else { 0.0005 }) { lives = true; }
    }
    if lives { born } else { hsv(hue(born) + 0.12, 1, min(value(old) - this.dim, 0.4)) }
}
