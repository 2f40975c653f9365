//! What a board has whichever bundle plays: the chip, the store and the log.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cell::RefCell;
use core::ops::Range;

use embedded_storage::nor_flash::NorFlash;

use crate::bundle::Bundle;
use crate::log::Log;
use crate::store::Store;

/// The main loop and the running scripts both use these, so they are shared.
pub(crate) struct Resources<S, F> {
    pub system: S,
    pub store: RefCell<Store<F>>,
    pub log: RefCell<Log>,
}

/// Where a bundle's bytes are.
pub(crate) enum BundleSource {
    Store,
    Memory(Vec<u8>),
}

impl<S, F: NorFlash> Resources<S, F> {
    /// The size of a bundle. It is 0 for a store that holds none.
    pub fn length(&self, source: &BundleSource) -> usize {
        match source {
            BundleSource::Store => self.store.borrow().bundle_bytes().unwrap_or(0),
            BundleSource::Memory(bytes) => bytes.len(),
        }
    }

    pub fn open(&self, source: &BundleSource) -> Result<Bundle, String> {
        let bundle = match source {
            BundleSource::Store => Bundle::open(self.length(source), &mut |offset, buffer| {
                self.store.borrow_mut().read(None, offset, buffer)
            }),
            BundleSource::Memory(bytes) => Bundle::from_bytes(bytes),
        };
        bundle.map_err(|error| error.to_string())
    }

    /// Some of a bundle's bytes. Those in flash are copied to the heap, if there is room.
    pub fn read<'a>(
        &self,
        source: &'a BundleSource,
        span: Range<usize>,
    ) -> Result<Cow<'a, [u8]>, &'static str> {
        if let BundleSource::Memory(bytes) = source {
            return bytes.get(span).map(Cow::Borrowed).ok_or("it is past the end of the bundle");
        }
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(span.len()).map_err(|_| "there is not enough memory for it")?;
        bytes.resize(span.len(), 0);
        if self.store.borrow_mut().read(None, span.start, &mut bytes) {
            Ok(bytes.into())
        } else {
            Err("the flash cannot be read")
        }
    }
}
