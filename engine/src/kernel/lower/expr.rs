//! Expressions.

use alloc::format;
use alloc::vec::Vec;

use rhai::{CustomExpr, Expr, Ident, ImmutableString, Position};

use super::lowerer::{Lowered, Lowerer};
use super::value::Value;
use crate::kernel::bindings::Path;
use crate::kernel::graph::Id;
use crate::kernel::program::Intrinsic;

/// The most values in an array or a map that is written out. Each takes a register.
const MAX_LIST_SIZE: usize = 33;

/// The deepest such array. Well under the interpreter's limit, so that only it has to check.
const MAX_LIST_DEPTH: usize = 3;

impl<'a> Lowerer<'a> {
    pub fn expr(&mut self, expr: &'a Expr) -> Lowered {
        self.visit(expr.position())?;
        match expr {
            Expr::Unit(_) => Ok(Value::Unit),
            Expr::BoolConstant(value, _) => Ok(Value::Bool(self.graph.constant(*value))),
            Expr::IntegerConstant(value, _) => Ok(Value::Int(self.graph.constant(*value))),
            Expr::FloatConstant(value, _) => Ok(Value::Float(self.graph.constant(**value))),
            Expr::StringConstant(text, _) => Ok(Value::Text(text.clone())),
            Expr::Variable(..) => self.slot(expr).map(|slot| self.lanes.variables[slot].clone()),
            Expr::ThisPtr(_) => self.call.this.clone().map_or_else(|| self.fail(), Ok),
            Expr::Stmt(block) => self.block(block.statements()),
            Expr::FnCall(call, position) => self.function_call(call, *position),
            Expr::Dot(..) | Expr::Index(..) => self.chain(expr),
            Expr::Array(elements, position) => self.list(elements, *position),
            Expr::And(tests, _) => self.all(tests, false),
            Expr::Or(tests, _) => self.all(tests, true),
            Expr::Coalesce(options, _) => self.coalesce(options),
            Expr::Custom(node, position) => self.intrinsic(node, *position),
            Expr::Map(parts, position) => self.record(&parts.0, *position),
            Expr::InterpolatedString(..) => self.decline("it makes a string"),
            _ => self.decline("it uses a character, a closure or some such value"),
        }
    }

    pub fn exprs(&mut self, exprs: &'a [Expr]) -> Lowered<Vec<Value>> {
        let mut values = Vec::new();
        for expr in exprs {
            let value = self.holding(&values, |this| this.expr(expr))?;
            values.push(value);
        }
        Ok(values)
    }

    pub fn slot(&self, variable: &Expr) -> Lowered<usize> {
        let Expr::Variable(parts, ..) = variable else {
            return self.decline("it assigns to `this` itself");
        };
        let slot = self.call.names.iter().rposition(|name| *name == Some(&parts.1));
        slot.map_or_else(
            || {
                self.decline(
                    "it uses a closure or a function as a value; a `for` loop would compile",
                )
            },
            Ok,
        )
    }

    /// The value, with the lanes in which it is `()` marked as errors.
    pub fn present(&mut self, value: Value) -> Value {
        let Value::Maybe(mask, value) = value else { return value };
        self.fault_unless(mask);
        *value
    }

    pub fn condition(&mut self, expr: &'a Expr) -> Lowered<Id> {
        let value = self.expr(expr)?;
        match self.present(value) {
            Value::Bool(mask) => Ok(mask),
            other => self.decline(format!("it uses {} as a condition", other.describe())),
        }
    }

    /// `first && second`, where `second` is evaluated only in the lanes that need it.
    pub fn both(
        &mut self,
        first: Id,
        second: &mut dyn FnMut(&mut Self) -> Lowered<Id>,
    ) -> Lowered<Id> {
        // If no lane gets through `second`, those that remain are the ones where `first` is false.
        let mut second_mask = Id::FALSE;
        let mut evaluate = |this: &mut Self| {
            second_mask = second(this)?;
            Ok(Value::Unit)
        };
        self.branch(first, &mut evaluate, &mut |_| Ok(Value::Unit))?;
        Ok(self.graph.and(first, second_mask))
    }

    /// `&&` over the tests; or with `inverted`, `||` by De Morgan's law.
    fn all(&mut self, tests: &'a [Expr], inverted: bool) -> Lowered {
        let flip = |this: &mut Self, mask| if inverted { this.graph.not(mask) } else { mask };
        let mask = tests.iter().try_fold(Id::TRUE, |so_far, test| {
            self.both(so_far, &mut |this| this.condition(test).map(|mask| flip(this, mask)))
        })?;
        Ok(Value::Bool(flip(self, mask)))
    }

    fn coalesce(&mut self, options: &'a [Expr]) -> Lowered {
        let Some((first, rest)) = options.split_first() else { return Ok(Value::Unit) };
        match self.expr(first)? {
            Value::Unit => self.coalesce(rest),
            Value::Maybe(mask, value) => {
                self.branch(mask, &mut |_| Ok((*value).clone()), &mut |this| this.coalesce(rest))
            }
            Value::Clash => self.decline(format!("it uses `??` on {}", Value::Clash.describe())),
            value => Ok(value),
        }
    }

    fn list(&mut self, elements: &'a [Expr], position: Position) -> Lowered {
        let list = Value::List(self.exprs(elements)?);
        self.position = position;
        self.small(list)
    }

    fn record(&mut self, fields: &'a [(Ident, Expr)], position: Position) -> Lowered {
        let mut values: Vec<(ImmutableString, Value)> = Vec::new();
        for (key, expr) in fields {
            let place = values.partition_point(|(name, _)| *name < key.name);
            values.insert(place, (key.name.clone(), self.expr(expr)?));
        }
        self.position = position;
        self.small(Value::Record(values))
    }

    pub fn small(&self, list: Value) -> Lowered {
        fn depth(value: &Value) -> usize {
            match value {
                Value::List(_) | Value::Record(_) => {
                    1 + value.parts().map(depth).max().unwrap_or(0)
                }
                Value::Maybe(_, value) => depth(value),
                // As deep as can be, for all that is known here.
                Value::Data { .. } | Value::Clash => MAX_LIST_DEPTH,
                _ => 0,
            }
        }
        if list.parts().any(|part| matches!(part, Value::Data { .. })) {
            return self.decline("it writes out an array or a map with a copy of another in it");
        }
        if list.size() > MAX_LIST_SIZE || depth(&list) > MAX_LIST_DEPTH {
            return self
                .decline("it writes out a large array or map; make it a `const`, or in `init`");
        }
        Ok(list)
    }

    fn intrinsic(&mut self, node: &'a CustomExpr, position: Position) -> Lowered {
        match self.request.program.intrinsic(&node.state).map(|(intrinsic, _)| intrinsic) {
            Some(Intrinsic::Constant(constant)) => match &self.request.state.constants[constant] {
                Some(value) => self.known(value, Path::Constant(constant)),
                None => self.fail(),
            },
            Some(Intrinsic::Builtin(name, _)) => {
                let arguments = self.exprs(&node.inputs)?;
                self.position = position;
                self.builtin(name, arguments)
            }
            Some(Intrinsic::Power) => {
                let operands = self.exprs(&node.inputs)?;
                self.position = position;
                self.operator("**", operands)
            }
            Some(Intrinsic::Loop | Intrinsic::Store { .. }) => self.expr(&node.inputs[0]),
            _ => self.decline("it uses syntax that only the interpreter has"),
        }
    }
}
