//! Wiring test: each row should start with 1 red, 2 green, 3 blue and 4 white LEDs.
// If it does not, read the colours of the groups of 1, 2 and 3. With the rig's order set to "rgb"
// they spell the order to use: 1 green, 2 red and 3 blue means "grb".
// If the groups smear into mixed colours, the rig has an RGB chip for an RGBW one, or the reverse.
const R = 0x400000;
const G = 0x004000;
const B = 0x000040;
const W = 0x404040;

fn init() { this.marks = [R, 0, G, G, 0, B, B, B, 0, W, W, W, W]; }

fn pixel(x, y, t) {
    // A raster that is one column wide is read from the top down.
    let place = if width() == 1 { row() } else { col() };
    if place < 13 { this.marks[place] } else { 0 }
}
