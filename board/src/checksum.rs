//! The one checksum of the link and the store.

use crc::{CRC_32_ISO_HDLC, Crc};

pub(crate) static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// The CRC-32 of zlib and Ethernet.
pub fn checksum(bytes: &[u8]) -> u32 {
    CRC.checksum(bytes)
}
