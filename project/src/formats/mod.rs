//! Parsers for users' files, in the many forms that they are saved in. None of them reads a file.

pub mod image;
mod json;
pub mod map;
pub mod palette;
pub mod rig;
pub mod show;
pub mod text;
mod toml_table;

pub use toml_table::Document;
