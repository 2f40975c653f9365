//! Copies arrays and maps only where a script could tell.
//!
//! Rhai copies an array or a map whenever it is assigned or passed. Here a variable only *borrows* it,
//! which is the same unless either side is then changed. When lowering reaches such a change, it makes
//! the variable the *owner* of a binding and starts again. The next attempt copies the value there.

use super::{Borrow, BorrowMark, Memory};
use crate::kernel::bindings::{Owner, Path};
use crate::kernel::graph::Id;
use crate::kernel::lower::builder::GraphBuilder;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::value::{Lowered, Value};

impl Memory<'_> {
    /// Whether an earlier attempt has found that this variable needs a copy of its own.
    pub fn has_own_binding(&self, owner: Owner) -> bool {
        self.bindings.find(&Path::Local(owner)).is_some()
    }

    /// A copy of the value if the owner needs one, and otherwise the value.
    pub fn copy_for(&mut self, graph: &mut GraphBuilder, owner: Owner, value: Value) -> Lowered {
        let holds_values = matches!(
            value.as_maybe().1,
            Some(Value::Data { .. } | Value::List(_) | Value::Record(_))
        );
        if !holds_values || !self.has_own_binding(owner) {
            return Ok(value);
        }
        self.keep(graph, owner, value)
    }

    /// Stores the value in the owner's own binding.
    pub fn keep(&mut self, graph: &mut GraphBuilder, owner: Owner, value: Value) -> Lowered {
        let binding = self.bindings.bind(Path::Local(owner), self.values);
        self.store(graph, binding, Id::FALSE, value)?;
        Ok(Value::Data { binding, instance: Id::FALSE })
    }

    /// The owner's own binding, if the value is the one that is kept there.
    pub fn own_binding(&self, owner: Owner, value: &Value) -> Option<usize> {
        let own = self.bindings.find(&Path::Local(owner));
        own.filter(|&own| matches!(*value, Value::Data { binding, .. } if binding == own))
    }

    /// Notes that an array or a map must not change while this value points into it. `holder` is
    /// the variable that has it, or `None` for a temporary. Other values are ignored.
    pub fn borrow(&mut self, value: &Value, holder: Option<Owner>) {
        let is_own = holder.is_some_and(|owner| self.own_binding(owner, value).is_some());
        if let (Some(&Value::Data { binding, .. }), false) = (value.as_maybe().1, is_own) {
            self.borrows.push(Borrow { binding, holder });
        }
    }

    /// Borrows temporaries that are waiting to be used, until the mark is released.
    pub fn hold(&mut self, values: &[Value]) -> BorrowMark {
        let mark = self.mark();
        values.iter().for_each(|value| self.borrow(value, None));
        mark
    }

    pub fn mark(&self) -> BorrowMark {
        BorrowMark(self.borrows.len())
    }

    /// Ends the borrows that have begun since the mark.
    pub fn release(&mut self, mark: BorrowMark) {
        self.borrows.truncate(mark.0);
    }

    /// Must come before a change through a variable: if it only borrows its value, it gets a copy.
    /// [`Self::claim`] would do that too, but only after giving one to each later borrower.
    pub fn stop_borrowing(&mut self, owner: Owner) -> Lowered<()> {
        let is_borrower = self.borrows.iter().any(|borrow| borrow.holder == Some(owner));
        if is_borrower && !self.is_read_only { self.make_owner(owner) } else { Ok(()) }
    }

    /// Must come before any change to a binding. If a variable borrows what would change, this ends
    /// the attempt so that the next gives it a copy. If a temporary does, it declines the hook.
    pub fn claim(&mut self, binding: usize) -> Lowered<()> {
        if self.is_read_only {
            return decline("it changes an array or a map that it did not write out itself");
        }
        let is_affected = |borrow: &&Borrow| self.bindings.overlap(borrow.binding, binding);
        match self.borrows.iter().rev().find(is_affected).map(|borrow| borrow.holder) {
            None => Ok(()),
            Some(Some(owner)) => self.make_owner(owner),
            Some(None) => decline(
                "it changes an array or a map while it holds a part of it; put that part in a `let` first",
            ),
        }
    }

    /// Ends this attempt, so that in the next the variable has a binding of its own. If it had one
    /// already, another attempt would not help, and the hook is declined.
    pub fn make_owner<T>(&mut self, owner: Owner) -> Lowered<T> {
        if self.is_read_only {
            return decline("it grows an array, or changes a map or a nested array");
        }
        self.bindings.is_settled &= self.has_own_binding(owner);
        self.bindings.bind(Path::Local(owner), self.values);
        decline("a variable is an array or a map only some of the time")
    }
}
