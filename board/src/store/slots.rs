//! Reading and writing the two slots.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use embedded_storage::nor_flash::NorFlash;

use super::layout::{
    ALIGN, BUNDLE_OFFSET, ERASED, HEADER_BYTES, Header, MIN_LOG_BYTES, RECORD_HEAD_BYTES, padded,
};
use crate::checksum::CRC;

const COPY_BYTES: usize = 1_024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StoreError {
    Flash,
    Mismatch,
    SettingsTooLarge,
}

impl fmt::Display for StoreError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Flash => "the flash failed; it may be worn out",
            Self::Mismatch => "the bundle in flash does not match its checksum",
            Self::SettingsTooLarge => "the settings are too large to store",
        })
    }
}

type Result<T = ()> = core::result::Result<T, StoreError>;

#[derive(Clone, Copy, Debug)]
struct Slot {
    start: usize,
    header: Header,
}

/// A bundle on its way into the slot that is not in use.
#[derive(Debug)]
pub(crate) struct Draft {
    slot: Slot,
    erased_bytes: usize,
}

pub(crate) struct Store<F> {
    flash: F,
    active: Option<Slot>,
}

impl<F: NorFlash> Store<F> {
    pub fn open(flash: F) -> Self {
        const { assert!(F::READ_SIZE == 1 && ALIGN.is_multiple_of(F::WRITE_SIZE)) };
        let mut store = Self { flash, active: None };
        let slots = [0, store.slot_bytes()].map(|start| store.valid_slot(start));
        store.active = slots.into_iter().flatten().max_by_key(|slot| slot.header.generation);
        store
    }

    fn slot_bytes(&self) -> usize {
        self.flash.capacity() / 2
    }

    pub fn max_bundle_bytes(&self) -> usize {
        self.slot_bytes().saturating_sub(BUNDLE_OFFSET + MIN_LOG_BYTES)
    }

    fn valid_slot(&mut self, start: usize) -> Option<Slot> {
        let mut bytes = [0; HEADER_BYTES];
        self.flash.read(start as u32, &mut bytes).ok()?;
        let header = Header::decode(&bytes)
            .filter(|header| header.length as usize <= self.max_bundle_bytes())?;
        self.verify(Slot { start, header }).ok().map(|()| Slot { start, header })
    }

    fn verify(&mut self, slot: Slot) -> Result {
        let (mut digest, mut buffer, length) =
            (CRC.digest(), [0; 256], slot.header.length as usize);
        for offset in (0..length).step_by(buffer.len()) {
            let part = &mut buffer[..(length - offset).min(256)];
            self.read_at(slot.start + BUNDLE_OFFSET + offset, part)?;
            digest.update(part);
        }
        if digest.finalize() == slot.header.checksum { Ok(()) } else { Err(StoreError::Mismatch) }
    }

    fn read_at(&mut self, offset: usize, buffer: &mut [u8]) -> Result {
        self.flash.read(offset as u32, buffer).map_err(|_| StoreError::Flash)
    }

    /// Writes aligned bytes, and reads them back.
    fn write_at(&mut self, offset: usize, bytes: &[u8]) -> Result {
        self.flash.write(offset as u32, bytes).map_err(|_| StoreError::Flash)?;
        let mut written = vec![0; bytes.len()];
        self.read_at(offset, &mut written)?;
        if written == bytes { Ok(()) } else { Err(StoreError::Flash) }
    }

    fn erase_sector(&mut self, offset: usize) -> Result {
        self.flash
            .erase(offset as u32, (offset + F::ERASE_SIZE) as u32)
            .map_err(|_| StoreError::Flash)
    }

    /// The stored bundle's length, if there is one.
    pub fn bundle_bytes(&self) -> Option<usize> {
        self.active.map(|slot| slot.header.length as usize)
    }

    /// Reads from the stored bundle, or from a draft.
    pub fn read(&mut self, draft: Option<&Draft>, offset: usize, buffer: &mut [u8]) -> bool {
        let slot = draft.map(|draft| draft.slot).or(self.active);
        slot.is_some_and(|slot| self.read_at(slot.start + BUNDLE_OFFSET + offset, buffer).is_ok())
    }

    /// Begins a new bundle in the spare slot. Its length must not be above [`Self::max_bundle_bytes`].
    pub fn draft(&self, length: u32, checksum: u32) -> Draft {
        let generation = self.active.map_or(1, |slot| slot.header.generation.wrapping_add(1));
        Draft {
            slot: Slot {
                start: self.spare_start(),
                header: Header { generation, length, checksum },
            },
            erased_bytes: 0,
        }
    }

    fn spare_start(&self) -> usize {
        if self.active.is_some_and(|slot| slot.start == 0) { self.slot_bytes() } else { 0 }
    }

    /// Sectors are erased as they are reached, so that no one request takes long.
    fn erase_to(&mut self, draft: &mut Draft, end: usize) -> Result {
        while draft.erased_bytes < end {
            self.erase_sector(draft.slot.start + draft.erased_bytes)?;
            draft.erased_bytes += F::ERASE_SIZE;
        }
        Ok(())
    }

    /// The offset must be aligned, and within the draft's length.
    pub fn write(&mut self, draft: &mut Draft, offset: usize, bytes: Vec<u8>) -> Result {
        let bytes = padded(bytes);
        self.erase_to(draft, BUNDLE_OFFSET + offset + bytes.len())?;
        self.write_at(draft.slot.start + BUNDLE_OFFSET + offset, &bytes)
    }

    pub fn verify_draft(&mut self, draft: &Draft) -> Result {
        self.verify(draft.slot)
    }

    /// Makes a draft that has been verified the stored bundle, with these settings.
    pub fn commit(&mut self, mut draft: Draft, settings: Option<&[u8]>) -> Result {
        let Slot { start, header } = draft.slot;
        self.erase_to(&mut draft, header.log_offset() + MIN_LOG_BYTES)?;
        settings.map_or(Ok(()), |settings| {
            self.write_at(start + header.log_offset(), &header.record(settings))
        })?;
        self.write_at(start, &header.encode())?;
        self.active = Some(draft.slot);
        Ok(())
    }

    /// Erases both slots' headers. The older goes first, so that a power cut cannot bring it back.
    pub fn erase(&mut self) -> Result {
        let spare = self.spare_start();
        self.erase_sector(spare)?;
        self.erase_sector(self.slot_bytes() - spare)?;
        self.active = None;
        Ok(())
    }

    /// The newest settings that were written whole, and the offset at which the log ends.
    fn scan(&mut self, Slot { start, header }: Slot) -> (Option<Vec<u8>>, usize) {
        let (mut last, mut offset) = (None, header.log_offset());
        loop {
            let mut head = [[0; 4]; 2];
            let room = log_end::<F>(header).saturating_sub(offset + RECORD_HEAD_BYTES);
            if room == 0 || self.read_at(start + offset, head.as_flattened_mut()).is_err() {
                return (last, offset);
            }
            let [length, checksum] = head.map(u32::from_le_bytes);
            let Some(mut settings) =
                (length as usize <= room.min(MIN_LOG_BYTES)).then(|| vec![0; length as usize])
            else {
                return (last, offset);
            };
            if self.read_at(start + offset + RECORD_HEAD_BYTES, &mut settings).is_err()
                || header.record_checksum(&settings) != checksum
            {
                return (last, offset);
            }
            offset += (RECORD_HEAD_BYTES + settings.len()).next_multiple_of(ALIGN);
            last = Some(settings);
        }
    }

    pub fn settings(&mut self) -> Option<Vec<u8>> {
        self.scan(self.active?).0
    }

    /// Appends to the log; or if that is full or damaged, moves the bundle to the spare slot with a fresh
    /// one. So there must be no draft.
    pub fn save_settings(&mut self, settings: &[u8]) -> Result {
        let Some(slot) = self.active else { return Ok(()) };
        let (record, (last, offset)) = (slot.header.record(settings), self.scan(slot));
        if last.as_deref() == Some(settings) {
            return Ok(());
        }
        if record.len() > MIN_LOG_BYTES / 4 {
            return Err(StoreError::SettingsTooLarge);
        }
        // A write that was cut off leaves bits that only an erase can clear.
        let mut found = vec![0; record.len()];
        let is_blank = offset + record.len() <= log_end::<F>(slot.header)
            && self.read_at(slot.start + offset, &mut found).is_ok()
            && found.iter().all(|&byte| byte == ERASED);
        if is_blank && self.write_at(slot.start + offset, &record).is_ok() {
            return Ok(());
        }

        let (mut draft, length) =
            (self.draft(slot.header.length, slot.header.checksum), slot.header.length as usize);
        for offset in (0..length).step_by(COPY_BYTES) {
            let mut bytes = vec![0; COPY_BYTES.min(length - offset)];
            self.read_at(slot.start + BUNDLE_OFFSET + offset, &mut bytes)?;
            self.write(&mut draft, offset, bytes)?;
        }
        self.verify_draft(&draft)?;
        self.commit(draft, Some(settings))
    }
}

fn log_end<F: NorFlash>(header: Header) -> usize {
    (header.log_offset() + MIN_LOG_BYTES).next_multiple_of(F::ERASE_SIZE)
}
