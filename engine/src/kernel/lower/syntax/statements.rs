//! Statements.

use rhai::{ASTFlags, Expr, Stmt};

use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::{Halt, decline};
use crate::kernel::lower::value::{Lowered, Value};

impl<'a> Lowerer<'a> {
    pub(super) fn block(&mut self, statements: &'a [Stmt]) -> Lowered {
        self.scoped(|this| {
            statements.iter().try_fold(Value::Unit, |_, statement| this.statement(statement))
        })
    }

    fn statement(&mut self, statement: &'a Stmt) -> Lowered {
        self.visit(statement.position())?;
        match statement {
            Stmt::Noop(_) => Ok(Value::Unit),
            Stmt::Expr(expr) => self.expr(expr),
            Stmt::FnCall(call, position) => self.function_call(call, *position),
            Stmt::Block(block) => self.block(block.statements()),
            Stmt::Var(definition, flags, _) => {
                let value = self.expr(&definition.1)?;
                let define = if flags.contains(ASTFlags::CONSTANT) {
                    Self::define_constant
                } else {
                    Self::define
                };
                define(self, &definition.0.name, value).map(|()| Value::Unit)
            }
            Stmt::Assignment(assignment) => self.assign(&assignment.0, &assignment.1),
            Stmt::If(flow, _) => {
                let mask = self.condition(&flow.expr)?;
                self.branch(mask, &mut |this| this.block(flow.body.statements()), &mut |this| {
                    this.block(flow.branch.statements())
                })
            }
            Stmt::Switch(switch, _) => self.switch(&switch.0, &switch.1),
            Stmt::While(flow, _) => self.while_loop(flow),
            Stmt::Do(flow, flags, _) => self.do_loop(flow, flags.contains(ASTFlags::NEGATED)),
            Stmt::For(parts, _) => self.for_loop(&parts.0, parts.1.as_ref(), &parts.2),
            Stmt::BreakLoop(value, flags, _) => {
                let value = self.optional(value.as_deref())?;
                self.leave_pass(value, flags.contains(ASTFlags::BREAK));
                Err(Halt::Unreachable)
            }
            Stmt::Return(_, flags, _) if flags.contains(ASTFlags::BREAK) => self.graph.fail(),
            Stmt::Return(value, ..) => {
                let value = self.optional(value.as_deref())?;
                self.leave_call(value);
                Err(Halt::Unreachable)
            }
            Stmt::TryCatch(..) => decline("it uses `try`"),
            _ => decline("it uses a statement that only the interpreter has"),
        }
    }

    pub(super) fn optional(&mut self, expr: Option<&'a Expr>) -> Lowered {
        expr.map_or(Ok(Value::Unit), |expr| self.expr(expr))
    }
}
