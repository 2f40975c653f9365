//! What shows can use today that they could not in the first release.
//!
//! The encoding of a rig and a show is fixed for good, since postcard has no way to skip what it does
//! not know. So a new field of theirs is `#[serde(skip)]`, and travels in a row of [`ADDITIONS`]. A new
//! variant or built-in needs a row too, with no bytes, so that older firmware is not sent it.

use alloc::vec::Vec;

use rhainbow_engine::rig::Rig;
use rhainbow_engine::show::Show;

use super::index::{Index, Role};

/// A file's path, role and contents.
pub(super) type File<'a> = (&'a str, Role, &'a [u8]);

pub(crate) struct Addition {
    /// It completes "this show needs …". It is stored in bundles, so it can never change.
    pub name: &'static str,
    /// Its bytes, or `None` if this rig, show and files play right without it.
    pub(super) write: fn(&Rig, &Show, &[File]) -> Option<Vec<u8>>,
    /// Puts those bytes back into the rig or the show. `None` if they are damaged.
    pub(super) read: fn(&[u8], &mut Index) -> Option<()>,
}

/// Once a row is released, its bytes are as fixed as the index's. More takes another row.
pub(crate) const ADDITIONS: &[Addition] = &[];
