//! The wire between boards, as its UART's interrupt and the main loop share it.

use alloc::vec::Vec;
use core::mem;

use crate::link::BAUD_RATE;

/// The longest message. It can never grow, since boards of earlier releases drop one that is longer.
pub(crate) const MAX_MESSAGE_BYTES: usize = 768;

/// From the start of a byte to the interrupt that it causes.
const BYTE_US: u64 = 10_000_000 / BAUD_RATE as u64;

/// The UART of the wire between boards: 8N1 at the link's [`BAUD_RATE`]. One that listens must
/// interrupt as each byte ends.
pub trait SyncUart {
    /// A byte that has arrived.
    fn receive(&mut self) -> Option<u8>;

    /// Sends a byte, and returns false if there is no room for it.
    fn try_send(&mut self, byte: u8) -> bool;

    /// Whether the last byte has left the pin.
    fn is_idle(&self) -> bool;

    /// Turns on or off the interrupt for when there is room to send.
    fn interrupt_on_room(&mut self, is_on: bool);
}

/// The wire between boards. Each message has a zero before and after it, and the time of the first
/// zero is taken at both ends.
pub struct SyncWire<U: ?Sized> {
    /// What is left to send, last byte first.
    outbox: Vec<u8>,
    arriving: Vec<u8>,
    zero_us: u64,
    /// The latest whole message. Older ones can be dropped, since each says all that they did.
    arrived: Vec<u8>,
    arrived_us: u64,
    /// What it runs on.
    pub uart: U,
}

impl<U: SyncUart> SyncWire<U> {
    /// Its buffers are allocated here, so that the interrupt never has to allocate.
    pub fn new(uart: U) -> Self {
        let [arriving, arrived] = [(); 2].map(|()| Vec::with_capacity(MAX_MESSAGE_BYTES));
        Self { outbox: Vec::new(), arriving, zero_us: 0, arrived, arrived_us: 0, uart }
    }
}

impl<U: SyncUart + ?Sized> SyncWire<U> {
    /// Moves bytes to and from the UART. Call it from the UART's interrupt, with the time at which that came.
    pub fn serve(&mut self, now_us: u64) {
        while let Some(byte) = self.uart.receive() {
            if byte == 0 {
                if !self.arriving.is_empty() {
                    mem::swap(&mut self.arriving, &mut self.arrived);
                    self.arriving.clear();
                    self.arrived_us = self.zero_us;
                }
                self.zero_us = now_us.saturating_sub(BYTE_US);
            } else if self.arriving.len() < MAX_MESSAGE_BYTES {
                // A byte that is damaged or dropped fails the message's checksum.
                self.arriving.push(byte);
            }
        }
        self.fill_uart();
    }

    /// Sends a zero at once, unless the wire is still busy.
    pub(crate) fn begin_message(&mut self) -> bool {
        self.outbox.is_empty() && self.uart.is_idle() && self.uart.try_send(0)
    }

    /// Sends the rest of a message. It is made after its first zero has gone, so it can say when that was.
    pub(crate) fn finish_message(&mut self, bytes: &[u8]) {
        self.outbox.extend(bytes.iter().rev());
        self.fill_uart();
    }

    /// When the latest message began, and its bytes between the zeros.
    pub(crate) fn take(&mut self) -> Option<(u64, Vec<u8>)> {
        let message = (!self.arrived.is_empty()).then(|| (self.arrived_us, self.arrived.clone()));
        self.arrived.clear();
        message
    }

    fn fill_uart(&mut self) {
        while self.outbox.pop_if(|byte| self.uart.try_send(*byte)).is_some() {}
        self.uart.interrupt_on_room(!self.outbox.is_empty());
    }
}
