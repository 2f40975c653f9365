//! A raster without its colours.

use embedded_graphics::geometry::Size;

use super::point_map::PointMap;
use super::window::Window;

/// A raster without its colours: its size, and which of its cells are held.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Outline {
    Grid(Size, Window),
    Map(PointMap),
}

impl Outline {
    pub fn cell_count(&self) -> usize {
        match self {
            Self::Grid(_, Window { size, .. }) => {
                (size.width as usize).saturating_mul(size.height as usize)
            }
            Self::Map(map) => map.sites().len(),
        }
    }

    /// The outline of the whole raster that this is a part of.
    #[cfg(feature = "script")]
    pub fn whole(&self) -> Self {
        match self {
            Self::Grid(size, _) => Self::Grid(*size, Window::whole(*size)),
            Self::Map(map) => Self::Map(map.whole()),
        }
    }
}
