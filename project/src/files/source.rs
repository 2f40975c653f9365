//! The user's files, as the caller supplies them.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail};

const MAX_FILE_BYTES: u64 = 16 << 20;

/// A tree of files to read from: a disk, or [`MemoryFiles`](super::MemoryFiles).
///
/// Paths are as the user typed them, so they may be relative, and may have `.` and `..` in them.
pub trait Files: Send + Sync {
    /// What is at a path. If nothing is, the error is of the kind [`ErrorKind::NotFound`].
    fn kind(&self, path: &Path) -> io::Result<PathKind>;

    /// A file's contents. It is called only for a [`PathKind::File`] of at most 16 MB.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The names of what is directly in a folder, in any order.
    fn list(&self, folder: &Path) -> io::Result<Vec<String>>;

    /// The folder that relative paths start from.
    fn current_folder(&self) -> PathBuf {
        "/".into()
    }

    /// Where a path really leads, in a tree that has symbolic links. It keeps a script from reading
    /// outside its own folder through one.
    fn follow_links(&self, _path: &Path) -> Option<PathBuf> {
        None
    }

    /// A folder to take the gallery's patterns from, in place of the built-in ones.
    fn gallery_folder(&self) -> Option<PathBuf> {
        None
    }
}

/// What is at a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PathKind {
    /// An ordinary file of this many bytes.
    File(u64),
    /// A folder.
    Folder,
    /// Something whose reading might never end, such as a pipe or a device.
    Other,
}

/// Reads an ordinary file of a sensible size. The error is the cause alone, for the caller to place.
pub(crate) fn read_limited(files: &dyn Files, path: &Path) -> Result<Vec<u8>> {
    let explain = |error: io::Error| match error.kind() {
        ErrorKind::NotFound => anyhow!("there is no such file"),
        _ => error.into(),
    };
    match files.kind(path).map_err(explain)? {
        PathKind::File(0..=MAX_FILE_BYTES) => files.read(path).map_err(explain),
        PathKind::File(_) => bail!("it is larger than the limit of {} MB", MAX_FILE_BYTES >> 20),
        PathKind::Folder | PathKind::Other => bail!("it is not a regular file"),
    }
}
