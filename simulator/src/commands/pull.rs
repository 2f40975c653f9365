//! `rhainbow board pull`: a bundle back into files.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use rhainbow_board::bundle::{Bundle, Role};

use crate::project::plain_path;
use crate::report::Report;

/// Writes nothing unless it may write everything.
pub fn pull(bytes: &[u8], folder: &Path, may_overwrite: bool, out: &mut impl Write) -> Result<()> {
    let Bundle { index, spans, .. } = Bundle::from_bytes(bytes)?;
    let originals = index
        .files
        .iter()
        .zip(spans)
        .filter(|(entry, _)| !matches!(entry.role, Role::Converted(_)));
    let files = originals
        .map(|(entry, span)| Ok((place(folder, &entry.path)?, &bytes[span])))
        .collect::<Result<Vec<_>>>()?;

    let differs =
        |path: &Path, contents: &[u8]| fs::read(path).ok().is_none_or(|there| there != contents);
    let changed = files.iter().filter(|(path, contents)| path.exists() && differs(path, contents));
    let changed: Vec<_> = changed.map(|(path, _)| path.display().to_string()).collect();
    if !changed.is_empty() && !may_overwrite {
        bail!(
            Report::error(format!(
                "nothing was pulled, because the board has another version of {}",
                changed.join(", ")
            ))
            .hint("pull into another folder, or add --force to overwrite")
        );
    }
    for (path, contents) in files {
        if differs(&path, contents) {
            let written = fs::create_dir_all(path.parent().unwrap_or(folder))
                .and_then(|()| fs::write(&path, contents));
            written.with_context(|| format!("cannot write {}", path.display()))?;
        }
        writeln!(out, "{}", path.display())?;
    }
    Ok(())
}

/// The names come from a board, which anyone may have deployed to.
fn place(folder: &Path, name: &str) -> Result<PathBuf> {
    let plain = plain_path(name).ok().filter(|plain| !plain.is_empty());
    let plain = plain.with_context(|| {
        format!(
            "nothing was pulled, because the board's file {name:?} would lie outside the folder"
        )
    })?;
    let mut path = folder.to_owned();
    for part in plain.split('/') {
        path.push(part);
        if path.is_symlink() {
            bail!(
                "nothing was pulled, because {} is a link, which may lead outside the folder",
                path.display()
            );
        }
    }
    Ok(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_leads_outside_the_folder() {
        for name in ["../a", "a/../../b", "/a", "\\a", "..\\a", "C:a", "", "."] {
            assert!(place(Path::new("out"), name).is_err(), "{name}");
        }
        assert_eq!(place(Path::new("out"), "lib/a.rhai").unwrap(), Path::new("out/lib/a.rhai"));
    }
}
