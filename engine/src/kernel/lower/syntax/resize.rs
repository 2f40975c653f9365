//! The methods that change an array's length.

use crate::kernel::bindings::Owner;
use crate::kernel::graph::Id;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::indexing;
use crate::kernel::lower::value::{Lowered, Range, Value};
use crate::kernel::op_table::Op;

pub(super) fn resizes(name: &str) -> bool {
    matches!(
        name,
        "push" | "append" | "insert" | "pad" | "pop" | "shift" | "remove" | "truncate" | "clear"
    )
}

impl Lowerer<'_> {
    /// Lowers a method for which [`resizes`] is true, on the array in row `row` of the binding
    /// `array`.
    pub(super) fn resize(
        &mut self,
        name: &str,
        array: usize,
        row: Id,
        arguments: &[Value],
    ) -> Lowered {
        self.holding(arguments, |this| this.memory.claim(array))?;
        let (length, one) =
            (self.memory.array_span(&mut self.graph, array, row).1, self.graph.constant(1));
        match (name, arguments) {
            ("push", [value]) => self.memory.insert(&mut self.graph, array, row, length, value)?,
            ("insert", [index, value]) => {
                let (place, _) = indexing::locate(&mut self.graph, index.clone(), length)?;
                let place = self.graph.op(Op::IntClamp, &[place, Id::FALSE, length]);
                self.memory.insert(&mut self.graph, array, row, place, value)?
            }
            ("append", [more]) if self.memory.is_array(more) => {
                self.iterate(None, more.clone(), &|this, element, _| {
                    this.resize("push", array, row, &[element]).map(drop)
                })?;
            }
            ("pad", [wanted, value]) => {
                let wanted = wanted.clone().into_int(&mut self.graph)?;
                let end = self.graph.op(Op::IntMax, &[wanted, length]);
                self.memory.set_length(&mut self.graph, array, row, end)?;
                let added = Range { start: length, end, is_inclusive: false, step: 1 };
                self.count(None, added, &|this, place, _| {
                    this.memory.store_element(&mut this.graph, array, row, place, value.clone())
                })?;
            }
            ("truncate", [wanted]) => {
                let wanted = wanted.clone().into_int(&mut self.graph)?;
                let kept = self.graph.op(Op::IntClamp, &[wanted, Id::FALSE, length]);
                self.memory.set_length(&mut self.graph, array, row, kept)?
            }
            ("clear", []) => self.memory.set_length(&mut self.graph, array, row, Id::FALSE)?,
            ("pop", []) => {
                let last = self.graph.op(Op::IntSubtract, &[Id::FALSE, one]);
                return self.remove(array, row, Value::Int(last), length);
            }
            ("shift", []) => return self.remove(array, row, Value::Int(Id::FALSE), length),
            ("remove", [index]) => return self.remove(array, row, index.clone(), length),
            _ => return decline(alloc::format!("it calls `{name}` with unusual arguments")),
        }
        Ok(Value::Unit)
    }

    /// `array += value`, which appends an array and pushes anything else.
    pub(super) fn extend(&mut self, array: usize, row: Id, value: Value) -> Lowered {
        let value = value.present(&mut self.graph);
        let name = if self.memory.is_array(&value) { "append" } else { "push" };
        self.resize(name, array, row, &[value])
    }

    /// Gives the element, or `()` if there is none.
    fn remove(&mut self, array: usize, row: Id, index: Value, length: Id) -> Lowered {
        let (place, is_outside) = indexing::locate(&mut self.graph, index, length)?;
        self.branch(is_outside, &mut |_| Ok(Value::Unit), &mut |this| {
            let mut element = this.memory.element(&mut this.graph, array, row, place)?;
            if let Value::Data { .. } = element {
                element = this.memory.keep(&mut this.graph, Owner::Removed(array), element)?;
            }
            let change = this.graph.constant(-1);
            this.memory.splice(&mut this.graph, array, row, place, change).map(|()| element)
        })
    }
}
