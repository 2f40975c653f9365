//! Which of the RP2350's two variants the firmware is running on.

use rhainbow_hal_rp2350::pins;

/// Whether this is an RP2350B, with 48 GPIOs, rather than the RP2350A of a Pico 2, with 30.
pub fn is_rp2350b() -> bool {
    pins::count() == 48
}
