//! Pixelblaze's maps: for each LED, its point.

use anyhow::{Context, Result, ensure};
use rhainbow_engine::rig::Layout;
use serde_json::Value;

use super::geometry::{Wishes, checked_size, on_grid, typical_spacing};

/// A grid that is chosen for the user is at most this many cells on a side.
const MAX_CHOSEN_SIDE: f64 = 1_024.0;

pub fn parse(entries: &[Value], wishes: &Wishes) -> Result<Layout> {
    ensure!(!entries.is_empty(), "it has no points");
    let point = |(led, entry): (usize, &Value)| {
        let numbers: Option<Vec<f64>> =
            entry.as_array().and_then(|numbers| numbers.iter().map(Value::as_f64).collect());
        let numbers = numbers.filter(|numbers| {
            (1..=3).contains(&numbers.len()) && numbers.iter().all(|number| number.abs() < 1e15)
        });
        let numbers =
            numbers.with_context(|| format!("point {led} is {entry}, not [x, y] or [x, y, z]"))?;
        let wanted = entries[0].as_array().map_or(0, Vec::len);
        ensure!(
            numbers.len() == wanted,
            "point {led} is {entry}, and the first has {wanted} numbers"
        );
        Ok([0, 1, 2].map(|axis| numbers.get(axis).copied().unwrap_or(0.0)))
    };
    let points: Vec<[f64; 3]> = entries.iter().enumerate().map(point).collect::<Result<_>>()?;

    let bound = |axis: usize, pick: fn(f64, f64) -> f64| {
        points.iter().map(|point| point[axis]).reduce(pick).unwrap_or(0.0)
    };
    let middle = [0, 1, 2].map(|axis| bound(axis, f64::min).midpoint(bound(axis, f64::max)));
    let own_extent = [0, 1, 2].map(|axis| bound(axis, f64::max) - bound(axis, f64::min));
    let longest = own_extent.into_iter().fold(f64::MIN_POSITIVE, f64::max);
    let extent = if wishes.keep_aspect { [longest; 3] } else { own_extent };
    let scaled = |point: &[f64; 3], extent: [f64; 3]| {
        [0, 1, 2].map(|axis| {
            if extent[axis] > 0.0 {
                (0.5 + (point[axis] - middle[axis]) / extent[axis]).clamp(0.0, 1.0) as f32
            } else {
                0.5
            }
        })
    };

    // With cells as far apart as the LEDs are, a lattice lands on the grid exactly.
    let true_to_scale: Vec<_> = points.iter().map(|point| scaled(point, [longest; 3])).collect();
    let spacing = longest * f64::from(typical_spacing(&true_to_scale).unwrap_or(1.0));
    let side = |wish: Option<u32>, axis: usize| {
        wish.map_or((extent[axis] / spacing + 1.0).round().min(MAX_CHOSEN_SIDE) as i64, i64::from)
    };
    let size = checked_size(side(wishes.width, 0), side(wishes.height, 1))?;
    Ok(on_grid(
        size,
        (0..).zip(points.iter().map(|point| scaled(point, extent))),
        extent.map(|length| (length / longest) as f32),
    ))
}
