//! A microsecond timer with its four alarms.

use super::register::{Interrupt, Write, bit, pack};
use super::timing::{CYCLES_PER_US, NEVER};

pub(super) struct Timer {
    start_cycle: u64,
    alarms: [u32; 4],
    alarm_cycles: [u64; 4],
    latched_high: u32,
    raw: u32,
    interrupt: Interrupt,
}

impl Timer {
    pub fn new(now: u64) -> Self {
        Self {
            start_cycle: now,
            alarms: [0; 4],
            alarm_cycles: [NEVER; 4],
            latched_high: 0,
            raw: 0,
            interrupt: Interrupt::default(),
        }
    }

    pub fn read(&mut self, offset: u32, now: u64) -> Option<u32> {
        let time_us = self.time_us(now);
        Some(match offset {
            0x08 => self.latched_high,
            0x0C => {
                self.latched_high = (time_us >> 32) as u32;
                time_us as u32
            }
            0x10..=0x1C => self.alarms[(offset as usize - 0x10) / 4],
            0x20 => pack(self.alarm_cycles.map(|cycle| cycle != NEVER)),
            0x24 => (time_us >> 32) as u32,
            0x28 => time_us as u32,
            0x2C => 0,
            0x3C => self.raw,
            0x40..=0x48 => self.interrupt.read(offset - 0x40, self.raw),
            _ => return None,
        })
    }

    pub fn write(&mut self, offset: u32, write: Write, now: u64) -> Option<()> {
        match offset {
            0x10..=0x1C => {
                let alarm = (offset as usize - 0x10) / 4;
                write.apply(&mut self.alarms[alarm]);
                // An alarm waits for the low word to match, so one set too late waits 71 minutes.
                let time_us = self.time_us(now);
                let due_us = time_us + u64::from(self.alarms[alarm].wrapping_sub(time_us as u32));
                self.alarm_cycles[alarm] = self.start_cycle + due_us * CYCLES_PER_US;
            }
            0x20 => {
                for alarm in (0..4).filter(|&alarm| bit(write.value, alarm)) {
                    self.alarm_cycles[alarm as usize] = NEVER;
                }
            }
            // `DBGPAUSE`: no debugger is attached.
            0x2C => {}
            0x3C => self.raw &= !write.value,
            0x40..=0x48 => self.interrupt.write(offset - 0x40, write),
            _ => return None,
        }
        Some(())
    }

    pub fn advance(&mut self, now: u64) {
        for (alarm, cycle) in self.alarm_cycles.iter_mut().enumerate() {
            if *cycle <= now {
                *cycle = NEVER;
                self.raw |= 1 << alarm;
            }
        }
    }

    pub fn next_cycle(&self) -> u64 {
        self.alarm_cycles.into_iter().fold(NEVER, u64::min)
    }

    /// A line for each alarm.
    pub fn irqs(&self) -> u32 {
        self.interrupt.status(self.raw) & 0xF
    }

    fn time_us(&self, now: u64) -> u64 {
        (now - self.start_cycle) / CYCLES_PER_US
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_alarm_in_the_past_waits_for_the_counter_to_wrap() {
        let mut timer = Timer::new(0);
        timer.write(0x10, Write::at(0, 9), 10 * CYCLES_PER_US);
        assert_eq!(timer.next_cycle(), ((1 << 32) + 9) * CYCLES_PER_US);
    }
}
