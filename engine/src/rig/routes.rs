//! Which cell lights which LED. It is kept as runs of evenly spaced cells, so a whole string of a plain
//! wall takes one entry.

use alloc::format;
use alloc::vec::Vec;

use super::error::{Part, RigError};
use super::layout::{Grid, Layout, Panel, Placement, Start, Wrap};
use super::strings::{GATHERED_LEDS, Leds};
use crate::color::{Rgb888, RgbColor};
use crate::raster::{PointMap, Raster};

/// An LED, and the cell that lights it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// The LED's string, counted from 0 through all outputs.
    pub string: usize,
    /// Its number on that string. Skipped LEDs are not counted.
    pub position: usize,
    /// The raster's index in the rig.
    pub raster: usize,
    /// The place in [`Raster::cells`].
    pub cell: usize,
}

/// Neighbouring LEDs whose cells are evenly spaced.
#[derive(Clone, Copy, Debug)]
struct Run {
    string: u16,
    raster: u16,
    first: u32,
    count: u32,
    cell: u32,
    stride: i32,
}

impl Run {
    fn cell(&self, step: u32) -> usize {
        self.cell.wrapping_add_signed(self.stride.wrapping_mul(step as i32)) as usize
    }
}

/// Which cell lights which LED. [`Rig::routes`](super::Rig::routes) works it out.
#[derive(Clone, Debug)]
pub struct Routes {
    /// By string, then position.
    runs: Vec<Run>,
}

/// A rig's rasters together with its [`Routes`], which gives each LED of each string its colour.
#[derive(Clone, Copy, Debug)]
pub struct Routed<'a> {
    routes: &'a Routes,
    rasters: &'a [Raster],
}

impl Routes {
    /// The LEDs as these rasters light them. They must be the rig's, in its order.
    pub fn over<'a>(&'a self, rasters: &'a [Raster]) -> Routed<'a> {
        Routed { routes: self, rasters }
    }

    /// Every LED that a cell lights, along the strings.
    pub fn links(&self) -> impl Iterator<Item = Link> {
        self.runs.iter().flat_map(|run| {
            (0..run.count).map(|step| Link {
                string: run.string.into(),
                position: (run.first + step) as usize,
                raster: run.raster.into(),
                cell: run.cell(step),
            })
        })
    }

    pub(super) fn heap_bytes(&self) -> usize {
        size_of_val(&self.runs[..])
    }

    /// The routes of these links, which must come along the strings.
    pub(super) fn of(links: &mut dyn Iterator<Item = Link>) -> Self {
        let mut router = Router { lengths: &[], runs: Vec::new(), raster: 0 };
        for Link { string, position, raster, cell } in links {
            router.raster = raster;
            router.link(Start { string: string as u32, pixel: position as u32 }, cell as u32);
        }
        router.runs.shrink_to_fit();
        Self { runs: router.runs }
    }

    /// `lengths` are those of all strings.
    pub(super) fn build(lengths: &[u32], placements: &[Placement]) -> Result<Self, RigError> {
        let mut router = Router { lengths, runs: Vec::new(), raster: 0 };
        for (raster, placement) in placements.iter().enumerate() {
            router.raster = raster;
            match &placement.layout {
                Layout::Grid(grid) => router.grid(grid, placement.start)?,
                Layout::Map { map, .. } => router.map(map, placement.start)?,
            }
        }
        let mut runs = router.runs;
        crate::sort::by_key(&mut runs, |run| (run.string, run.first));
        runs.shrink_to_fit();
        let Some([a, b]) =
            runs.array_windows().find(|[a, b]| a.string == b.string && a.first + a.count > b.first)
        else {
            return Ok(Self { runs });
        };
        let [earlier, later] = [a.raster.min(b.raster), a.raster.max(b.raster)].map(usize::from);
        let rivals = match earlier == later {
            true => format!("two parts of the raster `{}`", placements[later].name),
            false => format!(
                "the rasters `{}` and `{}`",
                placements[earlier].name, placements[later].name
            ),
        };
        Err(Part::Raster(later).fault(
            "start_string",
            format!("{rivals} overlap, from LED {} of string {}", b.first, b.string),
        ))
    }
}

impl Routed<'_> {
    /// A string's runs, each with the cells of its raster.
    #[inline(always)]
    fn runs_in(&self, string: usize) -> impl Iterator<Item = (&Run, &[Rgb888])> {
        let runs = &self.routes.runs;
        let runs = &runs[runs.partition_point(|run| usize::from(run.string) < string)..];
        let runs = runs.iter().take_while(move |run| usize::from(run.string) == string);
        runs.map(|run| (run, self.rasters[usize::from(run.raster)].cells()))
    }
}

impl Leds for Routed<'_> {
    #[inline(always)]
    fn for_each_in(&self, string: usize, mut each: impl FnMut(usize, Rgb888)) {
        for (run, cells) in self.runs_in(string) {
            for step in 0..run.count {
                each((run.first + step) as usize, cells[run.cell(step)]);
            }
        }
    }

    #[inline(always)]
    fn for_each_slice_in(&self, string: usize, mut each: impl FnMut(usize, &[Rgb888])) {
        let mut gathered = [Rgb888::BLACK; GATHERED_LEDS];
        for (run, cells) in self.runs_in(string) {
            let mut done = 0;
            while done < run.count {
                let left = (run.count - done) as usize;
                let slice = if run.stride == 1 {
                    &cells[run.cell(done)..][..left]
                } else {
                    let slice = &mut gathered[..left.min(GATHERED_LEDS)];
                    (done..)
                        .zip(&mut *slice)
                        .for_each(|(step, color)| *color = cells[run.cell(step)]);
                    slice
                };
                each((run.first + done) as usize, slice);
                done += slice.len() as u32;
            }
        }
    }
}

struct Router<'a> {
    lengths: &'a [u32],
    runs: Vec<Run>,
    raster: usize,
}

impl Router<'_> {
    fn link(&mut self, Start { string, pixel }: Start, cell: u32) {
        let (string, raster) = (string as u16, self.raster as u16);
        match self.runs.last_mut() {
            Some(run)
                if (run.string, run.raster, run.first + run.count) == (string, raster, pixel)
                    && (run.count == 1 || run.cell(run.count) == cell as usize) =>
            {
                if run.count == 1 {
                    run.stride = cell.wrapping_sub(run.cell) as i32;
                }
                run.count += 1;
            }
            _ => self.runs.push(Run { string, raster, first: pixel, count: 1, cell, stride: 1 }),
        }
    }

    /// The LED `steps` after another, along the strings.
    fn after(&self, mut at: Start, steps: u32) -> Start {
        at.pixel += steps;
        while let Some(length) =
            self.lengths.get(at.string as usize).filter(|&&length| at.pixel >= length)
        {
            at = Start { string: at.string + 1, pixel: at.pixel - length };
        }
        at
    }

    /// Checks that there are `count` LEDs from `start` on, and returns the first.
    fn claim(
        &self,
        part: Part,
        key: &'static str,
        start: Start,
        count: u64,
    ) -> Result<Start, RigError> {
        let (Start { string, pixel }, strings) = (start, self.lengths.len());
        let rest = self.lengths.get(string as usize..).unwrap_or_default();
        let available =
            rest.iter().map(|&length| u64::from(length)).sum::<u64>().saturating_sub(pixel.into());
        part.require(
            "start_pixel",
            pixel == 0 || rest.first().is_none_or(|&length| pixel < length),
            format_args!("string {string} has no LED {pixel}"),
        )?;
        part.require(key, count <= available, format_args!(
            "this overruns the strings: it needs {count} LEDs, and from LED {pixel} of string {string} the {strings} strings have {available}"
        ))?;
        Ok(self.after(start, 0))
    }

    fn map(&mut self, map: &PointMap, start: Start) -> Result<(), RigError> {
        let mut at =
            self.claim(Part::Raster(self.raster), "map", start, map.index_count().into())?;
        let mut by_led: Vec<(u32, u32)> =
            map.sites().iter().map(|site| site.index).zip(0..).collect();
        crate::sort::by_key(&mut by_led, |&entry| entry);
        let mut reached = 0;
        for (led, cell) in by_led {
            (at, reached) = (self.after(at, led - reached), led);
            self.link(at, cell);
        }
        Ok(())
    }

    fn grid(&mut self, grid: &Grid, mut start: Start) -> Result<(), RigError> {
        let whole = grid.as_panel();
        match grid.wrap {
            _ if !grid.panels.is_empty() => {}
            Wrap::Clip => return self.string_by_string(grid, start, whole.lines()[0]),
            Wrap::Chain(length) => return self.string_by_string(grid, start, length),
            Wrap::None | Wrap::Zigzag => {
                return self
                    .along_strings(Part::Raster(self.raster), grid, &whole, start)
                    .map(drop);
            }
        }
        let [width, height] = whole.size;
        for (index, panel) in grid.panels.iter().enumerate() {
            let part = Part::Panel(self.raster, index);
            let fits = |axis: usize| {
                (1..=whole.size[axis].saturating_sub(panel.origin[axis]))
                    .contains(&panel.size[axis])
            };
            part.require(
                "x",
                fits(0) && fits(1),
                format_args!("this panel does not lie within the raster's {width}×{height} cells"),
            )?;
            let is_apart = |other: &Panel| {
                (0..2).any(|axis| {
                    other.origin[axis] >= panel.origin[axis] + panel.size[axis]
                        || panel.origin[axis] >= other.origin[axis] + other.size[axis]
                })
            };
            part.require(
                "x",
                grid.panels[..index].iter().all(is_apart),
                format_args!("this panel overlaps an earlier one"),
            )?;
            start = self.along_strings(part, grid, panel, panel.start.unwrap_or(start))?;
        }
        Ok(())
    }

    /// Lays a panel's cells on one LED after another, from string to string. Returns the LED after its last.
    fn along_strings(
        &mut self,
        part: Part,
        grid: &Grid,
        panel: &Panel,
        start: Start,
    ) -> Result<Start, RigError> {
        let [steps, lines] = panel.lines();
        let mut at = self.claim(part, "width", start, u64::from(steps) * u64::from(lines))?;
        for (line, step) in (0..lines).flat_map(|line| (0..steps).map(move |step| (line, step))) {
            self.link(at, grid.cell_at(panel.place(line, step)));
            at = self.after(at, 1);
        }
        Ok(at)
    }

    /// Cuts each line into pieces of `piece` cells, and lays each piece on a string of its own.
    fn string_by_string(&mut self, grid: &Grid, start: Start, piece: u32) -> Result<(), RigError> {
        let (part, panel) = (Part::Raster(self.raster), grid.as_panel());
        let ([steps, lines], first, total) = (panel.lines(), start.string, self.lengths.len());
        part.require(
            "chain_length",
            piece > 0 && steps.is_multiple_of(piece),
            format_args!("a chain_length of {piece} does not divide a line of {steps} cells"),
        )?;
        let (per_line, needed) = (steps / piece, steps / piece * lines);
        let overrun = || {
            part.fault("height", format!("this overruns the strings: it needs {needed} from string {first} on, and the rig has {total} in all; for a string that winds through the rows, set wrap to \"zigzag\" or \"none\""))
        };
        let lengths = self
            .lengths
            .get(first as usize..)
            .and_then(|rest| rest.get(..needed as usize))
            .ok_or_else(overrun)?;
        let (longest, reach) =
            (lengths.iter().copied().max().unwrap_or(0), u64::from(start.pixel) + u64::from(piece));
        let advice = match per_line {
            1 => "to go on to the next string, set wrap to \"none\", \"zigzag\" or \"chain\"",
            _ => "lower chain_length",
        };
        part.require("width", reach <= longest.into(), format_args!(
            "this overruns the strings: it needs {reach} LEDs on each, and the longest has {longest}; {advice}"
        ))?;
        for (number, length) in (0..).zip(lengths) {
            for step in 0..piece.min(length.saturating_sub(start.pixel)) {
                let place = panel.place(number / per_line, number % per_line * piece + step);
                self.link(
                    Start { string: first + number, pixel: start.pixel + step },
                    grid.cell_at(place),
                );
            }
        }
        Ok(())
    }
}
