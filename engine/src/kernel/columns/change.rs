//! Resizing and copying arrays and maps. What grows fails if `has_room` refuses the bytes.

use super::storage::{Columns, grow};
use crate::kernel::bindings::{BindingKind, Bindings};
use crate::kernel::word::Word;

impl Columns {
    /// Puts `change` blank elements into an array, or takes elements out if that is negative.
    ///
    /// The elements of all a binding's arrays share one column, and only the array that comes last
    /// in it can change length in place. Any other is first copied to the end. Returns `None` if
    /// the heap has no room.
    pub fn splice(
        &mut self,
        bindings: &Bindings,
        (array, row): (usize, usize),
        at: usize,
        change: i32,
        has_room: &dyn Fn(usize) -> bool,
    ) -> Option<()> {
        let (elements, (mut first, length)) = (bindings[array].children[0], self.span(array, row));
        let (rows, added) = (self.rows(bindings, elements), change.max(0) as usize);
        if first + length != rows && change != 0 {
            self.reserve(bindings, elements, length, has_room)?;
            self.each_part(bindings, elements, &mut |column, words| {
                if length > 0 {
                    column.extend_from_within(first * words..(first + length) * words);
                }
            });
            first = rows;
        }
        if change > 0 {
            self.reserve(bindings, elements, added, has_room)?;
            self.insert_rows(bindings, elements, first + at, added);
        } else if change < 0 {
            let gone = first + at..first + at + change.unsigned_abs() as usize;
            self.each_part(bindings, elements, &mut |column, words| {
                column.drain(gone.start * words..gone.end * words);
            });
        }
        let length = (length as u32).wrapping_add_signed(change);
        self.0[array][2 * row..][..2].copy_from_slice(&[first as u32, length]);
        Some(())
    }

    /// A fast way for the commonest [`Self::splice`]: adding one number or bool to the end of the
    /// last array, within the column's capacity. In any other case it does nothing and returns
    /// false.
    pub fn try_push(
        &mut self,
        bindings: &Bindings,
        (array, row): (usize, usize),
        at: usize,
    ) -> bool {
        let (elements, (first, length)) = (bindings[array].children[0], self.span(array, row));
        let column = &mut self.0[elements];
        let is_simple = matches!(
            bindings[elements].kind,
            BindingKind::Int | BindingKind::Float | BindingKind::Bool
        ) && at == length
            && first + length == column.len()
            && column.len() < column.capacity();
        if is_simple {
            column.push(0);
            self.0[array][2 * row + 1] += 1;
        }
        is_simple
    }

    /// Makes one row a copy of another, with all that is in it.
    pub fn copy(
        &mut self,
        bindings: &Bindings,
        (to, to_row): (usize, usize),
        (from, from_row): (usize, usize),
        has_room: &dyn Fn(usize) -> bool,
    ) -> Option<()> {
        match &bindings[from].kind {
            BindingKind::Map => {
                bindings.fields(to).zip(bindings.fields(from)).try_for_each(|(to, from)| {
                    self.copy(bindings, (to, to_row), (from, from_row), has_room)
                })
            }
            BindingKind::Array => {
                let ((_, old), (_, length)) = (self.span(to, to_row), self.span(from, from_row));
                let change = length as i32 - old as i32;
                self.splice(bindings, (to, to_row), old.min(length), change, has_room)?;
                let (to_first, from_first) = (self.span(to, to_row).0, self.span(from, from_row).0);
                let [to, from] = [to, from].map(|array| bindings[array].children[0]);
                if matches!(
                    bindings[to].kind,
                    BindingKind::Int | BindingKind::Float | BindingKind::Bool
                ) && let (Ok([to, from]), 1..) = (self.0.get_disjoint_mut([to, from]), length)
                {
                    to[to_first..][..length].copy_from_slice(&from[from_first..][..length]);
                    return Some(());
                }
                (0..length).try_for_each(|at| {
                    self.copy(bindings, (to, to_first + at), (from, from_first + at), has_room)
                })
            }
            kind => {
                let words = &self.0[from][from_row * kind.words()..];
                let number = match kind {
                    BindingKind::Number => [words[0], words[1]],
                    _ => [(*kind == BindingKind::Int).into_bits(), words[0]],
                };
                let count = bindings[to].kind.words();
                self.0[to][to_row * count..][..count].copy_from_slice(&number[2 - count..]);
                Some(())
            }
        }
    }

    fn reserve(
        &mut self,
        bindings: &Bindings,
        binding: usize,
        rows: usize,
        has_room: &dyn Fn(usize) -> bool,
    ) -> Option<()> {
        let mut fits = true;
        self.each_part(bindings, binding, &mut |column, words| {
            fits = fits && grow(column, rows.saturating_mul(words), has_room);
        });
        fits.then_some(())
    }
}
