//! Puts the graph's live nodes in order, with jumps over work that no lane needs.

use alloc::vec;
use alloc::vec::Vec;

use super::graph::{Graph, Id, Kind, Rate, Scope};
use super::op::Op;
use super::tape::{Instruction, Stages};

/// A jump costs about one instruction, so shorter runs are not worth one.
const MIN_SKIPPED: usize = 3;

/// A value is needed only in the lanes where `mask` is `wanted`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Condition {
    mask: Id,
    wanted: bool,
}

/// For each node, the conditions under which it is needed, outermost first. `None` if never.
type Demand = Vec<Option<Vec<Condition>>>;

pub(super) fn schedule(graph: &Graph) -> Stages<Id> {
    let mut scheduler = Scheduler { graph, demand: demand(graph), stages: Stages::default() };
    scheduler.emit_scope(None);
    scheduler.stages
}

/// Works back from the results. A pass that revives a later node, through a loop, calls for another.
fn demand(graph: &Graph) -> Demand {
    let mut demand: Demand = vec![None; graph.len()];
    demand[graph.color.index()] = Some(Vec::new());
    demand[graph.fault.index()] = Some(Vec::new());
    let mut is_settled = false;
    while !is_settled {
        is_settled = true;
        for id in graph.ids().rev() {
            // A loop may never end, which is an error even if nothing uses its results.
            let is_loop = matches!(graph[id].kind, Kind::Loop { .. });
            let Some(conditions) = demand[id.index()].clone().or(is_loop.then(Vec::new)) else {
                continue;
            };
            for_each_operand(graph, id, conditions, |operand, conditions| {
                let changed = narrow(&mut demand[operand.index()], operand, conditions);
                is_settled &= !(changed && operand > id);
            });
            if is_loop {
                demand[id.index()] = Some(Vec::new());
            }
        }
    }
    demand
}

fn for_each_operand(
    graph: &Graph,
    id: Id,
    conditions: Vec<Condition>,
    mut need: impl FnMut(Id, &[Condition]),
) {
    match graph[id].kind {
        Kind::Constant(_) | Kind::Input(_) => {}
        Kind::Carried { first, next } => [first, next].into_iter().for_each(|id| need(id, &[])),
        Kind::Loop { running: carried, .. } | Kind::Final { carried, .. } => need(carried, &[]),
        Kind::Op(op, operands) => {
            for (place, &operand) in operands[..op.arity()].iter().enumerate() {
                let mut conditions = conditions.clone();
                if let (Op::Select | Op::And, 1..) = (op, place) {
                    let (mask, wanted) = (operands[0], place == 1);
                    conditions.push(match graph.negated(mask) {
                        Some(mask) => Condition { mask, wanted: !wanted },
                        None => Condition { mask, wanted },
                    });
                }
                // A condition from inside a loop holds for one pass only.
                let is_in_step = graph[operand].scope == graph[id].scope;
                need(operand, if is_in_step { &conditions } else { &[] });
            }
        }
    }
}

/// Keeps the conditions that all uses share, and that are known before `id` is computed.
fn narrow(known: &mut Option<Vec<Condition>>, id: Id, conditions: &[Condition]) -> bool {
    let usable = conditions.iter().take_while(|condition| condition.mask < id);
    let Some(known) = known else {
        *known = Some(usable.copied().collect());
        return true;
    };
    let shared = usable.zip(&*known).take_while(|(new, old)| new == old).count();
    known.drain(shared..).count() > 0
}

struct Scheduler<'a> {
    graph: &'a Graph,
    demand: Demand,
    stages: Stages<Id>,
}

impl Scheduler<'_> {
    fn live_in(&self, scope: Scope) -> Vec<Id> {
        let is_wanted =
            |id: &Id| self.graph[*id].scope == scope && self.demand[id.index()].is_some();
        self.graph.ids().filter(is_wanted).collect()
    }

    fn emit_scope(&mut self, scope: Scope) {
        let (per_pixel, hoisted): (Vec<_>, Vec<_>) =
            self.live_in(scope).into_iter().partition(|&id| self.graph[id].rate == Rate::Pixel);
        hoisted.into_iter().for_each(|id| self.emit(id));
        self.emit_runs(&per_pixel, 0);
    }

    /// Emits nodes that share their first `depth` conditions, with a jump over each long run that
    /// shares one more.
    fn emit_runs(&mut self, mut nodes: &[Id], depth: usize) {
        while let Some(&first) = nodes.first() {
            let condition_of = |id: Id| self.demand[id.index()].as_ref()?.get(depth).copied();
            let condition = condition_of(first);
            let length = nodes.iter().take_while(|&&id| condition_of(id) == condition).count();
            let (run, rest) = nodes.split_at(length);
            match condition {
                Some(condition) if length >= MIN_SKIPPED => {
                    self.skippable(condition, |this| this.emit_runs(run, depth + 1));
                }
                _ => run.iter().for_each(|&id| self.emit(id)),
            }
            nodes = rest;
        }
    }

    fn skippable(&mut self, Condition { mask, wanted }: Condition, emit: impl FnOnce(&mut Self)) {
        let jump = self.stages.pixel.len();
        self.stages.pixel.push(Instruction::Skip { mask, wanted, target: 0 });
        emit(self);
        let target = self.stages.pixel.len() as u16;
        self.stages.pixel[jump] = Instruction::Skip { mask, wanted, target };
    }

    fn emit(&mut self, to: Id) {
        let instruction = match self.graph[to].kind {
            Kind::Constant(bits) => Instruction::Constant { to, bits },
            Kind::Input(input) => Instruction::Input { to, input },
            Kind::Op(op, from) => Instruction::Op { to, op, from },
            Kind::Final { carried, .. } => copy(to, carried),
            Kind::Loop { running, steps } => return self.emit_loop(running, steps),
            Kind::Carried { .. } => return,
        };
        match self.graph[to].rate {
            Rate::Frame => self.stages.frame.push(instruction),
            Rate::Col => self.stages.col.push(instruction),
            Rate::Row => self.stages.row.push(instruction),
            Rate::Pixel => self.stages.pixel.push(instruction),
        }
    }

    fn emit_loop(&mut self, running: Id, steps: u32) {
        let carried =
            self.live_in(Some(running)).into_iter().filter_map(|id| match self.graph[id].kind {
                Kind::Carried { first, next } => Some((id, first, next)),
                _ => None,
            });
        let carried: Vec<_> = carried.collect();
        self.stages.pixel.extend(carried.iter().map(|&(id, first, _)| copy(id, first)));
        self.skippable(Condition { mask: running, wanted: true }, |this| {
            let target = this.stages.pixel.len() as u16;
            this.emit_scope(Some(running));
            let changing = carried.iter().filter(|(id, _, next)| id != next);
            this.stages.pixel.extend(changing.map(|&(id, _, next)| copy(id, next)));
            this.stages.pixel.push(Instruction::Repeat { mask: running, steps, target });
        });
    }
}

fn copy(to: Id, from: Id) -> Instruction<Id> {
    Instruction::Op { to, op: Op::Copy, from: [from, Id::FALSE, Id::FALSE] }
}
