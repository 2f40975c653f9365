//! Where a project's LEDs really are, for previews.

use rhainbow_engine::rig::{Layout, Placement};

use crate::formats::map::typical_spacing;
use crate::load::Project;

/// Between one raster and the one below it.
const GAP: f32 = 2.0;

/// One LED of an [`Arrangement`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Spot {
    /// From the middle of the whole arrangement; y is down, and z away from the viewer.
    pub point: [f32; 3],
    /// The index of the raster that lights it.
    pub raster: usize,
    /// Its place among that raster's cells.
    pub cell: usize,
    /// Its string and its number on that, if there is a rig.
    pub address: Option<(usize, usize)>,
}

/// Where a project's LEDs really are, in units of the usual distance between neighbours. Each raster
/// is put below the one before it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Arrangement {
    /// Every LED. With a rig, they are in the order of its strings.
    pub spots: Vec<Spot>,
    /// The width and height that hold all the LEDs, however a solid arrangement is turned.
    pub room: [f32; 2],
    /// Whether it has depth, and so is worth turning.
    pub is_solid: bool,
}

impl Arrangement {
    /// That of the project's rig, or else a plain grid.
    pub fn of(project: &Project) -> Self {
        let rasters = project.rasters();
        let extents: Vec<_> = match project.rig() {
            Some(file) => file.rig.rasters.iter().map(extent).collect(),
            None => vec![[rasters[0].size().width as f32, rasters[0].size().height as f32, 0.0]],
        };
        let spot = |raster: usize, cell: usize, address| {
            let ([x, y, z], [width, height, depth]) =
                (rasters[raster].site(cell).position, extents[raster]);
            let top: f32 = extents[..raster].iter().map(|extent| extent[1] + GAP).sum();
            Spot {
                point: [(x - 0.5) * width, top + y * height, (z - 0.5) * depth],
                raster,
                cell,
                address,
            }
        };
        let mut spots: Vec<_> = match project.rig() {
            Some(file) => file
                .routes
                .links()
                .map(|link| spot(link.raster, link.cell, Some((link.string, link.position))))
                .collect(),
            None => (0..rasters[0].cells().len()).map(|cell| spot(0, cell, None)).collect(),
        };

        let bound = |axis: usize, pick: fn(f32, f32) -> f32| {
            spots.iter().map(|spot| spot.point[axis]).reduce(pick).unwrap_or(0.0)
        };
        let bounds = [0, 1, 2].map(|axis| (bound(axis, f32::min), bound(axis, f32::max)));
        for spot in &mut spots {
            spot.point =
                [0, 1, 2].map(|axis| spot.point[axis] - bounds[axis].0.midpoint(bounds[axis].1));
        }
        let [width, height, depth] = bounds.map(|(low, high)| high - low);
        let radius = spots
            .iter()
            .map(|spot| spot.point.iter().map(|at| at * at).sum::<f32>().sqrt())
            .fold(0.0, f32::max);
        let is_solid = depth > 0.01;
        Self {
            spots,
            room: if is_solid { [2.0 * radius; 2] } else { [width, height] }
                .map(|length| length + 1.0),
            is_solid,
        }
    }
}

/// A raster's width, height and depth.
fn extent(placement: &Placement) -> [f32; 3] {
    let Layout::Map { map, extent } = &placement.layout else {
        return [placement.size().width as f32, placement.size().height as f32, 0.0];
    };
    let points: Vec<_> = map
        .sites()
        .iter()
        .map(|site| [0, 1, 2].map(|axis| site.position[axis] * extent[axis]))
        .collect();
    let spacing = typical_spacing(&points).unwrap_or(1.0);
    extent.map(|length| length / spacing)
}
