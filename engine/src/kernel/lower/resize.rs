//! The functions that change an array's length.

use super::lowerer::{Lowered, Lowerer};
use super::value::{Range, Value};
use crate::kernel::bindings::{BindingKind, Owner};
use crate::kernel::effect::Effect;
use crate::kernel::graph::Id;
use crate::kernel::op_table::Op;

pub(super) fn resizes(name: &str) -> bool {
    matches!(
        name,
        "push" | "append" | "insert" | "pad" | "pop" | "shift" | "remove" | "truncate" | "clear"
    )
}

impl Lowerer<'_> {
    /// Calls one of those on a row of a binding of arrays.
    pub fn resize(&mut self, name: &str, array: usize, row: Id, arguments: &[Value]) -> Lowered {
        self.holding(arguments, |this| this.claim(array))?;
        let (length, one) = (self.array_span(array, row).1, self.graph.constant(1));
        match (name, arguments) {
            ("push", [value]) => self.insert(array, row, length, value)?,
            ("insert", [index, value]) => {
                let (place, _) = self.locate(index.clone(), length)?;
                let place = self.graph.op(Op::IntClamp, &[place, Id::FALSE, length]);
                self.insert(array, row, place, value)?
            }
            ("append", [more]) if self.is_array(more) => {
                self.iterate(None, more.clone(), &|this, element, _| {
                    this.resize("push", array, row, &[element]).map(drop)
                })?;
            }
            ("pad", [wanted, value]) => {
                let wanted = self.int(wanted.clone())?;
                let end = self.graph.op(Op::IntMax, &[wanted, length]);
                self.set_length(array, row, end)?;
                let added = Range { start: length, end, is_inclusive: false, step: 1 };
                self.count(None, added, &|this, place, _| {
                    this.store_element(array, row, place, value.clone())
                })?;
            }
            ("truncate", [wanted]) => {
                let wanted = self.int(wanted.clone())?;
                let kept = self.graph.op(Op::IntClamp, &[wanted, Id::FALSE, length]);
                self.set_length(array, row, kept)?
            }
            ("clear", []) => self.set_length(array, row, Id::FALSE)?,
            ("pop", []) => {
                let last = self.graph.op(Op::IntSubtract, &[Id::FALSE, one]);
                return self.remove(array, row, Value::Int(last), length);
            }
            ("shift", []) => return self.remove(array, row, Value::Int(Id::FALSE), length),
            ("remove", [index]) => return self.remove(array, row, index.clone(), length),
            _ => return self.decline(alloc::format!("it calls `{name}` with unusual arguments")),
        }
        Ok(Value::Unit)
    }

    /// `array += value`, which appends an array and pushes anything else.
    pub fn extend(&mut self, array: usize, row: Id, value: Value) -> Lowered {
        let value = self.present(value);
        let name = if self.is_array(&value) { "append" } else { "push" };
        self.resize(name, array, row, &[value])
    }

    pub fn is_array(&self, value: &Value) -> bool {
        match *value {
            Value::Data { binding, .. } => self.bindings[binding].kind == BindingKind::Array,
            _ => matches!(value, Value::List(_)),
        }
    }

    /// Any new elements are blank, and must be stored next.
    pub fn set_length(&mut self, array: usize, row: Id, wanted: Id) -> Lowered<()> {
        let length = self.array_span(array, row).1;
        let place = self.graph.op(Op::IntMin, &[wanted, length]);
        let change = self.graph.op(Op::IntSubtract, &[wanted, length]);
        self.splice(array, row, place, change)
    }

    fn splice(&mut self, array: usize, row: Id, place: Id, change: Id) -> Lowered<()> {
        self.complete(array)?;
        self.bindings.mark_written(array);
        self.perform(Effect::Splice(array as u16), &[row, place, change]);
        Ok(())
    }

    fn insert(&mut self, array: usize, row: Id, place: Id, value: &Value) -> Lowered<()> {
        let one = self.graph.constant(1);
        self.splice(array, row, place, one)?;
        self.store_element(array, row, place, value.clone())
    }

    /// Gives the element, or `()` if there is none.
    fn remove(&mut self, array: usize, row: Id, index: Value, length: Id) -> Lowered {
        let (place, is_outside) = self.locate(index, length)?;
        self.branch(is_outside, &mut |_| Ok(Value::Unit), &mut |this| {
            let mut element = this.element(array, row, place)?;
            if let Value::Data { .. } = element {
                element = this.keep(Owner::Removed(array), element)?;
            }
            let change = this.graph.constant(-1);
            this.splice(array, row, place, change).map(|()| element)
        })
    }
}
