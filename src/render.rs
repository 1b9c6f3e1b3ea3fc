//! How a result carries its renderings. The command and the Python package both show results through this.

use serde::Serialize;

use crate::explain::document::Table;
use crate::explain::render::{html, text};
use crate::explain::{Acceptance, FileVerdict, Verification};

/// A way to write a result.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, strum::Display, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// For a terminal.
    #[default]
    Text,
    /// For scripts.
    Json,
    /// For a spreadsheet.
    Csv,
    /// For a page of notes.
    Markdown,
    /// For a paper.
    Latex,
    /// A test report, for CI.
    Junit,
    /// Annotations, for GitHub Actions.
    Github,
    /// A part of a page, for a notebook.
    Html,
}

impl Format {
    /// Its name, in lower case.
    pub fn name(self) -> &'static str {
        self.into()
    }
}

/// How a result ends, which is the command's exit code. The greater of two is the worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Status {
    /// Everything that was asked for is proved.
    Proved = 0,
    /// Something is rejected or not proved.
    NotProved = 1,
    /// Some input cannot be read.
    Unusable = 2,
}

impl Status {
    pub(crate) fn proved_if(is_proved: bool) -> Self {
        if is_proved { Self::Proved } else { Self::NotProved }
    }
}

/// A result that can be shown. It serialises to the JSON that its command prints.
pub trait Render: Serialize {
    /// The formats that it has.
    const FORMATS: &[Format] = &[Format::Text, Format::Json];

    /// The result in one of its [`FORMATS`](Self::FORMATS), with a final line break. Any other gives the text.
    fn render(&self, format: Format) -> String {
        if format == Format::Json { json(self) } else { self.write(format) }
    }

    /// The same in any format but JSON. This is what a result implements; call [`render`](Self::render).
    fn write(&self, format: Format) -> String;

    /// Whether all that was asked for is proved.
    fn status(&self) -> Status;

    /// Lines that go beside the result in any format: warnings, and what was written.
    fn notes(&self) -> Vec<String> {
        vec![]
    }
}

/// Indented JSON, with a final line break.
pub fn json(value: &(impl Serialize + ?Sized)) -> String {
    let text = serde_json::to_string_pretty(value).expect("our keys are strings") + "\n";
    // A CI runner would obey `##[`. It can stand only in a string, where this spells the same.
    if text.contains("##[") { text.replace("##[", r"##\u005b") } else { text }
}

/// "1 file", "2 files".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Render for FileVerdict {
    fn write(&self, _: Format) -> String {
        format!("{self}\n")
    }

    fn status(&self) -> Status {
        match self.verdict {
            Acceptance::Accepted => Status::Proved,
            Acceptance::Rejected => Status::NotProved,
            Acceptance::Unreadable => Status::Unusable,
        }
    }
}

impl Render for Verification {
    fn write(&self, _: Format) -> String {
        self.to_string()
    }

    fn status(&self) -> Status {
        self.files.iter().map(Render::status).max().unwrap_or(Status::Unusable)
    }
}

impl Table {
    /// In a format that has tables, and otherwise as text.
    pub fn write(&self, format: Format) -> String {
        match format {
            Format::Csv => self.csv(),
            Format::Markdown => self.markdown(),
            Format::Latex => self.latex(),
            Format::Html => html::tabulated(self) + "\n",
            _ => self.text(),
        }
    }

    fn csv(&self) -> String {
        let cell = |cell| match text::line(cell) {
            text if text.contains([',', '"']) => format!("\"{}\"", text.replace('"', "\"\"")),
            text => text,
        };
        let rows = [&self.header].into_iter().chain(&self.rows);
        rows.map(|row| row.iter().map(cell).collect::<Vec<_>>().join(",") + "\n").collect()
    }
}

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{Format, Render, Status};
}
