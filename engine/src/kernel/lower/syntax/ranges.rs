//! Ranges, and the loops that count through them.

use alloc::vec::Vec;

use rhai::StmtBlock;

use crate::kernel::graph::Id;
use crate::kernel::interval::Interval;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::value::{Lowered, Range, Stride, Value};
use crate::kernel::op_table::Op;

/// A longer range is never unrolled.
const MAX_UNROLLED_PASSES: i64 = 16;

impl<'a> Lowerer<'a> {
    /// `range(start, end)` or `range(start, end, step)`.
    pub(super) fn range(&mut self, start: &Value, end: &Value, step: &[Value]) -> Lowered {
        if let (&Value::Float(start), &Value::Float(end), &[Value::Float(step)]) =
            (start, end, step)
        {
            let second = self.graph.op(Op::Add, &[start, step]);
            let [rises, falls] = [[start, second], [second, start]]
                .map(|pair| self.graph.op(Op::ExactlyLess, &pair));
            let moves = self.graph.or(rises, falls);
            self.graph.fault_unless(moves);
            return Ok(Value::Stride(Stride { start, end, step, rises, is_float: true }));
        }
        let (start, end) =
            (start.clone().into_int(&mut self.graph)?, end.clone().into_int(&mut self.graph)?);
        let step = match step {
            [] => self.graph.constant(1),
            [step] => step.clone().into_int(&mut self.graph)?,
            _ => return self.graph.fail(),
        };
        if let Some(step) = self.graph.constant_value(step).filter(|&step: &i32| step != 0) {
            return Ok(Value::Range(Range { start, end, is_inclusive: false, step }));
        }
        let stands_still = self.graph.op(Op::Same, &[step, Id::FALSE]);
        self.graph.fault_if(stands_still);
        let rises = self.graph.op(Op::IntGreater, &[step, Id::FALSE]);
        Ok(Value::Stride(Stride { start, end, step, rises, is_float: false }))
    }

    /// The elements of a range, if it is worth trying to unroll a loop over it: it is constant and
    /// short, and this is `pixel`.
    pub(super) fn few_elements(&mut self, range: Range) -> Option<Vec<Value>> {
        let [start, end] =
            [self.graph.constant_value::<i32>(range.start)?, self.graph.constant_value(range.end)?];
        let count = i64::from(end) - i64::from(start) + i64::from(range.is_inclusive);
        (self.request.is_pixel && range.step == 1 && count <= MAX_UNROLLED_PASSES).then(|| {
            (0..count.max(0) as i32)
                .map(|pass| Value::Int(self.graph.constant(start + pass)))
                .collect()
        })
    }

    /// A real loop over a range. `body` gets the place in the range, and the number of the pass.
    pub(super) fn count(
        &mut self,
        block: Option<&'a StmtBlock>,
        range: Range,
        body: &dyn Fn(&mut Self, Id, Id) -> Lowered<()>,
    ) -> Lowered {
        let is_before_end = |this: &mut Self, at| match range.step > 0 {
            true => this.graph.op(Op::IntGreater, &[range.end, at]),
            false => this.graph.op(Op::IntGreater, &[at, range.end]),
        };
        let enters = match range.is_inclusive {
            true => self.graph.op(Op::IntAtLeast, &[range.end, range.start]),
            false => is_before_end(self, range.start),
        };
        let (start, end) = (self.graph.interval(range.start), self.graph.interval(range.end));
        let bounds = match range.step > 0 {
            true => Interval::new(
                start.low,
                end.high.saturating_sub(i32::from(!range.is_inclusive)).max(start.low),
            ),
            false => Interval::new(end.low.min(start.high), start.high),
        };
        let [step, one] = [range.step, 1].map(|step| self.graph.constant(step));
        let slot = self.calls.variables().len();
        self.scoped(|this| {
            this.calls.declare(None, Value::Int(range.start));
            this.calls.declare(None, Value::Int(Id::FALSE));
            this.repeat(block, enters, &mut |this| {
                let [Value::Int(at), Value::Int(count)] = this.calls.variables()[slot..] else {
                    return decline("its loop counter is not an int");
                };
                if at != range.start {
                    this.graph.bound(at, bounds);
                }
                if range.step != 1 {
                    // Where a step overflows, Rhai ends the loop with no error. That is left to the
                    // interpreter.
                    let overflows = this.graph.op(Op::IntAddFails, &[at, step]);
                    this.graph.fault_if(overflows);
                }
                body(this, at, count)?;
                let next = this.graph.op(Op::IntAdd, &[at, step]);
                this.calls.set(slot, Value::Int(next));
                this.calls.set(slot + 1, Value::Int(this.graph.op(Op::IntAdd, &[count, one])));
                let again = is_before_end(this, if range.is_inclusive { at } else { next });
                this.break_unless(again)
            })
        })
    }

    /// As [`Self::count`], where the step is a float or is not known yet.
    pub(super) fn stride(
        &mut self,
        block: Option<&'a StmtBlock>,
        stride: Stride,
        body: &dyn Fn(&mut Self, Value, Id) -> Lowered<()>,
    ) -> Lowered {
        let (wrap, add): (fn(Id) -> Value, _) = match stride.is_float {
            true => (Value::Float, Op::Add),
            false => (Value::Int, Op::IntAdd),
        };
        let is_before_end = |this: &mut Self, at| {
            let [is_below, is_above] =
                [[at, stride.end], [stride.end, at]].map(|[low, high]| match stride.is_float {
                    true => this.graph.op(Op::ExactlyLess, &[low, high]),
                    false => this.graph.op(Op::IntGreater, &[high, low]),
                });
            this.graph.select(stride.rises, is_below, is_above)
        };
        let (enters, one, slot) = (
            is_before_end(self, stride.start),
            self.graph.constant(1),
            self.calls.variables().len(),
        );
        self.scoped(|this| {
            this.calls.declare(None, wrap(stride.start));
            this.calls.declare(None, Value::Int(Id::FALSE));
            this.repeat(block, enters, &mut |this| {
                let [Value::Int(at) | Value::Float(at), Value::Int(count)] =
                    this.calls.variables()[slot..]
                else {
                    return decline("its loop counter changes type");
                };
                if !stride.is_float {
                    let overflows = this.graph.op(Op::IntAddFails, &[at, stride.step]);
                    this.graph.fault_if(overflows);
                }
                body(this, wrap(at), count)?;
                let next = this.graph.op(add, &[at, stride.step]);
                this.calls.set(slot, wrap(next));
                this.calls.set(slot + 1, Value::Int(this.graph.op(Op::IntAdd, &[count, one])));
                let again = is_before_end(this, next);
                this.break_unless(again)
            })
        })
    }
}
