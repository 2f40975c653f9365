//! A data register and the shift register behind it, as SPI and USART both have.

use super::timing::NEVER;

#[derive(Default)]
pub(super) struct Shifter {
    pub waiting: Option<u8>,
    /// The byte on the wire, and when it began.
    sending: Option<(u8, u64)>,
    pub byte_cycles: u64,
}

impl Shifter {
    /// Moves bytes on from `refill`, which stands for DMA, through the data register to the wire.
    /// Returns the byte that has just been sent, if any, and when it began.
    pub fn settle(
        &mut self,
        now: u64,
        mut refill: impl FnMut() -> Option<u8>,
    ) -> Option<(u8, u64)> {
        let sent = if self.next_cycle() <= now { self.sending.take() } else { None };
        if self.sending.is_none() {
            self.sending = self.waiting.take().or_else(&mut refill).map(|byte| (byte, now));
        }
        self.waiting = self.waiting.or_else(refill);
        sent
    }

    pub fn next_cycle(&self) -> u64 {
        self.sending.map_or(NEVER, |(_, start_cycle)| start_cycle + self.byte_cycles)
    }

    pub fn is_busy(&self) -> bool {
        self.sending.is_some()
    }
}
