//! Where a pixel is: its `x` and `y`, and built-ins such as `col()` and `width()`.

use super::builder::GraphBuilder;
use crate::kernel::builtin::Place;
use crate::kernel::graph::{Id, Input};
use crate::kernel::interval::Interval;
use crate::kernel::op_table::Op;
use crate::raster::Raster;

/// The first two arguments of `pixel`.
pub(super) fn position(graph: &mut GraphBuilder, raster: &Raster) -> [Id; 2] {
    let x = coordinate(graph, raster, 0, Place::Col, Place::Width);
    [x, coordinate(graph, raster, 1, Place::Row, Place::Height)]
}

/// `x` or `y`, from 0 to 1: the middle of the cell on a grid, or the LED's own position on a map.
fn coordinate(
    graph: &mut GraphBuilder,
    raster: &Raster,
    axis: u8,
    cell: Place,
    cells: Place,
) -> Id {
    if raster.map().is_some() {
        return graph.input(Input::SiteAxis(axis), Interval::ANY);
    }
    let [cell, cells] = [cell, cells].map(|fact| {
        let int = place(graph, raster, fact);
        graph.op(Op::IntToFloat, &[int])
    });
    let half = graph.constant(0.5);
    let middle = graph.op(Op::Add, &[cell, half]);
    graph.op(Op::Divide, &[middle, cells])
}

/// The node for a fact about the raster or the pixel. The raster's size is compiled in as
/// constants.
pub(super) fn place(graph: &mut GraphBuilder, raster: &Raster, fact: Place) -> Id {
    let (size, is_mapped) = (raster.size(), raster.map().is_some());
    let below = |count: u32| Interval::new(0, count.max(1) as i32 - 1);
    match fact {
        Place::Width => graph.constant(size.width),
        Place::Height => graph.constant(size.height),
        Place::Count => graph.constant(raster.index_count()),
        Place::Col => {
            graph.input(if is_mapped { Input::SiteCol } else { Input::Col }, below(size.width))
        }
        Place::Row => {
            graph.input(if is_mapped { Input::SiteRow } else { Input::Row }, below(size.height))
        }
        Place::Index if is_mapped => graph.input(Input::SiteIndex, below(raster.index_count())),
        Place::Index => {
            let [col, row, width] =
                [Place::Col, Place::Row, Place::Width].map(|fact| place(graph, raster, fact));
            let above = graph.op(Op::IntMultiply, &[row, width]);
            graph.op(Op::IntAdd, &[above, col])
        }
        Place::Z if is_mapped => graph.input(Input::SiteAxis(2), Interval::ANY),
        Place::Z => graph.constant(0.5),
    }
}
