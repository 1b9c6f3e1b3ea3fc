//! The report, and an audit that could not run, in each format.

mod github;
mod junit;
mod markdown;
mod text;
mod words;

use std::io::{self, BufWriter, Write};

use super::error::AuditError;
use super::finding::WarningKind;
use super::outcome::AuditReport;
use crate::render::{Format, Render, Status};

impl Render for AuditReport {
    const FORMATS: &[Format] = &[Format::Text, Format::Json, Format::Junit, Format::Markdown, Format::Github];

    fn write(&self, format: Format) -> String {
        match format {
            Format::Junit => junit::render(self),
            Format::Markdown => markdown::render(self),
            Format::Github => github::render(self),
            _ => text::render(self),
        }
    }

    fn status(&self) -> Status {
        let is_unreadable =
            self.warnings.iter().any(|warning| warning.kind == WarningKind::UnreadableCertificate);
        if is_unreadable { Status::Unusable } else { Status::proved_if(self.passed()) }
    }

    fn notes(&self) -> Vec<String> {
        let hint = "--pairs or --cuts, also as `pairs = true` or `cuts = true` in a manifest, may prove entries that are left unproved";
        Vec::from_iter(self.tables.iter().any(|table| table.wants_pairs).then(|| hint.into()))
    }
}

impl AuditReport {
    /// Hands what [`render`](Render::render) gives to `sink`. JSON comes in pieces: a million entries take 400 MB.
    pub(crate) fn stream(&self, format: Format, sink: impl FnMut(&str) -> io::Result<()>) -> io::Result<()> {
        let mut pieces = Pieces(sink);
        if format != Format::Json {
            return pieces.0(&self.render(format));
        }
        // The buffer ends a piece only between two writes, and so never within a word.
        let mut buffer = BufWriter::with_capacity(1 << 16, &mut pieces);
        serde_json::to_writer_pretty(&mut buffer, self)?;
        writeln!(buffer).and_then(|()| buffer.flush())
    }
}

struct Pieces<F>(F);

impl<F: FnMut(&str) -> io::Result<()>> Write for Pieces<F> {
    fn write(&mut self, json: &[u8]) -> io::Result<usize> {
        // A CI runner would obey `##[`.
        self.0(&String::from_utf8_lossy(json).replace("##[", r"##\u005b")).map(|()| json.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl AuditError {
    /// The error as a report, in the formats that CI reads in place of the log: JUnit and GitHub's annotations.
    pub fn render(&self, format: Format) -> Option<String> {
        match format {
            Format::Junit => Some(junit::error(self)),
            Format::Github => Some(github::error(self)),
            _ => None,
        }
    }
}
