//! Runs generated code on the processor that it was made for.
#![expect(unsafe_code, reason = "calling generated code cannot be checked")]

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use spin::mutex::SpinMutex;

use super::generate::{Task, generate};
use super::layout::slot;
use super::stage_writer::{STEPS_PER_FILL, Services};
use crate::color::Rgb888;
use crate::kernel::bands::{self, Band, Outcome, pieces};
use crate::kernel::columns::Columns;
use crate::kernel::effect::{Effect, Performer};
use crate::kernel::graph::{Graph, Id, Input, LaneModel, Rate};
use crate::kernel::lower::CompileRequest;
use crate::kernel::processor::Processor;
use crate::kernel::program::Line;
use crate::kernel::tape::Stages;
use crate::kernel::word::FrameInputs;
use crate::raster::Raster;

const PROCESSOR: Processor =
    if cfg!(feature = "cortex-m4") { Processor::CortexM4 } else { Processor::CortexM33 };

/// Small enough that no core waits long for the other's last one.
const BAND_CELLS: usize = 96;

// The code stores a colour as a word.
// SAFETY: Any four bytes are a `u32`.
const _: () =
    assert!(unsafe { core::mem::transmute::<Rgb888, u32>(Rgb888::new(1, 2, 3)) } == 0x01_0203);

/// The alignment tells the allocator that the block must be executable.
#[derive(Clone, Copy, Default)]
#[repr(C, align(32))]
struct Block([u32; 8]);

pub(in crate::kernel) struct Code {
    code: MachineCode,
    /// One for each core.
    memories: Vec<SpinMutex<CoreMemory>>,
}

struct MachineCode {
    blocks: Vec<Block>,
    /// Where each stage's function begins.
    starts: [usize; 4],
    inputs: Vec<(Input, u16)>,
    effects: Vec<Effect>,
    lane_words: usize,
    /// The most columns whose records are kept at once.
    strip_cols: usize,
    steps: u32,
}

#[derive(Clone)]
struct CoreMemory {
    slots: Vec<u32>,
    records: Vec<u32>,
    /// The columns that the records are for, in this frame. `None` before its first part.
    strip: Option<Range<usize>>,
}

/// What the services work on.
struct ServiceContext<'a, 'b> {
    performer: Option<&'a mut Performer<'b>>,
    effects: &'a [Effect],
    keep_going: &'a dyn Fn() -> bool,
    /// What the further passes of all loops may take for one cell.
    loop_steps: u32,
    /// The cell that loops last asked about, and their steps for it.
    spent: (u32, u32),
}

impl Code {
    pub fn lane_model(_: &CompileRequest) -> LaneModel {
        LaneModel::scalar(PROCESSOR)
    }

    pub fn new(
        graph: &Graph,
        stages: Stages<Id>,
        request: &CompileRequest,
        columns: usize,
    ) -> Option<Self> {
        let services = Services {
            processor: PROCESSOR,
            perform: perform as *const () as u32,
            refill: refill as *const () as u32,
        };
        let task = Task::of(request);
        let generated = generate(graph, &stages, (task, columns), services)?;
        let mut blocks = vec![Block::default(); generated.words.len().div_ceil(8)];
        for (to, word) in blocks.iter_mut().flat_map(|block| &mut block.0).zip(generated.words) {
            *to = word.rotate_left(16);
        }
        // SAFETY: These only see to it that the new code is what is fetched.
        unsafe { core::arch::asm!("dsb", "isb", options(nostack, preserves_flags)) };

        let (layout, lane_words) = (&generated.layout, usize::from(generated.layout.lane_words));
        let (width, height) = bands::extent(request.raster);
        // Each of two cores has its own records.
        let affordable = request.register_bytes / (2 * lane_words * size_of::<u32>());
        let strip_cols = if height > 1 { width } else { BAND_CELLS }.min(affordable).max(1);
        let records = vec![0; if task == Task::Grid { strip_cols * lane_words } else { 0 }];
        let memory = CoreMemory { slots: layout.slots.clone(), records, strip: None };
        let code = MachineCode {
            blocks,
            starts: generated.functions.map(|(start, _)| start),
            inputs: generated.layout.inputs,
            effects: generated.effects,
            lane_words,
            strip_cols,
            steps: graph.steps,
        };
        Some(Self { code, memories: vec![memory.into()] })
    }

    pub fn run(&mut self, frame: &FrameInputs, max_steps: u32, performer: &mut Performer) -> bool {
        let (code, slots, environment) =
            (&self.code, &mut self.memories[0].get_mut().slots, performer.environment);
        code.prepare(slots, frame);
        point_to_mutable(slots, performer.columns);
        let keep_going = || environment.keep_going();
        let context = &mut code.context(Some(performer), &keep_going, max_steps);
        // SAFETY: The slots are prepared, and neither stage has lanes.
        [Rate::Frame, Rate::Pixel]
            .into_iter()
            .all(|stage| unsafe { code.call_once(stage, slots, context) })
    }

    pub fn shade(
        &mut self,
        raster: &mut Raster,
        frame: &FrameInputs,
        max_steps: u32,
        performer: &mut Performer,
    ) -> Outcome {
        let (code, columns) = (&self.code, &*performer.columns);
        self.memories.iter_mut().for_each(|memory| memory.get_mut().strip = None);
        // Each part has to fill the records anew if they do not span the raster.
        let (width, height) = bands::extent(raster);
        let band_cells = if height > 1 && width > code.strip_cols { width * 8 } else { BAND_CELLS };
        bands::shade(
            raster,
            &mut self.memories,
            band_cells,
            performer.environment,
            &|memory, band, keep_going| {
                let context = &mut code.context(None, keep_going, max_steps);
                if memory.strip.is_none() {
                    code.prepare(&mut memory.slots, frame);
                    point_to(
                        &mut memory.slots,
                        columns.0.iter().map(|words| (words.as_ptr(), words.len())),
                    );
                    // SAFETY: The slots are prepared, and the stage has no lanes.
                    unsafe { code.call_once(Rate::Frame, &mut memory.slots, context) };
                    memory.strip = Some(0..0);
                }
                code.shade(memory, band, context)
            },
        )
    }

    pub fn for_each_cost(&self, _: &Raster, _: &mut dyn FnMut(Option<Line>, f32)) {}
}

impl MachineCode {
    fn context<'a, 'b>(
        &'a self,
        performer: Option<&'a mut Performer<'b>>,
        keep_going: &'a dyn Fn() -> bool,
        max_steps: u32,
    ) -> ServiceContext<'a, 'b> {
        let loop_steps = max_steps.saturating_sub(self.steps + STEPS_PER_FILL);
        ServiceContext { performer, effects: &self.effects, keep_going, loop_steps, spent: (0, 0) }
    }

    fn prepare(&self, slots: &mut [u32], frame: &FrameInputs) {
        slots[usize::from(slot::FRAME)] = core::ptr::from_ref(frame).expose_provenance() as u32;
        for &(input, slot) in &self.inputs {
            slots[usize::from(slot)] = input.value(frame, 0, &[]);
        }
    }

    /// Returns the first cell that may be an error.
    fn shade(
        &self,
        memory: &mut CoreMemory,
        band: Band,
        context: &mut ServiceContext,
    ) -> Option<usize> {
        let CoreMemory { slots, records, strip } = memory;
        let row_slot = self.inputs.iter().find(|(input, _)| *input == Input::Row);
        let mut first_fault = None;
        for cols in pieces(band.cols.clone(), self.strip_cols) {
            let lane = match band.sites.get(cols.clone()) {
                Some(sites) => sites.as_ptr().cast_mut().cast(),
                None => {
                    let is_stale = strip.replace(cols.clone()) != Some(cols.clone());
                    if is_stale {
                        let numbers = records.iter_mut().step_by(self.lane_words);
                        numbers.zip(cols.clone()).for_each(|(number, col)| *number = col as u32);
                        // SAFETY: The slots are prepared, and there is a record for each lane.
                        unsafe {
                            self.call(
                                Rate::Col,
                                slots,
                                context,
                                records.as_mut_ptr(),
                                &mut [],
                                cols.len(),
                            )
                        };
                    }
                    records.as_mut_ptr()
                }
            };
            for row in band.rows.clone() {
                let first_cell = band.cell(cols.start, row);
                if first_fault.is_some_and(|fault| fault < first_cell) {
                    break;
                }
                let cells = &mut band.cells[first_cell..][..cols.len()];
                // SAFETY: The slots are prepared. Each lane has a cell, and the record or the site
                // that the code was made for.
                let left = unsafe {
                    if let Some(&(_, slot)) = row_slot {
                        slots[usize::from(slot)] = row as u32;
                        self.call_once(Rate::Row, slots, context);
                    }
                    self.call(Rate::Pixel, slots, context, lane, cells, cols.len())
                };
                first_fault = (left > 0).then(|| first_cell + cols.len() - left).or(first_fault);
            }
        }
        first_fault
    }

    /// False if the code had to stop.
    ///
    /// # Safety
    ///
    /// As for [`Self::call`].
    unsafe fn call_once(
        &self,
        stage: Rate,
        slots: &mut [u32],
        context: &mut ServiceContext,
    ) -> bool {
        // SAFETY: The caller's promises are passed on.
        unsafe { self.call(stage, slots, context, core::ptr::null_mut(), &mut [], 0) == 0 }
    }

    /// # Safety
    ///
    /// The slots must be this program's, and point to a live frame and live columns. A stage with
    /// lanes needs at least one, with a record or site for each, and cells if it writes them.
    unsafe fn call(
        &self,
        stage: Rate,
        slots: &mut [u32],
        context: &mut ServiceContext,
        lane: *mut u32,
        cells: &mut [Rgb888],
        lanes: usize,
    ) -> usize {
        type StageFn = unsafe extern "C" fn(*mut u32, *mut u32, *mut Rgb888, usize) -> usize;
        slots[usize::from(slot::CONTEXT)] = core::ptr::from_mut(context).expose_provenance() as u32;
        let start = self.blocks.as_ptr().cast::<u32>().wrapping_add(self.starts[stage as usize]);
        // SAFETY: The generator put a function of this type there, in executable memory; the low bit
        // says that it is Thumb. It reaches a column only after comparing the offset with its length.
        unsafe {
            let stage_fn: StageFn = core::mem::transmute(start.map_addr(|address| address | 1));
            stage_fn(slots.as_mut_ptr(), lane, cells.as_mut_ptr(), lanes)
        }
    }
}

fn point_to(slots: &mut [u32], columns: impl Iterator<Item = (*const u32, usize)>) {
    let spans = slots[slot::column(0).into()..].as_chunks_mut().0;
    for (span, (words, length)) in spans.iter_mut().zip(columns) {
        *span = [words.expose_provenance() as u32, length as u32];
    }
}

fn point_to_mutable(slots: &mut [u32], columns: &mut Columns) {
    point_to(
        slots,
        columns.0.iter_mut().map(|words| (words.as_mut_ptr().cast_const(), words.len())),
    );
}

/// # Safety
///
/// The slots must be those of a [`MachineCode::call`] that is waiting for this.
unsafe fn context<'a>(slots: *mut u32) -> &'a mut ServiceContext<'a, 'a> {
    // SAFETY: That call put its server there, and does not touch it meanwhile.
    unsafe {
        &mut *core::ptr::with_exposed_provenance_mut(*slots.add(slot::CONTEXT.into()) as usize)
    }
}

unsafe extern "C" fn perform(slots: *mut u32, a: u32, b: u32, c: u32) -> u32 {
    // SAFETY: Only generated code calls this.
    let ServiceContext { performer: Some(performer), effects, .. } = (unsafe { context(slots) })
    else {
        return 0;
    };
    // SAFETY: The slots begin with these, and the code is waiting.
    let slots = unsafe {
        core::slice::from_raw_parts_mut(
            slots,
            slot::column(performer.columns.0.len() as u16).into(),
        )
    };
    let effect = effects[slots[usize::from(slot::EFFECT)] as usize];
    let Some(answer) = performer.perform(effect, [a, b, c]) else { return 0 };
    slots[usize::from(slot::EFFECT)] = answer;
    if !matches!(effect, Effect::Call(_)) {
        point_to_mutable(slots, performer.columns);
    }
    1
}

unsafe extern "C" fn refill(slots: *mut u32, fuel: i32, cell: u32) -> u32 {
    // SAFETY: Only generated code calls this.
    let context = unsafe { context(slots) };
    let before = if context.spent.0 == cell { context.spent.1 } else { 0 };
    context.spent = (cell, before.saturating_add(STEPS_PER_FILL.saturating_sub_signed(fuel)));
    u32::from(context.spent.1 <= context.loop_steps && (context.keep_going)())
}
