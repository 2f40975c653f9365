//! Writing fields and elements, and changing the length of arrays.

use alloc::format;
use alloc::vec::Vec;

use super::Memory;
use crate::kernel::bindings::{BindingKind, Bindings, Path};
use crate::kernel::effect::Effect;
use crate::kernel::graph::Id;
use crate::kernel::lower::builder::GraphBuilder;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::indexing;
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::op_table::Op;

impl Memory<'_> {
    /// The binding and the row of the field or element `key` of a row of `holder`, which is about
    /// to be assigned. `reads_first` is true for `+=` and its kin, which need the old value.
    pub fn place_in(
        &mut self,
        graph: &mut GraphBuilder,
        holder: usize,
        row: Id,
        key: Value,
        reads_first: bool,
    ) -> Lowered<(usize, Id)> {
        let name = match (&self.bindings[holder].kind, key) {
            (BindingKind::Array, index) => {
                let length = self.array_span(graph, holder, row).1;
                let place = indexing::checked_index(graph, index, length)?;
                return Ok(self.element_row(graph, holder, row, place));
            }
            (_, Value::Text(name)) => name,
            (_, key) => return decline(alloc::format!("it uses {} as a key", key.describe())),
        };
        let (path, is_certain) = (
            Path::Field(holder, name.clone()),
            holder == Bindings::THIS && graph.is_unconditional(),
        );
        let is_first_use = is_certain && !reads_first;
        let field = match self.bindings.find(&path) {
            None if is_first_use => self.bindings.bind_blank(name),
            _ => self.bindings.bind(path, self.values),
        };
        if is_first_use {
            self.set_fields.push(field);
        }
        self.require_set(field).map(|()| (field, row))
    }

    /// Writes any value to a row, widening the binding's kind if need be.
    pub fn store(
        &mut self,
        graph: &mut GraphBuilder,
        binding: usize,
        row: Id,
        value: Value,
    ) -> Lowered<()> {
        self.claim(binding)?;
        let (value, state) = (value.present(graph), self.values);
        let fits = match &value {
            &Value::Data { binding: from, .. } => {
                if from != binding && self.bindings.overlap(from, binding) {
                    return decline(
                        "it replaces an array or a map with a part of itself, or the reverse",
                    );
                }
                self.complete(from)?;
                self.bindings.receive(binding, from, state)
            }
            Value::Record(fields) => {
                let names: Vec<_> = fields.iter().map(|(name, _)| name.clone()).collect();
                self.bindings.complete(binding, state).is_ok()
                    && self.bindings.shape(binding, &names)
            }
            Value::List(_) => self.bindings.widen(binding, &BindingKind::Array),
            flat => match flat.kind() {
                Some(kind) => self.bindings.widen(binding, &kind),
                None => return decline(format!("it stores {}", flat.describe())),
            },
        };
        if !fits {
            // A field of `this` is changing type. The interpreter makes that change, and the hook
            // is then compiled again for the new type.
            return match self.bindings.lineage(binding).last() {
                Some(Bindings::THIS) => graph.fail(),
                _ => decline(
                    "it adds a field to a map of its own, or mixes types in an array or a field",
                ),
            };
        }
        self.bindings.mark_written(binding);
        match value {
            Value::Data { binding: from, instance } => {
                graph.perform(Effect::Copy(binding as u16, from as u16), &[row, instance]);
            }
            Value::Record(fields) => {
                for (name, value) in fields {
                    let field = self.bindings.bind(Path::Field(binding, name), state);
                    self.store(graph, field, row, value)?;
                }
            }
            Value::List(elements) => {
                let length = graph.constant(elements.len() as i32);
                self.set_length(graph, binding, row, length)?;
                for (place, element) in (0..).zip(elements) {
                    let place = graph.constant(place);
                    self.store_element(graph, binding, row, place, element)?;
                }
            }
            flat => {
                let kind = self.bindings[binding].kind.clone();
                let offset =
                    if kind.words() == 2 { graph.op(Op::IntAdd, &[row, row]) } else { row };
                self.store_words(graph, binding, offset, &kind, &flat);
            }
        }
        Ok(())
    }

    pub fn store_element(
        &mut self,
        graph: &mut GraphBuilder,
        array: usize,
        row: Id,
        place: Id,
        value: Value,
    ) -> Lowered<()> {
        let (elements, row) = self.element_row(graph, array, row, place);
        self.store(graph, elements, row, value)
    }

    /// Writes a value that is no array or map, in the form of a kind that holds it.
    pub(super) fn store_words(
        &mut self,
        graph: &mut GraphBuilder,
        column: usize,
        offset: Id,
        kind: &BindingKind,
        value: &Value,
    ) {
        let words = match (value, value.as_number(graph)) {
            (_, Some(number)) if *kind == BindingKind::Number => {
                [Some(number.is_int), Some(graph.select(number.is_int, number.int, number.float))]
            }
            (
                &(Value::Bool(word)
                | Value::Int(word)
                | Value::Float(word)
                | Value::Palette(word)
                | Value::Image(word)),
                _,
            ) => [Some(word), None],
            _ => [None; 2],
        };
        for (next, word) in (0..).zip(words.into_iter().flatten()) {
            let next = graph.constant(next);
            let offset = graph.op(Op::IntAdd, &[offset, next]);
            graph.perform(Effect::Store(column as u16), &[offset, word]);
        }
    }

    /// Grows or shrinks an array at its end. Any new elements are blank, and must be stored next.
    pub fn set_length(
        &mut self,
        graph: &mut GraphBuilder,
        array: usize,
        row: Id,
        wanted: Id,
    ) -> Lowered<()> {
        let length = self.array_span(graph, array, row).1;
        let place = graph.op(Op::IntMin, &[wanted, length]);
        let change = graph.op(Op::IntSubtract, &[wanted, length]);
        self.splice(graph, array, row, place, change)
    }

    pub fn insert(
        &mut self,
        graph: &mut GraphBuilder,
        array: usize,
        row: Id,
        place: Id,
        value: &Value,
    ) -> Lowered<()> {
        let one = graph.constant(1);
        self.splice(graph, array, row, place, one)?;
        self.store_element(graph, array, row, place, value.clone())
    }

    /// Inserts `change` blank elements at index `place`, or removes elements if that is negative.
    pub fn splice(
        &mut self,
        graph: &mut GraphBuilder,
        array: usize,
        row: Id,
        place: Id,
        change: Id,
    ) -> Lowered<()> {
        self.complete(array)?;
        self.bindings.mark_written(array);
        graph.perform(Effect::Splice(array as u16), &[row, place, change]);
        Ok(())
    }

    /// Binds all that a binding's values hold, so that they can be copied.
    pub(super) fn complete(&mut self, binding: usize) -> Lowered<()> {
        self.bindings.complete(binding, self.values).or_else(|obstacle| {
            let name = self.bindings.name(obstacle);
            decline(format!(
                "it copies {name}, which is large or holds (), strings or values of several types"
            ))
        })
    }
}
