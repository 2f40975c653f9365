//! Loops: unrolled where that pays, and otherwise run until the last lane has left.

use alloc::vec;
use alloc::vec::Vec;

use rhai::{Expr, FlowControl, Ident, StmtBlock};

use super::copies::owner_at;
use super::lowerer::{Halt, LaneGroup, LoopExits, LoopFacts, Lowered, Lowerer, reached};
use super::value::{Range, Value};
use crate::kernel::bindings::BindingKind;
use crate::kernel::graph::{Id, LaneModel};

/// Unrolling lets each pass's work be hoisted to its own rate, at the price of a longer tape.
const MAX_UNROLLED_NODES: usize = 320;

/// One pass of a loop, up to the point where the lanes go round again.
type Pass<'p, 'a> = dyn FnMut(&mut Lowerer<'a>) -> Lowered<()> + 'p;

impl<'a> Lowerer<'a> {
    pub fn while_loop(&mut self, flow: &'a FlowControl) -> Lowered {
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

    pub fn do_loop(&mut self, flow: &'a FlowControl, until: bool) -> Lowered {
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

    pub fn for_loop(
        &mut self,
        name: &'a Ident,
        counter: Option<&'a Ident>,
        flow: &'a FlowControl,
    ) -> Lowered {
        let body = |this: &mut Self, element: Value, count: Id| {
            this.then_continues(|this| {
                this.scoped(|this| {
                    this.declare(counter.map(|counter| &counter.name), Value::Int(count));
                    this.define(&name.name, element)?;
                    this.block(flow.body.statements()).map(drop)
                })
            })
        };
        let subject = self.expr(&flow.expr)?;
        let subject = self.copy_for(owner_at(&flow.expr), subject)?;
        self.scoped(|this| {
            this.borrow(&subject, Some(owner_at(&flow.expr)));
            this.iterate(Some(&flow.body), subject, &body)
        })
    }

    /// `body` gets each element, and its number. `block` is the script's text for it, if it has one.
    pub fn iterate(
        &mut self,
        block: Option<&'a StmtBlock>,
        subject: Value,
        body: &dyn Fn(&mut Self, Value, Id) -> Lowered<()>,
    ) -> Lowered {
        match self.present(subject) {
            Value::List(elements) => Ok(self.unroll(elements, body, false)?.unwrap_or(Value::Unit)),
            Value::Range(range) => {
                if let (None, Some(elements)) = (self.facts_of(block), self.few_elements(range))
                    && let Some(value) = self.unroll(elements, body, true)?
                {
                    return Ok(value);
                }
                self.count(block, range, &|this, at, count| body(this, Value::Int(at), count))
            }
            Value::Stride(stride) => self.stride(block, stride, body),
            Value::Data { binding, instance }
                if self.bindings[binding].kind == BindingKind::Array =>
            {
                let (_, end) = self.array_span(binding, instance);
                let indices = Range { start: Id::FALSE, end, is_inclusive: false, step: 1 };
                self.count(block, indices, &|this, at, count| {
                    let element = this.element(binding, instance, at)?;
                    body(this, element, count)
                })
            }
            other => self.decline(alloc::format!("it loops over {}", other.describe())),
        }
    }

    fn facts_of(&self, block: Option<&StmtBlock>) -> Option<usize> {
        self.loop_facts
            .iter()
            .position(|facts| facts.body.zip(block).is_some_and(|(a, b)| core::ptr::eq(a, b)))
    }

    /// Lowers the body once for each element. If `may_give_up`, it returns `None` and leaves no
    /// trace when the result is long, or has exits that a real loop would stop at sooner.
    fn unroll(
        &mut self,
        elements: Vec<Value>,
        body: &dyn Fn(&mut Self, Value, Id) -> Lowered<()>,
        may_give_up: bool,
    ) -> Lowered<Option<Value>> {
        let (checkpoint, nodes, returns) =
            (self.checkpoint(), self.size(), self.call.returns.len());
        let (mut breaks, mut is_running) = (Vec::new(), true);
        for (count, element) in elements.into_iter().enumerate() {
            let count = self.graph.constant(count as i32);
            let (back, more_breaks) = self.pass(&mut |this| body(this, element.clone(), count))?;
            breaks.extend(more_breaks);
            let has_exits = !breaks.is_empty() || self.call.returns.len() > returns;
            if may_give_up && (has_exits || self.size() - nodes > MAX_UNROLLED_NODES) {
                self.roll_back(&checkpoint);
                return Ok(None);
            }
            is_running = back.is_some();
            if !is_running {
                break;
            }
        }
        breaks.extend(is_running.then(|| self.departure(self.lanes.variables.len(), Value::Unit)));
        let merged = self.merge(breaks);
        self.arrive(merged).map(Some)
    }

    /// Sends the current lanes to the end of the innermost loop, or of its pass.
    pub fn leave_pass(&mut self, value: Value, is_break: bool) {
        let Some(count) = self.call.loops.last().map(|exits| exits.variable_count) else { return };
        let lanes = self.departure(count, value);
        if let Some(exits) = self.call.loops.last_mut() {
            if is_break { &mut exits.breaks } else { &mut exits.continues }.push(lanes);
        }
    }

    pub fn break_unless(&mut self, again: Id) -> Lowered<()> {
        let mut leave = |this: &mut Self| {
            this.leave_pass(Value::Unit, true);
            Err(Halt::Unreachable)
        };
        self.branch(again, &mut |_| Ok(Value::Unit), &mut leave).map(drop)
    }

    /// Runs `lower`, and then takes back the lanes that said `continue` in it.
    fn then_continues(&mut self, lower: impl FnOnce(&mut Self) -> Lowered<()>) -> Lowered<()> {
        if reached(lower(self))?.is_some() {
            self.leave_pass(Value::Unit, false);
        }
        let arrivals =
            self.call.loops.last_mut().map(|exits| core::mem::take(&mut exits.continues));
        let merged = self.merge(arrivals.unwrap_or_default());
        self.arrive(merged).map(drop)
    }

    /// Returns the lanes that go round again, and those that broke out.
    fn pass(&mut self, pass: &mut Pass<'_, 'a>) -> Lowered<(Option<LaneGroup>, Vec<LaneGroup>)> {
        // An empty body takes a step too, so that `loop {}` runs out of them.
        self.visit(rhai::Position::NONE)?;
        self.call
            .loops
            .push(LoopExits { variable_count: self.lanes.variables.len(), ..LoopExits::default() });
        let back = reached(pass(self))?.map(|()| self.lanes.clone());
        Ok((back, self.call.loops.pop().unwrap_or_default().breaks))
    }

    /// Which variables a pass changes, and to what types, shows only once it is lowered. So this
    /// guesses, lowers, and starts again with a wider guess until the guess holds.
    pub fn repeat(
        &mut self,
        body: Option<&'a StmtBlock>,
        enters: Id,
        pass: &mut Pass<'_, 'a>,
    ) -> Lowered {
        if enters == Id::FALSE {
            return Ok(Value::Unit);
        }
        let facts = self.facts_of(body).unwrap_or_else(|| {
            self.loop_facts.push(LoopFacts {
                body,
                changed_variables: Vec::new(),
                can_fault: false,
            });
            self.loop_facts.len() - 1
        });
        let (checkpoint, entry, outer) = (self.checkpoint(), self.lanes.clone(), self.scope);
        let (returns, steps) = (self.call.returns.len(), self.graph.steps);
        let mut types = vec![None; entry.variables.len()];
        for &slot in self.loop_facts[facts]
            .changed_variables
            .iter()
            .filter(|&&slot| slot < entry.variables.len())
        {
            types[slot] = Some(entry.variables[slot].clone());
        }
        loop {
            let running = self.enter_loop(enters, &types);
            if self.loop_facts[facts].can_fault {
                self.graph.fault = self.graph.carry(running, self.graph.fault);
            }
            let (head, head_fault) = (self.lanes.variables.clone(), self.graph.fault);
            let (back, breaks) = self.pass(pass)?;

            let mut holds =
                back.as_ref().is_none_or(|back| self.go_round(&head, &back.variables, &mut types));
            let facts = &mut self.loop_facts[facts];
            facts.changed_variables =
                (0..types.len()).filter(|&slot| types[slot].is_some()).collect();
            if self.graph.fault != head_fault && !facts.can_fault {
                (facts.can_fault, holds) = (true, false);
            }
            if !holds {
                self.roll_back(&checkpoint);
                continue;
            }

            let fault = facts.can_fault.then_some(head_fault);
            self.graph.set_next(running, back.map_or(Id::FALSE, |back| back.mask));
            self.scope = outer;
            let (broke, returned) = (self.merge(breaks), self.call.returns.split_off(returns));
            let end = LoopEnd {
                running,
                steps: self.graph.steps - steps,
                fault,
                broke,
                returned: self.merge(returned),
            };
            return self.leave_loop(end, entry, enters);
        }
    }

    /// Opens a loop, in which each variable that has a type is carried as that type.
    fn enter_loop(&mut self, enters: Id, types: &[Option<Value>]) -> Id {
        let entering = self.graph.and(self.lanes.mask, enters);
        let running = self.graph.open_loop(entering);
        // One lane is only ever in a loop that is running.
        let mask = if self.graph.lane_model == LaneModel::Batch { running } else { Id::TRUE };
        (self.scope, self.lanes.mask) = (Some(running), mask);
        for (variable, wide) in self.lanes.variables.iter_mut().zip(types) {
            let Some(wide) = wide else { continue };
            *variable = Value::zip(&mut self.graph, variable, wide, &mut |graph, first, _| {
                graph.carry(running, first.unwrap_or_default())
            });
        }
        running
    }

    /// Ties the end of a pass to its head. False if that takes wider types, which it then sets.
    fn go_round(&mut self, head: &[Value], back: &[Value], types: &mut [Option<Value>]) -> bool {
        let mut holds = true;
        for ((head, back), wide) in
            head.iter().zip(back).zip(types).filter(|((head, back), _)| head != back)
        {
            let mut ties = Vec::new();
            let joined = Value::zip(&mut self.graph, head, back, &mut |_, carried, next| {
                ties.extend(carried.zip(next));
                carried.unwrap_or_default()
            });
            if wide.is_some() && joined == *head {
                ties.into_iter().for_each(|(carried, next)| self.graph.set_next(carried, next));
            } else {
                // Only the type may outlive this attempt.
                *wide = Some(joined.map(&mut self.graph, &mut |_, _| Id::FALSE));
                holds = false;
            }
        }
        holds
    }

    /// Lanes leave at different passes, so each takes a copy of its values when it does.
    fn leave_loop(&mut self, end: LoopEnd, entry: LaneGroup, enters: Id) -> Lowered {
        let LoopEnd { running, steps, fault, broke, returned } = end;
        let graph = &mut self.graph;
        let mut latch = |mask: Id, value: &Value, otherwise: &Value| {
            Value::zip(graph, value, otherwise, &mut |graph, value, otherwise| {
                if let (Some(value), true) = (value, value == otherwise)
                    && graph[value].scope != Some(running)
                {
                    return value;
                }
                let first = otherwise.filter(|&id| graph[id].scope != Some(running));
                let kept = graph.carry(running, first.unwrap_or_default());
                let next = graph.select(mask, value.unwrap_or(kept), kept);
                graph.set_next(kept, next);
                kept
            })
        };
        let mut skipping = entry.variables;
        skipping.push(Value::Unit);
        let onward: Option<Vec<_>> = match broke {
            // Where every lane enters, the values from before the loop do not widen the types.
            Some(LaneGroup { mask, variables }) if enters == Id::TRUE => {
                Some(variables.iter().map(|value| latch(mask, value, value)).collect())
            }
            Some(LaneGroup { mask, variables }) => Some(
                variables
                    .iter()
                    .zip(&skipping)
                    .map(|(value, old)| latch(mask, value, old))
                    .collect(),
            ),
            None => (enters != Id::TRUE).then_some(skipping),
        };
        let returned = returned.map(|LaneGroup { mask, variables }| {
            let variables: Vec<_> =
                variables.iter().map(|value| latch(mask, value, value)).collect();
            (latch(mask, &Value::Bool(Id::TRUE), &Value::Bool(Id::FALSE)), variables)
        });
        if let Some(carried) = fault {
            graph.set_next(carried, graph.fault);
        }

        let after = graph.close_loop(running, steps, self.scope);
        if let Some(carried) = fault {
            graph.fault = graph.final_value(carried, after);
        }
        let mut finals = |values: &[Value]| -> Vec<Value> {
            let finish = &mut |graph: &mut crate::kernel::graph::Graph, id: Id| match graph[id]
                .scope
                == Some(running)
            {
                true => graph.final_value(id, after),
                false => id,
            };
            values.iter().map(|value| value.map(graph, finish)).collect()
        };
        let onward = onward.map(|variables| finals(&variables));
        let mut mask = entry.mask;
        if let Some((has_returned, variables)) = returned
            && let (variables, [Value::Bool(has_returned)]) =
                (finals(&variables), &finals(&[has_returned])[..])
        {
            self.call.returns.push(LaneGroup { mask: *has_returned, variables });
            let stayed = graph.not(*has_returned);
            mask = graph.and(mask, stayed);
        }
        self.arrive(onward.map(|variables| LaneGroup { mask, variables }))
    }
}

/// What a loop's one lowered pass came to.
struct LoopEnd {
    running: Id,
    steps: u32,
    /// The carried copy of the graph's fault mask, if a pass can fail.
    fault: Option<Id>,
    broke: Option<LaneGroup>,
    returned: Option<LaneGroup>,
}
