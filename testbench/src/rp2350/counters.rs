//! What is counted as the chip runs.

use std::collections::HashMap;
use std::ops::Sub;

/// Totals that run on through resets. Subtract two to measure what lies between them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// The cycles since the chip was first powered.
    pub cycles: u64,
    /// For each core, the cycles in which it was neither off nor in `WFI` or `WFE`.
    pub busy_cycles: [u64; 2],
    /// Instruction fetches that would miss the XIP cache. They cost no cycles here.
    pub xip_fetch_misses: u64,
    /// The same for loads and DMA reads, which share the cache.
    pub xip_data_misses: u64,
    /// Resets by the watchdog, which the ROM's `reboot` and the HAL's `reset` use too.
    pub watchdog_resets: u64,
}

impl Counters {
    /// Fetches and reads together.
    pub fn xip_misses(&self) -> u64 {
        self.xip_fetch_misses + self.xip_data_misses
    }
}

impl Sub for Counters {
    type Output = Self;

    fn sub(self, earlier: Self) -> Self {
        Self {
            cycles: self.cycles - earlier.cycles,
            busy_cycles: [0, 1].map(|core| self.busy_cycles[core] - earlier.busy_cycles[core]),
            xip_fetch_misses: self.xip_fetch_misses - earlier.xip_fetch_misses,
            xip_data_misses: self.xip_data_misses - earlier.xip_data_misses,
            watchdog_resets: self.watchdog_resets - earlier.watchdog_resets,
        }
    }
}

/// Where in the code the cycles and the cache misses went.
#[derive(Default)]
pub struct Profile<Counts> {
    /// The busy cycles of each core.
    pub cycles: [Counts; 2],
    /// Fetches and reads that would miss the flash's cache.
    pub cache_misses: Counts,
}

impl Profile<HashMap<u32, u64>> {
    /// Adds one instruction's counts to those of its address.
    #[cold]
    pub(super) fn count(&mut self, core: usize, pc: u32, cycles: u64, cache_misses: u64) {
        *self.cycles[core].entry(pc).or_default() += cycles;
        *self.cache_misses.entry(pc).or_default() += cache_misses;
    }
}
