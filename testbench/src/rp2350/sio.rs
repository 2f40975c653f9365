//! The single-cycle I/O block: GPIO by software, and all that the cores use to talk to each other.

use std::collections::VecDeque;

use super::register::pack;

/// The depth of each FIFO between the cores. The register descriptions say 8, as on the RP2040, but
/// firmware that works with 4 works with either.
const FIFO_WORDS: usize = 4;

const WROTE_WHEN_FULL: u32 = 1 << 2;
const READ_WHEN_EMPTY: u32 = 1 << 3;

pub(super) const FIFO_RD: u32 = 0x58;

#[derive(Default)]
pub(super) struct Sio {
    pub levels: u64,
    pub enables: u64,
    /// The FIFOs between the cores, indexed by the core that reads.
    pub inboxes: [VecDeque<u32>; 2],
    fifo_errors: [u32; 2],
    doorbells: [u32; 2],
    spinlocks: u32,
}

impl Sio {
    pub fn is_spinlock(offset: u32) -> bool {
        (0x100..0x180).contains(&offset)
    }

    pub fn read(&mut self, offset: u32, core: usize, inputs: u64) -> Option<u32> {
        let half = |pins: u64| (pins >> (offset % 8 * 8)) as u32;
        Some(match offset {
            0x00 => core as u32,
            0x04 => inputs as u32,
            0x08 => (inputs >> 32) as u32,
            0x10 | 0x14 => half(self.levels),
            0x30 | 0x34 => half(self.enables),
            0x50 => {
                let has_room = self.inboxes[1 - core].len() < FIFO_WORDS;
                pack([!self.inboxes[core].is_empty(), has_room]) | self.fifo_errors[core]
            }
            FIFO_RD => self.inboxes[core].pop_front().unwrap_or_else(|| {
                self.fifo_errors[core] |= READ_WHEN_EMPTY;
                0
            }),
            0x5C => self.spinlocks,
            0x100..0x180 => {
                let claimed = 1 << (offset / 4 % 32) & !self.spinlocks;
                self.spinlocks |= claimed;
                claimed
            }
            0x180 | 0x184 => self.doorbells[1 - core],
            0x188 | 0x18C => self.doorbells[core],
            _ => return None,
        })
    }

    pub fn write(&mut self, offset: u32, value: u32, core: usize) -> Option<()> {
        match offset {
            0x10..0x30 => write_pins(&mut self.levels, offset - 0x10, value),
            0x30..0x50 => write_pins(&mut self.enables, offset - 0x30, value),
            0x50 => self.fifo_errors[core] &= !value,
            0x54 => self.send(core, value),
            0x100..0x180 => self.spinlocks &= !(1 << (offset / 4 % 32)),
            0x180 => self.doorbells[1 - core] |= value & 0xFF,
            0x184 => self.doorbells[1 - core] &= !value,
            0x188 => self.doorbells[core] |= value & 0xFF,
            0x18C => self.doorbells[core] &= !value,
            _ => return None,
        }
        Some(())
    }

    pub fn send(&mut self, core: usize, word: u32) {
        if self.inboxes[1 - core].len() < FIFO_WORDS {
            self.inboxes[1 - core].push_back(word);
        } else {
            self.fifo_errors[core] |= WROTE_WHEN_FULL;
        }
    }

    /// One core's FIFO and doorbell lines.
    pub fn irqs(&self, core: usize) -> u32 {
        let fifo = !self.inboxes[core].is_empty() || self.fifo_errors[core] != 0;
        pack([fifo, self.doorbells[core] != 0])
    }
}

/// The registers come as plain, set, clear and toggle, each for the low and then the high pins.
fn write_pins(pins: &mut u64, offset: u32, value: u32) {
    let shift = offset % 8 * 8;
    let bits = u64::from(value) << shift;
    match offset / 8 {
        0 => *pins = *pins & !(0xFFFF_FFFF << shift) | bits,
        1 => *pins |= bits,
        2 => *pins &= !bits,
        _ => *pins ^= bits,
    }
}
