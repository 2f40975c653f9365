//! TIM2 (RM0090 18), counting up through 32 bits, with its first two compare channels.

use super::checked::{Checked, require, unknown};
use super::timing::NEVER;

const CHANNEL_FLAGS: u32 = 0b110;

#[derive(Default)]
pub(super) struct Timer {
    start_cycle: Option<u64>,
    /// What was written to `PSC`, which takes effect at the next update event.
    next_prescaler: u64,
    prescaler: u64,
    count_cycles: u64,
    enables: u32,
    flags: u32,
    /// Each channel's value, and when the counter next comes to it.
    compares: [(u32, u64); 2],
}

impl Timer {
    pub fn read(&self, offset: u32, now: u64) -> Checked<u32> {
        match offset {
            0x24 => {
                Ok(self.start_cycle.map_or(0, |start| (now - start) / self.count_cycles) as u32)
            }
            _ => unknown(),
        }
    }

    pub fn write(&mut self, offset: u32, value: u32, now: u64, tick_cycles: u64) -> Checked {
        match (offset, value) {
            (0x00, 1) if self.start_cycle.is_none() => {
                (self.start_cycle, self.count_cycles) =
                    (Some(now), tick_cycles * (self.prescaler + 1));
                (0..2).for_each(|channel| self.schedule(channel, now));
            }
            (0x0C, _) => self.enables = value,
            (0x10, _) => self.flags &= value,
            (0x14, 1) if self.start_cycle.is_none() => self.prescaler = self.next_prescaler,
            (0x28, _) => self.next_prescaler = u64::from(value as u16),
            (0x34 | 0x38, _) => {
                let channel = usize::from(offset == 0x38);
                self.compares[channel].0 = value;
                self.schedule(channel, now);
            }
            _ => return unknown(),
        }
        require(self.enables & !CHANNEL_FLAGS == 0, "this interrupt of TIM2 is not modelled")
    }

    fn schedule(&mut self, channel: usize, now: u64) {
        let Some(start) = self.start_cycle else { return };
        let (value, match_cycle) = &mut self.compares[channel];
        let next_count = (now - start) / self.count_cycles + 1;
        let count = next_count + u64::from(value.wrapping_sub(next_count as u32));
        *match_cycle = start + count * self.count_cycles;
    }

    pub fn settle(&mut self, now: u64) {
        for channel in 0..2 {
            if self.start_cycle.is_some() && self.compares[channel].1 <= now {
                self.flags |= 2 << channel;
                self.schedule(channel, now);
            }
        }
    }

    pub fn next_cycle(&self) -> u64 {
        self.start_cycle.map_or(NEVER, |_| self.compares[0].1.min(self.compares[1].1))
    }

    pub fn is_interrupting(&self) -> bool {
        self.flags & self.enables != 0
    }
}
