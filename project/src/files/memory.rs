//! Files that are not on any disk.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::paths::without_dots;
use super::source::{Files, PathKind};

/// [`Files`] in memory, made from pairs of path and contents. A folder exists if a file is in it.
#[derive(Clone, Debug, Default)]
pub struct MemoryFiles(BTreeMap<PathBuf, Vec<u8>>);

/// The same for every spelling of a path.
fn key(path: &Path) -> PathBuf {
    without_dots(&Path::new("/").join(path))
}

impl<P: AsRef<Path>, B: Into<Vec<u8>>> FromIterator<(P, B)> for MemoryFiles {
    fn from_iter<I: IntoIterator<Item = (P, B)>>(files: I) -> Self {
        Self(files.into_iter().map(|(path, bytes)| (key(path.as_ref()), bytes.into())).collect())
    }
}

impl Files for MemoryFiles {
    fn kind(&self, path: &Path) -> io::Result<PathKind> {
        match self.0.get(&key(path)) {
            Some(bytes) => Ok(PathKind::File(bytes.len() as u64)),
            None => self.list(path).map(|_| PathKind::Folder),
        }
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0.get(&key(path)).cloned().ok_or(ErrorKind::NotFound.into())
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<String>> {
        let folder = key(folder);
        let names = self.0.keys().filter_map(|path| path.strip_prefix(&folder).ok()?.iter().next());
        let names: BTreeSet<_> = names.map(|name| name.to_string_lossy().into()).collect();
        if names.is_empty() { Err(ErrorKind::NotFound.into()) } else { Ok(Vec::from_iter(names)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_spelling_of_a_path_finds_its_file_or_folder() {
        let files = MemoryFiles::from_iter([("a/b.rhai", "12"), ("./a/c/d", ""), ("ab", "")]);
        let kind = |path: &str| files.kind(Path::new(path)).map_err(|error| error.kind());
        assert_eq!(kind("/a/c/../b.rhai"), Ok(PathKind::File(2)));
        assert_eq!([kind("."), kind("a/c/")], [Ok(PathKind::Folder); 2]);
        assert_eq!(kind("a/b"), Err(ErrorKind::NotFound));
        assert_eq!(files.list(Path::new("a")).unwrap(), ["b.rhai", "c"]);
    }
}
