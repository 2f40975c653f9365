//! The rectangle of a raster whose colours are held.

use core::ops::Range;

use embedded_graphics::geometry::Size;

/// The rectangle of a raster whose colours are held. That is all of it, unless the raster is shared
/// among several boards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Window {
    pub left: u32,
    pub top: u32,
    pub size: Size,
}

impl Window {
    pub fn whole(size: Size) -> Self {
        Self { left: 0, top: 0, size }
    }

    #[inline]
    pub fn cols(self) -> Range<u32> {
        self.left..self.left + self.size.width
    }

    #[inline]
    pub fn rows(self) -> Range<u32> {
        self.top..self.top + self.size.height
    }

    /// Where a cell within it is stored.
    #[inline]
    pub fn cell(self, col: u32, row: u32) -> usize {
        (row - self.top) as usize * self.size.width as usize + (col - self.left) as usize
    }

    /// The smallest window that holds this one and a cell.
    #[cfg(feature = "alloc")]
    pub fn including(self, col: u32, row: u32) -> Self {
        let widen = |span: Range<u32>, at: u32| match span.is_empty() {
            true => at..at + 1,
            false => span.start.min(at)..span.end.max(at + 1),
        };
        let (cols, rows) = (widen(self.cols(), col), widen(self.rows(), row));
        let size = Size::new(cols.end - cols.start, rows.end - rows.start);
        Self { left: cols.start, top: rows.start, size }
    }
}
