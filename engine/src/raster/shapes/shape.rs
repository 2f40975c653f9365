//! What a script can draw, and whether it is filled or outlined.

use embedded_graphics::prelude::{Point, Size};

use super::wedge::Wedge;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape<'a> {
    Line([Point; 2]),
    Polyline(&'a [Point]),
    Triangle([Point; 3]),
    Rect {
        corner: Point,
        size: Size,
        radius: u32,
    },
    Ellipse {
        centre: Point,
        size: Size,
    },
    /// The part of a circle that lies in a wedge.
    Arc {
        centre: Point,
        diameter: u32,
        wedge: Wedge,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Ink {
    Fill,
    /// An outline this many cells wide.
    Stroke(u32),
}

impl Ink {
    pub(super) fn stroke_width(self) -> u32 {
        match self {
            Self::Fill => 0,
            Self::Stroke(width) => width,
        }
    }
}
