//! The independent watchdog, on the fastest LSI that the datasheet allows.

use super::{CLOCK_HZ, Checked, NEVER, unknown};

const LSI_HZ: u64 = 47_000;

const START: u32 = 0xCCCC;
const RELOAD: u32 = 0xAAAA;
const UNLOCK: u32 = 0x5555;

pub(super) struct Watchdog {
    is_unlocked: bool,
    prescaler: u32,
    reload: u32,
    bite_cycle: u64,
}

impl Default for Watchdog {
    fn default() -> Self {
        Self { is_unlocked: false, prescaler: 0, reload: 0xFFF, bite_cycle: NEVER }
    }
}

impl Watchdog {
    pub fn bite_cycle(&self) -> u64 {
        self.bite_cycle
    }

    /// New settings are never still on their way.
    pub fn read(&self, offset: u32) -> Checked<u32> {
        if offset == 0x0C { Ok(0) } else { unknown() }
    }

    pub fn write(&mut self, offset: u32, value: u32, now: u64) -> Checked {
        match offset {
            0x00 => {
                self.is_unlocked = value == UNLOCK;
                if value == START || value == RELOAD && self.bite_cycle != NEVER {
                    let ticks = u64::from(self.reload + 1) << (2 + self.prescaler);
                    self.bite_cycle = now + ticks * CLOCK_HZ / LSI_HZ;
                }
            }
            0x04 | 0x08 if !self.is_unlocked => return Err("the watchdog is locked".into()),
            0x04 => self.prescaler = (value & 7).min(6),
            0x08 => self.reload = value & 0xFFF,
            _ => return unknown(),
        }
        Ok(())
    }
}
