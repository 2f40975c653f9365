//! The desktop, as scripts' platform.

use std::borrow::Cow;
use std::path::Path;
use std::rc::Rc;

use anyhow::{Result, bail};
use rhainbow_engine::script::{FileKind, Platform};

use crate::files::{self, Folder};
use crate::meter;

/// Told of what scripts do beyond drawing.
pub trait Observer {
    fn printed(&self, _line: &str) {}

    /// Called just before each attempt to read a file on disk.
    fn reading(&self, _path: &Path) {}

    /// Called for each file that a script has been given.
    fn loaded(&self, _path: &str, _kind: FileKind) {}
}

pub struct Silence;

impl Observer for Silence {}

/// Sends `print` to standard error, since standard output is for results.
pub struct ToStderr;

impl Observer for ToStderr {
    fn printed(&self, line: &str) {
        anstream::eprintln!("{line}");
    }
}

pub struct Desktop {
    pub(super) folder: Folder,
    /// The user chose these, so they may be links to anywhere.
    pub(super) named_scripts: Vec<String>,
    pub(super) observer: Rc<dyn Observer>,
}

impl Desktop {
    /// A file in the form that the engine takes.
    pub fn convert(&self, path: &str, kind: FileKind) -> Result<Vec<u8>> {
        if !self.named_scripts.iter().any(|script| script == path)
            && self.folder.is_escaped_by(path)
        {
            bail!("it is a link that leaves the script's folder");
        }
        match kind {
            FileKind::Image => files::image::to_plain_bmp(&self.folder.read(path)?),
            FileKind::Palette => files::palette::to_stops(&self.folder.text(path)?),
            _ => Ok(self.folder.text(path)?.into_bytes()),
        }
    }
}

impl Platform for Desktop {
    fn read(&self, path: &str, kind: FileKind) -> Result<Cow<'_, [u8]>, String> {
        self.folder.on_disk(path).inspect(|path| self.observer.reading(path));
        let bytes = self.convert(path, kind).map_err(|error| format!("{error:#}"))?;
        self.observer.loaded(path, kind);
        Ok(bytes.into())
    }

    fn print(&self, line: &str) {
        self.observer.printed(line);
    }

    fn heap_bytes(&self) -> usize {
        meter::heap_bytes()
    }

    fn busy_us(&self) -> u64 {
        meter::busy_us()
    }
}
