//! From colours to currents: gamma into 16 bits, white balance, brightness, the current limit, and
//! dithering down to what the LEDs take. It needs no heap.
//!
//! Each frame is gone over twice: [`Light::expose`] adds up its current and sets the limiters, and
//! then [`Exposure::for_each`] hands the LEDs to an encoder.

mod channels;
mod exposure;
mod limiter;
mod rounding;
mod stage;

pub use exposure::{Exposure, Led};
pub use stage::{Light, Lit};
