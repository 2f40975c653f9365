//! Calls. The script's own functions are inlined, starting with the hook.

use alloc::format;
use alloc::vec::Vec;

use rhai::{Expr, FnCallExpr, Position};

use super::resize::resizes;
use crate::kernel::bindings::Path;
use crate::kernel::graph::{Id, Input};
use crate::kernel::interval::Interval;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::memory::owner_at;
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::lower::{arithmetic, geometry};
use crate::kernel::program::Function;

impl<'a> Lowerer<'a> {
    /// Lowers the whole hook. For `pixel`, it returns the node for the colour.
    pub fn hook(&mut self) -> Lowered<Id> {
        let function = self.request.function;
        let [t, dt] =
            [Input::Time, Input::Delta].map(|input| self.graph.input(input, Interval::ANY));
        let mut arguments = if self.request.is_pixel {
            let [x, y] = geometry::position(&mut self.graph, self.request.raster);
            alloc::vec![x, y, t]
        } else {
            alloc::vec![t, dt]
        };
        arguments.truncate(self.request.program.functions[function].params.len());
        let this = self.memory.load(&mut self.graph, Path::This, Id::FALSE)?;
        let result =
            self.inline(function, Some(this), arguments.into_iter().map(Value::Float).collect())?;
        self.point_at(Position::NONE);
        if self.request.is_pixel { result.into_int(&mut self.graph) } else { Ok(Id::FALSE) }
    }

    pub(super) fn function_call(&mut self, call: &'a FnCallExpr, position: Position) -> Lowered {
        let is_operator = call.op_token.is_some() && call.name != rhai::OP_CONTAINS;
        let arguments = match call.args.split_first() {
            // Rhai passes a leading variable by reference, and so reads it last.
            Some((first @ Expr::Variable(..), rest)) if !is_operator => {
                let mut arguments = self.exprs(rest)?;
                arguments.insert(0, self.expr(first)?);
                arguments
            }
            _ => self.exprs(&call.args)?,
        };
        self.point_at(position);
        match Function::index_of(&call.name) {
            Some(function) => self.inline(function, None, arguments),
            None if is_operator => arithmetic::operator(&mut self.graph, &call.name, arguments),
            None => self.builtin(&call.name, arguments),
        }
    }

    pub(super) fn method_call(
        &mut self,
        call: &FnCallExpr,
        receiver: Value,
        mut arguments: Vec<Value>,
    ) -> Lowered {
        if let Some(function) = Function::index_of(&call.name) {
            return self.inline(function, Some(receiver), arguments);
        }
        let receiver = receiver.present(&mut self.graph);
        match receiver {
            Value::Data { .. } | Value::Record(_) if !self.memory.is_array(&receiver) => {
                return decline(format!("it calls `{}` on a map", call.name));
            }
            Value::Data { binding, instance } if resizes(&call.name) => {
                return self.resize(&call.name, binding, instance, &arguments);
            }
            _ => {}
        }
        arguments.insert(0, receiver);
        self.builtin(&call.name, arguments)
    }

    fn inline(&mut self, index: usize, this: Option<Value>, arguments: Vec<Value>) -> Lowered {
        let function = &self.request.program.functions[index];
        if self.calls.functions().contains(&index) {
            return decline(format!("`{}` calls itself", function.name));
        }
        if self.calls.functions().len() > self.request.max_call_depth {
            return self.graph.fail();
        }
        // The parameters borrow their arguments until the call ends.
        self.scoped(|lowerer| {
            let mut values = Vec::new();
            for (at, param) in function.params.iter().enumerate() {
                let owner = owner_at(param);
                let value = lowerer.holding(&arguments[at + 1..], |lowerer| {
                    lowerer.memory.copy_for(&mut lowerer.graph, owner, arguments[at].clone())
                })?;
                lowerer.memory.borrow(&value, Some(owner));
                values.push(value);
            }
            lowerer.in_call(index, this, values, |lowerer| lowerer.expr(&function.body))
        })
    }
}
