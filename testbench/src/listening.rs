//! The sync wire between boards. Only board 0 sends on it, so that board is emulated first, and
//! what it sent is then replayed to each follower.

use std::collections::VecDeque;

use crate::{EmulatedChip, Failure, Recording};

/// A chip that receives a recording of the sync wire as it runs.
pub struct Listening<C> {
    /// The follower.
    pub chip: C,
    /// The bytes still to come, each with the cycle of this chip at which it begins.
    bytes: VecDeque<(u64, u8)>,
}

impl<C: EmulatedChip> Listening<C> {
    pub(crate) fn new(chip: C, bytes: impl IntoIterator<Item = (u64, u8)>) -> Self {
        let bytes = bytes.into_iter().filter(|&(cycle, _)| cycle >= chip.cycles()).collect();
        Self { chip, bytes }
    }
}

impl<C: EmulatedChip> EmulatedChip for Listening<C> {
    const CLOCK_HZ: u64 = C::CLOCK_HZ;

    fn cycles(&self) -> u64 {
        self.chip.cycles()
    }

    fn run_for(&mut self, cycles: u64) -> Result<(), Failure> {
        let end_cycle = self.cycles() + cycles;
        while let Some((cycle, byte)) = self.bytes.pop_front_if(|(cycle, _)| *cycle < end_cycle) {
            self.chip.run_for(cycle.saturating_sub(self.cycles()))?;
            self.chip.feed_sync(byte);
        }
        self.chip.run_for(end_cycle.saturating_sub(self.cycles()))
    }

    fn feed_link(&mut self, bytes: &[u8]) {
        self.chip.feed_link(bytes);
    }

    fn take_link_output(&mut self) -> Vec<u8> {
        self.chip.take_link_output()
    }

    fn feed_sync(&mut self, byte: u8) {
        self.chip.feed_sync(byte);
    }

    fn take_sync_output(&mut self) -> Vec<(u64, u8)> {
        self.chip.take_sync_output()
    }

    fn take_recording(&mut self) -> Recording {
        self.chip.take_recording()
    }
}
