//! Runs a tape for one lane: `update` and `draw`, or a `pixel` whose instructions are being counted.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::color::{Rgb888, from_int};
use crate::kernel::bands::{self, Band, Outcome, RowShader};
use crate::kernel::budget::StepBudget;
use crate::kernel::effect::Performer;
use crate::kernel::graph::{Graph, Id, Rate};
use crate::kernel::tape::{Instruction, Stages};
use crate::kernel::word::FrameInputs;
use crate::raster::{Raster, Site};

/// How many steps may be spent between two readings of the clock.
const STEPS_PER_POLL: u32 = 16_384;

pub(in crate::kernel) struct Scalar {
    stages: Stages<Id>,
    /// The value of each node.
    words: Vec<u32>,
    color: Id,
    /// The most that the interpreter would count for one run, with one pass of each loop.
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
        let environment = performer.environment;
        let keep_going = || environment.keep_going();
        let mut run = self.start(frame, &[], max_steps, &keep_going, performer);
        run.run(Rate::Frame, 0) && run.run(Rate::Pixel, 0)
    }

    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: &FrameInputs,
        max_steps: u32,
        performer: &mut Performer,
    ) -> Outcome {
        let ((width, height), (left, top)) = (bands::extent(raster), bands::origin(raster));
        let (map, environment) = (raster.map().cloned(), performer.environment);
        let sites = map.as_ref().map_or(&[][..], |map| map.sites());
        let keep_going = || environment.keep_going();
        let mut run = self.start(frame, sites, max_steps, &keep_going, performer);
        run.run(Rate::Frame, 0);
        // Each value has one word, so only one column's results can be kept: a strip is one column.
        let (cols, rows) = (left..left + width, top..top + height);
        let first_fault = Band { cols, rows, cells: raster.cells_mut(), sites }.shade(1, &mut run);
        if width > 0 && !keep_going() {
            return Outcome::Interrupted;
        }
        // The row stage has run for each pixel here, but a board runs it once for each row.
        self.counts[Rate::Row as usize].fill(height as u32);
        first_fault.map_or(Outcome::Done, Outcome::InterpretFrom)
    }

    fn start<'a, 'b>(
        &'a mut self,
        frame: &'a FrameInputs,
        sites: &'a [Site],
        max_steps: u32,
        keep_going: &'a dyn Fn() -> bool,
        performer: &'a mut Performer<'b>,
    ) -> ScalarRun<'a, 'b> {
        let Self { stages, words, color, steps, counts } = self;
        counts.iter_mut().for_each(|counts| counts.fill(0));
        let budget = StepBudget::new(max_steps.saturating_sub(*steps), STEPS_PER_POLL, keep_going);
        let (color, is_late) = (*color, false);
        ScalarRun { stages, words, color, counts, frame, sites, budget, is_late, performer }
    }
}

/// One frame's run of a hook.
struct ScalarRun<'a, 'b> {
    stages: &'a Stages<Id>,
    words: &'a mut [u32],
    color: Id,
    counts: &'a mut [Vec<u32>; 4],
    frame: &'a FrameInputs<'a>,
    sites: &'a [Site],
    /// For the passes of loops after their first, which [`Scalar::steps`] already covers.
    budget: StepBudget<'a>,
    /// Whether time had run out when this strip began.
    is_late: bool,
    performer: &'a mut Performer<'b>,
}

impl RowShader for ScalarRun<'_, '_> {
    fn begin_strip(&mut self, cols: Range<usize>) {
        self.is_late = self.is_late || !self.performer.environment.keep_going();
        self.run(Rate::Col, cols.start);
    }

    fn shade_row(&mut self, row: usize, cols: Range<usize>, cells: &mut [Rgb888]) -> Option<usize> {
        if self.is_late || !(self.run(Rate::Row, row) && self.run(Rate::Pixel, cols.start)) {
            return Some(0);
        }
        cells[0] = from_int(self.words[self.color.index()]);
        None
    }
}

impl ScalarRun<'_, '_> {
    /// Runs a stage for the column, row or site `place`. Returns false if it had to stop.
    fn run(&mut self, stage: Rate, place: usize) -> bool {
        let (instructions, counts) =
            (self.stages.all()[stage as usize], &mut self.counts[stage as usize]);
        let mut next = 0;
        self.budget.restart();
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
                    if !self.budget.spend(steps) {
                        return false;
                    }
                    next = target.into();
                    continue;
                }
            };
            self.words[to.index()] = bits;
        }
        true
    }
}
