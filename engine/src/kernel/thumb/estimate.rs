//! What generated code would cost, given how often each instruction of its tape has run.

use alloc::vec::Vec;

use super::generate::{Task, generate};
use super::target::Services;
use super::treatment::{Treatment, treatment};
use crate::kernel::bands;
use crate::kernel::effect::Effect;
use crate::kernel::graph::{Graph, Id};
use crate::kernel::processor::Processor;
use crate::kernel::program::Line;
use crate::kernel::request::CompileRequest;
use crate::kernel::tape::{Instruction, Stages};
use crate::raster::Raster;

/// For handing a row to a core, and calling the code for it.
const ROW_CYCLES: f32 = 300.0;

/// The typical cases: adding one element to an array, and copying a map of a few fields.
const SPLICE_CYCLES: f32 = 400.0;
const COPY_CYCLES: f32 = 1_800.0;

/// How many more cycles an operation's function takes on a Cortex-M4, which has no instructions for
/// minimum, maximum and rounding.
const M4_EXTRA_CYCLES: f32 = 20.0;

pub(in crate::kernel) struct Estimate {
    /// The line and the cycles of each instruction of each stage.
    instructions: [Vec<(Line, f32)>; 4],
    /// The cycles that belong to no instruction: entering and leaving the functions, and stepping
    /// through lanes.
    per_frame: f32,
    per_col: f32,
    per_row: f32,
    per_cell: f32,
}

impl Estimate {
    pub fn new(
        graph: &Graph,
        stages: &Stages<Id>,
        request: &CompileRequest,
        columns: usize,
        processor: Processor,
    ) -> Option<Self> {
        let (task, services) = (Task::of(request), Services::made_up(processor));
        let functions = generate(graph, stages, (task, columns), services)?.functions;
        let instructions = core::array::from_fn(|stage| {
            let both = stages.all()[stage].iter().zip(&functions[stage].1.instructions);
            both.map(|(instruction, &own)| {
                let called = called_cycles(graph, instruction, processor);
                let node = instruction.written().or(instruction.read().first().copied());
                (graph[node.unwrap_or_default()].line, f32::from(own) + called)
            })
            .collect()
        });
        let [frame, col, row, pixel] = functions.map(|(_, cycles)| cycles);
        let per_cell = f32::from(task != Task::Once);
        Some(Self {
            instructions,
            per_frame: (frame.per_call + col.per_call) as f32,
            per_col: per_cell * (col.per_lane + 4) as f32,
            per_row: per_cell * ((row.per_call + pixel.per_call) as f32 + ROW_CYCLES),
            per_cell: per_cell * pixel.per_lane as f32,
        })
    }

    pub fn for_each_cost(
        &self,
        counts: &[Vec<u32>; 4],
        raster: &Raster,
        each: &mut dyn FnMut(Option<Line>, f32),
    ) {
        let (width, height) = bands::extent(raster);
        let (width, height) = (width as f32, height as f32);
        each(
            None,
            self.per_frame + self.per_col * width + (self.per_row + self.per_cell * width) * height,
        );
        for (instructions, counts) in self.instructions.iter().zip(counts) {
            for (&(line, cycles), &count) in instructions.iter().zip(counts) {
                each(Some(line), cycles * count as f32);
            }
        }
    }
}

/// What the function that an instruction calls takes, if it calls one.
fn called_cycles(graph: &Graph, instruction: &Instruction<Id>, processor: Processor) -> f32 {
    match *instruction {
        Instruction::Op { op, from, .. } => {
            let is_call = treatment(graph, op, from, processor) == Treatment::Call;
            let extra = if processor == Processor::CortexM4 { M4_EXTRA_CYCLES } else { 0.0 };
            if is_call { f32::from(op.call_cycles()) + extra } else { 0.0 }
        }
        Instruction::Effect { effect, .. } => match effect {
            Effect::Splice(_) => SPLICE_CYCLES * processor.firmware_slowness(),
            Effect::Copy(..) => COPY_CYCLES * processor.firmware_slowness(),
            // The built-in is priced as it is called, when its arguments are known.
            Effect::Call(_) => 0.0,
            Effect::Fail | Effect::Store(_) => 0.0,
        },
        Instruction::Constant { .. }
        | Instruction::Input { .. }
        | Instruction::Load { .. }
        | Instruction::Skip { .. }
        | Instruction::Repeat { .. } => 0.0,
    }
}
