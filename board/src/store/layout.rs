//! The bytes of a slot. All numbers are little-endian.
//!
//! | Offset | |
//! |---|---|
//! | 0 | `RHST`, version, generation, the bundle's length, its checksum, the checksum of those five |
//! | 256 | the bundle |
//! | the next multiple of 16 | records: length, checksum and settings, each padded to 16 bytes |

use alloc::vec::Vec;
use core::ops::Range;

use crate::checksum::{CRC, checksum};

const MAGIC: u32 = u32::from_le_bytes(*b"RHST");
const VERSION: u32 = 1;

/// Every write begins and ends on a multiple of this.
pub(super) const ALIGN: usize = 16;

pub(super) const HEADER_BYTES: usize = 32;
pub(super) const BUNDLE_OFFSET: usize = 256;
pub(super) const RECORD_HEAD_BYTES: usize = 8;

/// The log of settings has at least this much room, and also the rest of the sector in which that ends.
pub(super) const MIN_LOG_BYTES: usize = 16 << 10;

pub(super) const ERASED: u8 = 0xFF;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Header {
    pub generation: u32,
    pub length: u32,
    pub checksum: u32,
}

impl Header {
    pub fn encode(self) -> [u8; HEADER_BYTES] {
        let mut words =
            [MAGIC, VERSION, self.generation, self.length, self.checksum, 0, u32::MAX, u32::MAX]
                .map(u32::to_le_bytes);
        words[5] = checksum(words[..5].as_flattened()).to_le_bytes();
        core::array::from_fn(|at| words.as_flattened()[at])
    }

    pub fn decode(bytes: &[u8; HEADER_BYTES]) -> Option<Self> {
        let word = |at: usize| u32::from_le_bytes(bytes.as_chunks().0[at]);
        Some(Self { generation: word(2), length: word(3), checksum: word(4) })
            .filter(|header| header.encode() == *bytes)
    }

    pub fn log_offset(self) -> usize {
        BUNDLE_OFFSET + (self.length as usize).next_multiple_of(ALIGN)
    }

    /// The checksum takes in part of the header, so that a record left over from an earlier bundle
    /// cannot pass for one of this bundle's.
    pub fn record_checksum(self, settings: &[u8]) -> u32 {
        let mut digest = CRC.digest();
        [self.generation, self.checksum].iter().for_each(|word| digest.update(&word.to_le_bytes()));
        digest.update(settings);
        digest.finalize()
    }

    pub fn record(self, settings: &[u8]) -> Vec<u8> {
        padded(
            [
                &(settings.len() as u32).to_le_bytes()[..],
                &self.record_checksum(settings).to_le_bytes(),
                settings,
            ]
            .concat(),
        )
    }
}

pub(super) fn padded(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.resize(bytes.len().next_multiple_of(ALIGN), ERASED);
    bytes
}

/// Where the store is in an RP2350's flash: the last 512 KB of 2 MB. It can never move.
pub const RP2350_STORE: Range<u32> = 0x18_0000..0x20_0000;

/// What to write, and where, for a store of this size to hold just this bundle. It is for programming
/// flash from outside, as a UF2 file does. `None` if the bundle does not fit.
pub fn image(bundle: &[u8], store_bytes: usize) -> Option<[(usize, Vec<u8>); 2]> {
    let header = Header { generation: 1, length: bundle.len() as u32, checksum: checksum(bundle) };
    let mut first = header.encode().to_vec();
    first.resize(BUNDLE_OFFSET, ERASED);
    first.extend(bundle);
    first.resize(header.log_offset() + MIN_LOG_BYTES, ERASED);
    (first.len() <= store_bytes / 2)
        .then(|| [(0, first), (store_bytes / 2, alloc::vec![ERASED; BUNDLE_OFFSET])])
}
