//! The core of Rhainbow: from a Rhai script to the bytes on the wire, with no I/O, no clock and no chip.
//!
//! It is `no_std`, and gives the same pixels on a desktop and on a microcontroller. Each module
//! uses only those above it:
//!
//! | Module | Its job |
//! |---|---|
//! | [`math`] | Sines, noise, waves and random numbers that are the same on every machine. |
//! | [`time`] | When each frame is, and which one to make next. |
//! | [`color`] | RGB, HSV, Oklab and palettes. |
//! | [`raster`] | The picture: an embedded-graphics `DrawTarget` with blend modes. |
//! | `kernel` | The compiler and its executors. Private. |
//! | [`script`] | The Rhai host. |
//! | [`show`] | Layers of scripts, and scenes that follow one another. |
//! | [`rig`] | What is wired up, and which cell lights which LED. |
//! | [`light`] | Gamma, white balance, brightness, the current limit and dithering. |
//! | [`wire`] | The bytes that LEDs need. |
//!
//! # Features
//!
//! - `script` (default): the `script` and `show` modules. Needs `alloc`.
//! - `cortex-m33`, `cortex-m4`: on that processor, scripts are compiled to machine code. The firmware
//!   installs a [`script::CodeHeap`] to say where that may go. If it does not, heap blocks that are
//!   aligned to 32 bytes must be executable.
//! - `alloc`: palettes, images, maps and whole rigs. Without it the crate uses no heap.
#![no_std]
#![warn(clippy::exhaustive_enums, clippy::exhaustive_structs)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(test)]
extern crate std;

pub mod color;
#[cfg(feature = "script")]
mod heap;
#[cfg(feature = "script")]
mod kernel;
pub mod light;
pub mod math;
pub mod raster;
pub mod rig;
#[cfg(feature = "script")]
pub mod script;
#[cfg(feature = "script")]
pub mod show;
#[cfg(feature = "alloc")]
mod sort;
pub mod time;
pub mod wire;
