//! NOR flash in memory, whose power can be cut in the middle of any operation.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use embedded_storage::nor_flash::{
    ErrorType, NorFlash, NorFlashErrorKind, ReadNorFlash, check_erase, check_read, check_write,
};

pub const STORE_BYTES: usize = 64 << 10;

#[derive(Clone)]
pub struct Flash<const SECTOR_BYTES: usize = 4_096>(pub Rc<Chip>);

pub struct Chip {
    pub bytes: RefCell<Vec<u8>>,
    /// The operation after this many is torn, and those after it fail.
    pub operations_left: Cell<i64>,
    pub erases: RefCell<Vec<usize>>,
    tearing: RefCell<fastrand::Rng>,
}

impl<const SECTOR_BYTES: usize> Flash<SECTOR_BYTES> {
    pub fn holding(bytes: &[u8], seed: u64) -> Self {
        Self(Rc::new(Chip {
            bytes: bytes.to_vec().into(),
            operations_left: i64::MAX.into(),
            erases: vec![0; bytes.len() / SECTOR_BYTES].into(),
            tearing: fastrand::Rng::with_seed(seed).into(),
        }))
    }

    pub fn blank() -> Self {
        Self::holding(&[0xFF; STORE_BYTES], 0)
    }

    /// A torn operation changes only the first bytes, or only some bits of all of them.
    fn change(
        &self,
        offset: usize,
        length: usize,
        wanted: impl Fn(usize, u8) -> u8,
    ) -> Result<(), NorFlashErrorKind> {
        let (left, rng) = (
            self.0.operations_left.replace(self.0.operations_left.get() - 1),
            &mut self.0.tearing.borrow_mut(),
        );
        let (reach, is_patchy) = (rng.usize(..=length), rng.bool());
        for (at, byte) in self.0.bytes.borrow_mut()[offset..][..length]
            .iter_mut()
            .enumerate()
            .filter(|_| left >= 0)
        {
            let done = match left {
                0 if is_patchy => rng.u8(..),
                0 if at >= reach => 0,
                _ => 0xFF,
            };
            *byte = wanted(at, *byte) & done | *byte & !done;
        }
        if left > 0 { Ok(()) } else { Err(NorFlashErrorKind::Other) }
    }
}

impl<const SECTOR_BYTES: usize> ErrorType for Flash<SECTOR_BYTES> {
    type Error = NorFlashErrorKind;
}

impl<const SECTOR_BYTES: usize> ReadNorFlash for Flash<SECTOR_BYTES> {
    const READ_SIZE: usize = 1;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Self::Error> {
        check_read(self, offset, bytes.len()).unwrap();
        bytes.copy_from_slice(&self.0.bytes.borrow()[offset as usize..][..bytes.len()]);
        Ok(())
    }

    fn capacity(&self) -> usize {
        self.0.bytes.borrow().len()
    }
}

impl<const SECTOR_BYTES: usize> NorFlash for Flash<SECTOR_BYTES> {
    const WRITE_SIZE: usize = 16;
    const ERASE_SIZE: usize = SECTOR_BYTES;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error> {
        check_erase(self, from, to).unwrap();
        self.0.erases.borrow_mut()[from as usize / SECTOR_BYTES] += 1;
        self.change(from as usize, (to - from) as usize, |_, _| 0xFF)
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Self::Error> {
        check_write(self, offset, bytes.len()).unwrap();
        self.change(offset as usize, bytes.len(), |at, old| old & bytes[at])
    }
}
