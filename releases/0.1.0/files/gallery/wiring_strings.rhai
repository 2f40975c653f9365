//! Wiring test: each row shows its number in red LEDs for tens, then green LEDs for ones.
// The top row is 1. Row 23 starts with 2 red LEDs and 3 green; a fifth green is paler, to help.
// A rig file numbers strings from 0, so that is string 22. The rest of a row is faintly blue.

fn pixel(x, y, t) {
    let number = row() + 1;
    let tens = number / 10;
    let ones = col() - tens + 1;
    if col() < tens { return 0x400000; }
    if ones <= number % 10 { return if ones == 5 { 0x204020 } else { 0x004000 }; }
    if ones == number % 10 + 1 { 0 } else { 0x000028 }
}
