//! A PL011 and the wire to it. Its bytes take their time, but are not put on the pins.

use std::collections::VecDeque;

use super::register::{Write, bit, field, pack};
use super::timing::{CLOCK_HZ, NEVER};

const FIFO_BYTES: usize = 32;
const TIMEOUT_BITS: u64 = 32;

const RX_INTERRUPT: u32 = 1 << 4;
const TX_INTERRUPT: u32 = 1 << 5;
const TIMEOUT_INTERRUPT: u32 = 1 << 6;
const OVERRUN_INTERRUPT: u32 = 1 << 10;

/// Set in the data register for the first byte after one was lost.
const OVERRUN_MARK: u16 = 1 << 11;

/// The far end of a UART. It talks at whatever rate the firmware has set, and outlasts resets.
#[derive(Debug, Default)]
pub struct SerialLine {
    incoming: VecDeque<u8>,
    outgoing: Vec<u8>,
    /// The cycle at which each of those began.
    start_cycles: Vec<u64>,
    overruns: u64,
}

impl SerialLine {
    /// Queues bytes for the chip. They arrive back to back, once its receiver is on.
    pub fn feed(&mut self, bytes: &[u8]) {
        self.incoming.extend(bytes);
    }

    /// How many of those have yet to arrive.
    pub fn queued_bytes(&self) -> usize {
        self.incoming.len()
    }

    /// What the chip has sent since this was last taken.
    pub fn output(&self) -> &[u8] {
        &self.outgoing
    }

    /// Takes [`output`](Self::output) away.
    pub fn take_output(&mut self) -> Vec<u8> {
        self.start_cycles.clear();
        std::mem::take(&mut self.outgoing)
    }

    /// Like [`take_output`](Self::take_output), with the cycle at which each byte began.
    pub fn take_timed_output(&mut self) -> Vec<(u64, u8)> {
        self.start_cycles.drain(..).zip(self.outgoing.drain(..)).collect()
    }

    /// How many bytes were lost to a full receive FIFO.
    pub fn overruns(&self) -> u64 {
        self.overruns
    }
}

#[derive(Default)]
pub(super) struct Uart {
    integer_divisor: u32,
    fraction_divisor: u32,
    /// The divisor in force, in 64ths. The two registers above take effect only when the line
    /// control is written.
    divisor: u64,
    line_control: u32,
    control: u32,
    fifo_levels: u32,
    interrupt_mask: u32,
    raw: u32,
    dma_control: u32,
    peri_hz: u64,

    received: VecDeque<u16>,
    arrival_cycle: Option<u64>,
    timeout_cycle: Option<u64>,
    next_mark: u16,
    has_overrun: bool,

    waiting: VecDeque<u8>,
    /// The byte on the wire, and the cycle at which its stop bit ends.
    sending: Option<(u8, u64)>,
}

impl Uart {
    pub fn new() -> Self {
        Self { control: 0x300, fifo_levels: 0x12, ..Self::default() }
    }

    pub fn read(&mut self, offset: u32) -> Option<u32> {
        Some(match offset {
            0x00 => self.take_received().into(),
            0x04 => u32::from(self.has_overrun) << 3,
            0x18 => {
                let flags = [
                    self.sending.is_some() || !self.waiting.is_empty(),
                    self.received.is_empty(),
                    self.waiting.len() >= self.depth(),
                    self.received.len() >= self.depth(),
                    self.waiting.is_empty(),
                ];
                pack(flags) << 3
            }
            0x3C => self.raw,
            0x40 => self.raw & self.interrupt_mask,
            _ => *self.setting(offset)?,
        })
    }

    pub fn write(&mut self, offset: u32, write: Write, peri_hz: u64) -> Option<()> {
        self.peri_hz = peri_hz;
        match offset {
            0x00 => self.queue(write.value as u8),
            0x04 => self.has_overrun = false,
            0x44 => self.raw &= !write.value,
            _ => write.apply(self.setting(offset)?),
        }
        if offset == 0x2C {
            self.divisor = u64::from(self.integer_divisor * 64 + self.fraction_divisor % 64);
        }
        let has_loopback_or_flow_control = self.control & 0xC080 != 0;
        (!has_loopback_or_flow_control).then_some(())
    }

    pub fn advance(&mut self, now: u64, line: &mut SerialLine) {
        if self.arrival_cycle.take_if(|cycle| *cycle <= now).is_some() {
            self.receive(now, line);
        }
        if self.arrival_cycle.is_none() && !line.incoming.is_empty() && self.is_on(9) {
            self.arrival_cycle = Some(now + self.cycles(self.frame_bits()));
        }
        if self.timeout_cycle.take_if(|cycle| *cycle <= now).is_some() {
            self.raw |= TIMEOUT_INTERRUPT;
        }
        if let Some((byte, end_cycle)) = self.sending.take_if(|(_, cycle)| *cycle <= now) {
            line.start_cycles.push(end_cycle - self.cycles(self.frame_bits()));
            line.outgoing.push(byte);
        }
        if self.can_send()
            && let Some(byte) = self.waiting.pop_front()
        {
            self.sending = Some((byte, now + self.cycles(self.frame_bits())));
            // The interrupt is raised when the FIFO drops to the level, not for as long as it is
            // below it.
            if self.waiting.len() == self.tx_level() {
                self.raw |= TX_INTERRUPT;
            }
        }
    }

    pub fn next_cycle(&self) -> u64 {
        let sent_cycle = self.sending.map(|(_, cycle)| cycle).or(self.can_send().then_some(0));
        [self.arrival_cycle, self.timeout_cycle, sent_cycle]
            .into_iter()
            .flatten()
            .fold(NEVER, u64::min)
    }

    pub fn baud(&self) -> Option<u32> {
        self.is_on(0).then(|| (self.peri_hz * 4 / self.divisor) as u32)
    }

    /// Bit 0 asks DMA for a byte to send, and bit 1 offers a received one.
    pub fn dma_requests(&self) -> u32 {
        pack([
            bit(self.dma_control, 1) && self.waiting.len() < self.depth(),
            bit(self.dma_control, 0) && !self.received.is_empty(),
        ])
    }

    pub fn irq(&self) -> bool {
        self.raw & self.interrupt_mask != 0
    }

    fn setting(&mut self, offset: u32) -> Option<&mut u32> {
        Some(match offset {
            0x24 => &mut self.integer_divisor,
            0x28 => &mut self.fraction_divisor,
            0x2C => &mut self.line_control,
            0x30 => &mut self.control,
            0x34 => &mut self.fifo_levels,
            0x38 => &mut self.interrupt_mask,
            0x48 => &mut self.dma_control,
            _ => return None,
        })
    }

    fn receive(&mut self, now: u64, line: &mut SerialLine) {
        let Some(byte) = line.incoming.pop_front() else { return };
        if self.received.len() < self.depth() {
            self.received.push_back(u16::from(byte) | std::mem::take(&mut self.next_mark));
        } else {
            line.overruns += 1;
            (self.has_overrun, self.next_mark) = (true, OVERRUN_MARK);
            self.raw |= OVERRUN_INTERRUPT;
        }
        if self.received.len() >= self.rx_level() {
            self.raw |= RX_INTERRUPT;
        }
        self.timeout_cycle = Some(now + self.cycles(TIMEOUT_BITS));
    }

    fn take_received(&mut self) -> u16 {
        let data = self.received.pop_front().unwrap_or(0);
        if self.received.len() < self.rx_level() {
            self.raw &= !RX_INTERRUPT;
        }
        if self.received.is_empty() {
            self.raw &= !TIMEOUT_INTERRUPT;
            self.timeout_cycle = None;
        }
        data
    }

    fn queue(&mut self, byte: u8) {
        if self.waiting.len() < self.depth() {
            self.waiting.push_back(byte);
        }
        if self.waiting.len() > self.tx_level() {
            self.raw &= !TX_INTERRUPT;
        }
    }

    fn can_send(&self) -> bool {
        !self.waiting.is_empty() && self.sending.is_none() && self.is_on(8)
    }

    /// Whether the UART is enabled and has a baud rate, and bit `part` of its control register is
    /// set.
    fn is_on(&self, part: u32) -> bool {
        bit(self.control, 0) && bit(self.control, part) && self.divisor != 0
    }

    fn depth(&self) -> usize {
        if bit(self.line_control, 4) { FIFO_BYTES } else { 1 }
    }

    fn tx_level(&self) -> usize {
        self.level(field(self.fifo_levels, 0, 3))
    }

    fn rx_level(&self) -> usize {
        self.level(field(self.fifo_levels, 3, 3)).max(1)
    }

    fn level(&self, choice: u32) -> usize {
        self.depth() * [1, 2, 4, 6, 7][choice.min(4) as usize] / 8
    }

    fn frame_bits(&self) -> u64 {
        let setting = |lowest, width| u64::from(field(self.line_control, lowest, width));
        let (data, parity, stop) = (5 + setting(5, 2), setting(1, 1), 1 + setting(3, 1));
        1 + data + parity + stop
    }

    /// A bit lasts 16 divided clocks.
    fn cycles(&self, bits: u64) -> u64 {
        bits * self.divisor * CLOCK_HZ / (4 * self.peri_hz)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_come_at_the_baud_rate_and_the_thirty_third_is_lost() {
        let (mut uart, mut line) = (Uart::new(), SerialLine::default());
        for (offset, value) in [(0x24, 9), (0x28, 24), (0x2C, 0x70), (0x30, 0x301)] {
            uart.write(offset, Write::at(0, value), CLOCK_HZ);
        }
        assert_eq!(uart.baud(), Some(1_000_000));
        line.feed(&Vec::from_iter(0..33));
        let mut now = 0;
        uart.advance(now, &mut line);
        while line.queued_bytes() > 0 {
            now = uart.next_cycle();
            uart.advance(now, &mut line);
        }
        assert_eq!((now, line.overruns()), (33 * 1_500, 1));
        assert!((0..32).all(|byte| uart.read(0x00) == Some(byte)));
    }
}
