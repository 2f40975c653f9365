//! The watchdog, and the little that it remembers through a reset.

use super::register::{Write, bit};
use super::timing::{CYCLES_PER_US, NEVER};

const TIME_MASK: u32 = 0xFF_FFFF;
const ENABLE: u32 = 30;
const TRIGGER: u32 = 31;

const REASON_TIMER: u32 = 1;
const REASON_FORCE: u32 = 2;

#[derive(Default)]
pub(super) struct Watchdog {
    pub scratch: [u32; 8],
    reason: u32,
    control: u32,
    is_forced: bool,
    /// What the counter held at `count_cycle`.
    count_us: u32,
    count_cycle: u64,
}

impl Watchdog {
    pub fn read(&self, offset: u32, now: u64) -> Option<u32> {
        match offset {
            0x00 => Some(self.control | self.remaining_us(now)),
            0x04 => Some(0),
            0x08 => Some(self.reason),
            _ => self.scratch.get((offset as usize - 0x0C) / 4).copied(),
        }
    }

    pub fn write(&mut self, offset: u32, write: Write, now: u64) -> Option<()> {
        match offset {
            0x00 => {
                (self.count_us, self.count_cycle) = (self.remaining_us(now), now);
                self.control = write.over(self.control) & !TIME_MASK;
                self.is_forced |= bit(self.control, TRIGGER);
            }
            0x04 => (self.count_us, self.count_cycle) = (write.value & TIME_MASK, now),
            0x08 => {}
            _ => write.apply(self.scratch.get_mut((offset as usize - 0x0C) / 4)?),
        }
        Some(())
    }

    pub fn start(&mut self, delay_us: u32, now: u64) {
        (self.control, self.count_us, self.count_cycle) = (1 << ENABLE, delay_us, now);
    }

    pub fn is_enabled(&self) -> bool {
        bit(self.control, ENABLE)
    }

    /// When it resets the chip, unless it is fed first.
    pub fn next_cycle(&self) -> u64 {
        match (self.is_forced, self.is_enabled()) {
            (true, _) => self.count_cycle,
            (false, true) => self.count_cycle + u64::from(self.count_us) * CYCLES_PER_US,
            (false, false) => NEVER,
        }
    }

    pub fn after_reset(&self, now: u64) -> Self {
        let cause = if self.is_forced { REASON_FORCE } else { REASON_TIMER };
        let reason = if self.next_cycle() <= now { cause } else { 0 };
        Self { scratch: self.scratch, reason, ..Self::default() }
    }

    fn remaining_us(&self, now: u64) -> u32 {
        let elapsed_us =
            if self.is_enabled() { (now - self.count_cycle) / CYCLES_PER_US } else { 0 };
        u64::from(self.count_us).saturating_sub(elapsed_us) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn feeding_puts_off_the_reset_and_the_reason_survives_it() {
        let mut watchdog = Watchdog::default();
        watchdog.start(100, 0);
        watchdog.write(0x04, Write::at(0, 100), 60 * CYCLES_PER_US);
        let due = watchdog.next_cycle();
        assert_eq!(due, 160 * CYCLES_PER_US);
        assert_eq!(watchdog.after_reset(due).read(0x08, due), Some(REASON_TIMER));
    }
}
