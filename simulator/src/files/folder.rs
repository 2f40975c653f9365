//! Where a script's files are: on disk, or in the built-in gallery.

use std::borrow::Cow;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail};

use crate::report::Report;

const MAX_FILE_BYTES: u64 = 16 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Folder {
    /// The path is empty for the current folder, so that messages show paths as they were typed.
    Disk(PathBuf),
    BuiltIn,
}

impl Folder {
    /// Under this name any folder also holds the built-in gallery, for shows to use.
    pub const GALLERY_PREFIX: &str = "gallery/";

    /// The folder that a file is in, and the file's name.
    pub fn of_file(path: &Path) -> (Self, String) {
        (
            Self::Disk(path.parent().map(Into::into).unwrap_or_default()),
            path.file_name().unwrap_or_default().to_string_lossy().into(),
        )
    }

    /// The gallery. A program that runs from its checkout takes the files there, so that edits show.
    pub fn gallery() -> Self {
        let source = Path::new(rhainbow_gallery::SOURCE_FOLDER);
        let is_in_checkout = source
            .parent()
            .zip(std::env::current_exe().ok())
            .is_some_and(|(checkout, program)| program.starts_with(checkout));
        let is_run_by_cargo = std::env::var_os("CARGO_MANIFEST_DIR")
            .is_some_and(|package| Path::new(&package).parent() == source.parent());
        if !(source.is_dir() && (is_in_checkout || is_run_by_cargo)) {
            return Self::BuiltIn;
        }
        let here = std::env::current_dir().unwrap_or_default();
        Self::Disk(source.strip_prefix(here).unwrap_or(source).into())
    }

    /// Where a file is on disk; or with an empty `path`, the folder itself.
    pub fn on_disk(&self, path: &str) -> Option<PathBuf> {
        match self {
            Self::Disk(root) if root.as_os_str().is_empty() && path.is_empty() => Some(".".into()),
            Self::Disk(root) => Some(root.join(path)),
            Self::BuiltIn => None,
        }
    }

    /// A file's path, for messages.
    pub fn display(&self, path: &str) -> String {
        self.on_disk(path)
            .map_or_else(|| format!("gallery/{path}"), |path| path.display().to_string())
    }

    pub fn read(&self, path: &str) -> Result<Cow<'static, [u8]>> {
        match (self.on_disk(path), path.strip_prefix(Self::GALLERY_PREFIX)) {
            (Some(on_disk), Some(path)) if !on_disk.exists() => Self::BuiltIn.read(path),
            (Some(on_disk), _) => read_limited(&on_disk).map(Cow::Owned),
            (None, _) => {
                let file = rhainbow_gallery::FILES.iter().find(|(known, _)| *known == path);
                file.map(|(_, bytes)| Cow::Borrowed(*bytes)).context("there is no such file")
            }
        }
    }

    pub fn text(&self, path: &str) -> Result<String> {
        super::text::decode(&self.read(path)?)
    }

    /// Whether a link takes this path out of the folder.
    pub fn is_escaped_by(&self, path: &str) -> bool {
        let real = |path| self.on_disk(path).and_then(|path| fs::canonicalize(path).ok());
        real(path).zip(real("")).is_some_and(|(file, root)| !file.starts_with(root))
    }

    /// The paths of the scripts directly in a subfolder, in order of name. Never none.
    pub fn scripts(&self, subfolder: &str) -> Result<Vec<String>> {
        let mut names: Vec<String> = match self.on_disk(subfolder) {
            Some(root) => {
                let entries = fs::read_dir(&root)
                    .with_context(|| format!("cannot list {}", root.display()))?;
                entries
                    .flatten()
                    .filter(|entry| entry.path().is_file())
                    .filter_map(|entry| entry.file_name().into_string().ok())
                    .collect()
            }
            None => rhainbow_gallery::FILES.iter().map(|&(path, _)| path.into()).collect(),
        };
        names.retain(|name| {
            let name = name.to_lowercase();
            name.ends_with(".rhai")
                && !name.ends_with(".d.rhai")
                && !name.starts_with('.')
                && !name.contains('/')
        });
        names.sort_by_key(|name| name.to_lowercase());
        if names.is_empty() {
            bail!(
                Report::error(format!("there are no .rhai scripts in {}", self.display(subfolder)))
                    .hint("`rhainbow new NAME` makes one")
            );
        }
        Ok(names
            .into_iter()
            .map(|name| if subfolder.is_empty() { name } else { format!("{subfolder}/{name}") })
            .collect())
    }
}

/// Reads a file, but not one that would take for ever, such as a pipe or a device.
pub fn read_limited(path: &Path) -> Result<Vec<u8>> {
    let explain = |error: std::io::Error| match error.kind() {
        ErrorKind::NotFound => anyhow!("there is no such file"),
        _ => error.into(),
    };
    let metadata = fs::metadata(path).map_err(explain)?;
    if !metadata.is_file() {
        bail!("it is not a regular file");
    }
    if metadata.len() > MAX_FILE_BYTES {
        bail!("it is larger than the limit of {} MB", MAX_FILE_BYTES >> 20);
    }
    fs::read(path).map_err(explain)
}
