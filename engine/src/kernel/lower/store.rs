//! Writing a value to a row of a binding.

use alloc::format;
use alloc::vec::Vec;

use super::lowerer::{Lowered, Lowerer};
use super::value::Value;
use crate::kernel::bindings::{BindingKind, Bindings, Path};
use crate::kernel::effect::Effect;
use crate::kernel::graph::Id;
use crate::kernel::op_table::Op;

impl Lowerer<'_> {
    pub fn store(&mut self, binding: usize, row: Id, value: Value) -> Lowered<()> {
        self.claim(binding)?;
        let (value, state) = (self.present(value), self.request.state);
        let fits = match &value {
            &Value::Data { binding: from, .. } => {
                if from != binding && self.bindings.overlap(from, binding) {
                    return self.decline(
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
                None => return self.decline(format!("it stores {}", flat.describe())),
            },
        };
        if !fits {
            // The interpreter makes this change of type, and the hook is then compiled anew.
            return match self.bindings.lineage(binding).last() {
                Some(Bindings::THIS) => self.fail(),
                _ => self.decline(
                    "it adds a field to a map of its own, or mixes types in an array or a field",
                ),
            };
        }
        self.bindings.mark_written(binding);
        match value {
            Value::Data { binding: from, instance } => {
                self.perform(Effect::Copy(binding as u16, from as u16), &[row, instance]);
            }
            Value::Record(fields) => {
                for (name, value) in fields {
                    let field = self.bindings.bind(Path::Field(binding, name), state);
                    self.store(field, row, value)?;
                }
            }
            Value::List(elements) => {
                let length = self.graph.constant(elements.len() as i32);
                self.set_length(binding, row, length)?;
                for (place, element) in (0..).zip(elements) {
                    let place = self.graph.constant(place);
                    self.store_element(binding, row, place, element)?;
                }
            }
            flat => {
                let kind = self.bindings[binding].kind.clone();
                let offset =
                    if kind.words() == 2 { self.graph.op(Op::IntAdd, &[row, row]) } else { row };
                self.store_words(binding, offset, &kind, &flat);
            }
        }
        Ok(())
    }

    pub fn store_element(&mut self, array: usize, row: Id, place: Id, value: Value) -> Lowered<()> {
        let (elements, row) = self.element_row(array, row, place);
        self.store(elements, row, value)
    }

    /// Writes a value that is no array or map, in the form of a kind that holds it.
    pub fn store_words(&mut self, column: usize, offset: Id, kind: &BindingKind, value: &Value) {
        let words = match (value, value.as_number(&mut self.graph)) {
            (_, Some(number)) if *kind == BindingKind::Number => [
                Some(number.is_int),
                Some(self.graph.select(number.is_int, number.int, number.float)),
            ],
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
            let next = self.graph.constant(next);
            let offset = self.graph.op(Op::IntAdd, &[offset, next]);
            self.perform(Effect::Store(column as u16), &[offset, word]);
        }
    }

    /// Binds all that a binding's values hold, so that they can be copied.
    pub fn complete(&mut self, binding: usize) -> Lowered<()> {
        self.bindings.complete(binding, self.request.state).or_else(|obstacle| {
            let name = self.bindings.name(obstacle);
            self.decline(format!(
                "it copies {name}, which is large or holds (), strings or values of several types"
            ))
        })
    }
}
