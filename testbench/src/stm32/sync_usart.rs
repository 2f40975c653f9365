//! USART1 (RM0090 30) as 8N1 by interrupt, on the wire between boards.

use std::collections::VecDeque;
use std::mem;

use super::checked::{Checked, require, unknown};
use super::link_usart::{LINK_BYTE_CYCLES, check_baud_rate};
use super::shifter::Shifter;

// In `CR1`.
const RE: u32 = 1 << 2;
const TE: u32 = 1 << 3;
const UE: u32 = 1 << 13;

// In `SR`. `RXNE` and `TXE` have their interrupts' enables at the same places in `CR1`.
const ORE: u32 = 1 << 3;
const RXNE: u32 = 1 << 5;
const TC: u32 = 1 << 6;
const TXE: u32 = 1 << 7;

#[derive(Default)]
pub(super) struct SyncUsart {
    control: u32,
    shifter: Shifter,
    received: Option<u8>,
    has_overrun: bool,
    /// `ORE` and `TC` are cleared only by a read of `SR` and then an access to `DR`.
    was_status_read: bool,
    is_incomplete: bool,
    /// Setting `TE` sends one byte's time of idle line first.
    preamble_end_cycle: Option<u64>,
    /// When the byte that is on its way will be whole.
    arrival_cycle: Option<u64>,
}

impl SyncUsart {
    pub fn read(&mut self, offset: u32) -> Checked<u32> {
        match offset {
            0x00 => {
                self.was_status_read = true;
                Ok(self.status())
            }
            0x04 => {
                self.has_overrun &= !mem::take(&mut self.was_status_read);
                Ok(self.received.take().unwrap_or(0).into())
            }
            0x0C => Ok(self.control),
            _ => unknown(),
        }
    }

    pub fn write(&mut self, offset: u32, value: u32, now: u64, tick_cycles: u64) -> Checked {
        match offset {
            0x04 => {
                require(self.is_on(TE), "a byte is sent while the transmitter is off")?;
                require(
                    self.shifter.waiting.replace(value as u8).is_none(),
                    "a byte is overwritten",
                )?;
                self.is_incomplete |= mem::take(&mut self.was_status_read);
            }
            0x08 if self.is_in_use() => return Err("the baud rate is changed in use".into()),
            0x08 => self.shifter.byte_cycles = 10 * u64::from(value) * tick_cycles,
            0x0C if value & !(UE | TE | RE | RXNE | TXE) == 0 => {
                let was_sending = self.is_on(TE);
                self.control = value;
                if self.is_on(TE) && !was_sending {
                    self.preamble_end_cycle = Some(now + self.shifter.byte_cycles);
                }
                check_baud_rate(self.shifter.byte_cycles)?;
            }
            _ => return unknown(),
        }
        Ok(())
    }

    /// Returns the byte that has just been sent, and when it began.
    pub fn settle(&mut self, now: u64, line: &mut VecDeque<u8>) -> Option<(u8, u64)> {
        if self.arrival_cycle.take_if(|cycle| *cycle <= now).is_some() {
            let byte = line.pop_front().filter(|_| self.is_on(RE));
            self.has_overrun |= self.received.and(byte).is_some();
            self.received = self.received.or(byte);
        }
        if !line.is_empty() {
            self.arrival_cycle.get_or_insert(now + LINK_BYTE_CYCLES);
        }
        self.preamble_end_cycle.take_if(|cycle| *cycle <= now);
        let sent =
            self.preamble_end_cycle.is_none().then(|| self.shifter.settle(now, || None))??;
        self.is_incomplete &= self.shifter.is_busy();
        Some(sent)
    }

    pub fn is_in_use(&self) -> bool {
        self.control & UE != 0
    }

    pub fn is_interrupting(&self) -> bool {
        let overrun = if self.has_overrun { RXNE } else { 0 };
        (self.status() | overrun) & self.control & (RXNE | TXE) != 0
    }

    pub fn next_cycle(&self) -> u64 {
        let others = [self.arrival_cycle, self.preamble_end_cycle].into_iter().flatten();
        others.fold(self.shifter.next_cycle(), u64::min)
    }

    fn is_on(&self, part: u32) -> bool {
        self.is_in_use() && self.control & part != 0
    }

    fn status(&self) -> u32 {
        let flags = [
            (ORE, self.has_overrun),
            (RXNE, self.received.is_some()),
            (TC, !self.is_incomplete),
            (TXE, self.shifter.waiting.is_none()),
        ];
        flags.iter().filter(|(_, is_set)| *is_set).map(|(flag, _)| flag).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SR: u32 = 0x00;
    const DR: u32 = 0x04;
    const BYTE_CYCLES: u64 = 14_580;

    fn started(control: u32) -> SyncUsart {
        let mut usart = SyncUsart::default();
        usart.write(0x08, 729, 0, 2).unwrap();
        usart.write(0x0C, UE | control, 0, 2).unwrap();
        usart
    }

    /// Returns what it has sent by the time that nothing more happens.
    fn run(usart: &mut SyncUsart, arriving: &[u8]) -> Vec<(u8, u64)> {
        let mut line = arriving.iter().copied().collect();
        let mut sent = Vec::from_iter(usart.settle(0, &mut line));
        while usart.next_cycle() != crate::stm32::timing::NEVER {
            sent.extend(usart.settle(usart.next_cycle(), &mut line));
        }
        sent
    }

    #[test]
    fn the_first_byte_waits_for_the_preamble_and_clears_tc_only_after_a_look_at_the_status() {
        for (looks, expected) in [(false, TC), (true, 0)] {
            let mut usart = started(TE);
            if looks {
                assert_eq!(usart.read(SR), Ok(TXE | TC));
            }
            usart.write(DR, 7, 0, 2).unwrap();
            assert_eq!(usart.status(), expected);
            assert_eq!(run(&mut usart, &[]), [(7, BYTE_CYCLES)]);
            assert_eq!(usart.status(), TXE | TC);
        }
    }

    #[test]
    fn an_overrun_interrupts_until_the_status_and_then_the_data_are_read() {
        let mut usart = started(RE | RXNE);
        run(&mut usart, &[1, 2]);
        assert_eq!(usart.read(DR), Ok(1));
        assert!(usart.is_interrupting());
        assert_eq!(usart.read(SR), Ok(TXE | TC | ORE));
        usart.read(DR).unwrap();
        assert!(!usart.is_interrupting());
    }
}
