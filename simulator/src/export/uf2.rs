//! A bundle as a file to drop on an RP2350's bootloader drive.

use rhainbow_board::store::{self, RP2350_STORE};
use rhainbow_board::uf2;

const FLASH_ADDRESS: u32 = 0x1000_0000;

/// `None` if the bundle does not fit. The firmware's part of the flash is left alone.
pub fn bundle_to_uf2(bundle: &[u8]) -> Option<Vec<u8>> {
    let parts = store::image(bundle, RP2350_STORE.len())?;
    let address = |offset: usize| FLASH_ADDRESS + RP2350_STORE.start + offset as u32;
    Some(uf2::encode(
        uf2::Family::Absolute,
        parts.iter().map(|(offset, bytes)| (address(*offset), bytes.as_slice())),
    ))
}
