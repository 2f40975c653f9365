//! Tidies paths by their spelling alone.

use std::path::{Component, Path, PathBuf};

use anyhow::{Result, bail};

/// A path within a show's folder in the form that the engine and bundles use: `/` between its parts,
/// and no `.` among them. It fails for a path that could lead out of the folder.
pub(crate) fn plain_path(written: &str) -> Result<String> {
    let parts: Vec<_> =
        written.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect();
    if written.starts_with(['/', '\\']) || written.contains(':') || parts.contains(&"..") {
        bail!("\"{written}\" leaves the show's folder; a show can use only what is in or below it");
    }
    Ok(parts.join("/"))
}

/// An absolute path with each `.` and `..` worked out. Links are not followed.
pub(crate) fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        if part == Component::ParentDir { _ = plain.pop() } else { plain.push(part) }
    }
    plain
}
