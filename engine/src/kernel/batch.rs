//! Runs a tape over a raster, a batch of pixels per instruction. It allocates nothing.
//!
//! The raster is cut into tiles as wide and as high as a batch. The column and row stages each run
//! once for a tile, which needs no table of their results and costs a 64th of doing them per pixel.

use core::ops::Range;

use super::graph::Input;
use super::tape::{Instruction, Tape};
use super::word::{CHUNK_LANES, Chunk, Frame, Slot, Word};
use crate::color::{Rgb888, from_int};
use crate::raster::{Raster, Site};

/// How many interpreter steps' worth of batches may run between two calls of `keep_going`.
const STEPS_PER_POLL: u32 = 4_096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Done,
    /// The cells before this one are right. This one may be an error.
    InterpretFrom(usize),
    /// `keep_going` said no.
    Interrupted,
}

pub(super) fn shade(
    tape: &Tape,
    memory: &mut [Chunk],
    raster: &mut Raster,
    frame: &Frame,
    max_steps: u32,
    keep_going: &mut dyn FnMut() -> bool,
) -> Outcome {
    let map = raster.map().cloned();
    let sites = map.as_ref().map_or(&[][..], |map| map.sites());
    // A map is shaded as one long row of sites.
    let (width, height) = match map {
        Some(_) => (sites.len(), 1),
        None => (raster.size().width as usize, raster.size().height as usize),
    };
    let lanes = tape.register_chunks * CHUNK_LANES;
    let batches =
        |length: usize| (0..length).step_by(lanes).map(move |at| at..length.min(at + lanes));
    let mut machine = Machine { memory, frame, sites, steps: 0, max_steps };
    let (mut first_fault, mut unpolled_steps) = (usize::MAX, 0);

    machine.run(&tape.stages.frame, 0..1);
    for cols in batches(width) {
        machine.run(&tape.stages.col, cols.clone());
        for rows in batches(height) {
            machine.run(&tape.stages.row, rows.clone());
            for (lane, row) in rows.enumerate() {
                let first_cell = row * width + cols.start;
                if first_cell > first_fault {
                    break;
                }
                let cells = &mut raster.cells_mut()[first_cell..][..cols.len()];
                if let Some(lane) = machine.shade_batch(tape, lane, cols.clone(), cells) {
                    first_fault = first_fault.min(first_cell + lane);
                }
                unpolled_steps = machine.steps.saturating_add(unpolled_steps);
                if unpolled_steps > STEPS_PER_POLL {
                    unpolled_steps = 0;
                    if !keep_going() {
                        return Outcome::Interrupted;
                    }
                }
            }
        }
    }
    if first_fault == usize::MAX { Outcome::Done } else { Outcome::InterpretFrom(first_fault) }
}

struct Machine<'a> {
    memory: &'a mut [Chunk],
    frame: &'a Frame<'a>,
    sites: &'a [Site],
    /// At least what the interpreter would have counted for any pixel of this batch.
    steps: u32,
    max_steps: u32,
}

impl Machine<'_> {
    /// Returns the first lane that may be an error.
    fn shade_batch(
        &mut self,
        tape: &Tape,
        row_lane: usize,
        cols: Range<usize>,
        cells: &mut [Rgb888],
    ) -> Option<usize> {
        for &(register, shared) in &tape.row_values {
            self.memory[shared.chunk(0)] = [self.lane(register, row_lane); CHUNK_LANES];
        }
        self.steps = tape.steps;
        self.run(&tape.stages.pixel, cols.clone());
        if self.steps > self.max_steps {
            return Some(0);
        }
        for (chunk, cells) in cells.chunks_mut(CHUNK_LANES).enumerate() {
            for (cell, &bits) in cells.iter_mut().zip(&self.memory[tape.color.chunk(chunk)]) {
                *cell = from_int(bits);
            }
        }
        let fault =
            tape.fault.filter(|&fault| self.any(fault, true, cols.len().div_ceil(CHUNK_LANES)))?;
        (0..cols.len()).find(|&lane| self.lane(fault, lane) != 0)
    }

    /// Runs a stage with one of `places` in each lane: columns, rows or sites.
    fn run(&mut self, stage: &[Instruction<Slot>], places: Range<usize>) {
        let chunks = places.len().div_ceil(CHUNK_LANES);
        let mut next = 0;
        while let Some(instruction) = stage.get(next) {
            next += 1;
            match *instruction {
                Instruction::Op { to, op, from } => {
                    op.run(self.memory, to, from, chunks, self.frame)
                }
                Instruction::Constant { to, bits } => {
                    self.memory[to.chunk(0)] = [bits; CHUNK_LANES]
                }
                Instruction::Input { to, input } => self.supply(to, input, places.clone(), chunks),
                Instruction::Skip { mask, wanted, target } => {
                    if !self.any(mask, wanted, chunks) {
                        next = target.into();
                    }
                }
                Instruction::Repeat { mask, steps, target } => {
                    if self.any(mask, true, chunks) {
                        self.steps = self.steps.saturating_add(steps);
                        if self.steps > self.max_steps {
                            return;
                        }
                        next = target.into();
                    }
                }
            }
        }
    }

    fn supply(&mut self, to: Slot, input: Input, places: Range<usize>, chunks: usize) {
        for chunk in 0..chunks {
            self.memory[to.chunk(chunk)] = core::array::from_fn(|lane| {
                // Spare lanes repeat the last place, so they branch and fail only as a real one does.
                let place = (places.start + chunk * CHUNK_LANES + lane).min(places.end - 1);
                match input {
                    Input::Time => self.frame.t.into_bits(),
                    Input::Col | Input::Row => place as u32,
                    Input::SiteCol => self.sites[place].col.into(),
                    Input::SiteRow => self.sites[place].row.into(),
                    Input::SiteIndex => self.sites[place].index,
                    Input::SiteAxis(axis) => {
                        self.sites[place].position[usize::from(axis)].into_bits()
                    }
                }
            });
        }
    }

    fn lane(&self, slot: Slot, lane: usize) -> u32 {
        self.memory[slot.chunk(lane / CHUNK_LANES)][lane % CHUNK_LANES]
    }

    fn any(&self, mask: Slot, wanted: bool, chunks: usize) -> bool {
        (0..chunks)
            .any(|chunk| self.memory[mask.chunk(chunk)] != [(!wanted).into_bits(); CHUNK_LANES])
    }
}
