//! The batch executor's memory, and the one loop that every operation runs in.

use core::cell::Cell;

use crate::kernel::op_table::{LaneLoop, MAX_OPERANDS};

/// The lanes in a chunk, which is what one vector instruction or two can work on. A register is a
/// few chunks, and a value that is the same in all lanes is only one.
pub(super) const CHUNK_LANES: usize = 8;

pub(super) type Chunk = [u32; CHUNK_LANES];

/// A place in the executor's memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct ChunkAddress {
    pub first: u16,
    /// 1 for a register. 0 for a value that all lanes share, whose one chunk is read again and again.
    pub stride: u16,
}

impl ChunkAddress {
    #[inline(always)]
    pub fn chunk(self, number: usize) -> usize {
        usize::from(self.first) + number * usize::from(self.stride)
    }
}

/// One instruction's loop over the first `chunks` chunks of its registers. `to` may be one of the
/// operands.
pub(super) struct ChunkLoop<'a> {
    pub memory: &'a mut [Chunk],
    pub to: ChunkAddress,
    pub from: [ChunkAddress; MAX_OPERANDS],
    pub chunks: usize,
}

impl LaneLoop for ChunkLoop<'_> {
    #[inline(never)]
    fn run<const N: usize>(self, value: impl Fn([u32; N]) -> u32) {
        let Self { memory, to, from, chunks } = self;
        let words = Cell::from_mut(memory.as_flattened_mut()).as_slice_of_cells();
        let memory = words.as_chunks::<CHUNK_LANES>().0;
        for (chunk, results) in memory[usize::from(to.first)..][..chunks].iter().enumerate() {
            // Copies cannot overlap the results, which frees the loop to vectorise.
            let operands: [_; N] = core::array::from_fn(|at| memory[from[at].chunk(chunk)].clone());
            for lane in 0..CHUNK_LANES {
                results[lane].set(value(core::array::from_fn(|at| operands[at][lane].get())));
            }
        }
    }
}
