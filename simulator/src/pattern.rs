//! Finding scripts, and loading them with the desktop as their platform.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result, bail};
use rhainbow_engine::raster::Raster;
use rhainbow_engine::script::{self, ControlValue, FileKind, Options, Platform, Script};

use crate::cli::Stage;
use crate::files::{self, Folder};
use crate::meter;
use crate::report::{Place, Report, Severity};

/// A script in its folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pub folder: Folder,
    pub file: String,
}

/// What TARGET on the command line names.
pub enum Target {
    Script(Pattern),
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
            let folder = Folder::Disk(path.parent().map(Into::into).unwrap_or_default());
            return Ok(Self::Script(Pattern {
                folder,
                file: path.file_name().unwrap_or_default().to_string_lossy().into(),
            }));
        }
        let gallery = Self::Folder(Folder::gallery()).patterns()?;
        if let Some(pattern) = gallery.iter().find(|pattern| pattern.name() == typed) {
            return Ok(Self::Script(pattern.clone()));
        }
        let names = || gallery.iter().map(Pattern::name);
        let hint = match script::nearest(typed.trim_end_matches(".rhai"), names()) {
            Some(name) => format!("did you mean the gallery's `{name}`?"),
            None => format!("the gallery has {}", names().collect::<Vec<_>>().join(", ")),
        };
        bail!(
            Report::error(format!("there is no file, folder or gallery pattern `{typed}`"))
                .hint(hint)
        )
    }

    /// Never empty.
    pub fn patterns(&self) -> Result<Vec<Pattern>> {
        let folder = match self {
            Self::Script(pattern) => return Ok(vec![pattern.clone()]),
            Self::Folder(folder) => folder,
        };
        let files = folder.scripts()?;
        if files.is_empty() {
            bail!(
                Report::error(format!("there are no .rhai scripts in {}", folder.display("")))
                    .hint("`rhainbow new NAME` makes one")
            );
        }
        Ok(files.into_iter().map(|file| Pattern { folder: folder.clone(), file }).collect())
    }
}

/// Told of what a script does beyond drawing.
pub trait Observer {
    fn printed(&self, line: &str);

    /// Called just before each attempt to read a file on disk.
    fn reading(&self, _path: &Path) {}
}

/// Sends `print` to standard error, since standard output is for results.
pub struct ToStderr;

impl Observer for ToStderr {
    fn printed(&self, line: &str) {
        anstream::eprintln!("{line}");
    }
}

impl Stage {
    pub fn options(&self) -> Options {
        let mut options = Options::new(Raster::new(self.size));
        options.seed = self.seed;
        options.compile = !self.interpreter;
        options.controls = self
            .settings
            .iter()
            .map(|(name, text)| (name.clone(), ControlValue::Text(text.clone())))
            .collect();
        options
    }
}

impl Pattern {
    pub fn name(&self) -> &str {
        self.file.strip_suffix(".rhai").unwrap_or(&self.file)
    }

    /// The first line of the script's opening `//!` comment.
    pub fn summary(&self) -> Option<String> {
        Some(self.text(&self.file).ok()?.lines().next()?.strip_prefix("//!")?.trim().into())
    }

    pub fn load(
        &self,
        options: Options,
        observer: Rc<dyn Observer>,
    ) -> Result<Script, Box<Report>> {
        let platform = Desktop { pattern: self.clone(), observer };
        Script::load(&self.file, platform, options)
            .map_err(|error| self.report(Severity::Error, &error).into())
    }

    /// Loads the script, and insists that each of the options' control values fits.
    pub fn load_strictly(&self, options: Options, observer: Rc<dyn Observer>) -> Result<Script> {
        let settings = options.controls.clone();
        let mut script = self.load(options, observer).map_err(|report| *report)?;
        for (name, value) in &settings {
            script.set_control(name, value).with_context(|| {
                format!("cannot apply --set to {}", self.folder.display(&self.file))
            })?;
        }
        Ok(script)
    }

    pub fn report(&self, severity: Severity, error: &script::Error) -> Report {
        let at = &error.location;
        let source = self.text(&at.file).unwrap_or_default();
        let place = Place::new(
            self.folder.display(&at.file),
            &source,
            at.line as usize,
            at.column as usize,
        );
        Report {
            severity,
            message: error.message.clone(),
            hint: error.hint.clone(),
            place: Some(place),
        }
    }

    fn text(&self, path: &str) -> Result<String> {
        files::text::decode(&self.folder.read(path)?)
    }

    /// A file in the form that the engine takes.
    fn convert(&self, path: &str, kind: FileKind) -> Result<Vec<u8>> {
        if path != self.file && self.folder.is_escaped_by(path) {
            bail!("it is a link that leaves the script's folder");
        }
        match kind {
            FileKind::Image => files::image::to_plain_bmp(&self.folder.read(path)?),
            FileKind::Palette => files::palette::to_stops(&self.text(path)?),
            _ => Ok(self.text(path)?.into_bytes()),
        }
    }
}

struct Desktop {
    pattern: Pattern,
    observer: Rc<dyn Observer>,
}

impl Platform for Desktop {
    fn read(&self, path: &str, kind: FileKind) -> Result<Cow<'_, [u8]>, String> {
        if let Some(path) = self.pattern.folder.on_disk(path) {
            self.observer.reading(&path);
        }
        self.pattern.convert(path, kind).map(Cow::Owned).map_err(|error| format!("{error:#}"))
    }

    fn print(&self, line: &str) {
        self.observer.printed(line);
    }

    fn heap_bytes(&self) -> usize {
        meter::heap_bytes()
    }

    fn busy_us(&self) -> u64 {
        meter::busy_us()
    }
}
