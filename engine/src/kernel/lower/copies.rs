//! Rhai copies an array or a map whenever it is assigned or passed. Here a variable only borrows
//! it, unless either side is then changed. Lowering finds that out as it reaches the change, and
//! starts again with the variable as the owner of a copy.

use rhai::{Expr, ImmutableString};

use super::lowerer::{Borrow, Lowered, Lowerer};
use super::value::Value;
use crate::kernel::bindings::{Owner, Path};
use crate::kernel::graph::Id;

/// Names whatever is declared at this place in the syntax tree.
pub(super) fn owner_at<T>(place: &T) -> Owner {
    Owner::Variable(core::ptr::from_ref(place).addr())
}

impl<'a> Lowerer<'a> {
    /// Declares one of the script's variables.
    pub fn define(&mut self, name: &'a ImmutableString, value: Value) -> Lowered<()> {
        let value = self.copy_for(owner_at(name), value)?;
        self.borrow(&value, Some(owner_at(name)));
        self.declare(Some(name), value);
        Ok(())
    }

    /// Declares a `const` of a function. Only the interpreter can tell which changes to it are errors.
    pub fn define_constant(&mut self, name: &'a ImmutableString, value: Value) -> Lowered<()> {
        match self.bindings.find(&Path::Local(owner_at(name))) {
            Some(_) => self.decline("it changes a `const`, or what that is a copy of; use `let`"),
            None => self.define(name, value),
        }
    }

    /// A copy of the value if the owner needs one, and otherwise the value.
    pub fn copy_for(&mut self, owner: Owner, value: Value) -> Lowered {
        let holds_values = matches!(
            value.as_maybe().1,
            Some(Value::Data { .. } | Value::List(_) | Value::Record(_))
        );
        if !holds_values || self.bindings.find(&Path::Local(owner)).is_none() {
            return Ok(value);
        }
        self.keep(owner, value)
    }

    /// Stores the value in the owner's own binding.
    pub fn keep(&mut self, owner: Owner, value: Value) -> Lowered {
        let binding = self.bindings.bind(Path::Local(owner), self.request.state);
        self.store(binding, Id::FALSE, value)?;
        Ok(Value::Data { binding, instance: Id::FALSE })
    }

    /// The binding that an owner keeps its value in, if that is what the value is.
    pub fn own_binding(&self, owner: Owner, value: &Value) -> Option<usize> {
        let own = self.bindings.find(&Path::Local(owner));
        own.filter(|&own| matches!(*value, Value::Data { binding, .. } if binding == own))
    }

    /// Notes that a value must not change until the scope ends. With no holder, it has no name and
    /// cannot be copied.
    pub fn borrow(&mut self, value: &Value, holder: Option<Owner>) {
        let is_own = holder.is_some_and(|owner| self.own_binding(owner, value).is_some());
        if let (Some(&Value::Data { binding, .. }), false) = (value.as_maybe().1, is_own) {
            self.borrows.push(Borrow { binding, holder });
        }
    }

    /// Runs `lower` while some values wait to be used.
    pub fn holding<T>(&mut self, values: &[Value], lower: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.borrows.len();
        values.iter().for_each(|value| self.borrow(value, None));
        let result = lower(self);
        self.borrows.truncate(count);
        result
    }

    /// Must come before a change through a variable. [`Self::claim`] would see to this too, but only
    /// after giving a copy to each later variable that borrows the same thing.
    pub fn stop_borrowing(&mut self, root: &Expr) -> Lowered<()> {
        let Expr::Variable(..) = root else { return Ok(()) };
        let owner = self.call.names[self.slot(root)?].map(owner_at);
        match owner.filter(|_| self.borrows.iter().any(|borrow| borrow.holder == owner)) {
            Some(owner) if !self.request.is_pixel => self.make_owner(owner),
            _ => Ok(()),
        }
    }

    /// Must come before any change to a binding.
    pub fn claim(&mut self, binding: usize) -> Lowered<()> {
        if self.request.is_pixel {
            return self.decline("it changes an array or a map that it did not write out itself");
        }
        let is_affected = |borrow: &&Borrow| self.bindings.overlap(borrow.binding, binding);
        match self.borrows.iter().rev().find(is_affected).map(|borrow| borrow.holder) {
            None => Ok(()),
            Some(Some(owner)) => self.make_owner(owner),
            Some(None) => {
                self.decline("it changes an array or a map while it holds a part of it; put that part in a `let` first")
            }
        }
    }

    /// Ends this attempt. In the next, the variable has a binding of its own.
    pub fn make_owner<T>(&mut self, owner: Owner) -> Lowered<T> {
        if self.request.is_pixel {
            return self.decline("it grows an array, or changes a map or a nested array");
        }
        self.bindings.is_settled &= self.bindings.find(&Path::Local(owner)).is_some();
        self.bindings.bind(Path::Local(owner), self.request.state);
        self.decline("a variable is an array or a map only some of the time")
    }
}
