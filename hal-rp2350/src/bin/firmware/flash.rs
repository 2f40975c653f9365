//! The store's part of the flash, written through the boot ROM.

use embedded_storage::nor_flash::{self, ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash};
use rhainbow_board::store::RP2350_STORE;
use rhainbow_hal_rp2350::hal::rom_data;

use crate::core1;

const XIP_BASE: u32 = 0x1000_0000;
const PAGE_BYTES: usize = 256;
const SECTOR_BYTES: usize = 4_096;

/// The ROM's erase function asks for a block size and a command for it. It would use them only for
/// a range that held a whole block, and this file erases a sector at a time.
const BLOCK_BYTES: u32 = 65_536;
const BLOCK_ERASE_COMMAND: u8 = 0xD8;

/// Here the ROM leaves a function that restores the fast read mode which it found at boot. Boot RAM
/// is not executable, so the function is run from a copy.
const XIP_SETUP: *const [u32; 64] = 0x400E_0000 as _;

pub struct Flash;

impl ErrorType for Flash {
    type Error = NorFlashErrorKind;
}

impl ReadNorFlash for Flash {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        nor_flash::check_read(self, offset, bytes.len())?;
        let start = (XIP_BASE + RP2350_STORE.start + offset) as *const u8;
        // SAFETY: The range is in the store, which is mapped whenever this code can run.
        unsafe { start.copy_to_nonoverlapping(bytes.as_mut_ptr(), bytes.len()) };
        Ok(())
    }

    fn capacity(&self) -> usize {
        RP2350_STORE.len()
    }
}

impl NorFlash for Flash {
    const WRITE_SIZE: usize = 1;
    const ERASE_SIZE: usize = SECTOR_BYTES;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        nor_flash::check_erase(self, from, to)?;
        (from..to).step_by(SECTOR_BYTES).for_each(|offset| change(offset, None));
        Ok(())
    }

    /// The ROM writes whole pages. The rest of each is sent as ones, which change nothing.
    fn write(&mut self, mut offset: u32, mut bytes: &[u8]) -> Result<(), Self::Error> {
        nor_flash::check_write(self, offset, bytes.len())?;
        while !bytes.is_empty() {
            let (mut page, start) = ([0xFF; PAGE_BYTES], offset as usize % PAGE_BYTES);
            let (part, rest) = bytes.split_at(bytes.len().min(PAGE_BYTES - start));
            page[start..][..part.len()].copy_from_slice(part);
            change(offset - start as u32, Some(&page));
            (offset, bytes) = (offset + part.len() as u32, rest);
        }
        Ok(())
    }
}

/// The ROM's flash functions. They are looked up in advance, because the code that looks them up is
/// in flash, which cannot be read once they begin.
struct Routines {
    connect: unsafe extern "C" fn(),
    exit_xip: unsafe extern "C" fn(),
    erase: unsafe extern "C" fn(u32, usize, u32, u8),
    program: unsafe extern "C" fn(u32, *const u8, usize),
    flush_cache: unsafe extern "C" fn(),
    enter_xip: unsafe extern "C" fn(),
}

/// Programs `page` at this offset in the store, or erases the sector there if `page` is `None`.
fn change(offset: u32, page: Option<&[u8; PAGE_BYTES]>) {
    // SAFETY: Boot RAM is readable, and nothing has written to it since the ROM did.
    let xip_setup = unsafe { XIP_SETUP.read_volatile() };
    let thumb_entry = xip_setup.as_ptr().cast::<u8>().wrapping_add(1);
    let routines = Routines {
        connect: rom_data::connect_internal_flash::ptr(),
        exit_xip: rom_data::flash_exit_xip::ptr(),
        erase: rom_data::flash_range_erase::ptr(),
        program: rom_data::flash_range_program::ptr(),
        flush_cache: rom_data::flash_flush_cache::ptr(),
        // SAFETY: The copy is position-independent code, and outlives the call.
        enter_xip: unsafe {
            core::mem::transmute::<*const u8, unsafe extern "C" fn()>(thumb_entry)
        },
    };
    // The copy must be whole before it is fetched as code.
    cortex_m::asm::dsb();
    cortex_m::asm::isb();
    core1::while_parked(|| {
        // SAFETY: Core 1 is parked and interrupts are off. The page is on the stack.
        cortex_m::interrupt::free(|_| unsafe { run(&routines, RP2350_STORE.start + offset, page) });
    });
}

/// # Safety
///
/// Nothing else may read the flash until it returns, and its arguments must be in RAM.
// SAFETY: Start-up copies `.data` to RAM, where code may run.
#[unsafe(link_section = ".data.flash")]
#[inline(never)]
unsafe fn run(routines: &Routines, offset: u32, page: Option<&[u8; PAGE_BYTES]>) {
    // SAFETY: This is the order that the ROM asks for, and the range is aligned and in the store.
    unsafe {
        (routines.connect)();
        (routines.exit_xip)();
        match page {
            Some(page) => (routines.program)(offset, page as *const _ as *const u8, PAGE_BYTES),
            None => (routines.erase)(offset, SECTOR_BYTES, BLOCK_BYTES, BLOCK_ERASE_COMMAND),
        }
        (routines.flush_cache)();
        (routines.enter_xip)();
    }
}
