//! The loops that the commonest LEDs spend their time in: those with three channels of 8 bits.
//!
//! Each works on one channel of a slice, so that all it needs fits a Cortex-M's registers.

use crate::color::{Rgb888, to_int};

/// The level of a channel that is fully on. A level has 8 whole bits and 8 bits of fraction.
pub(super) const FULL: u32 = 0xFF00;

/// How many LEDs a loop handles in one pass.
const UNROLLED: usize = 8;

/// The linear level for each value of a channel, where 0xFF00 is full.
pub(super) type Levels = [u16; 256];

#[inline(always)]
fn level<const CHANNEL: usize>(levels: &Levels, color: &Rgb888) -> u32 {
    levels[usize::from(to_int(*color).to_be_bytes()[1 + CHANNEL])].into()
}

/// The sum of each channel's levels, for at most 65,536 LEDs.
#[inline(never)]
pub(super) fn sums(levels: &Levels, colors: &[Rgb888]) -> [u32; 3] {
    let mut sums = [0; 3];
    let mut add = |color| {
        sums[0] += level::<0>(levels, color);
        sums[1] += level::<1>(levels, color);
        sums[2] += level::<2>(levels, color);
    };
    let (groups, rest) = colors.as_chunks::<2>();
    groups.iter().for_each(|[first, second]| (add(first), add(second)).1);
    rest.iter().for_each(add);
    sums
}

/// Rounds one channel of each colour to 8 bits, and writes it at `offset` in that LED's record.
///
/// `carried` masks the bits of the running `sum` that pass from one LED to the next, which is how
/// the rounding error is carried. Returns the sum, for the next slice of LEDs to go on from.
#[inline(always)]
pub(super) fn round_into<const CHANNEL: usize, const RECORD_BYTES: usize>(
    (records, offset): (&mut [[u8; RECORD_BYTES]], usize),
    colors: &[Rgb888],
    levels: &Levels,
    (mut sum, carried): (u32, u32),
) -> u32 {
    let offset = offset.min(RECORD_BYTES - 1);
    let mut put = |(record, color): (&mut [u8; RECORD_BYTES], &Rgb888)| {
        sum = (sum & carried) + level::<CHANNEL>(levels, color);
        record[offset] = (sum >> 8) as u8;
    };
    let (groups, rest) = records[..colors.len()].as_chunks_mut::<UNROLLED>();
    let (color_groups, color_rest) = colors.as_chunks::<UNROLLED>();
    for (records, colors) in groups.iter_mut().zip(color_groups) {
        records.iter_mut().zip(colors).for_each(&mut put);
    }
    rest.iter_mut().zip(color_rest).for_each(put);
    sum
}
