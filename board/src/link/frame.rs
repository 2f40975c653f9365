//! Frames: COBS between zero bytes, with a version, a sequence number and a checksum.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::checksum::checksum;

const VERSION: u8 = 1;

/// The longest message.
pub const MAX_PAYLOAD_BYTES: usize = 2_048;

const OVERHEAD_BYTES: usize = 1 + 2 + 4;
pub(crate) const MAX_ENCODED_BYTES: usize =
    cobs::max_encoding_length(MAX_PAYLOAD_BYTES + OVERHEAD_BYTES);

/// A frame that has arrived whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    version: u8,
    sequence: u16,
    payload: Vec<u8>,
}

impl Frame {
    /// A message as bytes for the wire. The leading zero ends any noise that came before.
    pub fn encode(sequence: u16, message: &impl Serialize) -> Vec<u8> {
        let [low, high] = sequence.to_le_bytes();
        // Encoding into a `Vec` cannot fail.
        let mut plain =
            postcard::to_extend(message, alloc::vec![VERSION, low, high]).unwrap_or_default();
        plain.extend(checksum(&plain).to_le_bytes());
        cobs::encode_vec_including_sentinels(&plain)
    }

    /// Takes the bytes between the two zeros, and decodes them in place. `None` if they are damaged.
    pub(crate) fn decode(bytes: &mut [u8]) -> Option<Self> {
        let length = cobs::decode_in_place(bytes).ok()?;
        let (plain, sum) = bytes[..length].split_last_chunk()?;
        let (&[version, low, high], payload) = plain.split_first_chunk()?;
        (checksum(plain) == u32::from_le_bytes(*sum)).then(|| Self {
            version,
            sequence: u16::from_le_bytes([low, high]),
            payload: payload.into(),
        })
    }

    /// The frame's number. A response has the number of its request.
    pub fn sequence(&self) -> u16 {
        self.sequence
    }

    /// What it carries. `None` if that is of a version or a kind that this release does not know.
    pub fn message<'a, T: Deserialize<'a>>(&'a self) -> Option<T> {
        postcard::from_bytes(&self.payload).ok().filter(|_| self.version == VERSION)
    }

    /// Tells a frame that is sent again from a new one: its number, and a checksum of its message.
    pub(crate) fn fingerprint(&self) -> (u16, u32) {
        (self.sequence, checksum(&self.payload))
    }
}

/// Finds frames in a stream of bytes, and passes over all else.
#[derive(Debug, Default)]
pub struct Receiver {
    encoded: heapless::Vec<u8, MAX_ENCODED_BYTES>,
    has_overflowed: bool,
}

impl Receiver {
    /// Returns the frame that this byte completes.
    pub fn push(&mut self, byte: u8) -> Option<Frame> {
        if byte != 0 {
            self.has_overflowed |= self.encoded.push(byte).is_err();
            return None;
        }
        let frame = if self.has_overflowed { None } else { Frame::decode(&mut self.encoded) };
        self.encoded.clear();
        self.has_overflowed = false;
        frame
    }
}
