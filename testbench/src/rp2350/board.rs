//! What a test chooses about the chip, and what is counted as it runs.

use std::ops::Sub;

/// The chip's package. The values are those of `SYSINFO.PACKAGE_SEL`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Package {
    /// The RP2350B, with 48 GPIOs.
    Qfn80 = 0,
    /// The RP2350A, with 30 GPIOs.
    Qfn60 = 1,
}

impl Package {
    pub(super) fn pin_count(self) -> u8 {
        match self {
            Self::Qfn80 => 48,
            Self::Qfn60 => 30,
        }
    }
}

/// A chip with a 12 MHz crystal and a flash. The default is a Pico 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Board {
    /// Pins that the package lacks stay low.
    pub package: Package,
    /// What `get_sys_info` gives: the wafer id above the device id.
    pub chip_id: u64,
    /// A multiple of 4 KB.
    pub flash_bytes: usize,
    /// Whether passing `MSPLIM` enters the firmware's fault handler, as it does on the chip,
    /// instead of ending the run.
    pub handles_stack_overflow: bool,
}

impl Default for Board {
    fn default() -> Self {
        Self {
            package: Package::Qfn60,
            chip_id: 0x0123_4567_89AB_CDEF,
            flash_bytes: 4 << 20,
            handles_stack_overflow: false,
        }
    }
}

/// Totals that run on through resets. Subtract two to measure what lies between them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// The time.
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
