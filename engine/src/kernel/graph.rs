//! The intermediate form: a graph of values, each computed once and as seldom as it can change.
//!
//! Adding a node folds constants, finds an equal node, and places it outside every loop that it
//! does not depend on. Float arithmetic is never reordered.

use alloc::vec::Vec;
use core::ops::Index;

use super::interval::Interval;
use super::op::{MAX_OPERANDS, Op};
use super::word::{Frame, Word};

/// A node. Operands have lower ids than their users, but for the `next` of a carried value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Id(u16);

impl Id {
    /// Also the int 0 and the float 0.0.
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(1);

    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// What the executor supplies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Input {
    Time,
    /// A grid's column and row.
    Col,
    Row,
    /// The fields of a map's site.
    SiteCol,
    SiteRow,
    SiteIndex,
    SiteAxis(u8),
}

/// How often a value changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rate {
    Frame,
    Col,
    Row,
    Pixel,
}

impl Rate {
    fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::Frame, rate) | (rate, Self::Frame) => rate,
            _ if self == other => self,
            _ => Self::Pixel,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Constant(u32),
    Input(Input),
    /// Unused operands are [`Id::FALSE`].
    Op(Op, [Id; MAX_OPERANDS]),
    /// `first` in its loop's first pass, then the `next` of the pass before.
    Carried {
        first: Id,
        next: Id,
    },
    /// The end of a loop, which repeats while any lane of the carried mask `running` is set.
    /// `steps` is the most that the interpreter would count for one pass.
    Loop {
        running: Id,
        steps: u32,
    },
    /// What a carried value is when the loop `after` has ended.
    Final {
        carried: Id,
        after: Id,
    },
}

/// The innermost loop that a node is in, named by the id of that loop's first node.
pub(super) type Scope = Option<Id>;

#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub kind: Kind,
    pub rate: Rate,
    pub scope: Scope,
    /// Only meaningful for ints, and in lanes that are switched on.
    pub interval: Interval,
}

pub(super) struct Graph {
    nodes: Vec<Node>,
    pub color: Id,
    /// Set in lanes for which the interpreter might report an error.
    pub fault: Id,
    /// The most that the interpreter would count for one pixel, with one pass of each loop.
    pub steps: u32,
}

impl Index<Id> for Graph {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id.index()]
    }
}

impl Graph {
    /// Leaves room for the nodes that are added between two checks of the size.
    pub const MAX_NODES: usize = 1 << 14;

    pub fn new() -> Self {
        let mut graph = Self { nodes: Vec::new(), color: Id::FALSE, fault: Id::FALSE, steps: 0 };
        graph.constant(false);
        graph.constant(true);
        graph
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Id> + use<> {
        (0..self.nodes.len() as u16).map(Id)
    }

    /// Forgets the nodes that were added since there were `len`.
    pub fn truncate(&mut self, len: usize) {
        self.nodes.truncate(len);
    }

    pub fn constant(&mut self, value: impl Word) -> Id {
        let bits = value.into_bits();
        let interval = Interval::new(bits as i32, bits as i32);
        self.intern(
            Node { kind: Kind::Constant(bits), rate: Rate::Frame, scope: None, interval },
            Id::FALSE,
        )
    }

    pub fn constant_value<T: Word>(&self, id: Id) -> Option<T> {
        match self[id].kind {
            Kind::Constant(bits) => Some(T::from_bits(bits)),
            _ => None,
        }
    }

    pub fn input(&mut self, input: Input, interval: Interval) -> Id {
        let rate = match input {
            Input::Time => Rate::Frame,
            Input::Col => Rate::Col,
            Input::Row => Rate::Row,
            _ => Rate::Pixel,
        };
        self.intern(Node { kind: Kind::Input(input), rate, scope: None, interval }, Id::FALSE)
    }

    pub fn op(&mut self, op: Op, given: &[Id]) -> Id {
        let mut operands = [Id::FALSE; MAX_OPERANDS];
        operands[..given.len()].copy_from_slice(given);
        if let Op::And | Op::Or = op {
            crate::sort::by_key(&mut operands[..2], |&operand| operand);
        }
        if let ([Some(a), Some(b), Some(c)], false) =
            (operands.map(|id| self.constant_value(id)), op.signature().reads_frame)
        {
            return self.constant(op.evaluate([a, b, c], &Frame::NONE));
        }
        if let Some(simpler) = self.simplify(op, operands) {
            return simpler;
        }
        let [a, b, c] = operands.map(|id| self[id]);
        let node = Node {
            kind: Kind::Op(op, operands),
            rate: a.rate.join(b.rate).join(c.rate),
            // Loops that are open at the same time are nested, and the inner one began later.
            scope: a.scope.max(b.scope).max(c.scope),
            interval: Interval::of(op, [a.interval, b.interval, c.interval]),
        };
        self.intern(node, operands[0].max(operands[1]).max(operands[2]))
    }

    pub fn not(&mut self, mask: Id) -> Id {
        self.op(Op::Not, &[mask])
    }

    pub fn and(&mut self, a: Id, b: Id) -> Id {
        self.op(Op::And, &[a, b])
    }

    pub fn or(&mut self, a: Id, b: Id) -> Id {
        self.op(Op::Or, &[a, b])
    }

    pub fn select(&mut self, mask: Id, yes: Id, no: Id) -> Id {
        self.op(Op::Select, &[mask, yes, no])
    }

    /// The operand of a `Not`.
    pub fn negated(&self, id: Id) -> Option<Id> {
        match self[id].kind {
            Kind::Op(Op::Not, [operand, ..]) => Some(operand),
            _ => None,
        }
    }

    /// Rewrites that give the same bits for every input.
    fn simplify(&mut self, op: Op, [a, b, c]: [Id; MAX_OPERANDS]) -> Option<Id> {
        Some(match (op, a, b, c) {
            (Op::Copy | Op::ToFloat, ..) => a,
            (Op::Not, ..) => self.negated(a)?,
            (Op::And, Id::FALSE, ..) | (Op::Or, Id::TRUE, ..) => a,
            (Op::And, Id::TRUE, ..) | (Op::Or | Op::IntAdd, Id::FALSE, ..) => b,
            (Op::And | Op::Or, ..) if a == b => a,
            (Op::IntAdd | Op::IntSubtract, _, Id::FALSE, _) => a,
            (Op::Select, Id::TRUE, ..) => b,
            (Op::Select, Id::FALSE, ..) => c,
            (Op::Select, ..) if b == c => b,
            (Op::Select, _, Id::TRUE, Id::FALSE) => a,
            (Op::Select, ..) => self.select(self.negated(a)?, c, b),
            (Op::Power, ..) if self.constant_value(b) == Some(2.0) => {
                self.op(Op::Multiply, &[a, a])
            }
            (Op::CountFromEnd, ..) if self[a].interval.low >= 0 => a,
            _ if Interval::rules_out(op, self[a].interval, self[b].interval) => Id::FALSE,
            _ => return None,
        })
    }

    /// Starts a loop. Its first node is the mask of the lanes that are running, and names its scope.
    pub fn open_loop(&mut self, running: Id) -> Id {
        self.carry(Id(self.nodes.len() as u16), running)
    }

    /// A value that changes from pass to pass of the loop `running`.
    pub fn carry(&mut self, running: Id, first: Id) -> Id {
        let next = Id(self.nodes.len() as u16);
        self.push_per_pixel(Kind::Carried { first, next }, Some(running))
    }

    /// Does nothing unless `carried` is a carried value.
    pub fn set_next(&mut self, carried: Id, mut value: Id) {
        // Carried values are updated one by one, so a swap has to go through a copy.
        if value != carried && matches!(self[value].kind, Kind::Carried { .. }) {
            let copy = Kind::Op(Op::Copy, [value, Id::FALSE, Id::FALSE]);
            value = self.push_per_pixel(copy, self[value].scope);
        }
        if let Kind::Carried { next, .. } = &mut self.nodes[carried.index()].kind {
            *next = value;
        }
    }

    /// Records what is known about a loop's counter.
    pub fn bound(&mut self, counter: Id, interval: Interval) {
        let node = &mut self.nodes[counter.index()];
        if let Kind::Carried { .. } = node.kind {
            node.interval = interval;
        }
    }

    pub fn close_loop(&mut self, running: Id, steps: u32, outer: Scope) -> Id {
        self.push_per_pixel(Kind::Loop { running, steps }, outer)
    }

    pub fn final_value(&mut self, carried: Id, after: Id) -> Id {
        self.push_per_pixel(Kind::Final { carried, after }, self[after].scope)
    }

    fn push_per_pixel(&mut self, kind: Kind, scope: Scope) -> Id {
        self.nodes.push(Node { kind, rate: Rate::Pixel, scope, interval: Interval::ANY });
        Id(self.nodes.len() as u16 - 1)
    }

    /// An equal node can only come after the last operand, so the search is short and needs no table.
    fn intern(&mut self, node: Node, search_from: Id) -> Id {
        let candidates = &self.nodes[search_from.index()..];
        let offset =
            candidates.iter().position(|old| old.kind == node.kind).unwrap_or(candidates.len());
        if offset == candidates.len() {
            self.nodes.push(node);
        }
        Id(search_from.0 + offset as u16)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn constants_fold_and_equal_values_merge() {
        let mut graph = Graph::new();
        let (two, t) = (graph.constant(2.0), graph.input(Input::Time, Interval::ANY));
        let four = graph.op(Op::Add, &[two, two]);
        assert_eq!(graph.constant_value(four), Some(4.0));
        assert_eq!(graph.op(Op::Sin, &[t]), graph.op(Op::Sin, &[t]));
    }

    #[test]
    fn a_value_changes_as_often_as_its_operands() {
        let mut graph = Graph::new();
        let [t, col, row] =
            [Input::Time, Input::Col, Input::Row].map(|input| graph.input(input, Interval::ANY));
        let sums = [[t, t], [t, col], [row, t], [col, row]].map(|pair| graph.op(Op::IntAdd, &pair));
        assert_eq!(sums.map(|id| graph[id].rate), [Rate::Frame, Rate::Col, Rate::Row, Rate::Pixel]);
    }

    #[test]
    fn only_checks_that_can_fail_remain() {
        let mut graph = Graph::new();
        let col = graph.input(Input::Col, Interval::new(0, 255));
        let (small, large) = (graph.constant(1 << 23), graph.constant(1 << 24));
        assert_eq!(graph.op(Op::IntMultiplyFails, &[col, small]), Id::FALSE);
        assert_ne!(graph.op(Op::IntMultiplyFails, &[col, large]), Id::FALSE);
    }
}
