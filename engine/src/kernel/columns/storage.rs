//! The columns' words, and how rows are laid out in them.

use alloc::vec::Vec;
use core::iter;

use rhai::Dynamic;

use crate::kernel::bindings::{BindingKind, Bindings};
use crate::kernel::word::Word;

/// One list of words for each binding, at the binding's index.
#[derive(Default)]
pub(in crate::kernel) struct Columns(pub Vec<Vec<u32>>);

impl Columns {
    /// The row of an array's first element, and its length.
    pub(super) fn span(&self, array: usize, row: usize) -> (usize, usize) {
        (self.0[array][2 * row] as usize, self.0[array][2 * row + 1] as usize)
    }

    pub(super) fn rows(&self, bindings: &Bindings, binding: usize) -> usize {
        self.0[binding].len() / bindings[binding].kind.words()
    }

    /// Calls `each` with every column that a row of the binding has words in, and how many it has
    /// there. For a map, those are its own column and its fields'.
    pub(super) fn each_part(
        &mut self,
        bindings: &Bindings,
        binding: usize,
        each: &mut dyn FnMut(&mut Vec<u32>, usize),
    ) {
        let facts = &bindings[binding];
        each(&mut self.0[binding], facts.kind.words());
        if facts.kind == BindingKind::Map {
            facts.children.iter().for_each(|&field| self.each_part(bindings, field, each));
        }
    }

    /// Inserts `count` rows of zeros before row `at`.
    pub(super) fn insert_rows(
        &mut self,
        bindings: &Bindings,
        binding: usize,
        at: usize,
        count: usize,
    ) {
        self.each_part(bindings, binding, &mut |column, words| {
            let end = column.len();
            column.extend(iter::repeat_n(0, count * words));
            if at * words < end {
                column.copy_within(at * words..end, (at + count) * words);
                column[at * words..][..count * words].fill(0);
            }
        });
    }
}

/// Makes room for more words, if the heap has it.
#[inline(always)]
pub(super) fn grow(column: &mut Vec<u32>, words: usize, has_room: &dyn Fn(usize) -> bool) -> bool {
    let needed = column.len().saturating_add(words);
    let capacity = needed.max(column.capacity() * 3 / 2);
    needed <= column.capacity()
        || has_room(capacity.saturating_mul(size_of::<u32>()))
            && column.try_reserve_exact(capacity - column.len()).is_ok()
}

/// The word for a float, an int or a bool.
pub(in crate::kernel) fn bits_of(value: &Dynamic) -> u32 {
    let float = value.as_float().map(Word::into_bits);
    let int = || value.as_int().map(Word::into_bits);
    float.or_else(|_| int()).or_else(|_| value.as_bool().map(Word::into_bits)).unwrap_or(0)
}
