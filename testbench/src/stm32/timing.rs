//! The model's unit of time, and what it charges beyond the cycles of the instructions.

/// The unit of time here. The model refuses to time anything at another system clock.
pub const CLOCK_HZ: u64 = 168_000_000;

/// The cycle of something that is not going to happen.
pub(super) const NEVER: u64 = u64::MAX;

/// The longest that a sector's erase takes, and a word's typical programming (DS8626, table 40).
pub(super) const ERASE_CYCLES: u64 = 2 * CLOCK_HZ;
pub(super) const PROGRAM_CYCLES: u64 = 16 * CLOCK_HZ / 1_000_000;
