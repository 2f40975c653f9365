//! What TARGET names.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use rhainbow_engine::script::nearest;

use crate::files::Folder;
use crate::report::Report;

#[derive(Clone, Debug)]
pub enum Target {
    Script(Folder, String),
    Show(Folder, String),
    Folder(Folder),
}

impl Target {
    pub fn find(path: &Path) -> Result<Self> {
        if path.is_dir() {
            return Ok(Self::Folder(Folder::Disk(path.into())));
        }
        let typed = path
            .to_str()
            .with_context(|| format!("the name of {} is not Unicode", path.display()))?;
        let with_ending = PathBuf::from(format!("{typed}.rhai"));
        if let Some(path) = [path, &with_ending].into_iter().find(|path| path.exists()) {
            let (folder, file) = Folder::of_file(path);
            let is_show =
                path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"));
            return Ok(if is_show { Self::Show(folder, file) } else { Self::Script(folder, file) });
        }
        let (gallery, wanted) = (Folder::gallery(), format!("{typed}.rhai"));
        let scripts = gallery.scripts("")?;
        if scripts.contains(&wanted) {
            return Ok(Self::Script(gallery, wanted));
        }
        let names = || scripts.iter().map(|script| script.trim_end_matches(".rhai"));
        let hint = match nearest(typed.trim_end_matches(".rhai"), names()) {
            Some(name) => format!("did you mean the gallery's `{name}`?"),
            None => format!("the gallery has {}", names().collect::<Vec<_>>().join(", ")),
        };
        bail!(
            Report::error(format!("there is no file, folder or gallery pattern `{typed}`"))
                .hint(hint)
        )
    }

    pub fn folder(&self) -> &Folder {
        match self {
            Self::Script(folder, _) | Self::Show(folder, _) | Self::Folder(folder) => folder,
        }
    }
}
