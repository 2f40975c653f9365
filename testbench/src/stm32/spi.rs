//! An SPI master that sends bytes, highest bit first (RM0090 28).

use super::checked::{Checked, require, unknown};
use super::shifter::Shifter;
use super::timing::CLOCK_HZ;
use crate::SpiWord;

const SECOND_EDGE: u32 = 1;
const MODE: u32 = 3;
const PRESCALER: u32 = 7 << 3;
const ENABLE: u32 = 1 << 6;
/// `MSTR`, `SSI` and `SSM`. Without all three, a low NSS pin would cause a mode fault.
const LONE_MASTER: u32 = 1 << 2 | 3 << 8;
/// `BIDIMODE` and `BIDIOE`.
const OUTPUT_ONLY: u32 = 3 << 14;
const TX_DMA: u32 = 2;

const RECEIVED_FLAG: u32 = 1;
const OVERRUN_FLAG: u32 = 1 << 6;

#[derive(Default)]
pub(super) struct Spi {
    control: u32,
    requests: u32,
    shifter: Shifter,
    /// `RXNE` and `OVR`. Reading received data is not modelled, so once set they stay set.
    receive_flags: u32,
    /// The level that the last byte left MOSI at.
    pub rests_high: bool,
}

impl Spi {
    pub fn read(&self, offset: u32) -> Checked<u32> {
        let (has_room, is_busy) = (self.shifter.waiting.is_none(), self.shifter.is_busy());
        match offset {
            0x00 => Ok(self.control),
            0x04 => Ok(self.requests),
            0x08 => Ok(self.receive_flags | u32::from(has_room) << 1 | u32::from(is_busy) << 7),
            _ => unknown(),
        }
    }

    pub fn write(&mut self, offset: u32, value: u32, tick_cycles: u64) -> Checked {
        match offset {
            0x00 if value == self.control => {}
            0x00 => {
                require(!self.shifter.is_busy(), "SPI is changed in the middle of a byte")?;
                let keeps_mode = self.control & ENABLE == 0 || (self.control ^ value) & MODE == 0;
                require(keeps_mode, "SPI's mode is changed while it is on")?;
                let rest = value & !(MODE | PRESCALER | ENABLE);
                let is_known = [LONE_MASTER, LONE_MASTER | OUTPUT_ONLY].contains(&rest);
                require(is_known || value & ENABLE == 0, "this use of SPI is not modelled")?;
                self.control = value;
                self.shifter.byte_cycles = 8 * tick_cycles * (2 << (value >> 3 & 7));
            }
            0x04 if value & !TX_DMA == 0 => self.requests = value,
            0x0C => {
                require(self.shifter.waiting.replace(value as u8).is_none(), "SPI has no room")?;
            }
            _ => return unknown(),
        }
        Ok(())
    }

    /// Returns the byte that has just ended.
    pub fn settle(&mut self, now: u64, mut dma: impl FnMut() -> Option<u8>) -> Option<SpiWord> {
        if self.control & ENABLE == 0 {
            return None;
        }
        let uses_dma = self.requests == TX_DMA;
        let (byte, start_cycle) = self.shifter.settle(now, || uses_dma.then(&mut dma)?)?;
        // The manual does not say where MOSI rests. In mode 0, chips are seen to go back to the
        // byte's first bit.
        self.rests_high = byte & if self.control & SECOND_EDGE != 0 { 1 } else { 0x80 } != 0;
        if self.control & OUTPUT_ONLY == 0 {
            self.receive_flags |=
                if self.receive_flags == 0 { RECEIVED_FLAG } else { OVERRUN_FLAG };
        }
        Some(SpiWord {
            data: byte.into(),
            bits: 8,
            start_cycle,
            end_cycle: now,
            clock_hz: (8 * CLOCK_HZ / self.shifter.byte_cycles) as u32,
            mode: (self.control & MODE) as u8,
        })
    }

    pub fn next_cycle(&self) -> u64 {
        self.shifter.next_cycle()
    }
}
