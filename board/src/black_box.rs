//! What a board remembers across a crash.

use alloc::string::String;
use core::fmt::{self, Write};
use core::mem;

use crate::checksum::checksum;

/// Tells a black box from the noise that RAM holds after power-on.
const MAGIC: u32 = 0x5242_4231;

/// After this many crashes in a row that no script can be blamed for, the board plays nothing.
const MAX_CRASHES: u32 = 3;

const MAX_CULPRITS: usize = 8;
pub(crate) const MAX_MESSAGE_BYTES: usize = 160;

/// What a board remembers across a crash. Keep it in RAM that a reset does not clear.
///
/// Every bit pattern is a valid value. The noise that RAM holds after power-on counts as empty.
// `kept_black_box` copies it as plain words, so it must have no padding and only integer fields.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct BlackBox {
    magic: u32,
    /// Crashes in a row that no script was blamed for.
    crashes: u32,
    /// The [`fingerprint`] of the script that is running, or 0 if none is.
    suspect: u32,
    /// The fingerprints of scripts that were running at a crash, and 0 in the free places.
    culprits: [u32; MAX_CULPRITS],
    /// It is 0 unless a crash has been recorded and not yet reported.
    pub(crate) message_length: u32,
    message: [u8; MAX_MESSAGE_BYTES],
}

impl BlackBox {
    /// The black box of a board that has never crashed.
    pub const EMPTY: Self = Self {
        magic: MAGIC,
        crashes: 0,
        suspect: 0,
        culprits: [0; MAX_CULPRITS],
        message_length: 0,
        message: [0; MAX_MESSAGE_BYTES],
    };

    /// Stores the cause of a crash, up to 160 bytes of it, to be reported after the reset. It
    /// allocates nothing, so a panic or fault handler can call it.
    pub fn record(&mut self, cause: fmt::Arguments) {
        self.message_length = 0;
        // Running out of room only cuts the message short.
        self.write_fmt(cause).ok();
    }

    /// Call it once after each reset. If the last run ended in a crash or a hang, it blames the
    /// script that was running, or else counts the crash, and returns the cause.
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

    /// Starts the count of crashes in a row again, once the board has run well for a while.
    pub(crate) fn mark_stable(&mut self) {
        self.crashes = 0;
    }
}

/// The whole characters of `text` that still fit a message which has `used_bytes` in it.
pub(crate) fn part_that_fits(text: &str, used_bytes: usize) -> &[u8] {
    &text.as_bytes()[..text.floor_char_boundary(MAX_MESSAGE_BYTES - used_bytes)]
}

/// Stands for a script's path. It is never 0.
fn fingerprint(script: &str) -> u32 {
    checksum(script.as_bytes()).max(1)
}

impl Write for BlackBox {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let start = (self.message_length as usize).min(MAX_MESSAGE_BYTES);
        let bytes = part_that_fits(text, start);
        self.message[start..][..bytes.len()].copy_from_slice(bytes);
        self.message_length = (start + bytes.len()) as u32;
        Ok(())
    }
}
