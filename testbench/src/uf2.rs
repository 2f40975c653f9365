//! Reads UF2, the format that is dragged onto a board.

use crate::BadImage;

const BLOCK_BYTES: usize = 512;
const HEADER_BYTES: usize = 32;
const MAX_PAYLOAD_BYTES: usize = 476;
/// The words that mark a UF2 block, each with its index in the block.
const MAGIC_WORDS: [(usize, u32); 3] = [(0, 0x0A32_4655), (1, 0x9E5D_5157), (127, 0x0AB1_6F30)];
const FLAG_NOT_FOR_FLASH: u32 = 0x1;
const FLAG_HAS_FAMILY: u32 = 0x2000;

pub(crate) struct Uf2Block<'a> {
    pub address: u32,
    pub family: Option<u32>,
    pub payload: &'a [u8],
}

/// The blocks that are meant for flash.
pub(crate) fn blocks(file: &[u8]) -> Result<Vec<Uf2Block<'_>>, BadImage> {
    if file.is_empty() || !file.len().is_multiple_of(BLOCK_BYTES) {
        return Err(BadImage(format!("{} bytes are not a whole number of UF2 blocks", file.len())));
    }
    let mut blocks = Vec::new();
    for (index, block) in file.chunks(BLOCK_BYTES).enumerate() {
        let word = |at: usize| u32::from_le_bytes(block.as_chunks().0[at]);
        let (flags, payload_bytes) = (word(2), word(4) as usize);
        if MAGIC_WORDS.iter().any(|&(at, magic)| word(at) != magic)
            || payload_bytes > MAX_PAYLOAD_BYTES
        {
            return Err(BadImage(format!("block {index} is not a UF2 block")));
        }
        if flags & FLAG_NOT_FOR_FLASH == 0 {
            blocks.push(Uf2Block {
                address: word(3),
                family: (flags & FLAG_HAS_FAMILY != 0).then(|| word(7)),
                payload: &block[HEADER_BYTES..][..payload_bytes],
            });
        }
    }
    Ok(blocks)
}

/// A file of one block with 256 bytes, of which `payload` is the start.
#[cfg(test)]
pub(crate) fn encode(address: u32, family: u32, payload: &[u8]) -> Vec<u8> {
    let mut words = [0; 128];
    for (at, word) in [(2, FLAG_HAS_FAMILY), (3, address), (4, 256), (6, 1), (7, family)] {
        words[at] = word;
    }
    for (at, magic) in MAGIC_WORDS {
        words[at] = magic;
    }
    let mut block = words.map(u32::to_le_bytes).concat();
    block[HEADER_BYTES..][..payload.len()].copy_from_slice(payload);
    block
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cut_or_foreign_file_is_refused() {
        let file = encode(0x1000_0000, 1, &[]);
        assert_eq!(blocks(&file).unwrap().len(), 1);
        for bad in [&file[..511], &[], &[0; 512]] {
            assert!(blocks(bad).is_err());
        }
    }
}
