//! One output's LEDs, as they are to shine.

use super::FULL;
use super::rounding::Rounding;
use crate::color::{Rgb888, RgbColor};
use crate::rig::{Leds, Output, Protocol, White};

/// What one LED is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Led {
    /// Red, green, blue and white, where 0xFF00 is full. Only the `pwm` and `hbridge` drivers get
    /// a fraction in the low byte.
    pub levels: [u16; 4],
    /// The 5-bit brightness of a clocked LED, which scales them all. 31 on any other.
    pub current: u8,
}

impl Led {
    pub(crate) const MAX_CURRENT: u8 = 31;

    /// What an LED with 8-bit channels is sent.
    #[inline(always)]
    pub fn bytes(self) -> [u8; 4] {
        let [red, green, blue, white] = self.levels;
        [(red >> 8) as u8, (green >> 8) as u8, (blue >> 8) as u8, (white >> 8) as u8]
    }

    /// The light that it gives, to the nearest 8-bit level.
    pub fn light(self) -> [u8; 4] {
        const STEP: u32 = 256 * Led::MAX_CURRENT as u32;
        self.levels
            .map(|level| ((u32::from(level) * u32::from(self.current) + STEP / 2) / STEP) as u8)
    }
}

/// One output's LEDs, as they are to shine in one frame.
#[derive(Debug)]
pub struct Exposure<'a, L> {
    pub(super) output: &'a Output,
    pub(super) leds: &'a L,
    pub(super) first_string: usize,
    pub(super) gamma: &'a [u16; 256],
    /// For red, green and blue, in 65,536ths.
    pub(super) gains: [u32; 3],
    pub(super) rounding: Rounding,
}

impl<L: Leds> Exposure<'_, L> {
    /// The output that this is for.
    pub fn output(&self) -> &Output {
        self.output
    }

    /// Calls `each` with an LED's string in this output, its position (counting skipped LEDs) and
    /// its levels. The LEDs that it leaves out are dark.
    #[inline]
    pub fn for_each(&self, mut each: impl FnMut(usize, usize, Led)) {
        // Nearest is a carry of one half that is never passed on. Masks, rather than branches,
        // keep this to one loop.
        let (first_carry, passed_on, added, kept) = match self.rounding {
            Rounding::None => (0, 0, 0, 0xFFFF),
            Rounding::Nearest => (0, 0, 0x80, 0xFF00),
            Rounding::Carry(carry) => (u32::from(carry), 0xFF, 0, 0xFF00),
        };
        let mut carries = [first_carry; 4];
        let dims_by_current =
            matches!(self.output.chip.protocol, Protocol::Clocked { dims_by_current: true, .. });
        self.for_each_linear(|string, position, mut levels| {
            let current =
                if dims_by_current { lower_current(&mut levels) } else { Led::MAX_CURRENT };
            let mut rounded = [0; 4];
            for channel in 0..4 {
                let sum = levels[channel] + carries[channel] + added;
                (rounded[channel], carries[channel]) = ((sum & kept) as u16, sum & passed_on);
            }
            each(string, position, Led { levels: rounded, current });
        });
    }

    /// [`Self::for_each`] for the commonest LEDs, with three channels of 8 bits and no more. Its loop
    /// fits a Cortex-M's registers.
    #[inline(always)]
    pub(crate) fn for_each_rgb(&self, mut each: impl FnMut(usize, usize, [u8; 3])) {
        match self.rounding {
            Rounding::Carry(first) => {
                let mut sums = [u32::from(first); 3];
                self.for_each_color(|string, position, color| {
                    let levels = self.linear(color, White::None);
                    sums = [0, 1, 2].map(|channel| (sums[channel] & 0xFF) + levels[channel]);
                    each(string, position, sums.map(|sum| (sum >> 8) as u8));
                });
            }
            rounding => {
                let added = if let Rounding::Nearest = rounding { 0x80 } else { 0 };
                self.for_each_color(|string, position, color| {
                    let levels = self.linear(color, White::None);
                    each(
                        string,
                        position,
                        [0, 1, 2].map(|channel| ((levels[channel] + added) >> 8) as u8),
                    );
                });
            }
        }
    }

    /// The sum of all channels before rounding, in 8-bit levels.
    #[inline(always)]
    pub(super) fn demand(&self) -> f32 {
        let mut sum = 0_u64;
        if self.output.chip.has_white {
            self.for_each_linear(|_, _, levels| sum += u64::from(levels.iter().sum::<u32>()));
        } else {
            self.for_each_color(|_, _, color| {
                for (channel, gain) in [color.r(), color.g(), color.b()].into_iter().zip(self.gains)
                {
                    sum += u64::from(self.gamma[usize::from(channel)]) * u64::from(gain);
                }
            });
            sum >>= 16;
        }
        sum as f32 / 256.0
    }

    #[inline(always)]
    fn for_each_linear(&self, mut each: impl FnMut(usize, usize, [u32; 4])) {
        let white = if self.output.chip.has_white { self.output.white } else { White::None };
        self.for_each_color(|string, position, color| {
            each(string, position, self.linear(color, white))
        });
    }

    #[inline(always)]
    fn for_each_color(&self, mut each: impl FnMut(usize, usize, Rgb888)) {
        let skip = usize::from(self.output.skip);
        for (string, &length) in self.output.lengths.iter().enumerate() {
            self.leds.for_each_in(self.first_string + string, |position, color| {
                if position < length as usize {
                    each(string, skip + position, color);
                }
            });
        }
    }

    #[inline(always)]
    fn linear(&self, color: Rgb888, white: White) -> [u32; 4] {
        let level =
            |channel: u8, gain: u32| (u32::from(self.gamma[usize::from(channel)]) * gain) >> 16;
        let [red, green, blue] = [
            level(color.r(), self.gains[0]),
            level(color.g(), self.gains[1]),
            level(color.b(), self.gains[2]),
        ];
        let common = red.min(green).min(blue);
        match white {
            White::None => [red, green, blue, 0],
            White::Add => [red, green, blue, common],
            White::Subtract => [red - common, green - common, blue - common, common],
        }
    }
}

/// Picks the least current that will do and raises the levels to match, which gives a dim colour up
/// to 31 times as many steps.
fn lower_current(levels: &mut [u32; 4]) -> u8 {
    let most = u32::from(Led::MAX_CURRENT);
    let current = (levels[0].max(levels[1]).max(levels[2]) * most).div_ceil(FULL).max(1);
    *levels = levels.map(|level| level * most / current);
    current as u8
}
