//! Wiring test: every 10th LED is blue, every 50th green, the last red; white runs forward.
// Count the marks to check a string's length. With no red LED, the string is shorter than the
// row; with dark LEDs after the red one, it is longer. If white runs backward, so does the string.

fn pixel(x, y, t) {
    let number = col() + 1;
    // The runner covers 15 LEDs a second, with a tail behind it and a rest between laps.
    let lap = width() + 10;
    let behind = to_int(phase(lap / 15.0) * lap) - col();
    if behind >= 0 && behind < 4 { return scale(0x404040, 1 - behind * 0.25); }
    if number == width() { return 0x400000; }
    if number % 50 == 0 { return 0x004000; }
    if number % 10 == 0 { return 0x000040; }
    0x201800
}
