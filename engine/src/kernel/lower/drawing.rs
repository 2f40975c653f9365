//! Calls of the built-ins that draw, or that ask about the picture.

use alloc::format;
use alloc::vec::Vec;

use super::lowerer::{DrawBuiltin, Lowered, Lowerer};
use super::value::Value;
use crate::kernel::bindings::{BindingKind, Bindings, Owner};
use crate::kernel::effect::{DrawArgument, DrawCall, Effect};

impl Lowerer<'_> {
    pub fn draw_call(&mut self, builtin: DrawBuiltin, values: Vec<Value>) -> Lowered {
        let mut arguments = Vec::new();
        for (offset, mut value) in (0..).step_by(2).zip(values) {
            if let Some(fixed) = self.as_dynamic(&value) {
                arguments.push(DrawArgument::Fixed(fixed));
                continue;
            }
            if let Value::List(_) = value {
                value = self.keep(Owner::Argument(builtin.index), value)?;
            }
            let offset = self.graph.constant(offset);
            arguments.push(match (value.kind(), &value) {
                (Some(kind), _) => {
                    self.store_words(Bindings::ARGUMENTS, offset, &kind, &value);
                    DrawArgument::Flat(kind)
                }
                (_, &Value::Data { binding, instance }) => {
                    self.complete(binding)?;
                    self.store_words(
                        Bindings::ARGUMENTS,
                        offset,
                        &BindingKind::Int,
                        &Value::Int(instance),
                    );
                    DrawArgument::Data(binding)
                }
                _ => return self.decline(format!("it draws with {}", value.describe())),
            });
        }
        let answer = self.perform(Effect::Call(self.graph.calls.len() as u16), &[]);
        self.graph.calls.push(DrawCall {
            builtin: builtin.index,
            line: self.graph.line,
            arguments,
        });
        Ok(if builtin.answers { Value::Int(answer) } else { Value::Unit })
    }
}
