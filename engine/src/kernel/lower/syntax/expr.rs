//! Expressions.

use alloc::format;
use alloc::vec::Vec;

use rhai::{CustomExpr, Expr, Ident, ImmutableString, Position};

use crate::kernel::bindings::Path;
use crate::kernel::graph::Id;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::lower::{arithmetic, indexing};
use crate::kernel::program::Intrinsic;

impl<'a> Lowerer<'a> {
    pub(super) fn expr(&mut self, expr: &'a Expr) -> Lowered {
        self.visit(expr.position())?;
        match expr {
            Expr::Unit(_) => Ok(Value::Unit),
            Expr::BoolConstant(value, _) => Ok(Value::Bool(self.graph.constant(*value))),
            Expr::IntegerConstant(value, _) => Ok(Value::Int(self.graph.constant(*value))),
            Expr::FloatConstant(value, _) => Ok(Value::Float(self.graph.constant(**value))),
            Expr::StringConstant(text, _) => Ok(Value::Text(text.clone())),
            Expr::Variable(..) => self.slot(expr).map(|slot| self.calls.variables()[slot].clone()),
            Expr::ThisPtr(_) => self.calls.this().cloned().map_or_else(|| self.graph.fail(), Ok),
            Expr::Stmt(block) => self.block(block.statements()),
            Expr::FnCall(call, position) => self.function_call(call, *position),
            Expr::Dot(..) | Expr::Index(..) => self.chain(expr),
            Expr::Array(elements, position) => self.list(elements, *position),
            Expr::And(tests, _) => self.all(tests, false),
            Expr::Or(tests, _) => self.all(tests, true),
            Expr::Coalesce(options, _) => self.coalesce(options),
            Expr::Custom(node, position) => self.intrinsic(node, *position),
            Expr::Map(parts, position) => self.record(&parts.0, *position),
            Expr::InterpolatedString(..) => decline("it makes a string"),
            _ => decline("it uses a character, a closure or some such value"),
        }
    }

    /// Lowers expressions from left to right. A later one may not change what an earlier one points
    /// into.
    pub(super) fn exprs(&mut self, exprs: &'a [Expr]) -> Lowered<Vec<Value>> {
        let mut values = Vec::new();
        for expr in exprs {
            let value = self.holding(&values, |this| this.expr(expr))?;
            values.push(value);
        }
        Ok(values)
    }

    /// Lowers an expression that must be a bool, and returns it as a mask.
    pub(super) fn condition(&mut self, expr: &'a Expr) -> Lowered<Id> {
        let value = self.expr(expr)?;
        match value.present(&mut self.graph) {
            Value::Bool(mask) => Ok(mask),
            other => decline(format!("it uses {} as a condition", other.describe())),
        }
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
            Value::Clash => decline(format!("it uses `??` on {}", Value::Clash.describe())),
            value => Ok(value),
        }
    }

    fn list(&mut self, elements: &'a [Expr], position: Position) -> Lowered {
        let list = Value::List(self.exprs(elements)?);
        self.point_at(position);
        indexing::small(list)
    }

    fn record(&mut self, fields: &'a [(Ident, Expr)], position: Position) -> Lowered {
        let mut values: Vec<(ImmutableString, Value)> = Vec::new();
        for (key, expr) in fields {
            let place = values.partition_point(|(name, _)| *name < key.name);
            values.insert(place, (key.name.clone(), self.expr(expr)?));
        }
        self.point_at(position);
        indexing::small(Value::Record(values))
    }

    fn intrinsic(&mut self, node: &'a CustomExpr, position: Position) -> Lowered {
        match self.request.program.intrinsic(&node.state).map(|(intrinsic, _)| intrinsic) {
            Some(Intrinsic::Constant(constant)) => match &self.request.state.constants[constant] {
                Some(value) => self.memory.known(&mut self.graph, value, Path::Constant(constant)),
                None => self.graph.fail(),
            },
            Some(Intrinsic::Builtin(name, _)) => {
                let arguments = self.exprs(&node.inputs)?;
                self.point_at(position);
                self.builtin(name, arguments)
            }
            Some(Intrinsic::Power) => {
                let operands = self.exprs(&node.inputs)?;
                self.point_at(position);
                arithmetic::operator(&mut self.graph, "**", operands)
            }
            Some(Intrinsic::Loop | Intrinsic::Store { .. }) => self.expr(&node.inputs[0]),
            _ => decline("it uses syntax that only the interpreter has"),
        }
    }
}
