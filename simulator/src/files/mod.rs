//! Users' files, in the many forms that they are saved in.

mod folder;
pub mod image;
pub mod json;
pub mod palette;
pub mod text;

pub use folder::Folder;
