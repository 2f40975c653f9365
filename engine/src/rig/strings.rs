//! LEDs by string and position, with no heap.

use core::fmt;
use core::ops::Range;

use super::output::Output;
use crate::color::{Rgb888, RgbColor};
use crate::raster::{Cells, Point, Raster};

/// A colour for each LED of each string.
pub trait Leds {
    /// Calls `each` with the position and colour of a string's LEDs, in order. Those that it leaves
    /// out are black.
    fn for_each_in(&self, string: usize, each: impl FnMut(usize, Rgb888));

    /// Gives the same LEDs in slices of neighbours, each with the position of its first. By default it
    /// copies them; a type that already stores them side by side is encoded faster if it overrides this.
    #[inline(always)]
    fn for_each_slice_in(&self, string: usize, mut each: impl FnMut(usize, &[Rgb888])) {
        let (mut first, mut slice) = (0, heapless::Vec::<_, GATHERED_LEDS>::new());
        self.for_each_in(string, |position, color| {
            if slice.is_full() || position != first + slice.len() {
                each(core::mem::replace(&mut first, position), &slice);
                slice.clear();
            }
            slice.push(color).ok();
        });
        each(first, &slice);
    }
}

/// How many LEDs that are not stored side by side are copied into one slice.
pub(super) const GATHERED_LEDS: usize = 32;

/// Up to 32 strings with `CAPACITY` LEDs among them, in a fixed buffer.
///
/// ```
/// use rhainbow_engine::color::{Rgb888, RgbColor};
/// use rhainbow_engine::rig::Strings;
///
/// let mut strings = Strings::<100>::new(&[60, 0, 40])?;
/// strings.fill(0, 10..20, Rgb888::BLUE)?;
/// strings.copy_from(2, 38, &[Rgb888::RED, Rgb888::GREEN])?;
/// strings.set(0, 59, Rgb888::WHITE)?;
/// assert_eq!(strings.get(2, 39), Some(Rgb888::GREEN));
/// assert!(strings.set(1, 0, Rgb888::WHITE).is_err());
/// # Ok::<(), rhainbow_engine::rig::OutOfRange>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strings<const CAPACITY: usize> {
    spans: heapless::Vec<Range<usize>, { Output::MAX_STRINGS }>,
    colors: [Rgb888; CAPACITY],
}

impl<const CAPACITY: usize> Strings<CAPACITY> {
    /// Black strings of these lengths. It fails at the first that does not fit.
    pub fn new(lengths: &[u32]) -> Result<Self, OutOfRange> {
        let mut strings = Self { spans: heapless::Vec::new(), colors: [Rgb888::BLACK; CAPACITY] };
        for (string, &length) in lengths.iter().enumerate() {
            let start = strings.spans.last().map_or(0, |span| span.end);
            let end = start.saturating_add(length as usize);
            if end > CAPACITY || strings.spans.push(start..end).is_err() {
                return Err(OutOfRange { string, position: CAPACITY - start });
            }
        }
        Ok(strings)
    }

    /// A string's LEDs. Empty if there is no such string.
    pub fn string(&self, string: usize) -> &[Rgb888] {
        &self.colors[self.spans.get(string).cloned().unwrap_or_default()]
    }

    /// A string's LEDs, to change. Empty if there is no such string.
    pub fn string_mut(&mut self, string: usize) -> &mut [Rgb888] {
        &mut self.colors[self.spans.get(string).cloned().unwrap_or_default()]
    }

    /// One LED's colour.
    pub fn get(&self, string: usize, position: usize) -> Option<Rgb888> {
        self.string(string).get(position).copied()
    }

    /// Sets one LED.
    pub fn set(&mut self, string: usize, position: usize, color: Rgb888) -> Result<(), OutOfRange> {
        self.copy_from(string, position, &[color])
    }

    /// Sets a run of LEDs to one colour; or if they are not all there, none.
    pub fn fill(
        &mut self,
        string: usize,
        positions: Range<usize>,
        color: Rgb888,
    ) -> Result<(), OutOfRange> {
        self.run(string, positions).map(|run| run.fill(color))
    }

    /// Sets a run of LEDs from a slice; or if they are not all there, none.
    pub fn copy_from(
        &mut self,
        string: usize,
        first: usize,
        colors: &[Rgb888],
    ) -> Result<(), OutOfRange> {
        self.run(string, first..first.saturating_add(colors.len()))
            .map(|run| run.copy_from_slice(colors))
    }

    /// Sets every LED.
    pub fn fill_all(&mut self, color: Rgb888) {
        self.colors.fill(color);
    }

    fn run(&mut self, string: usize, positions: Range<usize>) -> Result<&mut [Rgb888], OutOfRange> {
        let leds = self.string_mut(string);
        let position = positions.start.max(leds.len());
        leds.get_mut(positions).ok_or(OutOfRange { string, position })
    }
}

impl<const CAPACITY: usize> Leds for Strings<CAPACITY> {
    fn for_each_in(&self, string: usize, mut each: impl FnMut(usize, Rgb888)) {
        self.string(string).iter().enumerate().for_each(|(position, &color)| each(position, color));
    }

    fn for_each_slice_in(&self, string: usize, mut each: impl FnMut(usize, &[Rgb888])) {
        each(0, self.string(string));
    }
}

/// A raster's rows are strings, as with `wrap = "clip"`.
impl<C: Cells> Leds for Raster<C> {
    fn for_each_in(&self, string: usize, mut each: impl FnMut(usize, Rgb888)) {
        for position in 0..self.size().width {
            self.get(Point::new(position as i32, string as i32))
                .into_iter()
                .for_each(|color| each(position as usize, color));
        }
    }
}

/// The first LED that was asked for and is not there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OutOfRange {
    /// Its string.
    pub string: usize,
    /// Its position.
    pub position: usize,
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "string {} has no LED {}", self.string, self.position)
    }
}

impl core::error::Error for OutOfRange {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_that_overruns_changes_nothing() {
        let mut strings = Strings::<5>::new(&[3, 2]).unwrap();
        assert_eq!(strings.fill(0, 1..4, Rgb888::RED), Err(OutOfRange { string: 0, position: 3 }));
        assert!(strings.copy_from(1, usize::MAX, &[Rgb888::RED]).is_err());
        assert_eq!(strings, Strings::new(&[3, 2]).unwrap());
    }

    #[test]
    fn lengths_must_fit_the_buffer() {
        assert_eq!(Strings::<5>::new(&[3, 3]), Err(OutOfRange { string: 1, position: 2 }));
        assert!(Strings::<99>::new(&[1; 33]).is_err());
    }
}
