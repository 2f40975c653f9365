//! Calls of the built-ins that draw or ask about the picture, whose arguments go through memory.

use alloc::format;
use alloc::vec::Vec;

use super::Memory;
use crate::kernel::bindings::{BindingKind, Bindings, Owner};
use crate::kernel::effect::DrawArgument;
use crate::kernel::lower::builder::GraphBuilder;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::request::DrawBuiltin;

impl Memory<'_> {
    pub fn draw_call(
        &mut self,
        graph: &mut GraphBuilder,
        builtin: DrawBuiltin,
        values: Vec<Value>,
    ) -> Lowered {
        let mut arguments = Vec::new();
        for (offset, mut value) in (0..).step_by(2).zip(values) {
            if let Some(fixed) = self.as_dynamic(graph, &value) {
                arguments.push(DrawArgument::Fixed(fixed));
                continue;
            }
            if let Value::List(_) = value {
                value = self.keep(graph, Owner::Argument(builtin.index), value)?;
            }
            let offset = graph.constant(offset);
            arguments.push(match (value.kind(), &value) {
                (Some(kind), _) => {
                    self.store_words(graph, Bindings::ARGUMENTS, offset, &kind, &value);
                    DrawArgument::Flat(kind)
                }
                (_, &Value::Data { binding, instance }) => {
                    self.complete(binding)?;
                    self.store_words(
                        graph,
                        Bindings::ARGUMENTS,
                        offset,
                        &BindingKind::Int,
                        &Value::Int(instance),
                    );
                    DrawArgument::Data(binding)
                }
                _ => return decline(format!("it draws with {}", value.describe())),
            });
        }
        let answer = graph.call(builtin.index, arguments);
        Ok(if builtin.answers { Value::Int(answer) } else { Value::Unit })
    }
}
