//! Chains such as `this.balls[i].x`: fields, elements and methods, one after another.

use alloc::format;
use alloc::vec::Vec;

use rhai::{ASTFlags, BinaryExpr, Expr, ImmutableString};

use super::resize::resizes;
use crate::kernel::bindings::Path;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::indexing;
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::op_table::Op;

/// One step of a chain: `.field`, `.method(…)` or `[index]`.
pub(super) struct Accessor<'a> {
    /// A property, a method call or an index.
    pub expr: &'a Expr,
    pub is_index: bool,
    /// Whether it is written `?.` or `?[`.
    is_optional: bool,
}

impl Accessor<'_> {
    /// Whether it is a field or an element that must be there.
    pub fn is_plain(&self) -> bool {
        !self.is_optional && self.method().is_none()
    }

    fn method(&self) -> Option<&str> {
        match self.expr {
            Expr::MethodCall(call, _) if !self.is_index => Some(&call.name),
            _ => None,
        }
    }
}

/// Splits a chain into its root and its accessors. Rhai nests them to the right: each node holds
/// one accessor and the rest of the chain.
pub(super) fn flatten(chain: &Expr) -> Option<(&Expr, Vec<Accessor<'_>>)> {
    fn parts_of(expr: &Expr) -> Option<(&BinaryExpr, ASTFlags, bool)> {
        match expr {
            Expr::Dot(parts, flags, _) => Some((parts, *flags, false)),
            Expr::Index(parts, flags, _) => Some((parts, *flags, true)),
            _ => None,
        }
    }
    let (mut parts, mut flags, mut is_index) = parts_of(chain)?;
    let (root, mut accessors) = (&parts.lhs, Vec::new());
    loop {
        // `BREAK` marks an index that is a chain of its own, as in `a[b[i]]`.
        let rest = parts_of(&parts.rhs).filter(|_| !flags.contains(ASTFlags::BREAK));
        let expr = rest.map_or(&parts.rhs, |(rest, ..)| &rest.lhs);
        accessors.push(Accessor { expr, is_index, is_optional: flags.contains(ASTFlags::NEGATED) });
        match rest {
            Some(rest) => (parts, flags, is_index) = rest,
            None => return Some((root, accessors)),
        }
    }
}

impl<'a> Lowerer<'a> {
    pub(super) fn chain(&mut self, chain: &'a Expr) -> Lowered {
        let Some((root, accessors)) = flatten(chain) else {
            return decline("it has a broken chain");
        };
        let arguments = self.accessor_arguments(&accessors)?;
        self.scoped(|this| this.follow(root, &accessors, arguments))
    }

    /// Lowers the index or the arguments of each accessor. Rhai evaluates all of them before the
    /// chain's root, and the order shows in `random()`.
    pub(super) fn accessor_arguments(
        &mut self,
        accessors: &[Accessor<'a>],
    ) -> Lowered<Vec<Vec<Value>>> {
        let mut arguments: Vec<Vec<Value>> = Vec::new();
        for accessor in accessors {
            let exprs = match accessor.expr {
                index if accessor.is_index => core::slice::from_ref(index),
                Expr::MethodCall(call, _) => &call.args,
                _ => &[],
            };
            let values = self.holding(&arguments.concat(), |this| this.exprs(exprs))?;
            arguments.push(values);
        }
        Ok(arguments)
    }

    /// Lowers the root and applies each accessor, with what [`Self::accessor_arguments`] gave. The
    /// caller must be in a scope, which ends the borrows that this begins.
    pub(super) fn follow(
        &mut self,
        root: &'a Expr,
        accessors: &[Accessor<'a>],
        mut arguments: Vec<Vec<Value>>,
    ) -> Lowered {
        let mut value = self.holding(&arguments.concat(), |this| this.expr(root))?;
        let is_resized = accessors.iter().filter_map(Accessor::method).any(resizes);
        match (root, &value) {
            (Expr::Variable(..), Value::List(_) | Value::Record(_)) if is_resized => {
                return self.make_owner_of(root);
            }
            (Expr::Variable(..), _) if is_resized => self.stop_borrowing(root)?,
            (Expr::Variable(..) | Expr::ThisPtr(_), _) => {}
            // What a call gives is a copy, and a change to it must not reach the original.
            _ => self.memory.borrow(&value, None),
        }
        for accessor in accessors {
            self.visit(accessor.expr.position())?;
            let mut own = arguments.remove(0);
            value = match (accessor.expr, value) {
                (_, Value::Unit) if accessor.is_optional => return Ok(Value::Unit),
                (_, Value::Maybe(..) | Value::Clash) if accessor.is_optional => {
                    return decline("it uses `?.` on a value that may be ()");
                }
                (_, value) if accessor.is_index => self.index(value, own.remove(0))?,
                (Expr::MethodCall(call, _), value) => {
                    let result = self
                        .holding(&arguments.concat(), |this| this.method_call(call, value, own))?;
                    self.memory.borrow(&result, None);
                    result
                }
                (Expr::Property(property, _), value) => self.property(value, &property.2)?,
                _ => return decline("it has a broken chain"),
            };
        }
        Ok(value)
    }

    fn property(&mut self, value: Value, name: &ImmutableString) -> Lowered {
        match value.present(&mut self.graph) {
            Value::Data { binding, instance } if self.memory.holds_maps(binding) => {
                self.memory.load(&mut self.graph, Path::Field(binding, name.clone()), instance)
            }
            Value::Record(fields) => {
                let field = fields.into_iter().find(|(known, _)| known == name);
                Ok(field.map_or(Value::Unit, |(_, value)| value))
            }
            value => self.builtin(name, alloc::vec![value]),
        }
    }

    pub(super) fn index(&mut self, value: Value, index: Value) -> Lowered {
        match (value.present(&mut self.graph), index) {
            (Value::List(elements), index) => {
                let index = indexing::list_index(&mut self.graph, index, elements.len())?;
                indexing::list_element(&mut self.graph, &elements, index)
            }
            (Value::Data { binding, instance }, index) if self.memory.holds_arrays(binding) => {
                let (_, length) = self.memory.array_span(&mut self.graph, binding, instance);
                let index = indexing::checked_index(&mut self.graph, index, length)?;
                self.memory.element(&mut self.graph, binding, instance, index)
            }
            (map @ (Value::Data { .. } | Value::Record(_)), Value::Text(name)) => {
                self.property(map, &name)
            }
            (Value::Int(bits), index @ Value::Int(_)) => {
                let (place, one) = (
                    indexing::list_index(&mut self.graph, index, i32::BITS as usize)?,
                    self.graph.constant(1),
                );
                let shifted = self.graph.op(Op::ShiftRight, &[bits, place]);
                let bit = self.graph.op(Op::And, &[shifted, one]);
                Ok(Value::Bool(self.graph.op(Op::Same, &[bit, one])))
            }
            (value, _) => decline(format!("it indexes {}", value.describe())),
        }
    }
}
