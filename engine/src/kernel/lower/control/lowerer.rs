//! One attempt at lowering a hook: its parts, its place in the source, and its limits.

use rhai::Position;

use super::call_stack::CallStack;
use super::loop_facts::LoopFacts;
use crate::kernel::bindings::Bindings;
use crate::kernel::graph::{Graph, Id, LaneModel};
use crate::kernel::lower::builder::{GraphBuilder, Steering};
use crate::kernel::lower::halt::{Halt, NO_ROOM, decline_whole};
use crate::kernel::lower::memory::Memory;
use crate::kernel::lower::value::{Lowered, Value};
use crate::kernel::program::SourcePos;
use crate::kernel::request::{CompileRequest, Declined};

/// How many syntax nodes may be visited for each graph node that is allowed. This bounds the time
/// taken by code that adds few nodes, or that is lowered many times over, as nested loops are.
const VISITS_PER_NODE: usize = 16;

pub(in crate::kernel::lower) struct Lowerer<'a> {
    pub request: &'a CompileRequest<'a>,
    pub graph: GraphBuilder,
    pub memory: Memory<'a>,
    pub calls: CallStack<'a>,
    pub(super) steering: Steering,
    pub(super) loop_facts: LoopFacts<'a>,
    /// Of the syntax that was visited last, in the current function's file.
    position: Position,
    visits: usize,
}

impl<'a> Lowerer<'a> {
    pub fn new(
        request: &'a CompileRequest<'a>,
        lane_model: LaneModel,
        bindings: &'a mut Bindings,
    ) -> Self {
        let (graph, steering) = GraphBuilder::new(request, lane_model);
        Self {
            request,
            graph,
            memory: Memory::new(request, bindings),
            calls: CallStack::new(),
            steering,
            loop_facts: LoopFacts::default(),
            position: Position::NONE,
            visits: 0,
        }
    }

    /// Ends the attempt, given what lowering the hook came to: the node for its colour, or a halt.
    pub fn finish(self, result: Lowered<Id>) -> Result<Graph, Declined> {
        let request = self.request;
        let color = match result {
            Ok(color) => color,
            // Every lane fails. The code only hands over to the interpreter, which will say why.
            Err(Halt::Unreachable) => Id::FALSE,
            Err(Halt::Declined(obstacle)) if obstacle.is_whole_hook => {
                return Err(Declined::whole(request, &obstacle.reason));
            }
            Err(Halt::Declined(obstacle)) => {
                return Err(Declined { site: self.site(), reason: obstacle.reason });
            }
        };
        self.graph.finish(color).ok_or_else(|| Declined::whole(request, NO_ROOM))
    }

    /// Must come before each node of the syntax tree. It declines the hook if a limit has been passed.
    pub fn visit(&mut self, position: Position) -> Lowered<()> {
        self.position = position.or_else(self.position);
        self.graph.begin_syntax(self.site().into());
        self.visits += 1;
        let max_nodes = self.graph.max_size();
        if self.graph.size() > max_nodes
            || self.memory.has_too_many_bindings()
            || self.visits > max_nodes * VISITS_PER_NODE
        {
            decline_whole("it is too large once its helpers are inlined")
        } else if !((self.request.keep_going)() && self.graph.reserve()) {
            decline_whole(NO_ROOM)
        } else {
            Ok(())
        }
    }

    /// Moves the blame for a decline back to a call or an operator, after visiting its operands.
    pub fn point_at(&mut self, position: Position) {
        self.position = position;
    }

    fn site(&self) -> SourcePos {
        let function = self.calls.functions().last().unwrap_or(&self.request.function);
        let start = self.request.program.functions[*function].site;
        SourcePos { position: self.position.or_else(start.position), ..start }
    }

    /// Runs `lower`, and then ends the variables that it declared and the borrows that it began.
    pub fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (count, mark) = (self.calls.declared_count(), self.memory.mark());
        let result = lower(self);
        self.memory.release(mark);
        self.calls.truncate(count);
        result
    }

    /// Runs `lower` while some values, such as earlier arguments, wait to be used. It declines the hook
    /// if `lower` would change an array or a map that one of them points into.
    pub fn holding<T>(&mut self, values: &[Value], lower: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.memory.hold(values);
        let result = lower(self);
        self.memory.release(mark);
        result
    }
}
