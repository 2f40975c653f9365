//! Calls: inlining a script's functions, and applying built-ins.

use alloc::format;
use alloc::vec::Vec;
use core::mem;

use rhai::{Dynamic, Expr, FnCallExpr, Position};

use super::arithmetic::Numeric;
use super::copies::owner_at;
use super::lowerer::{Activation, Halt, LaneGroup, Lowered, Lowerer, reached};
use super::resize::resizes;
use super::value::{Range, Value};
use crate::kernel::bindings::Path;
use crate::kernel::builtin::{self, Place, Pure};
use crate::kernel::graph::{Id, Input};
use crate::kernel::interval::Interval;
use crate::kernel::op_table::Op;
use crate::kernel::program::Function;
use crate::kernel::word::Type;

impl<'a> Lowerer<'a> {
    /// Lowers the whole hook.
    pub fn hook(&mut self) -> Lowered<()> {
        let function = self.request.function;
        let [t, dt] =
            [Input::Time, Input::Delta].map(|input| self.graph.input(input, Interval::ANY));
        let mut arguments = if self.request.is_pixel {
            let x = self.coordinate(0, Place::Col, Place::Width);
            alloc::vec![x, self.coordinate(1, Place::Row, Place::Height), t]
        } else {
            alloc::vec![t, dt]
        };
        arguments.truncate(self.request.program.functions[function].params.len());
        let this = self.load(Path::This, Id::FALSE)?;
        let result =
            self.inline(function, Some(this), arguments.into_iter().map(Value::Float).collect())?;
        self.position = Position::NONE;
        if self.request.is_pixel {
            self.graph.color = self.int(result)?;
        }
        Ok(())
    }

    fn coordinate(&mut self, axis: u8, cell: Place, cells: Place) -> Id {
        if self.request.raster.map().is_some() {
            return self.graph.input(Input::SiteAxis(axis), Interval::ANY);
        }
        let [cell, cells] = [cell, cells].map(|place| {
            let int = self.place(place);
            self.graph.op(Op::IntToFloat, &[int])
        });
        let half = self.graph.constant(0.5);
        let middle = self.graph.op(Op::Add, &[cell, half]);
        self.graph.op(Op::Divide, &[middle, cells])
    }

    fn place(&mut self, place: Place) -> Id {
        let raster = self.request.raster;
        let (size, is_mapped) = (raster.size(), raster.map().is_some());
        let below = |count: u32| Interval::new(0, count.max(1) as i32 - 1);
        match place {
            Place::Width => self.graph.constant(size.width),
            Place::Height => self.graph.constant(size.height),
            Place::Count => self.graph.constant(raster.index_count()),
            Place::Col => self
                .graph
                .input(if is_mapped { Input::SiteCol } else { Input::Col }, below(size.width)),
            Place::Row => self
                .graph
                .input(if is_mapped { Input::SiteRow } else { Input::Row }, below(size.height)),
            Place::Index if is_mapped => {
                self.graph.input(Input::SiteIndex, below(raster.index_count()))
            }
            Place::Index => {
                let [col, row, width] =
                    [Place::Col, Place::Row, Place::Width].map(|place| self.place(place));
                let above = self.graph.op(Op::IntMultiply, &[row, width]);
                self.graph.op(Op::IntAdd, &[above, col])
            }
            Place::Z if is_mapped => self.graph.input(Input::SiteAxis(2), Interval::ANY),
            Place::Z => self.graph.constant(0.5),
        }
    }

    pub fn function_call(&mut self, call: &'a FnCallExpr, position: Position) -> Lowered {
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
        self.position = position;
        match Function::index_of(&call.name) {
            Some(function) => self.inline(function, None, arguments),
            None if is_operator => self.operator(&call.name, arguments),
            None => self.builtin(&call.name, arguments),
        }
    }

    pub fn method_call(
        &mut self,
        call: &FnCallExpr,
        receiver: Value,
        mut arguments: Vec<Value>,
    ) -> Lowered {
        if let Some(function) = Function::index_of(&call.name) {
            return self.inline(function, Some(receiver), arguments);
        }
        let receiver = self.present(receiver);
        match receiver {
            Value::Data { .. } | Value::Record(_) if !self.is_array(&receiver) => {
                return self.decline(format!("it calls `{}` on a map", call.name));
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
        if self.callers.contains(&index) {
            return self.decline(format!("`{}` calls itself", function.name));
        }
        if self.callers.len() > self.request.max_call_depth {
            return self.fail();
        }
        let mut variables = alloc::vec![self.lanes.variables[0].clone()];
        let borrows = self.borrows.len();
        for (at, param) in function.params.iter().enumerate() {
            let copy = |this: &mut Self| this.copy_for(owner_at(param), arguments[at].clone());
            let value = self.holding(&arguments[at + 1..], copy);
            let value = value.inspect_err(|_| self.borrows.truncate(borrows))?;
            self.borrow(&value, Some(owner_at(param)));
            variables.push(value);
        }
        let inner = LaneGroup { mask: self.lanes.mask, variables };
        let names = [None].into_iter().chain(function.params.iter().map(Some)).collect();
        let mut lanes = mem::replace(&mut self.lanes, inner);
        let caller = mem::replace(
            &mut self.call,
            Activation { function: index, this, names, ..Activation::default() },
        );
        self.callers.push(index);

        let last = reached(self.expr(&function.body))?.map(|value| self.departure(1, value));
        self.callers.pop();
        self.borrows.truncate(borrows);
        let mut returns = mem::replace(&mut self.call, caller).returns;
        returns.extend(last);
        // Every lane that went in comes out, but for those that failed and no longer matter.
        let mut returned = self.merge(returns).map(|lanes| lanes.variables).unwrap_or_default();
        let value = returned.pop();
        if let Some(draws) = returned.pop() {
            lanes.variables[0] = draws;
        }
        self.lanes = lanes;
        value.ok_or(Halt::Unreachable)
    }

    pub fn builtin(&mut self, name: &str, arguments: Vec<Value>) -> Lowered {
        let mut arguments: Vec<_> =
            arguments.into_iter().map(|value| self.present(value)).collect();
        match builtin::find(name, arguments.len()).map(|builtin| builtin.implementation) {
            Some(Pure::Op(op)) => self.apply(op, arguments),
            Some(Pure::Place(Place::Col | Place::Row | Place::Index | Place::Z))
                if !self.request.is_pixel =>
            {
                self.fail()
            }
            Some(Pure::Place(Place::Z)) => Ok(Value::Float(self.place(Place::Z))),
            Some(Pure::Place(place)) => Ok(Value::Int(self.place(place))),
            Some(Pure::Random(op)) => {
                arguments.push(self.random()?);
                self.apply(op, arguments)
            }
            None => {
                self.on_array(name, &arguments).unwrap_or_else(|| self.on_data(name, arguments))
            }
        }
    }

    fn random(&mut self) -> Lowered {
        let (draws, one) = (self.int(self.lanes.variables[0].clone())?, self.graph.constant(1));
        let key = if self.request.is_pixel {
            let index = self.place(Place::Index);
            self.graph.op(Op::PixelKey, &[index])
        } else {
            self.graph.input(Input::HookKey, Interval::ANY)
        };
        self.lanes.variables[0] = Value::Int(self.graph.op(Op::IntAdd, &[draws, one]));
        Ok(Value::Float(self.graph.op(Op::Random, &[key, draws])))
    }

    /// The built-ins of palettes, images and ranges.
    fn on_data(&mut self, name: &str, mut arguments: Vec<Value>) -> Lowered {
        let (op, handle) = match (name, &arguments[..]) {
            ("at", &[Value::Palette(handle), _]) => (Op::PaletteAt, handle),
            ("at", &[Value::Image(handle), _, _]) => (Op::ImageAt, handle),
            ("width", &[Value::Image(handle)]) => (Op::ImageWidth, handle),
            ("height", &[Value::Image(handle)]) => (Op::ImageHeight, handle),
            ("contains", &[Value::Range(range @ Range { step: 1, .. }), ref member]) => {
                let member = self.int(member.clone())?;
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
                    Some(builtin) if !self.request.is_pixel => self.draw_call(builtin, arguments),
                    _ => self.evaluate_now(name, &arguments),
                };
            }
        };
        arguments[0] = Value::Int(handle);
        self.apply(op, arguments)
    }

    /// Has the host call a built-in once, if its arguments are the same for every pixel and frame.
    fn evaluate_now(&mut self, name: &str, arguments: &[Value]) -> Lowered {
        let is_on_clash = arguments.contains(&Value::Clash);
        let arguments: Option<Vec<_>> =
            arguments.iter().map(|value| self.as_dynamic(value)).collect();
        match arguments.and_then(|arguments| (self.request.evaluate)(name, &arguments)) {
            Some(value) => self.known(&value, Path::Literal(value.clone())),
            None if is_on_clash => {
                self.decline(format!("it calls `{name}` on {}", Value::Clash.describe()))
            }
            None => self.decline(format!("it calls `{name}`")),
        }
    }

    pub fn as_dynamic(&self, value: &Value) -> Option<Dynamic> {
        match *value {
            Value::Int(id) => self.graph.constant_value(id).map(Dynamic::from_int),
            Value::Float(id) => self.graph.constant_value(id).map(Dynamic::from_float),
            Value::Text(ref text) => Some(text.clone().into()),
            Value::List(ref elements) => elements
                .iter()
                .map(|element| self.as_dynamic(element))
                .collect::<Option<_>>()
                .map(Dynamic::from_array),
            Value::Data { binding, .. } => {
                self.bindings.constant(binding, self.request.state).cloned()
            }
            _ => None,
        }
    }

    fn apply(&mut self, op: Op, arguments: Vec<Value>) -> Lowered {
        let info = op.info();
        let mut numbers = Vec::new();
        for argument in &arguments {
            let Some(number) = argument.as_number(&mut self.graph) else {
                return self.decline(format!(
                    "it passes {} where a number is needed",
                    argument.describe()
                ));
            };
            numbers.push(number);
        }
        if let Some(on_ints) = info.on_ints {
            return Ok(self.numeric(Numeric { on_floats: op, on_ints, fails: None }, &numbers));
        }
        let operands = numbers.into_iter().zip(info.params).map(|(number, param)| match param {
            Type::Float => number.float,
            Type::Int if number.is_int == Id::TRUE => number.int,
            Type::Int => {
                let rounded = self.graph.op(Op::RoundToInt, &[number.float]);
                self.graph.select(number.is_int, number.int, rounded)
            }
            Type::Color | Type::Bool => {
                self.fault_unless(number.is_int);
                number.int
            }
        });
        let operands: Vec<_> = operands.collect();
        let result = self.compute(op, &operands);
        Ok(if info.returns == Type::Float { Value::Float(result) } else { Value::Int(result) })
    }

    /// The value as an int, with the lanes where it is something else marked as errors.
    pub fn int(&mut self, value: Value) -> Lowered<Id> {
        match self.present(value) {
            Value::Int(int) => Ok(int),
            Value::Number(number) => {
                self.fault_unless(number.is_int);
                Ok(number.int)
            }
            other => self.decline(format!("it has {} where an int is needed", other.describe())),
        }
    }
}
