//! WLED's `ledmap.json`: for each cell, its LED.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use rhainbow_engine::raster::{PointMap, Site};
use rhainbow_engine::rig::Layout;
use rhainbow_engine::script::nearest;
use serde_json::Value;

use super::geometry::{Wishes, checked_led, checked_size};
use crate::formats::json::as_whole;

pub fn parse(document: &Value, wishes: &Wishes) -> Result<Layout> {
    let entries = document
        .get("map")
        .unwrap_or(document)
        .as_array()
        .context("it has no \"map\" list, and is no list of points")?;
    let side = |key: &str, wish: Option<u32>| {
        let keys = document.as_object().into_iter().flat_map(|fields| fields.keys());
        let closest =
            nearest(key, keys.map(String::as_str)).filter(|_| document.get(key).is_none());
        ensure!(
            closest.is_none(),
            "it has \"{}\" where WLED wants \"{key}\"",
            closest.unwrap_or_default()
        );
        let own = document
            .get(key)
            .map(|value| {
                as_whole(value).with_context(|| format!("its {key} is {value}, not a whole number"))
            })
            .transpose()?;
        let wish = wish.map(i64::from);
        ensure!(
            own.zip(wish).is_none_or(|(own, wish)| own == wish),
            "its {key} is {}, and the rig says otherwise",
            own.unwrap_or(0)
        );
        Ok(own.or(wish))
    };
    let fitting = |side: i64| entries.len().div_ceil(side.max(1) as usize).max(1) as i64;
    let size = match (side("width", wishes.width)?, side("height", wishes.height)?) {
        (Some(width), height) => checked_size(width, height.unwrap_or(fitting(width)))?,
        (None, height) => checked_size(fitting(height.unwrap_or(1)), height.unwrap_or(1))?,
    };

    // As in WLED, an LED that is named twice shows the later cell.
    let (cell_count, mut cells_by_led) = (size.width * size.height, BTreeMap::new());
    for (cell, entry) in (0..).zip(entries) {
        let led = as_whole(entry)
            .with_context(|| format!("entry {cell} is {entry}, not a whole number"))?;
        if led >= 0 {
            ensure!(
                cell < cell_count,
                "it has {} entries for {}×{} cells",
                entries.len(),
                size.width,
                size.height
            );
            cells_by_led.insert(checked_led(led)?, cell);
        }
    }
    cells_by_led
        .extend((entries.len() as u32..cell_count.min(wishes.led_count)).map(|cell| (cell, cell)));

    let site = |(led, cell): (u32, u32)| {
        Site::in_cell(led, (cell % size.width) as u16, (cell / size.width) as u16, size)
    };
    let map = PointMap::new(size, cells_by_led.into_iter().map(site).collect());
    Ok(Layout::Map { map, extent: [size.width as f32, size.height as f32, 0.0] })
}
