//! What a board remembers across a crash.

use alloc::string::String;
use core::fmt::{self, Write};
use core::mem;

use crate::checksum::checksum;

const MAGIC: u32 = 0x5242_4231;

/// Crashes in a row that no script can be blamed for, after which nothing is played.
const MAX_CRASHES: u32 = 3;

const MAX_CULPRITS: usize = 8;
const MAX_MESSAGE_BYTES: usize = 160;

/// What a board remembers across a crash. Keep it in RAM that a reset does not clear.
///
/// Every bit pattern is a valid value, and one that is left from a power cut is taken as empty.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct BlackBox {
    magic: u32,
    crashes: u32,
    /// The checksum of the path of the script that is running, or 0.
    suspect: u32,
    culprits: [u32; MAX_CULPRITS],
    message_length: u32,
    message: [u8; MAX_MESSAGE_BYTES],
}

impl BlackBox {
    /// That of a board that has never crashed.
    pub const EMPTY: Self = Self {
        magic: MAGIC,
        crashes: 0,
        suspect: 0,
        culprits: [0; MAX_CULPRITS],
        message_length: 0,
        message: [0; MAX_MESSAGE_BYTES],
    };

    /// For a panic or fault handler, just before it resets the chip. It allocates nothing.
    pub fn record(&mut self, cause: fmt::Arguments) {
        self.message_length = 0;
        // Running out of room only cuts the message short.
        self.write_fmt(cause).ok();
    }

    /// Takes stock at a start, and returns the cause if the last run ended in a crash.
    pub(crate) fn begin(&mut self, was_hung: bool) -> Option<String> {
        if self.magic != MAGIC {
            *self = Self::EMPTY;
        }
        let (suspect, length) = (mem::take(&mut self.suspect), mem::take(&mut self.message_length));
        let cause = match self.message.get(..length as usize) {
            Some(message @ [_, ..]) => String::from_utf8_lossy(message).into(),
            _ if was_hung => "it stopped responding, and the watchdog restarted it".into(),
            _ => return None,
        };
        match self.culprits.iter_mut().find(|culprit| **culprit == 0).filter(|_| suspect != 0) {
            Some(culprit) => *culprit = suspect,
            None => self.crashes = self.crashes.saturating_add(1),
        }
        Some(cause)
    }

    pub(crate) fn set_suspect(&mut self, script: Option<&str>) {
        self.suspect = script.map_or(0, fingerprint);
    }

    pub(crate) fn is_culprit(&self, script: &str) -> bool {
        self.culprits.contains(&fingerprint(script))
    }

    pub(crate) fn calls_for_safe_mode(&self) -> bool {
        self.crashes >= MAX_CRASHES
    }

    /// The board has run for a while, so the crashes before were not in a row with the next.
    pub(crate) fn mark_stable(&mut self) {
        self.crashes = 0;
    }
}

fn fingerprint(script: &str) -> u32 {
    checksum(script.as_bytes()).max(1)
}

impl Write for BlackBox {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let start = (self.message_length as usize).min(MAX_MESSAGE_BYTES);
        let text = &text[..text.floor_char_boundary(MAX_MESSAGE_BYTES - start)];
        self.message[start..][..text.len()].copy_from_slice(text.as_bytes());
        self.message_length = (start + text.len()) as u32;
        Ok(())
    }
}
