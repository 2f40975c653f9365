//! How a raster's cells lie along the strings.

use alloc::string::String;
use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::raster::{Outline, PointMap, Raster, Size, Window};

/// A raster, and its place on the strings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Placement {
    /// What show files call it.
    pub name: String,
    /// Its first LED.
    pub start: Start,
    /// Its shape and wiring.
    pub layout: Layout,
}

/// An LED, by string and position. Skipped LEDs are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[expect(clippy::exhaustive_structs, reason = "released so, and can never grow")]
pub struct Start {
    /// The string's number, counted from 0 through all outputs.
    pub string: u32,
    /// The LED's number on that string, from 0.
    pub pixel: u32,
}

/// A raster's shape and wiring.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Layout {
    /// Rows and columns.
    Grid(Grid),
    /// Any shape. Its LEDs are numbered along the strings, from the start.
    Map {
        /// Where each LED is.
        map: PointMap,
        /// How long the shape really is along x, y and z, in any one unit. Only previews use it.
        extent: [f32; 3],
    },
}

/// Rows and columns. The picture is flipped first, then turned, and then laid on the wiring.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Grid {
    /// The columns that scripts see, whichever way the grid is turned.
    pub width: u32,
    /// The rows that scripts see.
    pub height: u32,
    /// Swaps left and right.
    pub flip_x: bool,
    /// Swaps top and bottom.
    pub flip_y: bool,
    /// How far the picture is turned, clockwise.
    pub quarter_turns: u8,
    /// How lines of cells follow the strings.
    pub wrap: Wrap,
    /// Whether those lines are columns rather than rows.
    pub by_columns: bool,
    /// Its tiles, in the order of the wire. If there are any, `wrap` and `by_columns` are not used.
    pub panels: Vec<Panel>,
}

/// How lines of cells follow the strings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Wrap {
    /// Each line is one string. A short string leaves the end of its line unlit.
    #[default]
    Clip,
    /// The cells fill one string, then the next.
    None,
    /// The same, with every second line reversed.
    Zigzag,
    /// Each line is several strings of this many cells.
    Chain(u32),
}

/// Where a panel's wire begins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "each names itself")]
#[expect(clippy::exhaustive_enums, reason = "released so, and can never grow")]
pub enum Corner {
    #[default]
    TopLeft,
    TopRight,
    BottomLeft,
    BottomRight,
}

/// One tile of a larger grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Panel {
    /// Its left column and its top row.
    pub origin: [u32; 2],
    /// Its width and its height.
    pub size: [u32; 2],
    /// Where its wire begins.
    pub corner: Corner,
    /// Whether the wire runs along columns rather than rows.
    pub by_columns: bool,
    /// Whether every second line is reversed.
    pub zigzag: bool,
    /// Its first LED, if that is not the one after the panel before.
    pub start: Option<Start>,
}

impl Placement {
    /// A raster that begins at the first LED of the first string.
    pub fn new(name: impl Into<String>, layout: Layout) -> Self {
        Self { name: name.into(), start: Start::default(), layout }
    }

    /// The raster's width and height, as scripts see it.
    pub fn size(&self) -> Size {
        match &self.layout {
            Layout::Grid(grid) => Size::new(grid.width, grid.height),
            Layout::Map { map, .. } => map.size(),
        }
    }

    /// How many colours its raster holds.
    pub fn cell_count(&self) -> usize {
        self.outline().cell_count()
    }

    /// A black raster of this shape.
    pub fn raster(&self) -> Raster {
        Raster::from_outline(&self.outline())
    }

    pub(super) fn outline(&self) -> Outline {
        match &self.layout {
            Layout::Grid(_) => Outline::Grid(self.size(), Window::whole(self.size())),
            Layout::Map { map, .. } => Outline::Map(map.clone()),
        }
    }
}

impl Grid {
    /// A grid whose rows are strings.
    pub fn new(size: Size) -> Self {
        let Size { width, height } = size;
        Self {
            width,
            height,
            flip_x: false,
            flip_y: false,
            quarter_turns: 0,
            wrap: Wrap::Clip,
            by_columns: false,
            panels: Vec::new(),
        }
    }

    /// The width and height after turning.
    pub(super) fn wired_size(&self) -> [u32; 2] {
        if self.quarter_turns.is_multiple_of(2) {
            [self.width, self.height]
        } else {
            [self.height, self.width]
        }
    }

    /// The whole grid as one panel.
    pub(super) fn as_panel(&self) -> Panel {
        Panel {
            size: self.wired_size(),
            by_columns: self.by_columns,
            zigzag: self.wrap == Wrap::Zigzag,
            ..Panel::default()
        }
    }

    /// The cell that is shown at a place on the wiring.
    pub(super) fn cell_at(&self, [x, y]: [u32; 2]) -> u32 {
        let (right, bottom) = (self.width - 1, self.height - 1);
        let (col, row) = match self.quarter_turns % 4 {
            0 => (x, y),
            1 => (y, bottom - x),
            2 => (right - x, bottom - y),
            _ => (right - y, x),
        };
        let (col, row) = (
            if self.flip_x { right - col } else { col },
            if self.flip_y { bottom - row } else { row },
        );
        row * self.width + col
    }
}

impl Panel {
    /// How many cells are in a line, and how many lines there are.
    pub(super) fn lines(&self) -> [u32; 2] {
        if self.by_columns { [self.size[1], self.size[0]] } else { self.size }
    }

    /// The place of a line's `step`th LED.
    pub(super) fn place(&self, line: u32, step: u32) -> [u32; 2] {
        let along = if self.zigzag && line % 2 == 1 { self.lines()[0] - 1 - step } else { step };
        let [x, y] = if self.by_columns { [line, along] } else { [along, line] };
        let x = if let Corner::TopRight | Corner::BottomRight = self.corner {
            self.size[0] - 1 - x
        } else {
            x
        };
        let y = if let Corner::BottomLeft | Corner::BottomRight = self.corner {
            self.size[1] - 1 - y
        } else {
            y
        };
        [self.origin[0] + x, self.origin[1] + y]
    }
}
