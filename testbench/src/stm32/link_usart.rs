//! USART3 (RM0090 30) as 8N1 with DMA both ways, and a desktop at the link's baud rate.

use std::collections::VecDeque;

use rhainbow_board::link::BAUD_RATE;

use super::checked::{Checked, require, unknown};
use super::shifter::Shifter;
use super::timing::{CLOCK_HZ, NEVER};

/// `UE`, `TE` and `RE`.
const ON: u32 = 1 << 13 | 3 << 2;
/// `DMAT` and `DMAR`.
const BY_DMA: u32 = 3 << 6;

pub(super) const LINK_BYTE_CYCLES: u64 = 10 * CLOCK_HZ / BAUD_RATE as u64;

pub(super) fn check_baud_rate(byte_cycles: u64) -> Checked {
    let error_cycles = byte_cycles.abs_diff(LINK_BYTE_CYCLES);
    require(error_cycles < LINK_BYTE_CYCLES / 50, "the baud rate is over 2% out")
}

#[derive(Default)]
pub(super) struct LinkUsart {
    is_on: bool,
    uses_dma: bool,
    shifter: Shifter,
    /// When the byte that the desktop is sending will be whole.
    arrival_cycle: Option<u64>,
}

impl LinkUsart {
    pub fn write(&mut self, offset: u32, value: u32, tick_cycles: u64) -> Checked {
        match (offset, value) {
            (0x08, _) if self.is_on => return Err("the baud rate is changed in use".into()),
            (0x08, _) => self.shifter.byte_cycles = 10 * u64::from(value) * tick_cycles,
            (0x0C, ON) => {
                check_baud_rate(self.shifter.byte_cycles)?;
                self.is_on = true;
            }
            (0x14, BY_DMA) => self.uses_dma = true,
            _ => return unknown(),
        }
        Ok(())
    }

    /// Returns the byte that has just ended.
    pub fn send(&mut self, now: u64, dma: impl FnMut() -> Option<u8>) -> Option<u8> {
        let sent = (self.is_on && self.uses_dma).then(|| self.shifter.settle(now, dma))?;
        sent.map(|(byte, _)| byte)
    }

    /// Returns the byte that has just arrived. The desktop's bytes are held back until the USART is
    /// on.
    pub fn receive(&mut self, now: u64, line: &mut VecDeque<u8>) -> Option<u8> {
        let byte = self.arrival_cycle.take_if(|cycle| *cycle <= now).and_then(|_| line.pop_front());
        if self.is_on && self.uses_dma && !line.is_empty() {
            self.arrival_cycle.get_or_insert(now + LINK_BYTE_CYCLES);
        }
        byte
    }

    pub fn next_cycle(&self) -> u64 {
        self.shifter.next_cycle().min(self.arrival_cycle.unwrap_or(NEVER))
    }
}
