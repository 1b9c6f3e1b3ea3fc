//! What an audit finds about one entry, or about no entry.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize, Serializer};

use super::error::place;
use super::table::Entry;
use crate::published::PublishedBound;

/// What is known about one entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// Exactly this bound is proved.
    Certified,
    /// A stronger bound is proved.
    Improvable,
    /// The stated method cannot give this upper bound. It may still be true.
    Unsupported,
    /// A verified set is larger than this upper bound, or a proved upper bound is below this lower one.
    False,
    /// None of the others.
    Unproved,
}

impl Verdict {
    pub(crate) const ALL: [Verdict; 5] =
        [Self::Certified, Self::Improvable, Self::Unsupported, Self::False, Self::Unproved];

    /// The name that reports and manifests use.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn passes(self, strict: bool) -> bool {
        self == Self::Certified || (self == Self::Improvable && !strict)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

/// An entry with its verdict.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// What the table claims.
    #[serde(flatten)]
    pub entry: Entry,
    /// What is known about it.
    pub verdict: Verdict,
    pub(super) fails: bool,
    /// The best bound that is proved at the entry's own end, upper or lower.
    pub reached: Option<u64>,
    /// The grounds for the verdict, in words.
    pub reason: String,
    /// The certificates behind the verdict, if they were supplied or saved.
    #[serde(serialize_with = "paths")]
    pub evidence: Vec<PathBuf>,
    /// The manifest's reason for accepting this verdict, if it lists the entry as an exception.
    pub exception: Option<String>,
    /// What others have published, if the entry is unproved or unsupported. It has no part in the verdict.
    pub published: Vec<PublishedBound>,
}

impl Finding {
    pub(super) fn lacks_proof(&self) -> bool {
        matches!(self.verdict, Verdict::Unproved | Verdict::Unsupported)
    }

    /// Adds what follows from the final verdict.
    pub(super) fn conclude(&mut self, strict: bool) {
        self.fails = self.exception.is_none() && !self.verdict.passes(strict);
        if self.lacks_proof() {
            self.published = PublishedBound::about(self.entry.question);
        }
    }
}

/// A fault that belongs to no entry.
#[derive(Clone, Debug, Serialize)]
pub struct Warning {
    pub kind: WarningKind,
    #[serde(serialize_with = "path")]
    pub file: PathBuf,
    pub line: Option<usize>,
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum WarningKind {
    StaleException,
    RejectedCertificate,
    UnreadableCertificate,
}

impl WarningKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::StaleException => "stale exception",
            Self::RejectedCertificate => "rejected certificate",
            Self::UnreadableCertificate => "unreadable certificate",
        }
    }
}

impl Warning {
    pub fn new(kind: WarningKind, file: &Path, line: Option<usize>, reason: String) -> Self {
        Self { kind, file: file.to_owned(), line, reason }
    }

    pub fn is_fatal(&self, strict: bool) -> bool {
        strict || self.kind != WarningKind::StaleException
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}: {}", place(&self.file, self.line), self.kind.name(), self.reason)
    }
}

/// A name that is not UTF-8 is written as it is shown.
pub fn path<S: Serializer>(path: &Path, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&path.display())
}

fn paths<S: Serializer>(paths: &[PathBuf], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(paths.iter().map(|path| path.display().to_string()))
}
