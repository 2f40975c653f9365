//! Generates Thumb-2 code from a scalar tape, for a Cortex-M with a floating-point unit.
//!
//! | Step | Decides |
//! |---|---|
//! | [`layout`] | where in memory the stages hand values to one another |
//! | [`treatment`] | which operations are instructions, and which are calls |
//! | [`registers`] | which values live in registers, and which masks only in the flags |
//! | [`stage_writer`], [`selection`] | the instructions, which the [`assembler`] encodes |
//!
//! A board runs the result. A desktop only counts its cycles, to foretell a board's frame rate.

mod assembler;
mod emitter;
#[cfg(not(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
)))]
pub(super) mod estimate;
mod layout;
mod registers;
#[cfg(all(
    any(feature = "cortex-m4", feature = "cortex-m33"),
    target_arch = "arm",
    target_abi = "eabihf"
))]
pub(super) mod run;
mod selection;
mod stage_writer;
mod treatment;

use alloc::vec::Vec;

use super::effect::Effect;
use super::graph::{Graph, Id, Rate};
use super::lower::CompileRequest;
use super::processor::Processor;
use super::tape::{Instruction, Stages};
use crate::raster::Site;
use assembler::Assembler;
use emitter::Emitter;
use layout::DataLayout;
use registers::Registers;
use stage_writer::{Cycles, StageWriter};

/// How many of the interpreter's steps loops may stand in for before they ask whether to go on.
const STEPS_PER_FILL: u32 = 16_384;

/// Half of what a branch can span.
const MAX_WORDS: usize = 1 << 15;

/// What a tape is run for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Grid,
    Map,
    /// `update` or `draw`.
    Once,
}

impl Task {
    fn of(request: &CompileRequest) -> Self {
        match (request.is_pixel, request.raster.map()) {
            (false, _) => Self::Once,
            (true, None) => Self::Grid,
            (true, Some(_)) => Self::Map,
        }
    }
}

/// The processor, and the addresses of the functions that its code relies on.
#[derive(Clone, Copy)]
struct Services {
    processor: Processor,
    /// `fn(slots, a, b, c) -> u32` does the action in its slot, and gives 0 if the code must stop.
    perform: u32,
    /// `fn(slots, fuel, cell) -> u32` gives 0 if a loop must stop.
    refill: u32,
}

#[derive(Clone, Copy)]
struct Stage<'a> {
    instructions: &'a [Instruction<Id>],
    rate: Rate,
    has_lanes: bool,
    writes_cells: bool,
}

impl Stage<'_> {
    /// The last and the first instruction of each loop, inner ones first.
    fn loops(&self) -> impl Iterator<Item = (u16, u16)> {
        (0..).zip(self.instructions).filter_map(|(end, instruction)| match instruction {
            Instruction::Repeat { target, .. } => Some((end, *target)),
            _ => None,
        })
    }
}

#[allow(dead_code, reason = "a board has no use for the cycles, nor a desktop for the rest")]
struct Generated {
    words: Vec<u32>,
    /// Where each stage's function begins, and what it takes.
    functions: [(usize, Cycles); 4],
    layout: DataLayout,
    effects: Vec<Effect>,
}

/// `None` if the code is too long.
fn generate(
    graph: &Graph,
    stages: &Stages<Id>,
    (task, columns): (Task, usize),
    services: Services,
) -> Option<Generated> {
    let (mut code, mut effects) = (Assembler::default(), Vec::new());
    let mut layout = DataLayout::new(graph, stages, columns);
    let lane_bytes =
        if task == Task::Map { size_of::<Site>() as u32 } else { 4 * u32::from(layout.lane_words) };
    let functions = core::array::from_fn(|index| {
        let (instructions, rate) = (stages.all()[index], Rate::ALL[index]);
        let writes_cells = rate == Rate::Pixel && task != Task::Once;
        let stage = Stage {
            instructions,
            rate,
            has_lanes: writes_cells || rate == Rate::Col,
            writes_cells,
        };
        let registers = Registers::allocate(graph, stage, &layout, services.processor);
        let start = code.here();
        let emitter =
            Emitter { code: &mut code, graph, layout: &mut layout, registers: &registers };
        let writer =
            StageWriter { emitter, stage, services, effects: &mut effects, stops: Vec::new() };
        (start, writer.write(lane_bytes))
    });
    (code.here() <= MAX_WORDS).then_some(Generated {
        words: code.words,
        functions,
        layout,
        effects,
    })
}
