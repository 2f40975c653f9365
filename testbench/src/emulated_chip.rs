//! What a [`Device`](crate::Device) needs of an emulated chip.

use crate::{Failure, Recording};

/// An emulated chip, seen from its wires: the serial link to a desktop, the sync wire between
/// boards, and the LED outputs.
pub trait EmulatedChip {
    /// The cycles in a second. All of its times are given in these cycles.
    const CLOCK_HZ: u64;

    /// The cycles since it was first powered.
    fn cycles(&self) -> u64;

    /// Runs for this many cycles.
    fn run_for(&mut self, cycles: u64) -> Result<(), Failure>;

    /// Queues bytes that the desktop sends.
    fn feed_link(&mut self, bytes: &[u8]);

    /// What it has sent to the desktop since this was last called.
    fn take_link_output(&mut self) -> Vec<u8>;

    /// Starts a byte on its way to the chip on the sync wire. It arrives one byte's time later.
    fn feed_sync(&mut self, byte: u8);

    /// The bytes that it has sent on the sync wire since this was last called, each with the cycle
    /// at which it began.
    fn take_sync_output(&mut self) -> Vec<(u64, u8)>;

    /// What the LED outputs did since this was last called.
    fn take_recording(&mut self) -> Recording;
}
