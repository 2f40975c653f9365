//! Gives every value a place in memory.
//!
//! The batch executor's registers are arrays in memory, so there is nowhere to spill to. Code that
//! needs many gets narrower ones instead, and shades fewer pixels at a time.

use alloc::vec;
use alloc::vec::Vec;

use super::lanes::{CHUNK_LANES, Chunk, ChunkAddress};
use crate::kernel::graph::{Graph, Id, Rate};
use crate::kernel::tape::{Instruction, Stages};

/// Wider batches save little more on dispatch, and make more lanes wait for the slowest in a loop.
const MAX_LANES: usize = 64;

const FOR_EVER: usize = usize::MAX;

#[derive(Debug)]
pub(super) struct BatchTape {
    pub stages: Stages<ChunkAddress>,
    /// For each result of the row stage: its register, with a row in each lane, and the chunk to
    /// which one row's lane is copied so that all that row's pixels can read it.
    pub row_values: Vec<(ChunkAddress, ChunkAddress)>,
    pub color: ChunkAddress,
    /// `None` if no pixel can fail.
    pub fault: Option<ChunkAddress>,
    pub steps: u32,
    register_chunks: usize,
    pub memory_chunks: usize,
}

impl BatchTape {
    pub fn lanes(&self) -> usize {
        self.register_chunks * CHUNK_LANES
    }
}

/// `None` if the values do not fit in `budget_bytes`, even with registers of one chunk.
pub(super) fn allocate(
    graph: &Graph,
    stages: Stages<Id>,
    budget_bytes: usize,
) -> Option<BatchTape> {
    let (registers, register_count) = assign_registers(graph, &stages);

    let pixel_reads =
        stages.pixel.iter().flat_map(Instruction::read).chain([&graph.color, &graph.fault]);
    let mut row_values: Vec<Id> =
        pixel_reads.copied().filter(|&id| graph[id].rate == Rate::Row).collect();
    crate::sort::by_key(&mut row_values, |&value| value);
    row_values.dedup();
    let mut shared = vec![None; graph.len()];
    let frame_values = stages.frame.iter().filter_map(Instruction::written);
    for (first, id) in (0..).zip(frame_values.chain(row_values.iter().copied())) {
        shared[id.index()] = Some(ChunkAddress { first, stride: 0 });
    }
    let shared_count = stages.frame.len() + row_values.len();

    let budget_chunks = (budget_bytes / size_of::<Chunk>()).min(u16::MAX.into());
    let affordable = budget_chunks.checked_sub(shared_count)? / register_count.max(1);
    let register_chunks =
        Some(affordable.min(MAX_LANES / CHUNK_LANES)).filter(|&chunks| chunks > 0)?;

    let register = |id: Id| {
        let first = shared_count + registers[id.index()]? * register_chunks;
        Some(ChunkAddress { first: first as u16, stride: 1 })
    };
    // A result of the row stage is written to a register, but the pixel stage reads its shared
    // chunk.
    let early = |id: Id| register(id).or(shared[id.index()]).unwrap_or_default();
    let late = |id: Id| shared[id.index()].or(register(id)).unwrap_or_default();
    let place = |stage: Vec<Instruction<Id>>, address: &dyn Fn(Id) -> ChunkAddress| {
        stage.iter().map(|instruction| instruction.rename(address)).collect()
    };
    Some(BatchTape {
        stages: Stages {
            frame: place(stages.frame, &early),
            col: place(stages.col, &early),
            row: place(stages.row, &early),
            pixel: place(stages.pixel, &late),
        },
        row_values: row_values.iter().map(|&id| (early(id), late(id))).collect(),
        color: late(graph.color),
        fault: (graph.fault != Id::FALSE).then(|| late(graph.fault)),
        steps: graph.steps,
        register_chunks,
        memory_chunks: shared_count + register_count * register_chunks,
    })
}

/// A linear scan over the column, row and pixel stages. Returns each node's register, and how many
/// there are.
fn assign_registers(graph: &Graph, stages: &Stages<Id>) -> (Vec<Option<usize>>, usize) {
    let last_reads = last_reads(graph, stages);
    let mut registers = vec![None; graph.len()];
    let mut busy_until: Vec<usize> = Vec::new();
    for (now, instruction) in in_order(stages) {
        let Some(id) = instruction.written().filter(|id| registers[id.index()].is_none()) else {
            continue;
        };
        let register = busy_until.iter().position(|&until| until <= now).unwrap_or_else(|| {
            busy_until.push(0);
            busy_until.len() - 1
        });
        busy_until[register] = last_reads[id.index()];
        registers[id.index()] = Some(register);
    }
    (registers, busy_until.len())
}

fn in_order(stages: &Stages<Id>) -> impl Iterator<Item = (usize, &Instruction<Id>)> {
    stages.col.iter().chain(&stages.row).chain(&stages.pixel).enumerate()
}

/// For each node, the last moment at which its register must be intact.
fn last_reads(graph: &Graph, stages: &Stages<Id>) -> Vec<usize> {
    let pixel_start = stages.col.len() + stages.row.len();
    let mut born = vec![FOR_EVER; graph.len()];
    let mut last = vec![0; graph.len()];
    for (now, instruction) in in_order(stages) {
        for &id in instruction.read().iter().chain(&instruction.written()) {
            born[id.index()] = born[id.index()].min(now);
            // A result of an earlier stage must last through every run of the pixel stage.
            let is_hoisted = now >= pixel_start && graph[id].rate != Rate::Pixel;
            last[id.index()] = if is_hoisted { FOR_EVER } else { now };
        }
        if let Instruction::Repeat { target, .. } = instruction {
            // What came from before the loop and was used in it is needed in the next pass too.
            let start = pixel_start + usize::from(*target);
            for (_, last) in
                born.iter().zip(&mut last).filter(|(born, last)| **born < start && **last >= start)
            {
                *last = now.max(*last);
            }
        }
    }
    last[graph.color.index()] = FOR_EVER;
    last[graph.fault.index()] = FOR_EVER;
    last
}
