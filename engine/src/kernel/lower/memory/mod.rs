//! Values that live in columns: the fields of `this`, constant arrays and maps, and local copies.
//!
//! Nothing else in lowering can reach the bindings. So every read is recorded as something that the
//! code relies on, and every write is first checked against the values that are borrowed.

mod copies;
mod drawing;
mod read;
mod write;

use alloc::vec::Vec;

use super::value::Value;
use crate::kernel::bindings::{BindingKind, Bindings, Owner, ScriptValues};
use crate::kernel::request::CompileRequest;

pub(super) struct Memory<'a> {
    bindings: &'a mut Bindings,
    /// What the script holds now, which decides the kind of each new binding.
    values: ScriptValues<'a>,
    /// True for `pixel`, whose cores share the columns.
    is_read_only: bool,
    /// Oldest first.
    borrows: Vec<Borrow>,
    /// The fields of `this` that are sure to have been assigned by this point of the hook.
    set_fields: Vec<usize>,
}

/// A value that Rhai would have copied, but that still points into a binding. See [`copies`].
struct Borrow {
    binding: usize,
    /// The variable that has the value. `None` for a temporary, which cannot be given a copy.
    holder: Option<Owner>,
}

/// How many borrows there were at some point, for [`Memory::release`].
#[derive(Clone, Copy)]
pub(super) struct BorrowMark(usize);

/// Identifies a variable by the address of its declaration in the syntax tree, which is the same in
/// every attempt.
pub(super) fn owner_at<T>(declaration: &T) -> Owner {
    Owner::Variable(core::ptr::from_ref(declaration).addr())
}

impl<'a> Memory<'a> {
    pub fn new(request: &CompileRequest<'a>, bindings: &'a mut Bindings) -> Self {
        Self {
            bindings,
            values: request.state,
            is_read_only: request.is_pixel,
            borrows: Vec::new(),
            set_fields: Vec::new(),
        }
    }

    /// False if this attempt has relied on something that then turned out to be untrue.
    pub fn is_settled(&self) -> bool {
        self.bindings.is_settled
    }

    pub fn has_too_many_bindings(&self) -> bool {
        self.bindings.len() > Bindings::MAX_COUNT
    }

    pub fn holds_arrays(&self, binding: usize) -> bool {
        self.bindings[binding].kind == BindingKind::Array
    }

    pub fn holds_maps(&self, binding: usize) -> bool {
        self.bindings[binding].kind == BindingKind::Map
    }

    /// Whether a value is an array, in memory or not.
    pub fn is_array(&self, value: &Value) -> bool {
        match *value {
            Value::Data { binding, .. } => self.holds_arrays(binding),
            _ => matches!(value, Value::List(_)),
        }
    }
}
