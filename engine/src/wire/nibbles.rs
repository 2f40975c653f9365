//! One-wire LEDs through SPI, a nibble at a time.

use crate::light::Exposure;
use crate::rig::{Leds, SpiCode};

pub(super) fn encode(exposure: &Exposure<impl Leds>, code: SpiCode, bytes: &mut [u8]) {
    let (output, table) = (exposure.output(), code.nibble_table());
    let (places, channels, length) =
        (output.chip.order.places(), output.chip.channels(), usize::from(code.bits));
    let spell = |byte: u8, to: &mut [u8]| {
        let [high, low] =
            [byte >> 4, byte & 0xF].map(|nibble| u128::from(table[usize::from(nibble)]));
        to.copy_from_slice(
            &(high << (4 * length) | low).to_be_bytes()[size_of::<u128>() - length..],
        );
    };

    // A data line that idles high or floats would turn the first LED green, so the reset leads.
    let (reset, data) = bytes.split_at_mut(output.spi_reset_bytes());
    reset.fill(0);
    data.chunks_exact_mut(length).for_each(|to| spell(0, to));
    exposure.for_each(|_, position, led| {
        for (place, byte) in places.into_iter().zip(led.bytes()).take(channels) {
            spell(byte, &mut data[(position * channels + place) * length..][..length]);
        }
    });
    if output.invert {
        bytes.iter_mut().for_each(|byte| *byte = !*byte);
    }
}
