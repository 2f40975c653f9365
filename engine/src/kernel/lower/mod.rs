//! Lowering: from Rhai's syntax tree to the [graph](super::graph).
//!
//! This works as an interpreter would, but its values are nodes, and it takes both sides of every
//! branch. A *lane* is one run of the hook, such as one pixel. A *mask* is a node that is true in some
//! lanes; the *active* mask says which lanes reach the syntax that is being lowered. Where two sides
//! meet, each variable becomes a `Select` between its two values.
//!
//! The state is in three types with private fields. Each part below sees only those above it.
//!
//! | Part | Owns or does | May change |
//! |---|---|---|
//! | [`builder`] | `GraphBuilder`: the graph, the active mask, the open loop, errors | |
//! | [`value`], [`arithmetic`], [`indexing`], [`geometry`] | Rhai's types and operators, as nodes | only adds nodes |
//! | [`memory`] | `Memory`: bindings, and who borrows which array or map | bindings and borrows |
//! | [`control`] | `CallStack`, and the `Lowerer` that holds all three: branches, loops, calls | the active mask, and where lanes go |
//! | [`syntax`] | one method for each kind of statement and expression | variables; all else by asking |

mod arithmetic;
mod builder;
mod control;
mod geometry;
mod halt;
mod indexing;
mod memory;
mod syntax;
mod value;

use super::bindings::Bindings;
use super::graph::{Graph, LaneModel};
use super::request::{CompileRequest, Declined};
use control::Lowerer;

/// Most hooks take one or two.
const MAX_ATTEMPTS: usize = 24;

/// Lowers a hook, and adds the parts of the script's state that it uses to `bindings`.
///
/// An attempt may find that it has relied on something untrue, such as that a field is always an int.
/// The bindings keep what it learnt, and the next attempt starts from the top.
pub(super) fn lower(
    request: &CompileRequest,
    lane_model: LaneModel,
    bindings: &mut Bindings,
) -> Result<Graph, Declined> {
    for _ in 0..MAX_ATTEMPTS {
        bindings.is_settled = true;
        let mut lowerer = Lowerer::new(request, lane_model, bindings);
        let result = lowerer.hook();
        if lowerer.memory.is_settled() {
            return lowerer.finish(result);
        }
    }
    Err(Declined::whole(request, "it copies and changes too many arrays and maps"))
}
