//! Indices, and the small arrays and maps whose values are nodes rather than words in memory.

use super::builder::GraphBuilder;
use super::halt::decline;
use super::value::{Lowered, Value};
use crate::kernel::graph::Id;
use crate::kernel::op_table::Op;

/// The most values in an array or a map literal, itself included. Each is a node of its own.
const MAX_LIST_SIZE: usize = 33;

/// The deepest nesting of literals. It is well under the interpreter's limit, so compiled code
/// never has to check that.
const MAX_LIST_DEPTH: usize = 3;

/// Resolves an index, which counts from the end if it is negative. Returns the index from the
/// start, and the mask of the lanes in which it is out of bounds.
pub(super) fn locate(graph: &mut GraphBuilder, index: Value, length: Id) -> Lowered<(Id, Id)> {
    let index = index.into_int(graph)?;
    let place = graph.op(Op::CountFromEnd, &[index, length]);
    Ok((place, graph.op(Op::OutOfBounds, &[place, length])))
}

/// As [`locate`], but marks the lanes in which it is out of bounds as errors.
pub(super) fn checked_index(graph: &mut GraphBuilder, index: Value, length: Id) -> Lowered<Id> {
    let (place, is_outside) = locate(graph, index, length)?;
    graph.fault_if(is_outside);
    Ok(place)
}

pub(super) fn list_index(graph: &mut GraphBuilder, index: Value, length: usize) -> Lowered<Id> {
    let length = graph.constant(length as i32);
    checked_index(graph, index, length)
}

/// The element of a literal at a checked index, as a chain of selects.
pub(super) fn list_element(graph: &mut GraphBuilder, elements: &[Value], index: Id) -> Lowered {
    let Some(mut value) = elements.first().cloned() else { return graph.fail() };
    for (place, element) in elements.iter().enumerate().skip(1) {
        let place = graph.constant(place as i32);
        let is_wanted = graph.op(Op::Same, &[index, place]);
        value = Value::select(graph, is_wanted, element, &value);
    }
    Ok(value)
}

/// Passes on an array or a map literal if it can be kept as nodes, and otherwise declines the hook.
pub(super) fn small(list: Value) -> Lowered {
    fn depth(value: &Value) -> usize {
        match value {
            Value::List(_) | Value::Record(_) => 1 + value.parts().map(depth).max().unwrap_or(0),
            Value::Maybe(_, value) => depth(value),
            // Its depth is not known here, so assume the worst.
            Value::Data { .. } | Value::Clash => MAX_LIST_DEPTH,
            _ => 0,
        }
    }
    if list.parts().any(|part| matches!(part, Value::Data { .. })) {
        return decline("it writes out an array or a map with a copy of another in it");
    }
    if list.size() > MAX_LIST_SIZE || depth(&list) > MAX_LIST_DEPTH {
        return decline("it writes out a large array or map; make it a `const`, or in `init`");
    }
    Ok(list)
}
