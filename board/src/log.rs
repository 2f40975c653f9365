//! The last lines of `print` output and errors, in a fixed buffer.

use alloc::vec::Vec;
use core::fmt::{self, Write};

use crate::link::CHUNK_BYTES;

const CAPACITY_BYTES: usize = 4_096;

#[derive(Default)]
pub(crate) struct Log {
    bytes: heapless::Deque<u8, CAPACITY_BYTES>,
    /// The offset of the oldest byte, counted from the board's start. It wraps.
    first_offset: u32,
}

impl Log {
    pub fn line(&mut self, text: fmt::Arguments) {
        // Writing here cannot fail.
        writeln!(self, "{text}").ok();
    }

    /// Some bytes from an offset, or from the oldest if that is not among them; and where they begin.
    pub fn read(&self, offset: u32) -> (u32, Vec<u8>) {
        let skipped = Some(offset.wrapping_sub(self.first_offset))
            .filter(|&skipped| skipped as usize <= self.bytes.len())
            .unwrap_or(0);
        (
            self.first_offset.wrapping_add(skipped),
            self.bytes.iter().skip(skipped as usize).take(CHUNK_BYTES).copied().collect(),
        )
    }

    fn drop_oldest_line(&mut self) {
        while let Some(byte) = self.bytes.pop_front() {
            self.first_offset = self.first_offset.wrapping_add(1);
            if byte == b'\n' {
                break;
            }
        }
    }
}

impl Write for Log {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            while self.bytes.push_back(byte).is_err() {
                self.drop_oldest_line();
            }
        }
        Ok(())
    }
}
