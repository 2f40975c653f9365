//! From Rhai's syntax tree to the graph.
//!
//! This is an interpreter whose values are nodes. It follows both sides of every branch, with a
//! mask for the lanes that are on each, and merges the variables where the sides meet.

mod arrays;
mod call;
mod data;
mod expr;
mod flow;
mod loops;
mod lowerer;
mod operator;
mod ranges;
mod value;

use super::bindings::Bindings;
use super::graph::Graph;
pub(crate) use lowerer::{Declined, Source};
use lowerer::{Halt, Lowerer};

pub(super) fn lower(source: &Source, bindings: &mut Bindings) -> Result<Graph, Declined> {
    let mut lowerer = Lowerer::new(source, bindings);
    match lowerer.pixel() {
        Ok(color) => lowerer.graph.color = color,
        // Every lane fails, and the interpreter will say how.
        Err(Halt::Unreachable) => {}
        Err(Halt::Declined(declined)) => return Err(*declined),
    }
    Ok(lowerer.graph)
}
