//! Palettes: colours along a line.

use alloc::sync::Arc;
use core::fmt;

use embedded_graphics::pixelcolor::Rgb888;

use super::rgb::blend;
use crate::math::Real;

/// Colours at positions from 0 to 1, with straight blends between them. Cheap to clone.
#[derive(Clone, Debug, PartialEq)]
pub struct Palette {
    /// Never empty, and in order.
    stops: Arc<[Stop]>,
    /// The index of the stop in force at the start of each of [`SECTIONS`] equal parts, and at the
    /// very end. A look-up starts its search there.
    shortcuts: [u8; SECTIONS + 1],
}

/// A power of two, so that scaling by it is exact.
const SECTIONS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Stop {
    position: f32,
    color: Rgb888,
    next_color: Rgb888,
    /// The bits of the next stop's position. Floats that are not negative sort as their bits do, so
    /// a look-up compares ints.
    end_bits: u32,
    /// One over the distance to the next stop, which spares [`Palette::at`] a division.
    slope: f32,
}

impl Palette {
    /// The most colours that a palette can have.
    pub const MAX_STOPS: usize = 256;

    /// A palette of `(position, colour)` pairs. Two stops at one position make a hard edge.
    pub fn new(stops: &[(f32, Rgb888)]) -> Result<Self, PaletteError> {
        if !(1..=Self::MAX_STOPS).contains(&stops.len()) {
            return Err(PaletteError::Count(stops.len()));
        }
        let mut lowest = 0.0;
        for (index, &(position, _)) in stops.iter().enumerate() {
            if !(lowest..=1.0).contains(&position) {
                return Err(PaletteError::Position(index));
            }
            lowest = position;
        }
        let stops = stops.iter().enumerate().map(|(index, &(position, color))| {
            let (next_position, next_color) = stops[(index + 1).min(stops.len() - 1)];
            let end_bits =
                if index + 1 < stops.len() { next_position.abs().to_bits() } else { u32::MAX };
            Stop { position, color, next_color, end_bits, slope: 1.0 / (next_position - position) }
        });
        let stops: Arc<[Stop]> = stops.collect();
        let shortcuts = core::array::from_fn(|section| {
            let start = section as f32 / SECTIONS as f32;
            stops.partition_point(|stop| stop.end_bits <= start.to_bits()) as u8
        });
        Ok(Self { stops, shortcuts })
    }

    /// A palette of evenly spaced colours.
    pub fn even(colors: &[Rgb888]) -> Result<Self, PaletteError> {
        let gaps = colors.len().max(2) as f32 - 1.0;
        let stops = colors.iter().enumerate().map(|(index, &color)| (index as f32 / gaps, color));
        Self::new(&stops.collect::<alloc::vec::Vec<_>>())
    }

    /// The colour at `k`. Beyond either end it is that end's colour.
    #[inline(always)]
    pub fn at(&self, k: f32) -> Rgb888 {
        let k = k.unit().abs();
        let mut at = usize::from(self.shortcuts[((k * SECTIONS as f32) as usize).min(SECTIONS)]);
        while self.stops[at].end_bits <= k.to_bits() {
            at += 1;
        }
        // Before the first stop the share is negative or NaN, and so 0.
        let stop = &self.stops[at];
        blend(stop.color, stop.next_color, (k - stop.position) * stop.slope)
    }
}

/// Why some stops make no palette.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PaletteError {
    /// There are this many, which is none or too many.
    Count(usize),
    /// The stop with this index is out of range or out of order.
    Position(usize),
}

impl fmt::Display for PaletteError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Count(count) => {
                write!(f, "a palette takes 1 to {} colours, not {count}", Palette::MAX_STOPS)
            }
            Self::Position(index) => write!(
                f,
                "the position of colour {} is out of range or below the one before it",
                index + 1
            ),
        }
    }
}

impl core::error::Error for PaletteError {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::{RgbColor, to_int};

    #[test]
    fn passes_through_its_stops_and_holds_its_ends() {
        let palette = Palette::even(&[Rgb888::RED, Rgb888::GREEN, Rgb888::BLUE]).unwrap();
        let colors = [-1.0, f32::NAN, 0.25, 0.5, 1.0, 7.0].map(|k| to_int(palette.at(k)));
        assert_eq!(colors, [0xFF_0000, 0xFF_0000, 0x80_8000, 0x00_FF00, 0x00_00FF, 0x00_00FF]);
    }

    #[test]
    fn stops_at_one_position_make_an_edge() {
        let palette = Palette::new(&[(0.5, Rgb888::RED), (0.5, Rgb888::BLUE)]).unwrap();
        assert_eq!([0.49, 0.5].map(|k| palette.at(k)), [Rgb888::RED, Rgb888::BLUE]);
    }

    #[test]
    fn uneven_stops_are_each_reached() {
        let stops: std::vec::Vec<_> = (0..=255)
            .map(|at: u8| ((f32::from(at) / 255.0).powi(3), Rgb888::new(at, !at, 7)))
            .collect();
        let palette = Palette::new(&stops).unwrap();
        assert!(stops.iter().all(|&(position, color)| palette.at(position) == color));
    }

    #[test]
    fn bad_stops_are_named() {
        assert_eq!(Palette::even(&[]), Err(PaletteError::Count(0)));
        for position in [0.2, 1.1, f32::NAN] {
            let stops = [(0.5, Rgb888::RED), (position, Rgb888::BLUE)];
            assert_eq!(Palette::new(&stops), Err(PaletteError::Position(1)));
        }
    }
}
