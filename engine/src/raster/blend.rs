//! How a new colour combines with the one under it.

use serde::{Deserialize, Serialize};

use crate::color::{Rgb888, Weight, blend_hsv, zip_channels};

/// How a new colour combines with the one under it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum BlendMode {
    /// Covers it.
    #[default]
    Normal,
    /// Adds the channels, as two lights do.
    Add,
    /// Multiplies the channels, as a filter does.
    Multiply,
    /// Brightens like `Add`, but nears white without clipping.
    Screen,
    /// Keeps the stronger of each channel.
    Lighten,
    /// Covers it, and below full opacity mixes round the hue circle.
    Hsv,
}

impl BlendMode {
    /// Every mode, with its name in scripts and show files.
    pub const NAMED: &[(&str, Self)] = &[
        ("normal", Self::Normal),
        ("add", Self::Add),
        ("multiply", Self::Multiply),
        ("screen", Self::Screen),
        ("lighten", Self::Lighten),
        ("hsv", Self::Hsv),
    ];

    /// The result of laying `over` on `under` with an opacity from 0 to 1.
    pub fn apply(self, under: Rgb888, over: Rgb888, opacity: f32) -> Rgb888 {
        Blend::new(self, opacity).apply(under, over)
    }
}

/// A mode and an opacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Blend {
    mode: BlendMode,
    opacity: Weight,
}

impl Blend {
    pub const OPAQUE: Self = Self { mode: BlendMode::Normal, opacity: Weight::FULL };

    pub fn new(mode: BlendMode, opacity: f32) -> Self {
        Self { mode, opacity: Weight::new(opacity) }
    }

    /// The same blend for something that covers only part of a cell.
    pub fn covering(self, share: f32) -> Self {
        Self::new(self.mode, self.opacity.share() * share)
    }

    #[inline]
    pub fn apply(self, under: Rgb888, over: Rgb888) -> Rgb888 {
        let full = match self.mode {
            BlendMode::Normal => over,
            BlendMode::Add => zip_channels(under, over, u8::saturating_add),
            BlendMode::Multiply => zip_channels(under, over, multiply),
            BlendMode::Screen => zip_channels(under, over, |a, b| !multiply(!a, !b)),
            BlendMode::Lighten => zip_channels(under, over, u8::max),
            BlendMode::Hsv => return blend_hsv(under, over, self.opacity.share()),
        };
        self.opacity.mix(under, full)
    }

    /// Blends each colour of `over` into the cell at the same index.
    #[cfg(feature = "script")]
    pub fn lay(self, cells: &mut [Rgb888], over: &[Rgb888]) {
        if self == Self::OPAQUE {
            cells.copy_from_slice(over);
        } else {
            cells.iter_mut().zip(over).for_each(|(cell, &color)| *cell = self.apply(*cell, color));
        }
    }

    pub fn fill(self, cells: &mut [Rgb888], color: Rgb888) {
        if self == Self::OPAQUE {
            cells.fill(color);
        } else {
            cells.iter_mut().for_each(|cell| *cell = self.apply(*cell, color));
        }
    }
}

fn multiply(a: u8, b: u8) -> u8 {
    ((u32::from(a) * u32::from(b) + 127) / 255) as u8
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::{from_int, samples, to_int};

    #[test]
    fn each_mode_gives_its_formula() {
        let (under, over) = (from_int(0xC8_6400), from_int(0x64_64FF));
        let expected = [0x64_64FF, 0xFF_C8FF, 0x4E_2700, 0xDE_A1FF, 0xC8_64FF, 0x64_64FF];
        for (&(name, mode), expected) in BlendMode::NAMED.iter().zip(expected) {
            assert_eq!(to_int(mode.apply(under, over, 1.0)), expected, "{name}");
        }
    }

    #[test]
    fn half_opacity_goes_half_the_way() {
        let (red, green) = (from_int(0xFF_0000), from_int(0x00_FF00));
        let half = |mode: BlendMode| to_int(mode.apply(red, green, 0.5));
        assert_eq!(half(BlendMode::Normal), 0x80_8000);
        assert_eq!(half(BlendMode::Add), 0xFF_8000);
        assert_eq!(half(BlendMode::Hsv), 0xFF_FF00);
    }

    #[test]
    fn no_opacity_changes_nothing() {
        for &(name, mode) in BlendMode::NAMED {
            for under in samples() {
                assert_eq!(mode.apply(under, from_int(0x12_E456), 0.0), under, "{name}");
            }
        }
    }
}
