//! What a [`Device`](crate::Device) needs of an emulated chip.

use crate::{Failure, Recording};

/// An emulated chip, with a desktop on its serial link.
pub trait EmulatedChip {
    /// Its cycles in a second.
    const CLOCK_HZ: u64;

    /// The time since power came.
    fn cycles(&self) -> u64;

    /// Runs for this many cycles.
    fn run_for(&mut self, cycles: u64) -> Result<(), Failure>;

    /// Queues bytes that the desktop sends.
    fn feed_link(&mut self, bytes: &[u8]);

    /// What it has sent to the desktop since this was last called.
    fn take_link_output(&mut self) -> Vec<u8>;

    /// Has a byte begin to arrive on the wire between boards.
    fn feed_sync(&mut self, byte: u8);

    /// What it has sent on that wire since this was last called, with the cycle at which each began.
    fn take_sync_output(&mut self) -> Vec<(u64, u8)>;

    /// What the wires did since this was last called.
    fn take_recording(&mut self) -> Recording;
}
