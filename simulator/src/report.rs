//! Errors and warnings, shown with the line that they are about.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Report {
    pub severity: Severity,
    pub message: String,
    pub hint: Option<String>,
    #[serde(flatten)]
    pub place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Place {
    pub file: String,
    pub line: usize,
    pub column: usize,
    #[serde(skip)]
    source_line: String,
}

impl Place {
    /// Line and column count from 1, and the column counts characters.
    pub fn new(file: String, source: &str, line: usize, column: usize) -> Self {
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
    pub fn new(severity: Severity, message: impl Into<String>) -> Self {
        Self { severity, message: message.into(), hint: None, place: None }
    }

    pub fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message)
    }

    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    pub fn from_error(error: &anyhow::Error) -> Self {
        error.downcast_ref().cloned().unwrap_or_else(|| Self::error(format!("{error:#}")))
    }

    /// Writes to standard error, in colour if that is a terminal.
    pub fn print(&self) {
        anstream::eprintln!("{}", self.render(&Renderer::styled()));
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
