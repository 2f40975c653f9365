//! What all kinds of map share.

use anyhow::{Result, ensure};
use rhainbow_engine::raster::{PointMap, Site, Size};
use rhainbow_engine::rig::{Layout, Rig};

/// What the rig file asks of the raster that a map is to become.
pub struct Wishes {
    pub width: Option<u32>,
    pub height: Option<u32>,
    pub keep_aspect: bool,
    /// The LEDs that the strings have for it.
    pub led_count: u32,
}

/// Refuses a grid that is absurd, before anything is made for it.
pub fn checked_size(width: i64, height: i64) -> Result<Size> {
    let is_possible = [width, height].iter().all(|side| (1..=u16::MAX.into()).contains(side))
        && width * height <= Rig::MAX_CELLS.into();
    ensure!(
        is_possible,
        "it claims {width}×{height} cells; each side must be 1 to 65535, with at most {} cells in all",
        Rig::MAX_CELLS
    );
    Ok(Size::new(width as u32, height as u32))
}

pub fn checked_led(number: i64) -> Result<u32> {
    ensure!(
        (0..Rig::MAX_CELLS.into()).contains(&number),
        "it names LED {number}, which no rig has"
    );
    Ok(number as u32)
}

/// Puts each LED, given by number and position, in its cell of a grid.
pub fn on_grid(
    size: Size,
    leds: impl Iterator<Item = (u32, [f32; 3])>,
    extent: [f32; 3],
) -> Layout {
    let cell = |at: f32, cells: u32| ((at * cells as f32) as u32).min(cells - 1) as u16;
    let sites = leds.map(|(index, position)| Site {
        index,
        col: cell(position[0], size.width),
        row: cell(position[1], size.height),
        position,
    });
    Layout::Map { map: PointMap::new(size, sites.collect()), extent }
}

/// The median distance from a point to its nearest neighbour, by a sample. `None` if all coincide.
pub fn typical_spacing(points: &[[f32; 3]]) -> Option<f32> {
    const SAMPLES: usize = 100;
    let nearest = |a: &[f32; 3]| {
        let squares =
            points.iter().map(|b| (0..3).map(|axis| (a[axis] - b[axis]).powi(2)).sum::<f32>());
        squares.filter(|&square| square > 0.0).min_by(f32::total_cmp)
    };
    let mut squares: Vec<_> =
        points.iter().step_by(points.len().div_ceil(SAMPLES).max(1)).filter_map(nearest).collect();
    squares.sort_by(f32::total_cmp);
    squares.get(squares.len() / 2).map(|square| square.sqrt())
}
