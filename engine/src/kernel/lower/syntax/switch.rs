//! `switch`, as one branch after another.

use alloc::vec::Vec;

use rhai::{BinaryExpr, Expr, RangeCase, SwitchCasesCollection};

use crate::kernel::columns::bits_of;
use crate::kernel::graph::Id;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::{Halt, decline, reached};
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::op_table::Op;
use crate::kernel::program::case_hash;

impl<'a> Lowerer<'a> {
    pub(super) fn switch(
        &mut self,
        subject: &'a Expr,
        cases: &'a SwitchCasesCollection,
    ) -> Lowered {
        let subject = self.expr(subject)?;
        let subject = subject.present(&mut self.graph);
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
                return decline(alloc::format!("it switches on {}", subject.describe()));
            }
        }

        // Each arm takes its lanes away from those that are still looking for one.
        let (variable_count, mut finished) = (self.calls.variables().len(), Vec::new());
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
        self.rejoin(finished)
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
