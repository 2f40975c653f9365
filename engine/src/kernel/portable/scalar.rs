//! Runs a tape for one lane: `update` and `draw`, or a `pixel` whose instructions are being counted.

use alloc::vec;
use alloc::vec::Vec;

use crate::color::from_int;
use crate::kernel::bands::{self, Outcome};
use crate::kernel::effect::Performer;
use crate::kernel::graph::{Graph, Id};
use crate::kernel::tape::{Instruction, Stages};
use crate::kernel::word::FrameInputs;
use crate::raster::{Raster, Site};

/// How many of the interpreter's steps may be stood in for between two looks at the clock.
const STEPS_PER_POLL: u32 = 16_384;

pub(in crate::kernel) struct Scalar {
    stages: Stages<Id>,
    /// One for each node.
    words: Vec<u32>,
    color: Id,
    steps: u32,
    /// How often each instruction of each stage ran, in the last frame.
    pub counts: [Vec<u32>; 4],
}

impl Scalar {
    pub fn new(graph: &Graph, stages: Stages<Id>) -> Self {
        let counts = stages.all().map(|stage| vec![0; stage.len()]);
        Self { stages, words: vec![0; graph.len()], color: graph.color, steps: graph.steps, counts }
    }

    /// Runs `update` or `draw`. False if the interpreter has to.
    pub fn run(&mut self, frame: &FrameInputs, max_steps: u32, performer: &mut Performer) -> bool {
        let (stages, mut running) = self.start(frame, &[], max_steps, performer);
        running.run(stages, FRAME, 0) && running.run(stages, PIXEL, 0)
    }

    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: &FrameInputs,
        max_steps: u32,
        performer: &mut Performer,
    ) -> Outcome {
        let ((width, height), map, color) =
            (bands::extent(raster), raster.map().cloned(), self.color);
        let (left, top) = bands::origin(raster);
        let sites = map.as_ref().map_or(&[][..], |map| map.sites());
        let (stages, mut running) = self.start(frame, sites, max_steps, performer);
        let mut first_fault = width * height;
        running.run(stages, FRAME, 0);
        // With a word for each value there is no table of the columns' or the rows' results, so the
        // rows' stage runs for each pixel.
        for col in 0..width {
            running.run(stages, COL, left + col);
            for row in 0..first_fault.saturating_sub(col).div_ceil(width) {
                running.run(stages, ROW, top + row);
                if !running.run(stages, PIXEL, left + col) {
                    first_fault = row * width + col;
                    break;
                }
                raster.cells_mut()[row * width + col] = from_int(running.words[color.index()]);
            }
            if !running.performer.environment.keep_going() {
                return Outcome::Interrupted;
            }
        }
        self.counts[ROW].fill(height as u32);
        if first_fault < width * height {
            Outcome::InterpretFrom(first_fault)
        } else {
            Outcome::Done
        }
    }

    fn start<'a, 'b>(
        &'a mut self,
        frame: &'a FrameInputs,
        sites: &'a [Site],
        max_steps: u32,
        performer: &'a mut Performer<'b>,
    ) -> (&'a Stages<Id>, ScalarRun<'a, 'b>) {
        let Self { stages, words, counts, steps, .. } = self;
        counts.iter_mut().for_each(|counts| counts.fill(0));
        let loop_steps = max_steps.saturating_sub(*steps);
        (
            stages,
            ScalarRun { words, counts, frame, sites, loop_steps, unpolled_steps: 0, performer },
        )
    }
}

const FRAME: usize = 0;
const COL: usize = 1;
const ROW: usize = 2;
const PIXEL: usize = 3;

struct ScalarRun<'a, 'b> {
    words: &'a mut [u32],
    counts: &'a mut [Vec<u32>; 4],
    frame: &'a FrameInputs<'a>,
    sites: &'a [Site],
    /// What the further passes of all loops may take in one run.
    loop_steps: u32,
    unpolled_steps: u32,
    performer: &'a mut Performer<'b>,
}

impl ScalarRun<'_, '_> {
    /// `place` is the column, row or site. False if it had to stop.
    fn run(&mut self, stages: &Stages<Id>, stage: usize, place: usize) -> bool {
        let (instructions, counts) = (stages.all()[stage], &mut self.counts[stage]);
        let (mut next, mut steps_left) = (0, self.loop_steps);
        while let Some(instruction) = instructions.get(next) {
            counts[next] = counts[next].saturating_add(1);
            next += 1;
            let word = |id: Id| self.words[id.index()];
            let (to, bits) = match *instruction {
                Instruction::Op { to, op, from } => (to, op.evaluate(from.map(word), self.frame)),
                Instruction::Constant { to, bits } => (to, bits),
                Instruction::Input { to, input } => {
                    (to, input.value(self.frame, place, self.sites))
                }
                Instruction::Load { to, column, offset } => {
                    let words = &self.performer.columns.0[usize::from(column)];
                    (to, words.get(word(offset) as usize).copied().unwrap_or(0))
                }
                Instruction::Effect { to, effect, from } => {
                    match self.performer.perform(effect, from.map(word)) {
                        Some(answer) => (to, answer),
                        None => return false,
                    }
                }
                Instruction::Skip { mask, wanted, target } => {
                    if (word(mask) != 0) != wanted {
                        next = target.into();
                    }
                    continue;
                }
                Instruction::Repeat { steps, target, .. } => {
                    let Some(left) = steps_left.checked_sub(steps) else { return false };
                    (next, steps_left) = (target.into(), left);
                    self.unpolled_steps = self.unpolled_steps.saturating_add(steps);
                    if self.unpolled_steps > STEPS_PER_POLL {
                        self.unpolled_steps = 0;
                        if !self.performer.environment.keep_going() {
                            return false;
                        }
                    }
                    continue;
                }
            };
            self.words[to.index()] = bits;
        }
        true
    }
}
