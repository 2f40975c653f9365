//! The function that is being inlined: its variables, and the lanes that have left it early.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use rhai::ImmutableString;

use crate::kernel::graph::Id;
use crate::kernel::lower::value::Value;

/// The variable that counts the random numbers drawn so far. As a variable, it is merged after a
/// branch and carried round a loop with no code of its own. It is handed from call to call.
const RANDOM_COUNT: usize = 0;

/// Some lanes that are on their way to a merge.
#[derive(Clone, Debug)]
pub(in crate::kernel::lower) struct LaneGroup {
    pub(super) mask: Id,
    /// The variables that are in scope where they are going, and last the value that they bring.
    pub(super) variables: Vec<Value>,
}

pub(in crate::kernel::lower) struct CallStack<'a> {
    current: Activation<'a>,
    /// The functions that are being inlined, outermost first.
    functions: Vec<usize>,
}

/// One call of one of the script's functions.
#[derive(Default)]
pub(super) struct Activation<'a> {
    this: Option<Value>,
    /// One for each variable. `None` for those that the script cannot name, such as a loop's counter.
    names: Vec<Option<&'a ImmutableString>>,
    /// What the variables are in the active lanes.
    variables: Vec<Value>,
    /// The lanes that have returned.
    returns: Vec<LaneGroup>,
    /// One for each loop that is open, outermost first.
    loops: Vec<LoopExits>,
}

/// The lanes that have left one pass of a loop early.
#[derive(Default)]
struct LoopExits {
    /// How many variables were declared before the pass, and so outlive it.
    variable_count: usize,
    breaks: Vec<LaneGroup>,
    continues: Vec<LaneGroup>,
}

/// Variables, for all of lowering. A *slot* is a variable's index in the current call.
impl<'a> CallStack<'a> {
    /// Adds a variable, which lasts until the end of the innermost `Lowerer::scoped`.
    pub fn declare(&mut self, name: Option<&'a ImmutableString>, value: Value) {
        self.current.names.push(name);
        self.current.variables.push(value);
    }

    /// The slot of the latest variable of this name.
    pub fn find(&self, name: &ImmutableString) -> Option<usize> {
        self.current.names.iter().rposition(|known| *known == Some(name))
    }

    /// The variable's name where it was declared, if the script can name it.
    pub fn name(&self, slot: usize) -> Option<&'a ImmutableString> {
        self.current.names[slot]
    }

    pub fn variables(&self) -> &[Value] {
        &self.current.variables
    }

    pub fn set(&mut self, slot: usize, value: Value) {
        self.current.variables[slot] = value;
    }

    pub fn this(&self) -> Option<&Value> {
        self.current.this.as_ref()
    }

    pub fn random_count(&self) -> Value {
        self.current.variables[RANDOM_COUNT].clone()
    }

    pub fn set_random_count(&mut self, count: Value) {
        self.set(RANDOM_COUNT, count);
    }

    /// The functions that are being inlined, from the hook to the current one.
    pub fn functions(&self) -> &[usize] {
        &self.functions
    }
}

/// Scopes, calls and exits, for `control` alone.
impl<'a> CallStack<'a> {
    /// How many variables a call hands back to its caller: only the count of random numbers.
    pub(super) const RETURNED_VARIABLES: usize = RANDOM_COUNT + 1;

    pub(super) fn new() -> Self {
        let variables = vec![Value::Int(Id::FALSE)];
        let current = Activation { names: vec![None], variables, ..Activation::default() };
        Self { current, functions: Vec::new() }
    }

    /// Replaces the values of the variables with those of other lanes.
    pub(super) fn set_all(&mut self, variables: Vec<Value>) {
        self.current.variables = variables;
    }

    pub(super) fn declared_count(&self) -> usize {
        self.current.names.len()
    }

    /// Forgets all but the first `count` variables.
    pub(super) fn truncate(&mut self, count: usize) {
        self.current.names.truncate(count);
        self.current.variables.truncate(count);
    }

    /// Begins a call. Returns the caller, which must be given back to [`Self::leave`].
    pub(super) fn enter(
        &mut self,
        function: usize,
        params: &'a [ImmutableString],
        this: Option<Value>,
        mut variables: Vec<Value>,
    ) -> Activation<'a> {
        variables.insert(RANDOM_COUNT, self.random_count());
        let names = [None].into_iter().chain(params.iter().map(Some)).collect();
        self.functions.push(function);
        let callee = Activation { this, names, variables, ..Activation::default() };
        mem::replace(&mut self.current, callee)
    }

    /// Ends a call, and gives the lanes that returned from it.
    pub(super) fn leave(&mut self, caller: Activation<'a>) -> Vec<LaneGroup> {
        self.functions.pop();
        mem::replace(&mut self.current, caller).returns
    }

    pub(super) fn add_return(&mut self, lanes: LaneGroup) {
        self.current.returns.push(lanes);
    }

    pub(super) fn return_count(&self) -> usize {
        self.current.returns.len()
    }

    /// Removes the returns after the first `count`, and gives them.
    pub(super) fn take_returns_after(&mut self, count: usize) -> Vec<LaneGroup> {
        self.current.returns.split_off(count)
    }

    pub(super) fn begin_pass(&mut self) {
        let variable_count = self.current.variables.len();
        self.current.loops.push(LoopExits { variable_count, ..LoopExits::default() });
    }

    /// How many variables outlive the innermost pass. `None` outside a loop.
    pub(super) fn variables_outside_pass(&self) -> Option<usize> {
        self.current.loops.last().map(|exits| exits.variable_count)
    }

    /// Sets lanes aside until the end of the innermost loop, or else of its pass.
    pub(super) fn add_exit(&mut self, lanes: LaneGroup, is_break: bool) {
        if let Some(exits) = self.current.loops.last_mut() {
            if is_break { &mut exits.breaks } else { &mut exits.continues }.push(lanes);
        }
    }

    pub(super) fn take_continues(&mut self) -> Vec<LaneGroup> {
        let exits = self.current.loops.last_mut();
        exits.map(|exits| mem::take(&mut exits.continues)).unwrap_or_default()
    }

    /// Ends the innermost pass, and gives the lanes that broke out of it.
    pub(super) fn end_pass(&mut self) -> Vec<LaneGroup> {
        self.current.loops.pop().unwrap_or_default().breaks
    }
}
