//! Chains such as `this.balls[i].x`: reading fields and elements.

use alloc::format;
use alloc::vec::Vec;
use core::ops;

use rhai::{ASTFlags, BinaryExpr, Dynamic, Expr, ImmutableString};

use super::lowerer::{Lowered, Lowerer};
use super::resize::resizes;
use super::value::{Range, Value};
use crate::kernel::bindings::{BindingKind, Path};
use crate::kernel::columns::bits_of;
use crate::kernel::graph::{self, Id};
use crate::kernel::op_table::Op;

/// One link of a chain.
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

/// Rhai nests a chain to the right: each node holds one link and the rest.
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
    pub fn chain(&mut self, chain: &'a Expr) -> Lowered {
        let Some((root, accessors)) = flatten(chain) else {
            return self.decline("it has a broken chain");
        };
        let arguments = self.accessor_arguments(&accessors)?;
        self.scoped(|this| this.follow(root, &accessors, arguments))
    }

    /// Rhai evaluates every index and argument before the root, which shows in `random()`.
    pub fn accessor_arguments(&mut self, accessors: &[Accessor<'a>]) -> Lowered<Vec<Vec<Value>>> {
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

    /// What the links lead to. It leaves borrows for the caller's scope to end.
    pub fn follow(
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
            _ => self.borrow(&value, None),
        }
        for accessor in accessors {
            self.visit(accessor.expr.position())?;
            let mut own = arguments.remove(0);
            value = match (accessor.expr, value) {
                (_, Value::Unit) if accessor.is_optional => return Ok(Value::Unit),
                (_, Value::Maybe(..) | Value::Clash) if accessor.is_optional => {
                    return self.decline("it uses `?.` on a value that may be ()");
                }
                (_, value) if accessor.is_index => self.index(value, own.remove(0))?,
                (Expr::MethodCall(call, _), value) => {
                    let result = self
                        .holding(&arguments.concat(), |this| this.method_call(call, value, own))?;
                    self.borrow(&result, None);
                    result
                }
                (Expr::Property(property, _), value) => self.property(value, &property.2)?,
                _ => return self.decline("it has a broken chain"),
            };
        }
        Ok(value)
    }

    fn property(&mut self, value: Value, name: &ImmutableString) -> Lowered {
        match self.present(value) {
            Value::Data { binding, instance }
                if self.bindings[binding].kind == BindingKind::Map =>
            {
                self.load(Path::Field(binding, name.clone()), instance)
            }
            Value::Record(fields) => {
                let field = fields.into_iter().find(|(known, _)| known == name);
                Ok(field.map_or(Value::Unit, |(_, value)| value))
            }
            value => self.builtin(name, alloc::vec![value]),
        }
    }

    pub fn index(&mut self, value: Value, index: Value) -> Lowered {
        match (self.present(value), index) {
            (Value::List(elements), index) => {
                let index = self.list_index(index, elements.len())?;
                self.list_element(&elements, index)
            }
            (Value::Data { binding, instance }, index)
                if self.bindings[binding].kind == BindingKind::Array =>
            {
                let (_, length) = self.array_span(binding, instance);
                let index = self.checked_index(index, length)?;
                self.element(binding, instance, index)
            }
            (map @ (Value::Data { .. } | Value::Record(_)), Value::Text(name)) => {
                self.property(map, &name)
            }
            (Value::Int(bits), index @ Value::Int(_)) => {
                let (place, one) =
                    (self.list_index(index, i32::BITS as usize)?, self.graph.constant(1));
                let shifted = self.graph.op(Op::ShiftRight, &[bits, place]);
                let bit = self.graph.op(Op::And, &[shifted, one]);
                Ok(Value::Bool(self.graph.op(Op::Same, &[bit, one])))
            }
            (value, _) => self.decline(format!("it indexes {}", value.describe())),
        }
    }

    /// The place that an index means, and the lanes where there is none.
    pub fn locate(&mut self, index: Value, length: Id) -> Lowered<(Id, Id)> {
        let index = self.int(index)?;
        let place = self.graph.op(Op::CountFromEnd, &[index, length]);
        Ok((place, self.graph.op(Op::OutOfBounds, &[place, length])))
    }

    /// The place that an index means, with the lanes where there is none marked as errors.
    pub fn checked_index(&mut self, index: Value, length: Id) -> Lowered<Id> {
        let (place, is_outside) = self.locate(index, length)?;
        self.fault_if(is_outside);
        Ok(place)
    }

    pub fn list_index(&mut self, index: Value, length: usize) -> Lowered<Id> {
        let length = self.graph.constant(length as i32);
        self.checked_index(index, length)
    }

    pub fn list_element(&mut self, elements: &[Value], index: Id) -> Lowered {
        let Some(mut value) = elements.first().cloned() else { return self.fail() };
        for (place, element) in elements.iter().enumerate().skip(1) {
            let place = self.graph.constant(place as i32);
            let is_wanted = self.graph.op(Op::Same, &[index, place]);
            value = Value::select(&mut self.graph, is_wanted, element, &value);
        }
        Ok(value)
    }

    /// Where an array's elements start among those of its binding, and how many it has.
    pub fn array_span(&mut self, binding: usize, instance: Id) -> (Id, Id) {
        let [start, length] = self.word_pair(binding, instance);
        // An array moves only to make way for another of its binding.
        let is_first = instance == Id::FALSE
            && (self.bindings.is_single(binding) || !self.bindings.is_volatile(binding));
        (if is_first { Id::FALSE } else { start }, length)
    }

    /// The binding and the row of an array's element.
    pub fn element_row(&mut self, array: usize, instance: Id, place: Id) -> (usize, Id) {
        let (start, _) = self.array_span(array, instance);
        let elements = self.bindings.bind(Path::Elements(array), self.request.state);
        (elements, self.graph.op(Op::IntAdd, &[start, place]))
    }

    pub fn element(&mut self, array: usize, instance: Id, place: Id) -> Lowered {
        let (elements, row) = self.element_row(array, instance, place);
        self.read(elements, row)
    }

    /// A value that never changes. Numbers become constants, and the rest is read through `path`.
    pub fn known(&mut self, value: &Dynamic, path: Path) -> Lowered {
        let exclusive =
            value.read_lock::<ops::Range<i32>>().map(|range| (range.start, range.end, false));
        let inclusive = || {
            value
                .read_lock::<ops::RangeInclusive<i32>>()
                .map(|range| (*range.start(), *range.end(), true))
        };
        if let Some((start, end, is_inclusive)) = exclusive.or_else(inclusive) {
            let [start, end] = [start, end].map(|bound| self.graph.constant(bound));
            return Ok(Value::Range(Range { start, end, is_inclusive, step: 1 }));
        }
        let wrap = match value {
            _ if value.is_float() => Value::Float,
            _ if value.is_int() => Value::Int,
            _ if value.is_bool() => Value::Bool,
            _ => return self.load(path, Id::FALSE),
        };
        Ok(wrap(self.graph.constant(bits_of(value))))
    }

    /// The `instance`th value at a path.
    pub fn load(&mut self, path: Path, instance: Id) -> Lowered {
        let binding = self.bindings.bind(path, self.request.state);
        self.read(binding, instance)
    }

    /// A field that an earlier attempt found to be set first of all may turn out not to be.
    pub fn require_set(&self, binding: usize) -> Lowered<()> {
        let facts = &self.bindings[binding];
        if facts.starts_blank && facts.parent().is_some() && !self.set_fields.contains(&binding) {
            let name = self.bindings.name(binding);
            return self.decline(format!("it may use {name} before it is set"));
        }
        Ok(())
    }

    pub fn read(&mut self, binding: usize, instance: Id) -> Lowered {
        self.require_set(binding)?;
        let wrap = match self.bindings.rely_on(binding) {
            BindingKind::Bool => Value::Bool,
            BindingKind::Int => Value::Int,
            BindingKind::Float => Value::Float,
            BindingKind::Palette => Value::Palette,
            BindingKind::Image => Value::Image,
            BindingKind::Number => {
                let [is_int, bits] = self.word_pair(binding, instance);
                return Ok(self.either(is_int, bits, Id::FALSE, bits));
            }
            BindingKind::Unit => return Ok(Value::Unit),
            BindingKind::Text(text) => return Ok(Value::Text(text)),
            BindingKind::Array | BindingKind::Map => return Ok(Value::Data { binding, instance }),
            BindingKind::Absent => return self.fail(),
            BindingKind::Other => {
                let name = self.bindings.name(binding);
                return self.decline(format!(
                    "{name} holds strings, functions or values of several types"
                ));
            }
        };
        Ok(wrap(self.word(binding, instance)))
    }

    fn word(&mut self, binding: usize, offset: Id) -> Id {
        let column = binding as u16;
        match self.bindings.is_volatile(binding) {
            true => self.graph.pin(graph::NodeKind::Load { column, offset }, self.scope),
            false => self.graph.load(column, offset),
        }
    }

    fn word_pair(&mut self, binding: usize, instance: Id) -> [Id; 2] {
        let (first, one) =
            (self.graph.op(Op::IntAdd, &[instance, instance]), self.graph.constant(1));
        let second = self.graph.op(Op::IntAdd, &[first, one]);
        [first, second].map(|offset| self.word(binding, offset))
    }
}
