//! Rasters as characters, for tests: `#` is white, `.` black, and `+` anything else.

use std::string::String;
use std::vec::Vec;

use super::{Point, Raster, Size};
use crate::color::{Rgb888, RgbColor};

pub fn parse(rows: &[&str]) -> Raster {
    let mut raster = Raster::new(Size::new(rows[0].len() as u32, rows.len() as u32));
    for (cell, symbol) in raster.cells_mut().iter_mut().zip(rows.concat().chars()) {
        *cell = if symbol == '#' { Rgb888::WHITE } else { Rgb888::BLACK };
    }
    raster
}

pub fn show(raster: &Raster) -> Vec<String> {
    let symbol = |x, y| match raster.get(Point::new(x as i32, y as i32)) {
        Some(Rgb888::WHITE) => '#',
        Some(Rgb888::BLACK) => '.',
        Some(_) => '+',
        None => ' ',
    };
    let Size { width, height } = raster.size();
    (0..height).map(|y| (0..width).map(|x| symbol(x, y)).collect()).collect()
}
