//! Errors and warnings, shown with the line that they are about.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde::Serialize;

/// How serious a [`Report`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// It cannot be played or deployed as it is.
    Error,
    /// It can, but probably not as the user meant.
    Warning,
}

/// An error or a warning for the user. It displays as a compiler's does, with the line at fault.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// How serious it is.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub hint: Option<String>,
    /// Where, if it is about a place in a file.
    #[serde(flatten)]
    pub place: Option<Place>,
}

/// A place in one of the user's files.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Place {
    /// Its path, as the user would type it.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    #[serde(skip)]
    source_line: String,
}

impl Place {
    /// `source` is the whole file's text.
    pub(crate) fn new(file: String, source: &str, line: usize, column: usize) -> Self {
        Self {
            file,
            line,
            column,
            source_line: source.lines().nth(line - 1).unwrap_or_default().into(),
        }
    }

    /// The word or the one character that the column points at, in bytes.
    fn span(&self) -> Range<usize> {
        let line = &self.source_line;
        let start =
            line.char_indices().nth(self.column.saturating_sub(1)).map_or(line.len(), |(at, _)| at);
        let word = line[start..]
            .find(|c: char| !c.is_alphanumeric() && c != '_')
            .unwrap_or(line.len() - start);
        start..line.ceil_char_boundary(start + word.max(1))
    }
}

impl Report {
    /// An error with no hint and no place.
    pub fn error(message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, message: message.into(), hint: None, place: None }
    }

    /// A warning with no hint and no place.
    pub fn warning(message: impl Into<String>) -> Self {
        Self::error(message).into_warning()
    }

    /// The same, with this hint.
    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// Whether it is an error rather than a warning.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// As it displays, with a terminal's colour codes.
    pub fn styled(&self) -> String {
        self.render(&Renderer::styled())
    }

    pub(crate) fn into_warning(self) -> Self {
        Self { severity: Severity::Warning, ..self }
    }

    fn render(&self, renderer: &Renderer) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let snippet = self.place.iter().map(|place| {
            let snippet =
                Snippet::source(&place.source_line).line_start(place.line).path(&place.file);
            snippet.annotation(AnnotationKind::Primary.span(place.span()))
        });
        let hint = self.hint.iter().map(|hint| Level::HELP.with_name("hint").message(hint));
        renderer.render(&[Group::with_title(level.primary_title(&self.message))
            .elements(snippet)
            .elements(hint)])
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.render(&Renderer::plain()))
    }
}

impl std::error::Error for Report {}

/// The report that the error holds, or else one whose message has all of its causes.
impl From<anyhow::Error> for Report {
    fn from(error: anyhow::Error) -> Self {
        error.downcast().unwrap_or_else(|error| Self::error(format!("{error:#}")))
    }
}
