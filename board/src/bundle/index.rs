//! What a bundle says about itself. The order of fields and variants here is the format, and is fixed.

use alloc::string::String;
use alloc::vec::Vec;

use rhainbow_engine::rig::Rig;
use rhainbow_engine::script::FileKind;
use rhainbow_engine::show::Show;
use serde::{Deserialize, Serialize};

/// What a file is there for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    /// The engine reads it, and it is also just as the user wrote it.
    Verbatim(FileKind),
    /// The engine reads it. It was made from an [`Self::Original`].
    Converted(FileKind),
    /// Only for giving back to the user.
    Original,
}

/// A file of a bundle.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// With `/` between its parts.
    pub path: String,
    /// What it is there for.
    pub role: Role,
    /// Its size in bytes.
    pub length: u32,
}

/// All of a bundle but its files' contents.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Index {
    /// What is wired up.
    pub rig: Rig,
    /// What plays.
    pub show: Show,
    /// Its files, in the order in which their contents follow.
    pub files: Vec<Entry>,
    /// A checksum of the rig, the show and the files, by which boards know that they play the same.
    pub fingerprint: u32,
    /// The board whose share of the rig is to be played.
    pub board_id: u8,
    /// Decides the shuffle, and the scripts' random numbers.
    pub seed: u32,
}
