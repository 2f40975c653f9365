//! The independent watchdog (RM0090 21), on the fastest LSI that the datasheet allows.

use super::checked::{Checked, require, unknown};
use super::timing::{CLOCK_HZ, NEVER};

const LSI_HZ: u64 = 47_000;

const START: u32 = 0xCCCC;
const RELOAD: u32 = 0xAAAA;
const UNLOCK: u32 = 0x5555;

const FULL_COUNT: u32 = 0xFFF;
const UPDATE_CYCLES: u64 = 5 * CLOCK_HZ / LSI_HZ;

/// A register whose value takes a while to reach the counter's clock domain (21.4.4).
#[derive(Default)]
struct Setting {
    old: u32,
    new: u32,
    arrival_cycle: u64,
}

impl Setting {
    fn is_on_its_way(&self, now: u64) -> bool {
        now < self.arrival_cycle
    }

    fn get(&self, now: u64) -> u32 {
        if self.is_on_its_way(now) { self.old } else { self.new }
    }

    fn set(&mut self, new: u32, now: u64) -> Checked {
        require(!self.is_on_its_way(now), "the watchdog's last setting is still on its way")?;
        *self = Self { old: self.new, new, arrival_cycle: now + UPDATE_CYCLES };
        Ok(())
    }
}

pub(super) struct Watchdog {
    is_unlocked: bool,
    prescaler: Setting,
    reload: Setting,
    reset_cycle: u64,
}

impl Default for Watchdog {
    fn default() -> Self {
        let reload = Setting { new: FULL_COUNT, ..Setting::default() };
        Self { is_unlocked: false, prescaler: Setting::default(), reload, reset_cycle: NEVER }
    }
}

impl Watchdog {
    pub fn reset_cycle(&self) -> u64 {
        self.reset_cycle
    }

    pub fn read(&self, offset: u32, now: u64) -> Checked<u32> {
        let flag = |setting: &Setting| u32::from(setting.is_on_its_way(now));
        if offset == 0x0C { Ok(flag(&self.prescaler) | flag(&self.reload) << 1) } else { unknown() }
    }

    pub fn write(&mut self, offset: u32, value: u32, now: u64) -> Checked {
        match offset {
            0x00 => {
                self.is_unlocked = value == UNLOCK;
                match (value, self.reset_cycle != NEVER) {
                    (START, false) => self.count_down(FULL_COUNT, now),
                    (RELOAD, true) => self.count_down(self.reload.get(now), now),
                    _ => {}
                }
                Ok(())
            }
            0x04 | 0x08 if !self.is_unlocked => Err("the watchdog is locked".into()),
            0x04 => self.prescaler.set((value & 7).min(6), now),
            0x08 => self.reload.set(value & FULL_COUNT, now),
            _ => unknown(),
        }
    }

    /// Restarts the countdown. In this model a new prescaler takes effect only here.
    fn count_down(&mut self, count: u32, now: u64) {
        let ticks = u64::from(count + 1) << (2 + self.prescaler.get(now));
        self.reset_cycle = now + ticks * CLOCK_HZ / LSI_HZ;
    }
}
