//! Bit planes, for up to 32 strings in parallel.
//!
//! One channel of one position is 32 bytes either way: a byte for each string, or a word for each
//! bit. So the bytes are laid in the buffer itself, and each group is then transposed in place.

use crate::light::Exposure;
use crate::rig::Leds;

const GROUP_BYTES: usize = 32;

/// An inverted output is encoded as any other. The pins invert it, since they must also invert the
/// fixed high and low parts of each bit.
pub(super) fn encode(exposure: &Exposure<impl Leds>, bytes: &mut [u8]) {
    let chip = exposure.output().chip;
    let places = chip.order.places();
    // Byte k of word j is string 8k + j, so that each byte lane is one 8×8 matrix.
    let lane = |string: usize| string % 8 * 4 + string / 8 % 4;
    bytes.fill(0);
    let groups = bytes.as_chunks_mut::<GROUP_BYTES>().0;
    if chip.has_white {
        exposure.for_each(|string, position, led| {
            for (place, byte) in places.into_iter().zip(led.bytes()) {
                groups[position * 4 + place][lane(string)] = byte;
            }
        });
    } else {
        let positions = groups.as_flattened_mut().as_chunks_mut::<{ 3 * GROUP_BYTES }>().0;
        exposure
            .write_rgb(positions, |string, channel| places[channel] * GROUP_BYTES + lane(string));
    }
    bytemuck::cast_slice_mut(bytes).as_chunks_mut().0.iter_mut().for_each(transpose);
}

/// Transposes four 8×8 bit matrices at once, one in each byte lane, and puts the highest bit first.
///
/// It swaps the off-diagonal 4×4 blocks, then the 2×2 blocks within those, then single bits.
#[inline(always)]
fn transpose(group: &mut [u32; 8]) {
    let mut words = group.map(u32::from_le);
    for (distance, mask) in [(4, 0x0F0F_0F0F), (2, 0x3333_3333), (1, 0x5555_5555)] {
        for pair in 0..4 {
            let low = pair / distance * 2 * distance + pair % distance;
            let swapped = ((words[low] >> distance) ^ words[low + distance]) & mask;
            words[low] ^= swapped << distance;
            words[low + distance] ^= swapped;
        }
    }
    *group = core::array::from_fn(|plane| words[7 - plane].to_le());
}
