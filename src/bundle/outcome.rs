//! What came of bundling, and how it is shown.

use serde::Serialize;

use crate::files::escape;
use crate::render::{Format, Render, Status, counted};
use crate::report::checked::Tally;

/// The verdicts, and what was written.
#[derive(Clone, Debug, Serialize)]
#[must_use = "nothing is written unless every certificate is accepted"]
pub struct Bundle {
    #[serde(flatten)]
    pub(super) tally: Tally,
    pub(super) written: Option<String>,
    pub(super) files: Vec<String>,
}

impl Bundle {
    /// Whether every certificate was accepted, and so the bundle exists.
    pub fn is_written(&self) -> bool {
        self.written.is_some()
    }

    /// The paths of its files, within it and with `/`.
    pub fn files(&self) -> &[String] {
        &self.files
    }
}

impl Render for Bundle {
    fn write(&self, _: Format) -> String {
        let wrote =
            |out| format!("wrote {}, with {}\n", escape::terminal(out), counted(self.files.len(), "file"));
        self.tally.line() + &self.written.as_deref().map(wrote).unwrap_or_default()
    }

    fn status(&self) -> Status {
        self.tally.status()
    }

    fn notes(&self) -> Vec<String> {
        let refusal = "nothing is written, since a bundle holds only accepted certificates";
        self.tally.complaints().into_iter().chain((!self.is_written()).then(|| refusal.into())).collect()
    }
}
