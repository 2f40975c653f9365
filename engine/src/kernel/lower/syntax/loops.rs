//! `while`, `loop`, `do` and `for`.

use rhai::{Expr, FlowControl, Ident, StmtBlock};

use crate::kernel::graph::Id;
use crate::kernel::lower::control::Lowerer;
use crate::kernel::lower::halt::decline;
use crate::kernel::lower::memory::owner_at;
use crate::kernel::lower::value::{Lowered, Range, Value};

impl<'a> Lowerer<'a> {
    pub(super) fn while_loop(&mut self, flow: &'a FlowControl) -> Lowered {
        // `loop` is a `while` without a condition.
        let test = |this: &mut Self| match flow.expr {
            Expr::Unit(_) => Ok(Id::TRUE),
            _ => this.condition(&flow.expr),
        };
        let enters = test(self)?;
        self.repeat(Some(&flow.body), enters, &mut |this| {
            this.then_continues(|this| this.block(flow.body.statements()).map(drop))?;
            let again = test(this)?;
            this.break_unless(again)
        })
    }

    pub(super) fn do_loop(&mut self, flow: &'a FlowControl, until: bool) -> Lowered {
        // In Rhai a `continue` skips the condition of a `do`.
        self.repeat(Some(&flow.body), Id::TRUE, &mut |this| {
            this.then_continues(|this| {
                this.block(flow.body.statements())?;
                let test = this.condition(&flow.expr)?;
                let again = if until { this.graph.not(test) } else { test };
                this.break_unless(again)
            })
        })
    }

    pub(super) fn for_loop(
        &mut self,
        name: &'a Ident,
        counter: Option<&'a Ident>,
        flow: &'a FlowControl,
    ) -> Lowered {
        let body = |this: &mut Self, element: Value, count: Id| {
            this.then_continues(|this| {
                this.scoped(|this| {
                    this.calls.declare(counter.map(|counter| &counter.name), Value::Int(count));
                    this.define(&name.name, element)?;
                    this.block(flow.body.statements()).map(drop)
                })
            })
        };
        let subject = self.expr(&flow.expr)?;
        let subject = self.memory.copy_for(&mut self.graph, owner_at(&flow.expr), subject)?;
        self.scoped(|this| {
            this.memory.borrow(&subject, Some(owner_at(&flow.expr)));
            this.iterate(Some(&flow.body), subject, &body)
        })
    }

    /// Loops over an array or a range, giving `body` each element and its number. `block` is the
    /// loop's body in the script, or `None` for a loop that stands for a method.
    pub(super) fn iterate(
        &mut self,
        block: Option<&'a StmtBlock>,
        subject: Value,
        body: &dyn Fn(&mut Self, Value, Id) -> Lowered<()>,
    ) -> Lowered {
        match subject.present(&mut self.graph) {
            Value::List(elements) => Ok(self.unroll(elements, body, false)?.unwrap_or(Value::Unit)),
            Value::Range(range) => {
                if let (false, Some(elements)) =
                    (self.has_repeated(block), self.few_elements(range))
                    && let Some(value) = self.unroll(elements, body, true)?
                {
                    return Ok(value);
                }
                self.count(block, range, &|this, at, count| body(this, Value::Int(at), count))
            }
            Value::Stride(stride) => self.stride(block, stride, body),
            Value::Data { binding, instance } if self.memory.holds_arrays(binding) => {
                let (_, end) = self.memory.array_span(&mut self.graph, binding, instance);
                let indices = Range { start: Id::FALSE, end, is_inclusive: false, step: 1 };
                self.count(block, indices, &|this, at, count| {
                    let element = this.memory.element(&mut this.graph, binding, instance, at)?;
                    body(this, element, count)
                })
            }
            other => decline(alloc::format!("it loops over {}", other.describe())),
        }
    }
}
