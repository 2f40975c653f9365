//! Reading fields and elements.

use alloc::format;
use core::ops;

use rhai::Dynamic;

use super::Memory;
use crate::kernel::bindings::{BindingKind, Path};
use crate::kernel::columns::bits_of;
use crate::kernel::graph::Id;
use crate::kernel::lower::arithmetic;
use crate::kernel::lower::builder::GraphBuilder;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::value::{Lowered, Range, Value};
use crate::kernel::op_table::Op;

impl Memory<'_> {
    /// Lowers a value that is known while compiling and never changes. Numbers, bools and ranges
    /// become constants; anything else is bound at `path` and read from there.
    pub fn known(&mut self, graph: &mut GraphBuilder, value: &Dynamic, path: Path) -> Lowered {
        let exclusive =
            value.read_lock::<ops::Range<i32>>().map(|range| (range.start, range.end, false));
        let inclusive = || {
            value
                .read_lock::<ops::RangeInclusive<i32>>()
                .map(|range| (*range.start(), *range.end(), true))
        };
        if let Some((start, end, is_inclusive)) = exclusive.or_else(inclusive) {
            let [start, end] = [start, end].map(|bound| graph.constant(bound));
            return Ok(Value::Range(Range { start, end, is_inclusive, step: 1 }));
        }
        let wrap = match value {
            _ if value.is_float() => Value::Float,
            _ if value.is_int() => Value::Int,
            _ if value.is_bool() => Value::Bool,
            _ => return self.load(graph, path, Id::FALSE),
        };
        Ok(wrap(graph.constant(bits_of(value))))
    }

    /// Binds a path, and reads its row `instance`.
    pub fn load(&mut self, graph: &mut GraphBuilder, path: Path, instance: Id) -> Lowered {
        let binding = self.bindings.bind(path, self.values);
        self.read(graph, binding, instance)
    }

    /// Reads a row of a binding. An array or a map is not copied: the value points to the row.
    pub fn read(&mut self, graph: &mut GraphBuilder, binding: usize, instance: Id) -> Lowered {
        self.require_set(binding)?;
        let wrap = match self.bindings.rely_on(binding) {
            BindingKind::Bool => Value::Bool,
            BindingKind::Int => Value::Int,
            BindingKind::Float => Value::Float,
            BindingKind::Palette => Value::Palette,
            BindingKind::Image => Value::Image,
            BindingKind::Number => {
                let [is_int, bits] = self.word_pair(graph, binding, instance);
                return Ok(arithmetic::either(graph, is_int, bits, Id::FALSE, bits));
            }
            BindingKind::Unit => return Ok(Value::Unit),
            BindingKind::Text(text) => return Ok(Value::Text(text)),
            BindingKind::Array | BindingKind::Map => return Ok(Value::Data { binding, instance }),
            BindingKind::Absent => return graph.fail(),
            BindingKind::Other => {
                let name = self.bindings.name(binding);
                return decline(format!(
                    "{name} holds strings, functions or values of several types"
                ));
            }
        };
        Ok(wrap(self.word(graph, binding, instance)))
    }

    /// Declines the hook if this is a field of `this` that is not copied in, because an earlier
    /// attempt saw it assigned first, but that this attempt has not yet assigned.
    pub(super) fn require_set(&self, binding: usize) -> Lowered<()> {
        let facts = &self.bindings[binding];
        if facts.starts_blank && facts.parent().is_some() && !self.set_fields.contains(&binding) {
            let name = self.bindings.name(binding);
            return decline(format!("it may use {name} before it is set"));
        }
        Ok(())
    }

    /// The row at which an array's elements start in their own binding, and how many it has.
    pub fn array_span(
        &mut self,
        graph: &mut GraphBuilder,
        binding: usize,
        instance: Id,
    ) -> (Id, Id) {
        let [start, length] = self.word_pair(graph, binding, instance);
        // The first array's elements start at row 0. They move only when it is resized while
        // another array of the same binding comes after it.
        let is_first = instance == Id::FALSE
            && (self.bindings.is_single(binding) || !self.bindings.is_volatile(binding));
        (if is_first { Id::FALSE } else { start }, length)
    }

    /// The binding and the row of an array's element.
    pub(super) fn element_row(
        &mut self,
        graph: &mut GraphBuilder,
        array: usize,
        instance: Id,
        place: Id,
    ) -> (usize, Id) {
        let (start, _) = self.array_span(graph, array, instance);
        let elements = self.bindings.bind(Path::Elements(array), self.values);
        (elements, graph.op(Op::IntAdd, &[start, place]))
    }

    pub fn element(
        &mut self,
        graph: &mut GraphBuilder,
        array: usize,
        instance: Id,
        place: Id,
    ) -> Lowered {
        let (elements, row) = self.element_row(graph, array, instance, place);
        self.read(graph, elements, row)
    }

    /// The Rhai value, if it is known while compiling.
    pub fn as_dynamic(&self, graph: &GraphBuilder, value: &Value) -> Option<Dynamic> {
        match *value {
            Value::Int(id) => graph.constant_value(id).map(Dynamic::from_int),
            Value::Float(id) => graph.constant_value(id).map(Dynamic::from_float),
            Value::Text(ref text) => Some(text.clone().into()),
            Value::List(ref elements) => elements
                .iter()
                .map(|element| self.as_dynamic(graph, element))
                .collect::<Option<_>>()
                .map(Dynamic::from_array),
            Value::Data { binding, .. } => self.bindings.constant(binding, self.values).cloned(),
            _ => None,
        }
    }

    fn word(&self, graph: &mut GraphBuilder, binding: usize, offset: Id) -> Id {
        graph.load(binding as u16, offset, self.bindings.is_volatile(binding))
    }

    fn word_pair(&mut self, graph: &mut GraphBuilder, binding: usize, instance: Id) -> [Id; 2] {
        let (first, one) = (graph.op(Op::IntAdd, &[instance, instance]), graph.constant(1));
        let second = graph.op(Op::IntAdd, &[first, one]);
        [first, second].map(|offset| self.word(graph, binding, offset))
    }
}
