//! Keeps a current under its limit without pumping.
//!
//! The gain falls at once, so that no frame is over the limit. If it rose at once too, a steady
//! background would flicker in time with any flash, so it holds and then rises slowly. One
//! exception: a frame that is itself over the limit is never dimmed to far below it.

use crate::math::{max, min, saturate};

const HOLD_US: u32 = 500_000;
const RISE_PER_SECOND: f32 = 1.0;

/// The least share of the allowance that a frame gets if it asks for all of it.
const LEAST_USE: f32 = 0.96;

#[derive(Clone, Copy, Debug)]
pub(super) struct Limiter {
    gain: f32,
    held_us: u32,
}

impl Limiter {
    pub const OPEN: Self = Self { gain: 1.0, held_us: 0 };

    /// The gain, from 0 to 1, for a frame that would draw `demand` and may draw `allowance`, both
    /// in the same unit. `delta_us` is the time since the last frame.
    pub fn gain(&mut self, demand: f32, allowance: f32, delta_us: u32) -> f32 {
        let ceiling = if demand > allowance { max(allowance, 0.0) / demand } else { 1.0 };
        self.held_us = if ceiling <= self.gain { 0 } else { self.held_us.saturating_add(delta_us) };
        let rise =
            if self.held_us > HOLD_US { RISE_PER_SECOND * delta_us as f32 / 1e6 } else { 0.0 };
        self.gain = min(self.gain + rise, ceiling);
        // The floor comes in gradually, from half the allowance, so that the gain never jumps.
        max(self.gain, LEAST_USE * ceiling * saturate(2.0 * demand / allowance - 1.0))
    }
}
