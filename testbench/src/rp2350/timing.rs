//! The model's unit of time, and what it charges beyond the cycles of the instructions.

/// The rate of the cycles in which all times are given.
pub const CLOCK_HZ: u64 = 150_000_000;
/// For turning times into cycles.
pub const CYCLES_PER_US: u64 = CLOCK_HZ / 1_000_000;

/// The cycle of something that is not going to happen.
pub(super) const NEVER: u64 = u64::MAX;

/// What an access to a peripheral on the APB costs, on top of the instruction's own cycles.
pub(super) const APB_READ_CYCLES: u64 = 3;
pub(super) const APB_WRITE_CYCLES: u64 = 4;

/// A guess at what one of the ROM's quick functions takes.
pub(super) const ROM_CALL_CYCLES: u64 = 100;

/// Typical times of the Pico 2's W25Q32.
pub(super) const PAGE_PROGRAM_US: u64 = 400;
pub(super) const SECTOR_ERASE_US: u64 = 45_000;
pub(super) const BLOCK_ERASE_US: u64 = 150_000;
