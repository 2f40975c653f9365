//! The folder that a show's paths start from: one of the user's, or the built-in gallery.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};

use super::source::{Files, PathKind, read_limited};
use crate::formats::text;
use crate::report::Report;

#[derive(Clone)]
pub(crate) struct Folder {
    pub files: Arc<dyn Files>,
    /// `None` for the built-in gallery. It is empty for the current folder, so that messages show
    /// paths as they were typed.
    root: Option<PathBuf>,
}

impl Folder {
    /// Every folder seems to have the built-in gallery under this name, for shows to use.
    pub const GALLERY_PREFIX: &str = "gallery/";

    pub fn at(root: &Path, files: Arc<dyn Files>) -> Self {
        Self { files, root: Some(root.into()) }
    }

    /// The folder that a file is in, and the file's name.
    pub fn of_file(path: &Path, files: Arc<dyn Files>) -> (Self, String) {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into();
        (Self::at(path.parent().unwrap_or(Path::new("")), files), name)
    }

    pub fn gallery(files: Arc<dyn Files>) -> Self {
        Self { root: files.gallery_folder(), files }
    }

    /// Where a file is among the user's files; or with an empty `path`, the folder itself. `None` in the
    /// built-in gallery.
    pub fn locate(&self, path: &str) -> Option<PathBuf> {
        let found = self.root.as_ref()?.join(path);
        Some(if found.as_os_str().is_empty() { ".".into() } else { found })
    }

    /// A file's path, for messages.
    pub fn display(&self, path: &str) -> String {
        let in_gallery = || format!("{}{path}", Self::GALLERY_PREFIX);
        self.locate(path).map_or_else(in_gallery, |path| path.display().to_string())
    }

    pub fn read(&self, path: &str) -> Result<Cow<'static, [u8]>> {
        let built_in = |path: &str| {
            let file = rhainbow_gallery::FILES.iter().find(|(known, _)| *known == path);
            file.map(|(_, bytes)| Cow::Borrowed(*bytes)).context("there is no such file")
        };
        match (self.locate(path), path.strip_prefix(Self::GALLERY_PREFIX)) {
            (Some(own), Some(path)) if self.files.kind(&own).is_err() => built_in(path),
            (Some(own), _) => read_limited(&*self.files, &own).map(Cow::Owned),
            (None, _) => built_in(path),
        }
    }

    pub fn text(&self, path: &str) -> Result<String> {
        text::decode(&self.read(path)?)
    }

    /// Whether a symbolic link takes this path out of the folder.
    pub fn is_escaped_by(&self, path: &str) -> bool {
        let real = |path| self.files.follow_links(&self.locate(path)?);
        real(path).zip(real("")).is_some_and(|(file, root)| !file.starts_with(root))
    }

    /// The paths of the scripts directly in a subfolder, in order of name. It fails if there are none.
    pub fn scripts(&self, subfolder: &str) -> Result<Vec<String>> {
        let mut names: Vec<String> = match self.locate(subfolder) {
            Some(folder) => {
                let listed = self.files.list(&folder);
                let mut names =
                    listed.with_context(|| format!("cannot list {}", folder.display()))?;
                names.retain(|it| {
                    matches!(self.files.kind(&folder.join(it)), Ok(PathKind::File(_)))
                });
                names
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
