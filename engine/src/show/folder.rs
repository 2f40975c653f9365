//! A script's own folder among a show's files.

use alloc::borrow::Cow;
use alloc::rc::Rc;
use alloc::string::String;

use crate::script::{FileKind, Platform};

/// Splits a path into its folder, with the last `/`, and its file name.
pub(super) fn split(path: &str) -> (&str, &str) {
    path.split_at(path.rfind('/').map_or(0, |slash| slash + 1))
}

/// A show's platform as one of its scripts sees it: paths start from that script's own folder.
pub(super) struct ScriptFolder {
    pub platform: Rc<dyn Platform>,
    pub prefix: String,
}

impl Platform for ScriptFolder {
    fn read(&self, path: &str, kind: FileKind) -> Result<Cow<'_, [u8]>, String> {
        self.platform.read(&[self.prefix.as_str(), path].concat(), kind)
    }

    fn print(&self, line: &str) {
        self.platform.print(line);
    }

    fn heap_bytes(&self) -> usize {
        self.platform.heap_bytes()
    }

    fn busy_us(&self) -> u64 {
        self.platform.busy_us()
    }

    fn helpers(&self, cells: usize) -> usize {
        self.platform.helpers(cells)
    }

    fn share(&self, helpers: usize, help: &(dyn Fn(usize) -> bool + Sync), own: &mut dyn FnMut()) {
        self.platform.share(helpers, help, own);
    }
}
