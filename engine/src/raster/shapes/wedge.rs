//! A range of directions, for arcs and sectors.
//!
//! embedded-graphics' own arcs take their sine from `std` when it is linked, so a desktop and a
//! board would disagree. These are its circles, seen through a stencil.

use core::convert::Infallible;
use core::f32::consts::{PI, TAU};

use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};

use crate::color::Rgb888;
use crate::math::{cos, sin};
use crate::raster::Raster;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wedge {
    /// Unit vectors along the two edges, in clockwise order.
    pub edges: [(f32, f32); 2],
    sweep: f32,
}

impl Wedge {
    /// Angles are radians, clockwise from three o'clock. A negative sweep goes the other way.
    pub fn new(start: f32, sweep: f32) -> Self {
        let angles = if sweep < 0.0 { [start + sweep, start] } else { [start, start + sweep] };
        Self { edges: angles.map(|angle| (cos(angle), sin(angle))), sweep: sweep.abs() }
    }

    pub(super) fn contains(self, dx: f32, dy: f32) -> bool {
        // Cells that lie on an edge belong to the wedge, whichever way its sine rounds.
        const ON_EDGE: f32 = 1e-3;
        let [(first_x, first_y), (last_x, last_y)] = self.edges;
        let after_first = first_x * dy - first_y * dx >= -ON_EDGE;
        let before_last = last_x * dy - last_y * dx <= ON_EDGE;
        if self.sweep >= TAU {
            true
        } else if self.sweep > PI {
            after_first || before_last
        } else {
            let ahead = (first_x + last_x) * dx + (first_y + last_y) * dy >= -ON_EDGE;
            self.sweep > 0.0 && after_first && before_last && ahead
        }
    }

    /// The raster, with all but this wedge of a circle masked off.
    pub(super) fn stencil(self, centre: Point, diameter: u32, raster: &mut Raster) -> Stencil<'_> {
        let middle = |at: i32| true_middle(at, diameter) as f32;
        Stencil { raster, wedge: self, middle: (middle(centre.x), middle(centre.y)) }
    }
}

/// A shape of even width has its middle between the centre cell and the next.
pub(super) fn true_middle(centre: i32, width: u32) -> f64 {
    f64::from(centre) + if width.is_multiple_of(2) { 0.5 } else { 0.0 }
}

pub(super) struct Stencil<'a> {
    raster: &'a mut Raster,
    wedge: Wedge,
    middle: (f32, f32),
}

impl OriginDimensions for Stencil<'_> {
    fn size(&self) -> Size {
        Raster::size(self.raster)
    }
}

impl DrawTarget for Stencil<'_> {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<Rgb888>>,
    {
        let (wedge, (x, y)) = (self.wedge, self.middle);
        let is_open = |Pixel(at, _): &Pixel<_>| wedge.contains(at.x as f32 - x, at.y as f32 - y);
        self.raster.draw_iter(pixels.into_iter().filter(is_open))
    }
}
