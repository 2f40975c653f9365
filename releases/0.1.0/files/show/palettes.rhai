//! Each built-in palette, on a row of its own.
fn init() {
    this.all = ["rainbow", "fire", "lava", "ocean", "ice", "forest", "sunset", "aurora", "candy", "neon", "gold"].map(|name| palette(name));
}

fn pixel(x, y, t) { this.all[row()].at(x) }
