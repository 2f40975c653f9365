//! The state of lowering, and its limits.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use rhai::{Dynamic, ImmutableString, Position, StmtBlock};

use super::value::Value;
use crate::kernel::bindings::{Bindings, Owner, ScriptValues};
use crate::kernel::effect::Effect;
use crate::kernel::formula;
use crate::kernel::graph::{Graph, Id, LaneModel, LoopScope, NodeKind, Rate};
use crate::kernel::op_table::{MAX_OPERANDS, Op};
use crate::kernel::processor::Processor;
use crate::kernel::program::{Program, SourcePos};
use crate::raster::Raster;

/// The most that the interpreter counts for one node of the syntax tree.
const STEPS_PER_SYNTAX_NODE: u32 = 4;

/// Syntax nodes that may be visited for each graph node allowed. Loops are lowered more than once.
const VISITS_PER_NODE: usize = 16;

pub(super) const NO_ROOM: &str = "compiling it takes too much memory or time";

/// What there is to compile.
pub(crate) struct CompileRequest<'a> {
    pub program: &'a Program,
    /// The index of the hook's function.
    pub function: usize,
    /// Otherwise it is `update` or `draw`, which run once and may change things.
    pub is_pixel: bool,
    /// The processor whose cycles are to be counted, if any.
    #[allow(dead_code, reason = "a build with machine code makes no estimates")]
    pub estimate_for: Option<Processor>,
    pub state: ScriptValues<'a>,
    /// Only its shape matters.
    pub raster: &'a Raster,
    pub max_nodes: usize,
    pub max_call_depth: usize,
    pub register_bytes: usize,
    /// False once time, heap or stack has run out.
    pub keep_going: &'a dyn Fn() -> bool,
    /// Calls a built-in that the kernel lacks, if it has no effects: `gradient`, for one.
    pub evaluate: &'a dyn Fn(&str, &[Dynamic]) -> Option<Dynamic>,
    /// Finds a built-in that draws or asks, by its name and its number of arguments.
    pub find_draw_builtin: &'a dyn Fn(&str, usize) -> Option<DrawBuiltin>,
}

#[derive(Clone, Copy)]
pub(crate) struct DrawBuiltin {
    /// The host's number for it.
    pub index: usize,
    /// Whether it gives an int.
    pub answers: bool,
}

/// Why a hook is left to the interpreter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Declined {
    pub site: SourcePos,
    pub reason: String,
}

impl Declined {
    pub fn whole(request: &CompileRequest, reason: &str) -> Self {
        Self { site: request.program.functions[request.function].site, reason: reason.into() }
    }
}

/// Why an expression has no value.
pub(super) enum Halt {
    /// No lane gets past it: all have returned, left the loop or failed.
    Unreachable,
    Declined(Box<Declined>),
}

pub(super) type Lowered<T = Value> = Result<T, Halt>;

/// Turns [`Halt::Unreachable`] into `None`, where other lanes may still go on.
pub(super) fn reached<T>(result: Lowered<T>) -> Lowered<Option<T>> {
    match result {
        Err(Halt::Unreachable) => Ok(None),
        other => other.map(Some),
    }
}

/// Some lanes, and their variables.
#[derive(Clone, Debug)]
pub(super) struct LaneGroup {
    pub mask: Id,
    /// The first counts the random numbers drawn. Lanes on their way to a merge carry the value
    /// that they bring as the last.
    pub variables: Vec<Value>,
}

/// The function being inlined.
#[derive(Default)]
pub(super) struct Activation<'a> {
    pub function: usize,
    pub this: Option<Value>,
    /// One for each variable; `None` for the hidden ones.
    pub names: Vec<Option<&'a ImmutableString>>,
    pub returns: Vec<LaneGroup>,
    pub loops: Vec<LoopExits>,
}

#[derive(Default)]
pub(super) struct LoopExits {
    /// How many variables outlive a pass.
    pub variable_count: usize,
    pub breaks: Vec<LaneGroup>,
    pub continues: Vec<LaneGroup>,
}

/// What earlier attempts have shown about a loop. Without it, nesting would multiply the attempts.
pub(super) struct LoopFacts<'a> {
    pub body: Option<&'a StmtBlock>,
    pub changed_variables: Vec<usize>,
    pub can_fault: bool,
}

/// A value that stands for a copy of something in a binding.
pub(super) struct Borrow {
    pub binding: usize,
    pub holder: Option<Owner>,
}

pub(super) struct Lowerer<'a> {
    pub request: &'a CompileRequest<'a>,
    pub bindings: &'a mut Bindings,
    pub graph: Graph,
    pub scope: LoopScope,
    pub lanes: LaneGroup,
    pub call: Activation<'a>,
    /// The functions that are waiting for this one.
    pub callers: Vec<usize>,
    pub loop_facts: Vec<LoopFacts<'a>>,
    pub borrows: Vec<Borrow>,
    /// The fields of `this` that are sure to have been assigned by now.
    pub set_fields: Vec<usize>,
    pub position: Position,
    visits: usize,
    /// What spelling formulas out has added to the graph.
    formula_nodes: usize,
}

/// A moment that lowering can go back to, within one block.
pub(super) struct Checkpoint {
    nodes: usize,
    formula_nodes: usize,
    calls: usize,
    fault: Id,
    steps: u32,
    lanes: LaneGroup,
    returns: usize,
}

impl<'a> Lowerer<'a> {
    pub fn new(
        request: &'a CompileRequest<'a>,
        lane_model: LaneModel,
        bindings: &'a mut Bindings,
    ) -> Self {
        Self {
            request,
            bindings,
            graph: Graph::new(lane_model),
            scope: None,
            lanes: LaneGroup { mask: Id::TRUE, variables: alloc::vec![Value::Int(Id::FALSE)] },
            call: Activation { function: request.function, ..Activation::default() },
            callers: Vec::new(),
            loop_facts: Vec::new(),
            borrows: Vec::new(),
            set_fields: Vec::new(),
            position: Position::NONE,
            visits: 0,
            formula_nodes: 0,
        }
    }

    /// Accounts for one node of the syntax tree.
    pub fn visit(&mut self, position: Position) -> Lowered<()> {
        self.position = position.or_else(self.position);
        self.graph.line = self.site().into();
        self.graph.steps += STEPS_PER_SYNTAX_NODE;
        self.visits += 1;
        let max_nodes = self.max_nodes();
        let reason = if self.size() > max_nodes
            || self.bindings.len() > Bindings::MAX_COUNT
            || self.visits > max_nodes * VISITS_PER_NODE
        {
            "it is too large once its helpers are inlined"
        } else if !((self.request.keep_going)() && self.graph.reserve()) {
            NO_ROOM
        } else {
            return Ok(());
        };
        Err(Halt::Declined(Box::new(Declined::whole(self.request, reason))))
    }

    fn max_nodes(&self) -> usize {
        self.request.max_nodes.min(Graph::MAX_NODES)
    }

    /// The number of nodes, with a formula as one.
    pub fn size(&self) -> usize {
        self.graph.len() - self.formula_nodes
    }

    /// The syntax that was visited last.
    fn site(&self) -> SourcePos {
        let function = self.request.program.functions[self.call.function].site;
        SourcePos { position: self.position.or_else(function.position), ..function }
    }

    /// Gives up, at the syntax that was visited last.
    pub fn decline<T>(&self, reason: impl Into<String>) -> Lowered<T> {
        Err(Halt::Declined(Box::new(Declined { site: self.site(), reason: reason.into() })))
    }

    /// Adds a built-in's operation: as its formula, if it runs often and there is room.
    pub fn compute(&mut self, op: Op, operands: &[Id]) -> Id {
        let before = self.graph.len();
        let is_worth_it = self.graph.lane_model == LaneModel::Scalar { spells_out_formulas: true }
            && self.graph.rate(operands) == Rate::Pixel
            && (self.request.is_pixel || self.scope.is_some())
            && self.formula_nodes < self.max_nodes() / 2;
        let Some(result) =
            is_worth_it.then(|| formula::spell_out(&mut self.graph, op, operands)).flatten()
        else {
            return self.graph.op(op, operands);
        };
        self.formula_nodes += (self.graph.len() - before).saturating_sub(1);
        result
    }

    /// Has the current lanes do something, and returns its answer.
    pub fn perform(&mut self, effect: Effect, given: &[Id]) -> Id {
        let mut operands = [Id::FALSE; MAX_OPERANDS];
        operands[..given.len()].copy_from_slice(given);
        self.graph.pin(NodeKind::Effect { effect, operands, mask: self.lanes.mask }, self.scope)
    }

    /// Marks the current lanes in which `mask` is set as errors.
    ///
    /// One lane stops at once. But a pixel has no effects, so its tests that change only by row,
    /// column or frame are gathered for the end.
    pub fn fault_if(&mut self, mask: Id) {
        let failing = self.graph.and(self.lanes.mask, mask);
        let can_wait = self.request.is_pixel
            && self.scope.is_none()
            && self.graph[failing].rate != Rate::Pixel;
        if self.graph.lane_model == LaneModel::Batch || can_wait {
            self.graph.fault = self.graph.or(self.graph.fault, failing);
        } else {
            self.stop_if(failing);
        }
    }

    fn stop_if(&mut self, mask: Id) {
        if mask != Id::FALSE {
            let stop = NodeKind::Effect { effect: Effect::Fail, operands: [Id::FALSE; _], mask };
            self.graph.pin(stop, self.scope);
        }
    }

    pub fn finish(mut self) -> Graph {
        if self.graph.lane_model != LaneModel::Batch {
            let fault = core::mem::take(&mut self.graph.fault);
            self.stop_if(fault);
        }
        self.graph
    }

    pub fn fault_unless(&mut self, mask: Id) {
        let failing = self.graph.not(mask);
        self.fault_if(failing);
    }

    /// Marks all the current lanes as errors.
    pub fn fail<T>(&mut self) -> Lowered<T> {
        self.fault_if(Id::TRUE);
        Err(Halt::Unreachable)
    }

    pub fn declare(&mut self, name: Option<&'a ImmutableString>, value: Value) {
        self.call.names.push(name);
        self.lanes.variables.push(value);
    }

    /// Runs `lower`, and then forgets the variables that it declared.
    pub fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (count, borrows) = (self.call.names.len(), self.borrows.len());
        let result = lower(self);
        self.borrows.truncate(borrows);
        self.call.names.truncate(count);
        self.lanes.variables.truncate(count);
        result
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            nodes: self.graph.len(),
            formula_nodes: self.formula_nodes,
            calls: self.graph.calls.len(),
            fault: self.graph.fault,
            steps: self.graph.steps,
            lanes: self.lanes.clone(),
            returns: self.call.returns.len(),
        }
    }

    pub fn roll_back(&mut self, checkpoint: &Checkpoint) {
        self.graph.truncate(checkpoint.nodes);
        self.graph.calls.truncate(checkpoint.calls);
        self.formula_nodes = checkpoint.formula_nodes;
        (self.graph.fault, self.graph.steps) = (checkpoint.fault, checkpoint.steps);
        self.lanes = checkpoint.lanes.clone();
        self.call.returns.truncate(checkpoint.returns);
    }
}
