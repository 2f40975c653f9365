//! Declaring and finding the script's variables.

use rhai::{Expr, ImmutableString};

use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::memory::owner_at;
use crate::kernel::lower::value::{Lowered, Value};

impl<'a> Lowerer<'a> {
    /// Declares one of the script's variables.
    pub(super) fn define(&mut self, name: &'a ImmutableString, value: Value) -> Lowered<()> {
        let value = self.memory.copy_for(&mut self.graph, owner_at(name), value)?;
        self.memory.borrow(&value, Some(owner_at(name)));
        self.calls.declare(Some(name), value);
        Ok(())
    }

    /// Declares a `const` of a function. Only the interpreter can tell which changes to it are errors.
    pub(super) fn define_constant(
        &mut self,
        name: &'a ImmutableString,
        value: Value,
    ) -> Lowered<()> {
        if self.memory.has_own_binding(owner_at(name)) {
            return decline("it changes a `const`, or what that is a copy of; use `let`");
        }
        self.define(name, value)
    }

    /// The slot of the variable that an expression names. Anything else declines the hook.
    pub(super) fn slot(&self, variable: &Expr) -> Lowered<usize> {
        let Expr::Variable(parts, ..) = variable else {
            return decline("it assigns to `this` itself");
        };
        let slot = self.calls.find(&parts.1);
        slot.map_or_else(
            || decline("it uses a closure or a function as a value; a `for` loop would compile"),
            Ok,
        )
    }

    /// Ends this attempt, so that the next gives a variable a copy of its array or map to change.
    pub(super) fn make_owner_of<T>(&mut self, variable: &Expr) -> Lowered<T> {
        match self.calls.name(self.slot(variable)?) {
            Some(name) => self.memory.make_owner(owner_at(name)),
            None => self.graph.fail(),
        }
    }

    /// Must come before a change through a chain that starts at `root`. See `Memory::stop_borrowing`.
    pub(super) fn stop_borrowing(&mut self, root: &Expr) -> Lowered<()> {
        let Expr::Variable(..) = root else { return Ok(()) };
        let name = self.calls.name(self.slot(root)?);
        name.map_or(Ok(()), |name| self.memory.stop_borrowing(owner_at(name)))
    }
}
