//! The report, and an audit that could not run, in each format.

mod github;
mod junit;
mod markdown;
mod text;
mod words;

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
