//! The user's files on disk.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use rhainbow_project::{Files, PathKind};

pub struct Disk;

impl Files for Disk {
    fn kind(&self, path: &Path) -> io::Result<PathKind> {
        Ok(match fs::metadata(path)? {
            found if found.is_file() => PathKind::File(found.len()),
            found if found.is_dir() => PathKind::Folder,
            _ => PathKind::Other,
        })
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        fs::read(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<String>> {
        let entries = fs::read_dir(folder)?.flatten();
        Ok(entries.filter_map(|entry| entry.file_name().into_string().ok()).collect())
    }

    fn current_folder(&self) -> PathBuf {
        env::current_dir().unwrap_or_default()
    }

    fn follow_links(&self, path: &Path) -> Option<PathBuf> {
        fs::canonicalize(path).ok()
    }

    /// A program that runs from its checkout takes the gallery from there, so that edits show at once.
    fn gallery_folder(&self) -> Option<PathBuf> {
        let source = Path::new(rhainbow_gallery::SOURCE_FOLDER);
        let is_in_checkout = source
            .parent()
            .zip(env::current_exe().ok())
            .is_some_and(|(checkout, program)| program.starts_with(checkout));
        let is_run_by_cargo = env::var_os("CARGO_MANIFEST_DIR")
            .is_some_and(|package| Path::new(&package).parent() == source.parent());
        (source.is_dir() && (is_in_checkout || is_run_by_cargo))
            .then(|| source.strip_prefix(self.current_folder()).unwrap_or(source).into())
    }
}
