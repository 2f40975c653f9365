//! The state of lowering, and its limits.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use rhai::{Dynamic, Position, StmtBlock};

use super::value::Value;
use crate::kernel::bindings::{Bindings, State};
use crate::kernel::graph::{Graph, Id, Scope};
use crate::kernel::program::{Program, Site};
use crate::raster::Raster;

/// The most that the interpreter counts for one node of the syntax tree.
const STEPS_PER_SYNTAX_NODE: u32 = 4;

/// Syntax nodes that may be visited for each graph node allowed. Loops are lowered more than once.
const VISITS_PER_NODE: usize = 16;

/// What there is to compile.
pub(crate) struct Source<'a> {
    pub program: &'a Program,
    /// The index of `pixel`.
    pub function: usize,
    pub state: State<'a>,
    /// Only its shape matters.
    pub raster: &'a Raster,
    pub max_nodes: usize,
    pub max_call_depth: usize,
    /// False once time, heap or stack has run out.
    pub keep_going: &'a dyn Fn() -> bool,
    /// Calls a built-in that the kernel lacks, if it has no effects: `gradient`, for one.
    pub evaluate: &'a dyn Fn(&str, &[Dynamic]) -> Option<Dynamic>,
}

/// Why `pixel` is left to the interpreter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Declined {
    pub site: Site,
    pub reason: String,
}

impl Declined {
    pub fn whole(source: &Source, reason: &str) -> Self {
        Self { site: source.program.functions[source.function].site, reason: reason.into() }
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
pub(super) struct Lanes {
    pub mask: Id,
    /// The first counts the random numbers drawn. Lanes on their way to a merge carry the value
    /// that they bring as the last.
    pub variables: Vec<Value>,
}

/// The function being inlined.
#[derive(Default)]
pub(super) struct Call<'a> {
    pub function: usize,
    pub this: Option<Value>,
    /// One for each variable; empty for the hidden ones.
    pub names: Vec<&'a str>,
    pub returns: Vec<Lanes>,
    pub loops: Vec<LoopExits>,
}

#[derive(Default)]
pub(super) struct LoopExits {
    /// How many variables outlive a pass.
    pub variable_count: usize,
    pub breaks: Vec<Lanes>,
    pub continues: Vec<Lanes>,
}

/// What earlier attempts have shown about a loop. Without it, nesting would multiply the attempts.
pub(super) struct LoopFacts<'a> {
    pub body: Option<&'a StmtBlock>,
    pub changed_variables: Vec<usize>,
    pub can_fault: bool,
}

pub(super) struct Lowerer<'a> {
    pub source: &'a Source<'a>,
    pub bindings: &'a mut Bindings,
    pub graph: Graph,
    pub scope: Scope,
    pub lanes: Lanes,
    pub call: Call<'a>,
    /// The functions that are waiting for this one.
    pub callers: Vec<usize>,
    pub loop_facts: Vec<LoopFacts<'a>>,
    pub position: Position,
    visits: usize,
}

/// A moment that lowering can go back to, within one block.
pub(super) struct Checkpoint {
    nodes: usize,
    fault: Id,
    steps: u32,
    lanes: Lanes,
    returns: usize,
}

impl<'a> Lowerer<'a> {
    pub fn new(source: &'a Source<'a>, bindings: &'a mut Bindings) -> Self {
        Self {
            source,
            bindings,
            graph: Graph::new(),
            scope: None,
            lanes: Lanes { mask: Id::TRUE, variables: alloc::vec![Value::Int(Id::FALSE)] },
            call: Call { function: source.function, ..Call::default() },
            callers: Vec::new(),
            loop_facts: Vec::new(),
            position: Position::NONE,
            visits: 0,
        }
    }

    /// Accounts for one node of the syntax tree.
    pub fn visit(&mut self, position: Position) -> Lowered<()> {
        self.position = position.or_else(self.position);
        self.graph.steps += STEPS_PER_SYNTAX_NODE;
        self.visits += 1;
        let max_nodes = self.source.max_nodes.min(Graph::MAX_NODES);
        if self.graph.len() > max_nodes
            || self.visits > max_nodes * VISITS_PER_NODE
            || !(self.source.keep_going)()
        {
            let reason = "it is too large once its helpers are inlined";
            return Err(Halt::Declined(Box::new(Declined::whole(self.source, reason))));
        }
        Ok(())
    }

    /// Gives up, at the syntax that was visited last.
    pub fn decline<T>(&self, reason: impl Into<String>) -> Lowered<T> {
        let function = self.source.program.functions[self.call.function].site;
        let site = Site { position: self.position.or_else(function.position), ..function };
        Err(Halt::Declined(Box::new(Declined { site, reason: reason.into() })))
    }

    /// Marks the current lanes in which `mask` is set as errors.
    pub fn fault_if(&mut self, mask: Id) {
        let failing = self.graph.and(self.lanes.mask, mask);
        self.graph.fault = self.graph.or(self.graph.fault, failing);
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

    pub fn declare(&mut self, name: &'a str, value: Value) {
        self.call.names.push(name);
        self.lanes.variables.push(value);
    }

    /// Runs `lower`, and then forgets the variables that it declared.
    pub fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.call.names.len();
        let result = lower(self);
        self.call.names.truncate(count);
        self.lanes.variables.truncate(count);
        result
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            nodes: self.graph.len(),
            fault: self.graph.fault,
            steps: self.graph.steps,
            lanes: self.lanes.clone(),
            returns: self.call.returns.len(),
        }
    }

    pub fn roll_back(&mut self, checkpoint: &Checkpoint) {
        self.graph.truncate(checkpoint.nodes);
        (self.graph.fault, self.graph.steps) = (checkpoint.fault, checkpoint.steps);
        self.lanes = checkpoint.lanes.clone();
        self.call.returns.truncate(checkpoint.returns);
    }
}
