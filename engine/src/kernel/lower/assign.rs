//! Assignment to variables, fields and elements.

use alloc::vec;
use alloc::vec::Vec;

use rhai::{BinaryExpr, Expr, OpAssignment};

use super::copies::owner_at;
use super::data::flatten;
use super::lowerer::{Lowered, Lowerer};
use super::value::Value;
use crate::kernel::bindings::{BindingKind, Bindings, Path};
use crate::kernel::graph::Id;
use crate::kernel::op_table::Op;

impl<'a> Lowerer<'a> {
    pub fn assign(
        &mut self,
        how: &OpAssignment,
        BinaryExpr { lhs, rhs }: &'a BinaryExpr,
    ) -> Lowered {
        let new = self.expr(rhs)?;
        self.visit(lhs.start_position())?;
        let Some((root, accessors)) = flatten(lhs) else {
            return self.assign_variable(lhs, how, new);
        };
        let Some((last, way)) =
            accessors.split_last().filter(|_| accessors.iter().all(|accessor| accessor.is_plain()))
        else {
            return self.decline("it assigns through a call or a `?.`");
        };
        let (holder, mut keys) = self.holding(core::slice::from_ref(&new), |this| {
            let mut keys = this.accessor_arguments(&accessors)?;
            let last_key = keys.pop().unwrap_or_default();
            Ok((this.follow(root, way, keys)?, last_key))
        })?;
        let key = match last.expr {
            Expr::Property(property, _) if !last.is_index => Value::Text(property.2.clone()),
            _ => keys.pop().unwrap_or(Value::Unit),
        };
        match (self.present(holder), root) {
            (Value::Data { binding, instance }, Expr::Variable(..) | Expr::ThisPtr(_)) => {
                self.stop_borrowing(root)?;
                let (binding, row) = self.place_in(binding, instance, key, how)?;
                self.assign_row(binding, row, how, new)
            }
            (Value::List(elements), Expr::Variable(..)) if way.is_empty() && last.is_index => {
                let slot = self.slot(root)?;
                self.assign_in_list(slot, elements, key, how, new)
            }
            (Value::List(_) | Value::Record(_), Expr::Variable(..)) => self.make_owner_of(root),
            (other, _) => self.decline(alloc::format!("it changes a part of {}", other.describe())),
        }
    }

    pub fn make_owner_of<T>(&mut self, variable: &Expr) -> Lowered<T> {
        let name = self.call.names[self.slot(variable)?];
        match name {
            Some(name) => self.make_owner(owner_at(name)),
            None => self.fail(),
        }
    }

    /// What `old` becomes.
    fn updated(&mut self, old: Value, how: &OpAssignment, new: Value) -> Lowered {
        self.position = how.position();
        match operator_of(how) {
            Some(operator) => self.operator(operator, vec![old, new]),
            None => Ok(new),
        }
    }

    fn assign_variable(&mut self, variable: &Expr, how: &OpAssignment, new: Value) -> Lowered {
        let slot = self.slot(variable)?;
        let old = self.lanes.variables[slot].clone();
        if let Some(own) =
            self.call.names[slot].and_then(|name| self.own_binding(owner_at(name), &old))
        {
            return self.assign_row(own, Id::FALSE, how, new);
        }
        let is_data = matches!(new.as_maybe().1, Some(Value::Data { .. }));
        if is_data && !self.request.is_pixel || operator_of(how) == Some("+") && self.is_array(&old)
        {
            return self.make_owner_of(variable);
        }
        self.lanes.variables[slot] = self.updated(old, how, new)?;
        Ok(Value::Unit)
    }

    fn assign_in_list(
        &mut self,
        slot: usize,
        mut elements: Vec<Value>,
        index: Value,
        how: &OpAssignment,
        new: Value,
    ) -> Lowered {
        let index = self.list_index(index, elements.len())?;
        let old = self.list_element(&elements, index)?;
        let new = self.updated(old, how, new)?;
        for (place, element) in elements.iter_mut().enumerate() {
            let place = self.graph.constant(place as i32);
            let is_target = self.graph.op(Op::Same, &[index, place]);
            *element = Value::select(&mut self.graph, is_target, &new, element);
        }
        self.lanes.variables[slot] = self.small(Value::List(elements))?;
        Ok(Value::Unit)
    }

    /// The binding and the row of a field or an element that is about to be assigned.
    fn place_in(
        &mut self,
        holder: usize,
        row: Id,
        key: Value,
        how: &OpAssignment,
    ) -> Lowered<(usize, Id)> {
        let name = match (&self.bindings[holder].kind, key) {
            (BindingKind::Array, index) => {
                let length = self.array_span(holder, row).1;
                let place = self.checked_index(index, length)?;
                return Ok(self.element_row(holder, row, place));
            }
            (_, Value::Text(name)) => name,
            (_, key) => return self.decline(alloc::format!("it uses {} as a key", key.describe())),
        };
        let (path, is_certain) = (
            Path::Field(holder, name.clone()),
            holder == Bindings::THIS && self.lanes.mask == Id::TRUE && self.scope.is_none(),
        );
        let is_first_use = is_certain && operator_of(how).is_none();
        let field = match self.bindings.find(&path) {
            None if is_first_use => self.bindings.bind_blank(name),
            _ => self.bindings.bind(path, self.request.state),
        };
        if is_first_use {
            self.set_fields.push(field);
        }
        self.require_set(field).map(|()| (field, row))
    }

    fn assign_row(&mut self, binding: usize, row: Id, how: &OpAssignment, new: Value) -> Lowered {
        let new = match operator_of(how) {
            None => new,
            Some("+") if self.bindings[binding].kind == BindingKind::Array => {
                return self.extend(binding, row, new);
            }
            Some(_) => {
                let old = self.read(binding, row)?;
                self.updated(old, how, new)?
            }
        };
        self.store(binding, row, new).map(|()| Value::Unit)
    }
}

/// The `+` of `+=`.
fn operator_of(how: &OpAssignment) -> Option<&'static str> {
    how.get_op_assignment_info().map(|info| info.5)
}
