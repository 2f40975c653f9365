//! From Rhai's syntax tree to the graph.
//!
//! This is an interpreter whose values are nodes. It follows both sides of every branch, with a
//! mask for the lanes that are on each, and merges the variables where the sides meet.

mod arithmetic;
mod arrays;
mod assign;
mod call;
mod copies;
mod data;
mod drawing;
mod expr;
mod flow;
mod loops;
mod lowerer;
mod ranges;
mod resize;
mod store;
mod value;

use super::bindings::Bindings;
use super::graph::{Graph, LaneModel};
pub(crate) use lowerer::{CompileRequest, Declined, DrawBuiltin};
use lowerer::{Halt, Lowerer, NO_ROOM};

/// Each attempt learns something of the bindings, and most hooks take one or two.
const MAX_ATTEMPTS: usize = 24;

pub(super) fn lower(
    request: &CompileRequest,
    lane_model: LaneModel,
    bindings: &mut Bindings,
) -> Result<Graph, Declined> {
    for _ in 0..MAX_ATTEMPTS {
        bindings.is_settled = true;
        let mut lowerer = Lowerer::new(request, lane_model, bindings);
        let result = lowerer.hook();
        match result {
            _ if !lowerer.bindings.is_settled => {}
            Err(Halt::Declined(declined)) => return Err(*declined),
            _ if !lowerer.graph.can_be_finished() => return Err(Declined::whole(request, NO_ROOM)),
            // If every lane fails, the interpreter will say how.
            Ok(()) | Err(Halt::Unreachable) => return Ok(lowerer.finish()),
        }
    }
    Err(Declined::whole(request, "it copies and changes too many arrays and maps"))
}
