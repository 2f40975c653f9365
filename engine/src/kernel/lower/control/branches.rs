//! Lanes that part and meet again: at a branch, at the end of a `switch`, and after a call.

use alloc::vec::Vec;

use super::call_stack::{CallStack, LaneGroup};
use super::lowerer::Lowerer;
use crate::kernel::graph::Id;
use crate::kernel::lower::halt::{Halt, reached};
use crate::kernel::lower::value::{Lowered, Value};

impl<'a> Lowerer<'a> {
    /// Lowers `yes` for the active lanes in which `mask` is set, and `no` for the others. It goes on
    /// with the lanes that come out of either, and returns the value that each brings.
    pub fn branch(
        &mut self,
        mask: Id,
        yes: &mut dyn FnMut(&mut Self) -> Lowered,
        no: &mut dyn FnMut(&mut Self) -> Lowered,
    ) -> Lowered {
        match mask {
            Id::TRUE => return yes(self),
            Id::FALSE => return no(self),
            _ => {}
        }
        let before = self.active_lanes();
        // If no lane leaves on either side, the old mask still holds and needs no new node.
        let mut all_come_out = true;
        let mut side = |this: &mut Self, mask, lower: &mut dyn FnMut(&mut Self) -> Lowered| {
            let entering = this.graph.and(before.mask, mask);
            this.activate(LaneGroup { mask: entering, variables: before.variables.clone() });
            let value = reached(lower(this))?;
            all_come_out &= this.graph.active() == entering;
            Ok(value.map(|value| this.departure(before.variables.len(), value)))
        };
        let yes = side(self, mask, yes)?;
        let inverse = self.graph.not(mask);
        let merged = match (yes, side(self, inverse, no)?) {
            (Some(yes), Some(no)) => Some(LaneGroup {
                mask: if all_come_out { before.mask } else { self.graph.or(yes.mask, no.mask) },
                variables: self.select_each(mask, &yes.variables, &no.variables),
            }),
            (yes, no) => yes.or(no),
        };
        self.arrive(merged)
    }

    /// `first && second`, where `second` is evaluated only in the lanes that need it.
    pub fn both(
        &mut self,
        first: Id,
        second: &mut dyn FnMut(&mut Self) -> Lowered<Id>,
    ) -> Lowered<Id> {
        // If no lane gets through `second`, those that remain are the ones where `first` is false.
        let mut second_mask = Id::FALSE;
        let mut evaluate = |this: &mut Self| {
            second_mask = second(this)?;
            Ok(Value::Unit)
        };
        self.branch(first, &mut evaluate, &mut |_| Ok(Value::Unit))?;
        Ok(self.graph.and(first, second_mask))
    }

    /// Inlines a call of a function of the script, whose body `lower` lowers. Returns its result.
    pub fn in_call(
        &mut self,
        function: usize,
        this: Option<Value>,
        arguments: Vec<Value>,
        lower: impl FnOnce(&mut Self) -> Lowered,
    ) -> Lowered {
        let (mask, params) =
            (self.graph.active(), &self.request.program.functions[function].params);
        let caller = self.calls.enter(function, params, this, arguments);
        // A decline leaves the call on the stack, so that it is reported in the right file.
        if let Some(value) = reached(lower(self))? {
            self.leave_call(value);
        }
        let returns = self.calls.leave(caller);
        let mut returned = self.merge(returns).map(|lanes| lanes.variables).unwrap_or_default();
        let value = returned.pop();
        if let Some(count) = returned.pop() {
            self.calls.set_random_count(count);
        }
        // Every lane that went in comes out, but for those that failed and no longer matter.
        self.graph.activate(&self.steering, mask);
        value.ok_or(Halt::Unreachable)
    }

    /// `return value`: sets the active lanes aside until the end of the current call.
    pub fn leave_call(&mut self, value: Value) {
        self.calls.add_return(self.departure(CallStack::RETURNED_VARIABLES, value));
    }

    /// The active lanes with a value, for a merge where only the first few variables are in scope.
    pub fn departure(&self, variable_count: usize, value: Value) -> LaneGroup {
        let kept = self.calls.variables()[..variable_count].iter().cloned();
        LaneGroup { mask: self.graph.active(), variables: kept.chain([value]).collect() }
    }

    /// Goes on with all the lanes that have departed for this point, and returns the value they bring.
    pub fn rejoin(&mut self, arrivals: Vec<LaneGroup>) -> Lowered {
        let merged = self.merge(arrivals);
        self.arrive(merged)
    }

    /// Joins groups of lanes into one. `None` if there are no lanes.
    pub(super) fn merge(&mut self, arrivals: Vec<LaneGroup>) -> Option<LaneGroup> {
        // The first arrival's test ends up outermost, so an early exit can skip all the rest.
        arrivals.into_iter().filter(|lanes| lanes.mask != Id::FALSE).rev().reduce(
            |later, earlier| LaneGroup {
                mask: self.graph.or(earlier.mask, later.mask),
                variables: self.select_each(earlier.mask, &earlier.variables, &later.variables),
            },
        )
    }

    /// Goes on with merged lanes, and returns the value that they bring.
    pub(super) fn arrive(&mut self, lanes: Option<LaneGroup>) -> Lowered {
        let mut lanes = lanes.ok_or(Halt::Unreachable)?;
        let value = lanes.variables.pop().unwrap_or(Value::Unit);
        self.activate(lanes);
        Ok(value)
    }

    /// The active lanes and all their variables, with no value.
    pub(super) fn active_lanes(&self) -> LaneGroup {
        LaneGroup { mask: self.graph.active(), variables: self.calls.variables().to_vec() }
    }

    /// The inverse of [`Self::active_lanes`].
    pub(super) fn activate(&mut self, lanes: LaneGroup) {
        self.graph.activate(&self.steering, lanes.mask);
        self.calls.set_all(lanes.variables);
    }

    fn select_each(&mut self, mask: Id, yes: &[Value], no: &[Value]) -> Vec<Value> {
        yes.iter().zip(no).map(|(yes, no)| Value::select(&mut self.graph, mask, yes, no)).collect()
    }
}
