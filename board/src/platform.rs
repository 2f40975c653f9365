//! The board as scripts see it: the bundle's files, the log, and the chip's meters.

use alloc::borrow::Cow;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::ops::Range;

use embedded_storage::nor_flash::NorFlash;
use rhainbow_engine::script::{FileKind, Platform};

use crate::bundle::{Entry, Role};
use crate::hardware::System;
use crate::resources::{BundleSource, Resources};

pub(crate) struct BoardPlatform<S, F> {
    pub resources: Rc<Resources<S, F>>,
    pub source: BundleSource,
    /// Each file that scripts may read, and where it is in the bundle.
    pub files: Vec<(Entry, Range<usize>)>,
    /// The path of the script that is running, cut to fit. It is not on the heap, where it would be
    /// counted as the script's own memory.
    pub running: RefCell<heapless::String<48>>,
    /// Whether the scripts need the other cores to keep up.
    pub needs_help: Cell<bool>,
}

impl<S: System, F: NorFlash> Platform for BoardPlatform<S, F> {
    fn read(&self, path: &str, kind: FileKind) -> Result<Cow<'_, [u8]>, String> {
        let is_wanted = |entry: &Entry| {
            entry.path == path
                && [Role::Verbatim(kind), Role::Converted(kind)].contains(&entry.role)
        };
        let (_, span) =
            self.files.iter().find(|(entry, _)| is_wanted(entry)).ok_or("it was not deployed")?;
        Ok(self.resources.read(&self.source, span.clone())?)
    }

    fn print(&self, line: &str) {
        self.resources.log.borrow_mut().line(format_args!("{}: {line}", self.running.borrow()));
    }

    fn running(&self, path: &str) {
        let mut running = self.running.borrow_mut();
        *running =
            path[..path.floor_char_boundary(running.capacity())].try_into().unwrap_or_default();
        self.resources.system.with_black_box(|black_box| black_box.set_suspect(Some(path)));
        self.resources.system.feed_watchdog();
    }

    fn heap_bytes(&self) -> usize {
        self.resources.system.heap_bytes()
    }

    fn busy_us(&self) -> u64 {
        self.resources.system.busy_us()
    }

    fn helpers(&self, _: usize) -> usize {
        if self.needs_help.get() { self.resources.system.helpers() } else { 0 }
    }

    fn share(&self, _: usize, help: &(dyn Fn(usize) -> bool + Sync), own: &mut dyn FnMut()) {
        self.resources.system.share(help, own);
    }
}
