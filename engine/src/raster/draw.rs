//! The raster as an embedded-graphics `DrawTarget`.

use core::convert::Infallible;

use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics::primitives::Rectangle;

use super::cells::{Cells, Raster};
use crate::color::Rgb888;
use crate::math::floor;

impl<C: Cells> OriginDimensions for Raster<C> {
    fn size(&self) -> Size {
        Raster::size(self)
    }
}

/// Everything but `clear` goes through the blend that [`Raster::set_blend`] chose.
impl<C: Cells> DrawTarget for Raster<C> {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<Rgb888>>,
    {
        for Pixel(point, color) in pixels {
            self.paint(point, color, self.blend);
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb888) -> Result<(), Infallible> {
        let (cols, rows) = self.clip_box(area.top_left, area.size);
        for row in rows {
            let (span, blend) = (self.span(row, cols.clone()), self.blend);
            blend.fill(&mut self.cells_mut()[span], color);
        }
        Ok(())
    }

    fn clear(&mut self, color: Rgb888) -> Result<(), Infallible> {
        self.cells_mut().fill(color);
        Ok(())
    }
}

impl<C: Cells> Raster<C> {
    /// Draws an anti-aliased point, shared among the four nearest cells.
    ///
    /// At whole coordinates it lights exactly one.
    pub fn dot(&mut self, x: f32, y: f32, color: Rgb888) {
        let sides = |at: f32| {
            let (before, beyond) = (floor(at) as i32, at - floor(at));
            [(before, 1.0 - beyond), (before.saturating_add(1), beyond)]
        };
        for (row, row_share) in sides(y) {
            for (col, col_share) in sides(x) {
                self.paint(Point::new(col, row), color, self.blend.covering(row_share * col_share));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::{RgbColor, to_int};
    use crate::raster::picture::show;
    use crate::raster::{BlendMode, PointMap, Site};

    #[test]
    fn fills_are_clipped_whatever_their_size() {
        let mut raster = Raster::new(Size::new(4, 3));
        let Ok(()) = raster.fill_solid(
            &Rectangle::new(Point::new(i32::MIN, 1), Size::new((1 << 31) + 2, u32::MAX)),
            Rgb888::WHITE,
        );
        assert_eq!(show(&raster), ["....", "##..", "##.."]);
    }

    #[test]
    fn fills_and_pixels_blend_alike() {
        for &(name, mode) in BlendMode::NAMED {
            let mut raster = Raster::with_cells(Size::new(2, 1), [Rgb888::new(200, 90, 0); 2]);
            raster.set_blend(mode, 0.6);
            let color = Rgb888::new(10, 80, 250);
            let Ok(()) = raster.fill_solid(&Rectangle::new(Point::zero(), Size::new(1, 1)), color);
            let Ok(()) = raster.draw_iter([Pixel(Point::new(1, 0), color)]);
            let expected = mode.apply(Rgb888::new(200, 90, 0), color, 0.6);
            assert_eq!(raster.cells(), [expected; 2], "{name}");
        }
    }

    #[test]
    fn a_dot_is_shared_by_distance() {
        let mut raster = Raster::new(Size::new(4, 1));
        raster.dot(0.25, 0.0, Rgb888::BLUE);
        raster.dot(3.0, 0.0, Rgb888::BLUE);
        raster.dot(f32::NAN, 0.0, Rgb888::RED);
        raster.dot(1e30, -1e30, Rgb888::RED);
        assert!(raster.cells().iter().map(|&cell| to_int(cell)).eq([191, 64, 0, 255]));
    }

    #[test]
    fn drawing_on_a_map_reaches_every_led_of_a_cell() {
        let site = |index, col, row| Site { index, col, row, position: [0.0; 3] };
        let sites = std::vec![site(0, 2, 1), site(1, 0, 0), site(2, 2, 1), site(3, 0, 1)];
        let mut raster = Raster::mapped(PointMap::new(Size::new(3, 2), sites));
        let Ok(()) =
            raster.fill_solid(&Rectangle::new(Point::new(1, 0), Size::new(9, 9)), Rgb888::WHITE);
        assert_eq!(show(&raster), [".  ", ". #"]);
        assert_eq!(raster.cells()[2..], [Rgb888::WHITE; 2]);
    }
}
