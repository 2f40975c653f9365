//! The gallery's patterns, modules and images, built into the `rhainbow` program.

/// Each file's path and contents, in order of path.
pub const FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// Where the files were when the program was built.
pub const SOURCE_FOLDER: &str = env!("CARGO_MANIFEST_DIR");
