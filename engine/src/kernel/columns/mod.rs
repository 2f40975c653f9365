//! A copy of a script's state as plain words, so that compiled code touches no Rhai value.
//!
//! Each [binding](super::bindings) has a column. `update` and `draw` change the copy, and it is
//! written back only when they have run to their end: until then the interpreter can start over.

mod change;
mod fill;
mod restore;
mod storage;

pub(crate) use fill::BindError;
pub(super) use restore::flat_value;
pub(super) use storage::{Columns, bits_of};
