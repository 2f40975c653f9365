//! Where a user's files come from: the caller's [`Files`], or the built-in gallery.

mod folder;
mod memory;
mod paths;
mod source;

pub(crate) use folder::Folder;
pub use memory::MemoryFiles;
pub(crate) use paths::{plain_path, without_dots};
pub(crate) use source::read_limited;
pub use source::{Files, PathKind};
