//! A copy of a script's state as plain words, so that compiled code touches no Rhai value.
//!
//! Each [binding](super::bindings) has a column. `update` and `draw` change the copy, and it is
//! written back only when they have run to their end: until then the interpreter can start over.

mod change;
mod fill;
mod restore;

use alloc::vec::Vec;
use core::iter;

use rhai::Dynamic;

use super::bindings::{BindingKind, Bindings};
use super::word::Word;
pub(crate) use fill::BindError;
pub(super) use restore::flat_value;

#[derive(Default)]
pub(super) struct Columns(pub Vec<Vec<u32>>);

impl Columns {
    fn span(&self, array: usize, row: usize) -> (usize, usize) {
        (self.0[array][2 * row] as usize, self.0[array][2 * row + 1] as usize)
    }

    fn rows(&self, bindings: &Bindings, binding: usize) -> usize {
        self.0[binding].len() / bindings[binding].kind.words()
    }

    /// Calls `each` with the columns that a row is spread over, and its words in them.
    fn each_part(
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

    fn insert_rows(&mut self, bindings: &Bindings, binding: usize, at: usize, count: usize) {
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
fn grow(column: &mut Vec<u32>, words: usize, has_room: &dyn Fn(usize) -> bool) -> bool {
    let needed = column.len().saturating_add(words);
    let capacity = needed.max(column.capacity() * 3 / 2);
    needed <= column.capacity()
        || has_room(capacity.saturating_mul(size_of::<u32>()))
            && column.try_reserve_exact(capacity - column.len()).is_ok()
}

/// The word for a float, an int or a bool.
pub(super) fn bits_of(value: &Dynamic) -> u32 {
    let float = value.as_float().map(Word::into_bits);
    let int = || value.as_int().map(Word::into_bits);
    float.or_else(|_| int()).or_else(|_| value.as_bool().map(Word::into_bits)).unwrap_or(0)
}
