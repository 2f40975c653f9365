//! Calls of built-ins.

use alloc::format;
use alloc::vec::Vec;

use crate::kernel::bindings::Path;
use crate::kernel::builtin;
use crate::kernel::builtin::{Place, Pure};
use crate::kernel::graph::Input;
use crate::kernel::interval::Interval;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::value::{Lowered, Range, Value};
use crate::kernel::lower::{arithmetic, geometry};
use crate::kernel::op_table::Op;

impl Lowerer<'_> {
    pub(super) fn builtin(&mut self, name: &str, arguments: Vec<Value>) -> Lowered {
        let mut arguments: Vec<_> =
            arguments.into_iter().map(|value| value.present(&mut self.graph)).collect();
        match builtin::find(name, arguments.len()).map(|builtin| builtin.implementation) {
            Some(Pure::Op(op)) => arithmetic::apply(&mut self.graph, op, arguments),
            Some(Pure::Place(Place::Col | Place::Row | Place::Index | Place::Z))
                if !self.request.is_pixel =>
            {
                self.graph.fail()
            }
            Some(Pure::Place(Place::Z)) => {
                Ok(Value::Float(geometry::place(&mut self.graph, self.request.raster, Place::Z)))
            }
            Some(Pure::Place(place)) => {
                Ok(Value::Int(geometry::place(&mut self.graph, self.request.raster, place)))
            }
            Some(Pure::Random(op)) => {
                arguments.push(self.random()?);
                arithmetic::apply(&mut self.graph, op, arguments)
            }
            None => {
                self.on_array(name, &arguments).unwrap_or_else(|| self.on_data(name, arguments))
            }
        }
    }

    fn random(&mut self) -> Lowered {
        let (draws, one) =
            (self.calls.random_count().into_int(&mut self.graph)?, self.graph.constant(1));
        let key = if self.request.is_pixel {
            let index = geometry::place(&mut self.graph, self.request.raster, Place::Index);
            self.graph.op(Op::PixelKey, &[index])
        } else {
            self.graph.input(Input::HookKey, Interval::ANY)
        };
        self.calls.set_random_count(Value::Int(self.graph.op(Op::IntAdd, &[draws, one])));
        Ok(Value::Float(self.graph.op(Op::Random, &[key, draws])))
    }

    /// The built-ins that are not found by name in the kernel's table: those of palettes, images
    /// and ranges, those that draw, and those that can be worked out while compiling.
    fn on_data(&mut self, name: &str, mut arguments: Vec<Value>) -> Lowered {
        let (op, handle) = match (name, &arguments[..]) {
            ("at", &[Value::Palette(handle), _]) => (Op::PaletteAt, handle),
            ("at", &[Value::Image(handle), _, _]) => (Op::ImageAt, handle),
            ("width", &[Value::Image(handle)]) => (Op::ImageWidth, handle),
            ("height", &[Value::Image(handle)]) => (Op::ImageHeight, handle),
            ("contains", &[Value::Range(range @ Range { step: 1, .. }), ref member]) => {
                let member = member.clone().into_int(&mut self.graph)?;
                let from_start = self.graph.op(Op::IntAtLeast, &[member, range.start]);
                let to_end = self.graph.op(
                    if range.is_inclusive { Op::IntAtLeast } else { Op::IntGreater },
                    &[range.end, member],
                );
                return Ok(Value::Bool(self.graph.and(from_start, to_end)));
            }
            ("range", [start, end, step @ ..]) if !matches!(start, Value::Range(_)) => {
                return self.range(start, end, step);
            }
            _ => {
                return match (self.request.find_draw_builtin)(name, arguments.len()) {
                    Some(builtin) if !self.request.is_pixel => {
                        self.memory.draw_call(&mut self.graph, builtin, arguments)
                    }
                    _ => self.evaluate_now(name, &arguments),
                };
            }
        };
        arguments[0] = Value::Int(handle);
        arithmetic::apply(&mut self.graph, op, arguments)
    }

    /// Calls a built-in now and compiles its result in, if all its arguments are known. Otherwise
    /// it declines the hook.
    fn evaluate_now(&mut self, name: &str, arguments: &[Value]) -> Lowered {
        let is_on_clash = arguments.contains(&Value::Clash);
        let arguments: Option<Vec<_>> =
            arguments.iter().map(|value| self.memory.as_dynamic(&self.graph, value)).collect();
        match arguments.and_then(|arguments| (self.request.evaluate)(name, &arguments)) {
            Some(value) => self.memory.known(&mut self.graph, &value, Path::Literal(value.clone())),
            None if is_on_clash => {
                decline(format!("it calls `{name}` on {}", Value::Clash.describe()))
            }
            None => decline(format!("it calls `{name}`")),
        }
    }
}
