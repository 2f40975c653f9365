//! A PL022 as an SPI master with nothing on MISO. The words that it sends are logged, and do not
//! show on the pins.

use std::collections::VecDeque;

use super::register::{Write, bit, field, pack};
use super::timing::{CLOCK_HZ, NEVER};
use crate::SpiWord;

const FIFO_WORDS: usize = 8;

#[derive(Default)]
pub(super) struct Spi {
    format: u32,
    control: u32,
    prescale: u32,
    interrupt_mask: u32,
    dma_control: u32,
    peri_hz: u64,
    waiting: VecDeque<u16>,
    sending: Option<SpiWord>,
    free_cycle: u64,
    received: usize,
    has_overrun: bool,
}

impl Spi {
    pub fn read(&mut self, offset: u32) -> Option<u32> {
        Some(match offset {
            0x00 => self.format,
            0x04 => self.control,
            0x08 => {
                self.received = self.received.saturating_sub(1);
                0
            }
            0x0C => pack([
                self.waiting.is_empty(),
                self.waiting.len() < FIFO_WORDS,
                self.received > 0,
                self.received == FIFO_WORDS,
                self.sending.is_some() || !self.waiting.is_empty(),
            ]),
            0x10 => self.prescale,
            0x14 => self.interrupt_mask,
            0x18 => self.raw_interrupts(),
            0x1C => self.raw_interrupts() & self.interrupt_mask,
            0x24 => self.dma_control,
            _ => return None,
        })
    }

    pub fn write(&mut self, offset: u32, write: Write, peri_hz: u64) -> Option<()> {
        self.peri_hz = peri_hz;
        match offset {
            0x00 => write.apply(&mut self.format),
            0x04 => write.apply(&mut self.control),
            0x08 if self.waiting.len() < FIFO_WORDS => self.waiting.push_back(write.value as u16),
            0x08 => {}
            0x10 => self.prescale = write.over(self.prescale) & 0xFE,
            0x14 => write.apply(&mut self.interrupt_mask),
            0x20 => self.has_overrun &= !bit(write.value, 0),
            0x24 => write.apply(&mut self.dma_control),
            _ => return None,
        }
        let is_plain_master = field(self.format, 4, 2) == 0 && self.control & 0b101 == 0;
        is_plain_master.then_some(())
    }

    pub fn advance(&mut self, now: u64, log: &mut Vec<SpiWord>) {
        if let Some(frame) = self.sending.take_if(|frame| frame.end_cycle <= now) {
            log.push(frame);
            self.has_overrun |= self.received == FIFO_WORDS;
            self.received = FIFO_WORDS.min(self.received + 1);
        }
        if self.can_send()
            && self.free_cycle <= now
            && let Some(data) = self.waiting.pop_front()
        {
            self.send(data, now);
        }
    }

    pub fn next_cycle(&self) -> u64 {
        match self.sending {
            Some(frame) => frame.end_cycle,
            None if self.can_send() => self.free_cycle,
            None => NEVER,
        }
    }

    /// Bit 0 asks DMA for a word to send, and bit 1 offers a received one.
    pub fn dma_requests(&self) -> u32 {
        let has_room = self.waiting.len() < FIFO_WORDS;
        pack([bit(self.dma_control, 1) && has_room, bit(self.dma_control, 0) && self.received > 0])
    }

    pub fn irq(&self) -> bool {
        self.raw_interrupts() & self.interrupt_mask != 0
    }

    fn can_send(&self) -> bool {
        !self.waiting.is_empty() && bit(self.control, 1) && self.prescale != 0
    }

    fn send(&mut self, data: u16, now: u64) {
        let divisor = u64::from(self.prescale * (field(self.format, 8, 8) + 1));
        let cycles = |half_bits: u64| half_bits * divisor * CLOCK_HZ / (2 * self.peri_hz);
        let bits = field(self.format, 0, 4) as u8 + 1;
        let (polarity, phase) = (bit(self.format, 6), bit(self.format, 7));
        let end_cycle = now + cycles(2 * u64::from(bits));
        // In phase 0 a PL022 pulses its chip select between words, for a clock and a half.
        self.free_cycle = end_cycle + if phase { 0 } else { cycles(3) };
        self.sending = Some(SpiWord {
            data: data & u16::MAX >> (16 - bits),
            bits,
            start_cycle: now,
            end_cycle,
            clock_hz: (self.peri_hz / divisor) as u32,
            mode: pack([phase, polarity]) as u8,
        });
    }

    fn raw_interrupts(&self) -> u32 {
        let half = FIFO_WORDS / 2;
        pack([self.has_overrun, false, self.received >= half, self.waiting.len() <= half])
    }
}
