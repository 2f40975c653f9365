//! The ADC, one-shot or free-running. Its FIFO and round robin are not modelled.

use super::register::{Write, bit, field};
use super::timing::CYCLES_PER_US;

pub(super) const CHANNEL_COUNT: usize = 9;

/// 96 clocks at 48 MHz.
const CONVERSION_CYCLES: u64 = 2 * CYCLES_PER_US;

const START_ONCE: u32 = 2;
const START_MANY: u32 = 3;
const READY: u32 = 8;
/// `EN`, `TS_EN`, `START_MANY` and `AINSEL`.
const SETTINGS_MASK: u32 = 0xF00B;

#[derive(Default)]
pub(super) struct Adc {
    control: u32,
    divisor: u32,
    result: u16,
    done_cycle: Option<u64>,
}

impl Adc {
    pub fn read(&mut self, offset: u32, now: u64, inputs: &[u16; CHANNEL_COUNT]) -> Option<u32> {
        if self.done_cycle.is_some_and(|cycle| cycle <= now) {
            self.result = *inputs.get(field(self.control, 12, 4) as usize)?;
            self.done_cycle.take_if(|_| !bit(self.control, START_MANY));
        }
        let is_ready = bit(self.control, 0) && self.done_cycle.is_none();
        match offset {
            0x00 => Some(self.control | u32::from(is_ready) << READY),
            0x04 => Some(self.result.into()),
            0x10 => Some(self.divisor),
            _ => None,
        }
    }

    pub fn write(&mut self, offset: u32, write: Write, now: u64) -> Option<()> {
        match offset {
            0x00 => {
                let control =
                    Some(write.over(self.control)).filter(|control| control >> 16 == 0)?;
                if bit(control, 0) && (bit(control, START_ONCE) || bit(control, START_MANY)) {
                    self.done_cycle = Some(now + CONVERSION_CYCLES);
                }
                self.control = control & SETTINGS_MASK;
            }
            0x10 => write.apply(&mut self.divisor),
            _ => return None,
        }
        Some(())
    }
}
