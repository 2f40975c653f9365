//! A file that behaves as NOR flash does.

use std::fs::File;
use std::io;
use std::os::unix::fs::FileExt;
use std::path::Path;

use anyhow::{Context, Result, bail};
use embedded_storage::nor_flash::{self, ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};
use rhainbow_board::store::RP2350_STORE;

const CAPACITY_BYTES: usize = (RP2350_STORE.end - RP2350_STORE.start) as usize;
const ERASED: u8 = 0xFF;

pub struct FileFlash(File);

impl FileFlash {
    /// A missing or empty file becomes a blank flash.
    pub fn open(path: &Path) -> Result<Self> {
        let open = || {
            let file =
                File::options().read(true).write(true).create(true).truncate(false).open(path)?;
            file.try_lock().ok().context("another virtual board is using it")?;
            match file.metadata()?.len() as usize {
                0 => file.write_all_at(&vec![ERASED; CAPACITY_BYTES], 0)?,
                CAPACITY_BYTES => {}
                bytes => {
                    bail!("it has {bytes} bytes, and a flash has {CAPACITY_BYTES}; name a new file")
                }
            }
            Ok(Self(file))
        };
        open().with_context(|| format!("cannot use {} as flash", path.display()))
    }
}

fn failure(_: io::Error) -> NorFlashErrorKind {
    NorFlashErrorKind::Other
}

impl ErrorType for FileFlash {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for FileFlash {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.0.read_exact_at(bytes, offset.into()).map_err(failure)
    }

    fn capacity(&self) -> usize {
        CAPACITY_BYTES
    }
}

impl NorFlash for FileFlash {
    const WRITE_SIZE: usize = 1;
    const ERASE_SIZE: usize = 4_096;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        nor_flash::check_erase(self, from, to)?;
        self.0.write_all_at(&vec![ERASED; (to - from) as usize], from.into()).map_err(failure)
    }

    /// Writing can only clear bits.
    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        let mut cells = vec![0; bytes.len()];
        self.read(offset, &mut cells)?;
        cells.iter_mut().zip(bytes).for_each(|(cell, byte)| *cell &= byte);
        self.0.write_all_at(&cells, offset.into()).map_err(failure)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_erasing_a_whole_sector_sets_bits() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let (mut flash, mut cell) = (FileFlash::open(file.path()).unwrap(), [0]);
        flash.write(5_000, &[0b1100]).unwrap();
        flash.write(5_000, &[0b0110]).unwrap();
        assert_eq!(flash.erase(5_000, 5_001), Err(NorFlashErrorKind::NotAligned));
        flash.erase(0, 4_096).unwrap();
        flash.read(5_000, &mut cell).unwrap();
        assert_eq!(cell, [0b0100]);
        flash.erase(4_096, 8_192).unwrap();
        flash.read(5_000, &mut cell).unwrap();
        assert_eq!(cell, [ERASED]);
    }
}
