//! The DMA channels. They only choose the next transfer, at most one in a cycle, and the bus
//! carries it out.

use super::register::{Interrupt, Write, bit, field, pack};

const CHANNEL_COUNT: usize = 16;

/// The `DREQ` number of a channel that waits for no peripheral.
pub(super) const PERMANENT: u32 = 63;

const BUSY: u32 = 1 << 26;
const CONTROL_MASK: u32 = BUSY - 1;
const COUNT_MASK: u32 = 0x0FFF_FFFF;
const MODE_TRIGGER_SELF: u32 = 0x1;
const MODE_ENDLESS: u32 = 0xF;

#[derive(Clone, Copy)]
enum ChannelRegister {
    From,
    To,
    Count,
    Control,
}

/// The four aliases of a channel's registers. The last register of each is a trigger.
const LAYOUT: [ChannelRegister; 16] = {
    use ChannelRegister::*;
    [
        From, To, Count, Control, Control, From, To, Count, Control, Count, From, To, Control, To,
        Count, From,
    ]
};

pub(super) struct Transfer {
    pub from: u32,
    pub to: u32,
    pub bytes: usize,
    pub swaps_bytes: bool,
}

#[derive(Clone, Copy, Default)]
struct Channel {
    from: u32,
    to: u32,
    /// The count that each trigger starts from, with the mode in its top four bits.
    reload: u32,
    remaining: u32,
    control: u32,
}

impl Channel {
    /// The `DREQ` number that paces it.
    fn request(&self) -> u32 {
        field(self.control, 17, 6)
    }

    fn is_quiet(&self) -> bool {
        bit(self.control, 23)
    }

    fn bytes(&self) -> u32 {
        1 << field(self.control, 2, 2).min(2)
    }

    fn next_address(&self, address: u32, is_write: bool) -> u32 {
        let steps = [0, 1, 2, -1][field(self.control, if is_write { 6 } else { 4 }, 2) as usize];
        let ring_bits = field(self.control, 8, 4);
        let is_ring = ring_bits != 0 && bit(self.control, 12) == is_write;
        let moving = if is_ring { (1 << ring_bits) - 1 } else { u32::MAX };
        address & !moving | address.wrapping_add_signed(steps * self.bytes() as i32) & moving
    }
}

#[derive(Default)]
pub(super) struct Dma {
    channels: [Channel; CHANNEL_COUNT],
    busy: u32,
    last_served: usize,
    raw: u32,
    interrupts: [Interrupt; 4],
}

impl Dma {
    pub fn read(&self, offset: u32) -> Option<u32> {
        Some(match offset {
            0..0x400 => {
                let channel = &self.channels[offset as usize / 0x40];
                match LAYOUT[offset as usize / 4 % 16] {
                    ChannelRegister::From => channel.from,
                    ChannelRegister::To => channel.to,
                    ChannelRegister::Count => channel.reload & !COUNT_MASK | channel.remaining,
                    ChannelRegister::Control => {
                        channel.control | (field(self.busy, offset / 0x40, 1) * BUSY)
                    }
                }
            }
            0x400..0x440 if offset.is_multiple_of(16) => self.raw,
            0x400..0x440 => {
                self.interrupts[offset as usize / 16 % 4].read(offset % 16 - 4, self.raw)
            }
            0x450 | 0x464 => 0,
            0x468 => CHANNEL_COUNT as u32,
            _ => return None,
        })
    }

    pub fn write(&mut self, offset: u32, write: Write) -> Option<()> {
        match offset {
            0..0x400 => {
                self.write_channel(offset as usize / 0x40, offset as usize / 4 % 16, write)?
            }
            0x400..0x440 if matches!(offset % 16, 0 | 12) => self.raw &= !write.value,
            0x400..0x440 => self.interrupts[offset as usize / 16 % 4].write(offset % 16 - 4, write),
            0x450 => (0..CHANNEL_COUNT)
                .filter(|&index| bit(write.value, index as u32))
                .for_each(|index| self.trigger(index)),
            0x464 => self.busy &= !write.value,
            _ => return None,
        }
        Some(())
    }

    /// The next busy channel, in round-robin order, whose `DREQ` asks for a transfer.
    pub fn ready_channel(&self, is_requesting: impl Fn(u32) -> bool) -> Option<usize> {
        let first = self.last_served as u32 + 1;
        let mut waiting = (self.busy as u16).rotate_right(first);
        while waiting != 0 {
            let index = (first + waiting.trailing_zeros()) as usize % CHANNEL_COUNT;
            let channel = &self.channels[index];
            if bit(channel.control, 0) && is_requesting(channel.request()) {
                return Some(index);
            }
            waiting &= waiting - 1;
        }
        None
    }

    /// Returns a channel's next transfer, and moves the channel on as if it were done.
    pub fn take_transfer(&mut self, index: usize) -> Transfer {
        self.last_served = index;
        let channel = &mut self.channels[index];
        let Channel { from, to, control, reload, .. } = *channel;
        let bytes = channel.bytes() as usize;
        channel.from = channel.next_address(from, false);
        channel.to = channel.next_address(to, true);
        channel.remaining -= u32::from(reload >> 28 != MODE_ENDLESS);
        if channel.remaining == 0 {
            self.finish(index);
        }
        Transfer { from, to, bytes, swaps_bytes: bit(control, 24) }
    }

    pub fn irqs(&self) -> u32 {
        pack(self.interrupts.map(|interrupt| interrupt.status(self.raw) != 0))
    }

    fn write_channel(&mut self, index: usize, word: usize, write: Write) -> Option<()> {
        let channel = &mut self.channels[index];
        match LAYOUT[word] {
            ChannelRegister::From => write.apply(&mut channel.from),
            ChannelRegister::To => write.apply(&mut channel.to),
            ChannelRegister::Count => write.apply(&mut channel.reload),
            ChannelRegister::Control => {
                channel.control = write.over(channel.control) & CONTROL_MASK
            }
        }
        let is_sniffed = bit(channel.control, 25);
        // Requests 0 to 31 are those of PIO, SPI and UART.
        if !matches!(channel.request(), 0..32 | PERMANENT) || is_sniffed {
            return None;
        }
        match (word % 4, write.value) {
            // A null trigger ends a list of control blocks.
            (3, 0) => self.raw |= u32::from(channel.is_quiet()) << index,
            (3, _) => self.trigger(index),
            _ => {}
        }
        Some(())
    }

    fn trigger(&mut self, index: usize) {
        let channel = &mut self.channels[index];
        if bit(channel.control, 0) && !bit(self.busy, index as u32) {
            channel.remaining = channel.reload & COUNT_MASK;
            self.busy |= u32::from(channel.remaining != 0) << index;
        }
    }

    fn finish(&mut self, index: usize) {
        let channel = self.channels[index];
        self.busy &= !(1 << index);
        self.raw |= u32::from(!channel.is_quiet()) << index;
        let chained = field(channel.control, 13, 4) as usize;
        if chained != index {
            self.trigger(chained);
        }
        if channel.reload >> 28 == MODE_TRIGGER_SELF {
            self.trigger(index);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_register_of_an_alias_starts_a_transfer_and_a_ring_wraps() {
        let mut dma = Dma::default();
        let bytes_into_a_ring_of_two = 1 | 1 << 6 | 1 << 8 | 1 << 12 | 63 << 17;
        for (offset, value) in [(0x10, bytes_into_a_ring_of_two), (0x24, 3), (0x28, 0x100)] {
            dma.write(offset, Write::at(0, value));
            assert_eq!(dma.busy, 0);
        }
        dma.write(0x2C, Write::at(0, 0x200));
        let next = || {
            dma.ready_channel(|request| request == PERMANENT)
                .map(|channel| dma.take_transfer(channel).to)
        };
        assert_eq!(std::iter::from_fn(next).collect::<Vec<_>>(), [0x200, 0x201, 0x200]);
        assert_eq!(dma.read(0x400), Some(1));
    }

    #[test]
    fn a_finished_channel_starts_the_one_it_is_chained_to() {
        let mut dma = Dma::default();
        let chained_to_1 = 1 | 1 << 13 | 63 << 17;
        for (offset, value) in [(0x50, chained_to_1), (0x48, 1), (0x10, chained_to_1), (0x1C, 2)] {
            dma.write(offset, Write::at(0, value));
        }
        let next = || {
            dma.ready_channel(|request| request == PERMANENT)
                .inspect(|&channel| _ = dma.take_transfer(channel))
        };
        assert_eq!(std::iter::from_fn(next).collect::<Vec<_>>(), [0, 0, 1]);
    }
}
