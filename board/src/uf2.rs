//! UF2, the file that an RP2350's bootloader takes by drag and drop.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

const START_MAGIC: [u32; 2] = [0x0A32_4655, 0x9E5D_5157];
const END_MAGIC: u32 = 0x0AB1_6F30;
const FLAG_HAS_FAMILY: u32 = 0x2000;

const BLOCK_BYTES: usize = 512;
const PAGE_BYTES: u32 = 256;
const SECTOR_BYTES: u32 = 4_096;

/// What the bootloader is to take the bytes for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(u32)]
pub enum Family {
    /// Data for just these addresses.
    Absolute = 0xE48B_FF57,
    /// A program for the Arm cores.
    ArmSecure = 0xE48B_FF59,
}

/// Makes a file from pairs of an address and the bytes to put there.
///
/// The bootloader erases whole sectors, and goes wrong if one before the last is given only in part. So
/// each sector is filled up with 0xFF.
pub fn encode<'a>(family: Family, parts: impl IntoIterator<Item = (u32, &'a [u8])>) -> Vec<u8> {
    let mut sectors = BTreeMap::new();
    for (address, &byte) in parts.into_iter().flat_map(|(start, bytes)| (start..).zip(bytes)) {
        let sector = sectors
            .entry(address / SECTOR_BYTES)
            .or_insert_with(|| vec![0xFF; SECTOR_BYTES as usize]);
        sector[(address % SECTOR_BYTES) as usize] = byte;
    }
    let count = sectors.len() as u32 * (SECTOR_BYTES / PAGE_BYTES);
    let pages = sectors.iter().flat_map(|(sector, bytes)| {
        (sector * SECTOR_BYTES..)
            .step_by(PAGE_BYTES as usize)
            .zip(bytes.chunks(PAGE_BYTES as usize))
    });

    let mut file = Vec::new();
    for (number, (address, page)) in (0..).zip(pages) {
        let header = [
            START_MAGIC[0],
            START_MAGIC[1],
            FLAG_HAS_FAMILY,
            address,
            PAGE_BYTES,
            number,
            count,
            family as u32,
        ];
        file.extend(header.iter().flat_map(|word| word.to_le_bytes()));
        file.extend(page);
        file.resize(file.len().next_multiple_of(BLOCK_BYTES) - size_of::<u32>(), 0);
        file.extend(END_MAGIC.to_le_bytes());
    }
    file
}
