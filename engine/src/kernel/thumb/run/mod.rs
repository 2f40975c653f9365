//! Runs generated code on the processor that it was made for.
#![expect(unsafe_code, reason = "calling generated code cannot be checked")]

mod machine_code;
mod services;

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use spin::mutex::SpinMutex;

use super::generate::{Task, generate};
use crate::color::Rgb888;
use crate::kernel::bands::{self, Outcome, RowShader};
use crate::kernel::effect::Performer;
use crate::kernel::graph::{Graph, Id, Input, LaneModel, Rate};
use crate::kernel::processor::Processor;
use crate::kernel::program::Line;
use crate::kernel::request::CompileRequest;
use crate::kernel::tape::Stages;
use crate::kernel::word::FrameInputs;
use crate::raster::{Raster, Site};
use machine_code::MachineCode;
use services::{ServiceContext, point_to, point_to_mutable};

const PROCESSOR: Processor =
    if cfg!(feature = "cortex-m4") { Processor::CortexM4 } else { Processor::CortexM33 };

/// The size of a band: small enough that neither core waits long for the other's last one.
const BAND_CELLS: usize = 96;

/// A hook as machine code, with the memory that it runs in.
pub(in crate::kernel) struct Code {
    code: MachineCode,
    /// The size of one column's record.
    lane_words: usize,
    /// The most columns whose records are kept at once.
    strip_cols: usize,
    /// One for each core.
    memories: Vec<SpinMutex<CoreMemory>>,
}

#[derive(Clone)]
struct CoreMemory {
    slots: Vec<u32>,
    /// What the column stage has worked out for each column of `strip`.
    records: Vec<u32>,
    /// The columns that the records are for. `None` until this core's first band of a frame.
    strip: Option<Range<usize>>,
}

impl Code {
    pub fn lane_model(_: &CompileRequest) -> LaneModel {
        LaneModel::scalar(PROCESSOR)
    }

    /// `columns` is the number of bindings. `None` if the code would be too long.
    pub fn new(
        graph: &Graph,
        stages: Stages<Id>,
        request: &CompileRequest,
        columns: usize,
    ) -> Option<Self> {
        let task = Task::of(request);
        let generated = generate(graph, &stages, (task, columns), services::addresses(PROCESSOR))?;
        let lane_words = usize::from(generated.layout.lane_words);
        let (code, slots) = MachineCode::load(generated, graph.steps);

        let (width, height) = bands::extent(request.raster);
        // Each of two cores has its own records.
        let affordable = request.register_bytes / (2 * lane_words * size_of::<u32>());
        let strip_cols = if height > 1 { width } else { BAND_CELLS }.min(affordable).max(1);
        let records = vec![0; if task == Task::Grid { strip_cols * lane_words } else { 0 }];
        // The clone has none of the spare capacity that the slots grew while code was generated.
        let memory = CoreMemory { slots: slots.clone(), records, strip: None };
        Some(Self { code, lane_words, strip_cols, memories: vec![memory.into()] })
    }

    /// Runs `update` or `draw`. Returns false if the interpreter has to.
    pub fn run(&mut self, frame: &FrameInputs, max_steps: u32, performer: &mut Performer) -> bool {
        let (code, slots, environment) =
            (&self.code, &mut self.memories[0].get_mut().slots, performer.environment);
        code.prepare(slots, frame);
        point_to_mutable(slots, performer.columns);
        let keep_going = || environment.keep_going();
        let context = &mut code.context(Some(performer), &keep_going, max_steps);
        // SAFETY: The slots point to the frame and the columns, and neither stage has lanes.
        [Rate::Frame, Rate::Pixel]
            .into_iter()
            .all(|stage| unsafe { code.call_once(stage, slots, context) })
    }

    /// Runs `pixel` for every cell of a raster that has the shape that it was compiled for.
    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: &FrameInputs,
        max_steps: u32,
        performer: &mut Performer,
    ) -> Outcome {
        let Self { ref code, lane_words, strip_cols, ref mut memories } = *self;
        let (columns, environment) = (&*performer.columns, performer.environment);
        memories.iter_mut().for_each(|memory| memory.get_mut().strip = None);
        // If the records cannot span the raster, each band refills them, so bands are made taller.
        let (width, height) = bands::extent(raster);
        let band_cells = if height > 1 && width > strip_cols { width * 8 } else { BAND_CELLS };
        bands::shade(raster, memories, band_cells, environment, &|memory, band, keep_going| {
            let context = &mut code.context(None, keep_going, max_steps);
            if memory.strip.is_none() {
                code.prepare(&mut memory.slots, frame);
                let spans = columns.0.iter().map(|words| (words.as_ptr(), words.len()));
                point_to(&mut memory.slots, spans);
                // SAFETY: The slots point to the frame and the columns, and the stage has no lanes.
                unsafe { code.call_once(Rate::Frame, &mut memory.slots, context) };
                memory.strip = Some(0..0);
            }
            let (sites, row_slot) = (band.sites, code.slot_of(Input::Row));
            let mut run = ThumbRun { code, lane_words, memory, sites, row_slot, context };
            band.shade(strip_cols, &mut run)
        })
    }

    /// A board makes no estimates, so this reports nothing.
    pub fn for_each_cost(&self, _: &Raster, _: &mut dyn FnMut(Option<Line>, f32)) {}
}

/// One core's work on one band. The slots point to this frame's inputs and columns, and it is given
/// only strips that are not empty and that `memory` has records for.
struct ThumbRun<'r, 'a, 'b> {
    code: &'r MachineCode,
    lane_words: usize,
    memory: &'r mut CoreMemory,
    /// Empty on a grid. On a map, each lane reads its site instead of a record.
    sites: &'r [Site],
    /// Where the row's number goes, if the code reads it.
    row_slot: Option<u16>,
    context: &'r mut ServiceContext<'a, 'b>,
}

impl RowShader for ThumbRun<'_, '_, '_> {
    #[inline(always)]
    fn begin_strip(&mut self, cols: Range<usize>) {
        let CoreMemory { slots, records, strip } = self.memory;
        // Where one strip spans the raster, the records of the last band still hold.
        if !self.sites.is_empty() || strip.replace(cols.clone()) == Some(cols.clone()) {
            return;
        }
        let numbers = records.iter_mut().step_by(self.lane_words);
        numbers.zip(cols.clone()).for_each(|(number, col)| *number = col as u32);
        let first_lane = records.as_mut_ptr();
        // SAFETY: The slots are ready, and there is a record for each lane.
        unsafe { self.code.call(Rate::Col, slots, self.context, first_lane, &mut [], cols.len()) };
    }

    #[inline(always)]
    fn shade_row(&mut self, row: usize, cols: Range<usize>, cells: &mut [Rgb888]) -> Option<usize> {
        let (CoreMemory { slots, records, .. }, lanes) = (&mut *self.memory, cells.len());
        let first_lane = match self.sites.get(cols) {
            Some(sites) => sites.as_ptr().cast_mut().cast(),
            None => records.as_mut_ptr(),
        };
        // SAFETY: The slots are ready. Each lane has a cell, and the record or the site that the code
        // was made for.
        let lanes_left = unsafe {
            if let Some(slot) = self.row_slot {
                slots[usize::from(slot)] = row as u32;
                self.code.call_once(Rate::Row, slots, self.context);
            }
            self.code.call(Rate::Pixel, slots, self.context, first_lane, cells, lanes)
        };
        (lanes_left > 0).then(|| lanes - lanes_left)
    }
}
