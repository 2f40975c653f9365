//! The core of Rhainbow: from a Rhai script to a picture, with no I/O, no clock and no chip.
//!
//! It is `no_std`, and gives the same pixels on a desktop and on a microcontroller. Each module
//! uses only those above it:
//!
//! | Module | Its job |
//! |---|---|
//! | [`math`] | Sines, noise, waves and random numbers that are the same on every machine. |
//! | [`color`] | RGB, HSV, Oklab and palettes. |
//! | [`raster`] | The picture: an embedded-graphics `DrawTarget` with blend modes. |
//! | `kernel` | The pixel compiler and its executor. Private. |
//! | [`script`] | The Rhai host. |
//!
//! # Features
//!
//! - `script` (default): the `script` module. Needs `alloc`.
//! - `alloc`: palettes, images and mapped rasters. Without it the crate uses no heap.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(test)]
extern crate std;

pub mod color;
#[cfg(feature = "script")]
mod kernel;
pub mod math;
pub mod raster;
#[cfg(feature = "script")]
pub mod script;
