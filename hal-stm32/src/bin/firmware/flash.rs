//! The store: the last two sectors of flash.
//!
//! It does not use the HAL's driver, which erases a byte at a time, taking twice as long, and
//! leaves stale data in the cache. The processor stalls while flash is busy, but DMA does not, so a
//! frame on the wire is not broken.

use core::sync::atomic::{Ordering, fence};

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};
use stm32f4xx_hal::pac::FLASH;

const START: usize = 0x080C_0000;
const FIRST_SECTOR: u8 = 10;
const SECTOR_BYTES: usize = 128 << 10;

const KEYS: [u32; 2] = [0x4567_0123, 0xCDEF_89AB];

/// `OPERR`, `WRPERR`, `PGAERR`, `PGPERR` and `PGSERR`.
const ERRORS: u32 = 0xF2;

type FlashResult = Result<(), NorFlashErrorKind>;

pub struct Flash(FLASH);

impl Flash {
    pub fn new(registers: FLASH) -> Self {
        Self(registers)
    }

    fn wait(&self) {
        fence(Ordering::SeqCst);
        while self.0.sr().read().bsy().bit() {}
    }

    /// Unlocks the flash for `work`. Then it locks it, empties the data cache, and reports any
    /// error.
    fn unlocked(&mut self, work: impl FnOnce(&Self)) -> FlashResult {
        for key in KEYS {
            // SAFETY: These are the keys, in their order.
            self.0.keyr().write(|w| unsafe { w.bits(key) });
        }
        // SAFETY: Writing a flag clears it. A bootloader or a probe may have left some set.
        self.0.sr().write(|w| unsafe { w.bits(ERRORS) });
        work(self);
        self.0.cr().write(|w| w.lock().set_bit());

        // The data cache can be emptied only while it is off.
        self.0.acr().modify(|_, w| w.dcen().clear_bit());
        self.0.acr().modify(|_, w| w.dcrst().set_bit());
        self.0.acr().modify(|_, w| w.dcrst().clear_bit());
        self.0.acr().modify(|_, w| w.dcen().set_bit());

        let errors = self.0.sr().read().bits() & ERRORS;
        // SAFETY: Writing a flag clears it.
        self.0.sr().write(|w| unsafe { w.bits(errors) });
        if errors == 0 { Ok(()) } else { Err(NorFlashErrorKind::Other) }
    }
}

impl ErrorType for Flash {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Flash {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> FlashResult {
        check_read(self, offset, bytes.len())?;
        let from = (START + offset as usize) as *const u8;
        // SAFETY: The range is within the store, which changes only through `self`.
        bytes.copy_from_slice(unsafe { core::slice::from_raw_parts(from, bytes.len()) });
        Ok(())
    }

    fn capacity(&self) -> usize {
        2 * SECTOR_BYTES
    }
}

impl NorFlash for Flash {
    const WRITE_SIZE: usize = size_of::<u32>();
    const ERASE_SIZE: usize = SECTOR_BYTES;

    fn erase(&mut self, from: u32, to: u32) -> FlashResult {
        check_erase(self, from, to)?;
        self.unlocked(|flash| {
            for index in from as usize / SECTOR_BYTES..to as usize / SECTOR_BYTES {
                flash.0.cr().write(|w| {
                    w.lock().clear_bit().psize().psize32().ser().set_bit();
                    // SAFETY: The sector is one of the store's, and holds no code.
                    unsafe { w.snb().bits(FIRST_SECTOR + index as u8) }
                });
                flash.0.cr().modify(|_, w| w.strt().set_bit());
                flash.wait();
            }
        })
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> FlashResult {
        check_write(self, offset, bytes.len())?;
        self.unlocked(|flash| {
            flash.0.cr().write(|w| w.lock().clear_bit().psize().psize32().pg().set_bit());
            let addresses = (START + offset as usize..).step_by(Self::WRITE_SIZE);
            for (address, &word) in addresses.zip(bytes.as_chunks().0) {
                // SAFETY: The address is aligned, and within the store.
                unsafe { (address as *mut u32).write_volatile(u32::from_le_bytes(word)) };
                flash.wait();
            }
        })
    }
}
