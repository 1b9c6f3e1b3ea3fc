//! Why an audit cannot run.

use std::fmt::{self, Display};
use std::path::{Path, PathBuf};

/// A table or a manifest that cannot be read, or evidence that cannot be saved.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub struct AuditError {
    /// The file at fault.
    pub file: PathBuf,
    /// The line at fault, counting from 1.
    pub line: Option<usize>,
    /// What is wrong there.
    pub cause: String,
    /// The kind of fault.
    pub kind: AuditErrorKind,
}

/// What kept an audit from its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AuditErrorKind {
    /// A table, a manifest or a setting is unreadable, wrong or ambiguous.
    Input,
    /// Evidence cannot be saved.
    Output,
    /// The work was stopped by a [`Cancel`](crate::Cancel).
    Cancelled,
}

impl AuditError {
    pub(super) fn new(file: &Path, line: Option<usize>, cause: impl Display) -> Self {
        Self { file: file.to_owned(), line, cause: cause.to_string(), kind: AuditErrorKind::Input }
    }

    pub(super) fn of_kind(self, kind: AuditErrorKind) -> Self {
        Self { kind, ..self }
    }

    pub(super) fn whole_file(file: &Path, cause: impl Display) -> Self {
        Self::new(file, None, cause)
    }
}

impl Display for AuditError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", place(&self.file, self.line), self.cause)
    }
}

/// `file:line`, as editors read it.
pub fn place(file: &Path, line: Option<usize>) -> String {
    format!("{}{}", file.display(), line.map(|line| format!(":{line}")).unwrap_or_default())
}
