//! What compiled code does besides computing: failing, writing and drawing.

use alloc::vec::Vec;

use rhai::Dynamic;

use super::bindings::{BindingKind, Bindings};
use super::columns::{Columns, bits_of, flat_value};
use super::environment::Environment;
use super::op_table::MAX_OPERANDS;
use super::program::Line;
use super::word::Tables;

/// The most arguments that a built-in takes.
pub(crate) const MAX_ARGUMENTS: usize = 7;

/// Something that compiled code does in order, and only in the lanes that reach it. The numbers are
/// bindings, unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
    /// Hands over to the interpreter.
    Fail,
    /// Writes a word to a column. The operands are the offset and the word.
    Store(u16),
    /// Inserts or removes elements. The operands are the array's row, the index in it, and the
    /// change in its length.
    Splice(u16),
    /// Copies a row of the second binding, with all that it holds, over a row of the first. The
    /// operands are the row to write and the row to read.
    Copy(u16, u16),
    /// Makes the [`DrawCall`] with this index, and gives what that returns.
    Call(u16),
}

impl Effect {
    pub fn arity(self) -> usize {
        match self {
            Self::Fail | Self::Call(_) => 0,
            Self::Store(_) | Self::Copy(..) => 2,
            Self::Splice(_) => 3,
        }
    }
}

/// One place where the script calls a built-in that draws, or asks about the picture or the font.
#[derive(Debug)]
pub(super) struct DrawCall {
    pub builtin: usize,
    pub line: Line,
    pub arguments: Vec<DrawArgument>,
}

/// How to make the Rhai value of an argument. Before the call, the code stores argument `n` in
/// words `2n` and `2n + 1` of the column [`Bindings::ARGUMENTS`].
#[derive(Debug)]
pub(super) enum DrawArgument {
    /// It was known while compiling, and has no words.
    Fixed(Dynamic),
    /// Its words are the value, laid out as a row of this kind.
    Flat(BindingKind),
    /// An array or a map. Its word is the number of a row of this binding.
    Data(usize),
}

/// Carries out effects, for any executor.
pub(super) struct Performer<'a> {
    pub bindings: &'a Bindings,
    pub columns: &'a mut Columns,
    pub tables: &'a Tables,
    pub calls: &'a [DrawCall],
    pub environment: &'a dyn Environment,
}

impl Performer<'_> {
    /// Returns the effect's result, or `None` if the code must stop and hand over to the
    /// interpreter.
    pub fn perform(&mut self, effect: Effect, [a, b, c]: [u32; MAX_OPERANDS]) -> Option<u32> {
        let (bindings, has_room) = (self.bindings, &|bytes| self.environment.has_room(bytes));
        let row = |binding: u16, row: u32| (usize::from(binding), row as usize);
        match effect {
            Effect::Fail => return None,
            Effect::Store(column) => {
                *self.columns.0[usize::from(column)].get_mut(a as usize)? = b;
                return Some(0);
            }
            Effect::Splice(array)
                if c == 1 && self.columns.try_push(bindings, row(array, a), b as usize) =>
            {
                return Some(0);
            }
            Effect::Splice(array) => {
                self.columns.splice(bindings, row(array, a), b as usize, c as i32, has_room)?
            }
            Effect::Copy(to, from) => {
                self.columns.copy(bindings, row(to, a), row(from, b), has_room)?
            }
            Effect::Call(call) => return self.call(&self.calls[usize::from(call)]),
        }
        // A splice or a copy can take as long as thousands of steps, so the time is checked after
        // each.
        self.environment.keep_going().then_some(0)
    }

    fn call(&self, call: &DrawCall) -> Option<u32> {
        let mut values = heapless::Vec::<Dynamic, MAX_ARGUMENTS>::new();
        let words = self.columns.0[Bindings::ARGUMENTS].as_chunks::<2>().0;
        for (argument, words) in call.arguments.iter().zip(words) {
            let value = match argument {
                DrawArgument::Fixed(value) => value.clone(),
                DrawArgument::Flat(kind) => flat_value(kind, words, self.tables),
                &DrawArgument::Data(binding) => {
                    if !self
                        .environment
                        .has_room(self.columns.restored_bytes(self.bindings, binding))
                    {
                        return None;
                    }
                    let (mut value, row) = (Dynamic::UNIT, (binding, words[0] as usize));
                    self.columns.restore(self.bindings, self.tables, row, &mut value, true);
                    value
                }
            };
            values.push(value).ok()?;
        }
        self.environment.call(call.builtin, &values, call.line).map(|answer| bits_of(&answer))
    }
}
