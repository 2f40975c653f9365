//! Assignment to variables, fields and elements.

use alloc::vec;
use alloc::vec::Vec;

use rhai::{BinaryExpr, Expr, OpAssignment};

use super::chains::flatten;
use crate::kernel::graph::Id;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::memory::owner_at;
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::lower::{arithmetic, indexing};
use crate::kernel::op_table::Op;

impl<'a> Lowerer<'a> {
    pub(super) fn assign(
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
            return decline("it assigns through a call or a `?.`");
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
        match (holder.present(&mut self.graph), root) {
            (Value::Data { binding, instance }, Expr::Variable(..) | Expr::ThisPtr(_)) => {
                self.stop_borrowing(root)?;
                let reads_first = operator_of(how).is_some();
                let (binding, row) =
                    self.memory.place_in(&mut self.graph, binding, instance, key, reads_first)?;
                self.assign_row(binding, row, how, new)
            }
            (Value::List(elements), Expr::Variable(..)) if way.is_empty() && last.is_index => {
                let slot = self.slot(root)?;
                self.assign_in_list(slot, elements, key, how, new)
            }
            (Value::List(_) | Value::Record(_), Expr::Variable(..)) => self.make_owner_of(root),
            (other, _) => decline(alloc::format!("it changes a part of {}", other.describe())),
        }
    }

    /// The value to store: `new` for `=`, or the operator's result for `+=` and its kin.
    fn updated(&mut self, old: Value, how: &OpAssignment, new: Value) -> Lowered {
        self.point_at(how.position());
        match operator_of(how) {
            Some(operator) => arithmetic::operator(&mut self.graph, operator, vec![old, new]),
            None => Ok(new),
        }
    }

    fn assign_variable(&mut self, variable: &Expr, how: &OpAssignment, new: Value) -> Lowered {
        let slot = self.slot(variable)?;
        let old = self.calls.variables()[slot].clone();
        if let Some(own) =
            self.calls.name(slot).and_then(|name| self.memory.own_binding(owner_at(name), &old))
        {
            return self.assign_row(own, Id::FALSE, how, new);
        }
        let is_data = matches!(new.as_maybe().1, Some(Value::Data { .. }));
        if is_data && !self.request.is_pixel
            || operator_of(how) == Some("+") && self.memory.is_array(&old)
        {
            return self.make_owner_of(variable);
        }
        let new = self.updated(old, how, new)?;
        self.calls.set(slot, new);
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
        let index = indexing::list_index(&mut self.graph, index, elements.len())?;
        let old = indexing::list_element(&mut self.graph, &elements, index)?;
        let new = self.updated(old, how, new)?;
        for (place, element) in elements.iter_mut().enumerate() {
            let place = self.graph.constant(place as i32);
            let is_target = self.graph.op(Op::Same, &[index, place]);
            *element = Value::select(&mut self.graph, is_target, &new, element);
        }
        self.calls.set(slot, indexing::small(Value::List(elements))?);
        Ok(Value::Unit)
    }

    fn assign_row(&mut self, binding: usize, row: Id, how: &OpAssignment, new: Value) -> Lowered {
        let new = match operator_of(how) {
            None => new,
            Some("+") if self.memory.holds_arrays(binding) => {
                return self.extend(binding, row, new);
            }
            Some(_) => {
                let old = self.memory.read(&mut self.graph, binding, row)?;
                self.updated(old, how, new)?
            }
        };
        self.memory.store(&mut self.graph, binding, row, new).map(|()| Value::Unit)
    }
}

/// The operator of a compound assignment, such as the `+` of `+=`. `None` for a plain `=`.
fn operator_of(how: &OpAssignment) -> Option<&'static str> {
    how.get_op_assignment_info().map(|info| info.5)
}
