//! Statements and branches.

use alloc::vec::Vec;

use rhai::{ASTFlags, BinaryExpr, Expr, RangeCase, Stmt, SwitchCasesCollection};

use super::lowerer::{Halt, LaneGroup, Lowered, Lowerer, reached};
use super::value::Value;
use crate::kernel::columns::bits_of;
use crate::kernel::graph::Id;
use crate::kernel::op_table::Op;
use crate::kernel::program::case_hash;

impl<'a> Lowerer<'a> {
    pub fn block(&mut self, statements: &'a [Stmt]) -> Lowered {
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
            Stmt::Return(_, flags, _) if flags.contains(ASTFlags::BREAK) => self.fail(),
            Stmt::Return(value, ..) => {
                let value = self.optional(value.as_deref())?;
                self.call.returns.push(self.departure(1, value));
                Err(Halt::Unreachable)
            }
            Stmt::TryCatch(..) => self.decline("it uses `try`"),
            _ => self.decline("it uses a statement that only the interpreter has"),
        }
    }

    fn optional(&mut self, expr: Option<&'a Expr>) -> Lowered {
        expr.map_or(Ok(Value::Unit), |expr| self.expr(expr))
    }

    /// The current lanes as they leave for a place that has only the first few variables.
    pub fn departure(&self, variable_count: usize, value: Value) -> LaneGroup {
        let kept = self.lanes.variables[..variable_count].iter().cloned();
        LaneGroup { mask: self.lanes.mask, variables: kept.chain([value]).collect() }
    }

    /// Joins lanes that arrive by different ways. `None` if there are none.
    pub fn merge(&mut self, arrivals: Vec<LaneGroup>) -> Option<LaneGroup> {
        // The first arrival's test ends up outermost, so an early exit can skip all the rest.
        arrivals.into_iter().filter(|lanes| lanes.mask != Id::FALSE).rev().reduce(
            |later, earlier| LaneGroup {
                mask: self.graph.or(earlier.mask, later.mask),
                variables: self.select_each(earlier.mask, &earlier.variables, &later.variables),
            },
        )
    }

    fn select_each(&mut self, mask: Id, yes: &[Value], no: &[Value]) -> Vec<Value> {
        yes.iter().zip(no).map(|(yes, no)| Value::select(&mut self.graph, mask, yes, no)).collect()
    }

    /// Carries on with merged lanes, and returns the value that they bring.
    pub fn arrive(&mut self, lanes: Option<LaneGroup>) -> Lowered {
        self.lanes = lanes.ok_or(Halt::Unreachable)?;
        Ok(self.lanes.variables.pop().unwrap_or(Value::Unit))
    }

    /// Lowers `yes` for the lanes of the mask, and `no` for the others.
    pub fn branch(
        &mut self,
        mask: Id,
        yes: &mut dyn FnMut(&mut Self) -> Lowered,
        no: &mut dyn FnMut(&mut Self) -> Lowered,
    ) -> Lowered {
        match mask {
            Id::TRUE => return yes(self),
            Id::FALSE => return no(self),
            _ => {}
        }
        let before = self.lanes.clone();
        let mut none_left = true;
        let mut side = |this: &mut Self, mask, lower: &mut dyn FnMut(&mut Self) -> Lowered| {
            let entering = this.graph.and(before.mask, mask);
            this.lanes = LaneGroup { mask: entering, variables: before.variables.clone() };
            let value = reached(lower(this))?;
            none_left &= this.lanes.mask == entering;
            Ok(value.map(|value| this.departure(before.variables.len(), value)))
        };
        let yes = side(self, mask, yes)?;
        let inverse = self.graph.not(mask);
        let merged = match (yes, side(self, inverse, no)?) {
            (Some(yes), Some(no)) => Some(LaneGroup {
                mask: if none_left { before.mask } else { self.graph.or(yes.mask, no.mask) },
                variables: self.select_each(mask, &yes.variables, &no.variables),
            }),
            (yes, no) => yes.or(no),
        };
        self.arrive(merged)
    }

    fn switch(&mut self, subject: &'a Expr, cases: &'a SwitchCasesCollection) -> Lowered {
        let subject = self.expr(subject)?;
        let subject = self.present(subject);
        let mut arms = Vec::new();
        if let Value::Text(text) = &subject {
            let blocks = cases.cases.get(&case_hash(&text.clone().into())).map(|case| &case.blocks);
            arms.extend(blocks.into_iter().flatten().map(|&arm| (Id::TRUE, arm)));
        } else {
            for label in &self.request.program.case_labels {
                let Some(case) = cases.cases.get(&case_hash(label)) else { continue };
                let mask = self.is_label(&subject, label);
                arms.extend(case.blocks.iter().map(|&arm| (mask, arm)));
            }
            for range in &cases.ranges {
                arms.push((self.is_in_case_range(&subject, range), range.index()));
            }
            if !matches!(subject, Value::Bool(_)) && subject.as_number(&mut self.graph).is_none() {
                return self.decline(alloc::format!("it switches on {}", subject.describe()));
            }
        }

        // Each arm takes its lanes away from those that are still looking for one.
        let (variable_count, mut finished) = (self.lanes.variables.len(), Vec::new());
        let mut take = |this: &mut Self, body: Option<&'a Expr>| {
            let value = this.optional(body)?;
            finished.push(this.departure(variable_count, value));
            Err(Halt::Unreachable)
        };
        let tried = arms.into_iter().try_for_each(|(matches, arm)| {
            let BinaryExpr { lhs: guard, rhs: body } = &cases.expressions[arm];
            let taken = self.both(matches, &mut |this| this.condition(guard))?;
            self.branch(taken, &mut |this| take(this, Some(body)), &mut |_| Ok(Value::Unit))
                .map(drop)
        });
        reached(
            tried.and_then(|()| take(self, cases.def_case.map(|arm| &cases.expressions[arm].rhs))),
        )?;
        let merged = self.merge(finished);
        self.arrive(merged)
    }

    /// A case matches on type and bits: 1 is not 1.0.
    fn is_label(&mut self, subject: &Value, label: &rhai::Dynamic) -> Id {
        let (has_type, bits) = match (subject, subject.as_number(&mut self.graph)) {
            (&Value::Bool(bits), _) if label.is_bool() => (Id::TRUE, bits),
            (_, Some(number)) if label.is_int() => (number.is_int, number.int),
            (_, Some(number)) if label.is_float() => (self.graph.not(number.is_int), number.float),
            _ => return Id::FALSE,
        };
        let label = self.graph.constant(bits_of(label));
        let same = self.graph.op(Op::Same, &[bits, label]);
        self.graph.and(has_type, same)
    }

    fn is_in_case_range(&mut self, subject: &Value, range: &RangeCase) -> Id {
        let Some(number) = subject.as_number(&mut self.graph) else { return Id::FALSE };
        let (start, end, int_below, float_below) = match range {
            RangeCase::ExclusiveInt(range, _) => {
                (range.start, range.end, Op::IntGreater, Op::ExactlyLess)
            }
            RangeCase::InclusiveInt(range, _) => {
                (*range.start(), *range.end(), Op::IntAtLeast, Op::ExactlyAtMost)
            }
        };
        let graph = &mut self.graph;
        let [int_start, int_end] = [start, end].map(|bound| graph.constant(bound));
        let [float_start, float_end] = [start, end].map(|bound| graph.constant(bound as f32));
        let ints = [
            graph.op(Op::IntAtLeast, &[number.int, int_start]),
            graph.op(int_below, &[int_end, number.int]),
        ];
        let floats = [
            graph.op(Op::ExactlyAtMost, &[float_start, number.float]),
            graph.op(float_below, &[number.float, float_end]),
        ];
        let [as_int, as_float] = [ints, floats].map(|tests| graph.op(Op::And, &tests));
        graph.select(number.is_int, as_int, as_float)
    }
}
