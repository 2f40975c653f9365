//! Drives LEDs from an RP2350, with no heap: up to 32 one-wire strings in parallel on each PIO state
//! machine, a string on each SPI bus, and plain LEDs by PWM.
//!
//! Start with [`Display`], which takes colours and sends them at a steady rate.
//! `examples/shapes.rs` is a whole program that uses it. [`Outputs`] is the layer below, for a
//! program that applies brightness and gamma, and times its frames, itself.
// On a desktop the crate is empty, so that `--workspace` builds.
#![cfg(target_os = "none")]
#![no_std]
#![warn(clippy::exhaustive_enums, clippy::exhaustive_structs)]
#![expect(
    unsafe_code,
    reason = "pins and channels are chosen at run time, which the HAL cannot do"
)]

mod clock;
mod display;
mod dma;
mod error;
mod outputs;
pub mod pins;
mod pio_program;
mod pwm;
mod spi;
mod state_machines;

pub use clock::Clock;
pub use display::{Busy, Display, Statistics};
pub use error::OpenError;
pub use outputs::{Blocks, Outputs};
pub use rp235x_hal as hal;

/// The system and peripheral clock that all timing is worked out for. It is the HAL's default.
pub const SYSTEM_HZ: u32 = 150_000_000;
