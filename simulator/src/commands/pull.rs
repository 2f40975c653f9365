//! `rhainbow board pull`: a bundle back into files.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use rhainbow_project::{Report, unpack};

/// If any of the files cannot be written without harm, none is.
pub fn pull(bytes: &[u8], folder: &Path, may_overwrite: bool, out: &mut impl Write) -> Result<()> {
    let files =
        unpack(bytes)?.into_iter().map(|(name, contents)| Ok((place(folder, &name)?, contents)));
    let files = files.collect::<Result<Vec<_>>>()?;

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

/// Where a file goes. Anyone may have deployed to the board, so no link on the way is followed.
fn place(folder: &Path, name: &str) -> Result<PathBuf> {
    let mut path = folder.to_owned();
    for part in name.split('/') {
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
