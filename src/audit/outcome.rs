//! What an audit finds.

use std::fmt;
use std::path::{Path, PathBuf};

use super::error::place;
use crate::audit::table::{End, Entry, Reading, Remark};
use crate::prove::Options;

/// What is known about one entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Deserialize)]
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
        match self {
            Self::Certified => "certified",
            Self::Improvable => "improvable",
            Self::Unsupported => "unsupported",
            Self::False => "false",
            Self::Unproved => "unproved",
        }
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
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// What the table claims.
    pub entry: Entry,
    /// What is known about it.
    pub verdict: Verdict,
    /// The best bound that is proved at the entry's own end, upper or lower.
    pub reached: Option<u64>,
    /// The grounds for the verdict, in words.
    pub reason: String,
    /// The certificates behind the verdict, if they were supplied or saved.
    pub evidence: Vec<PathBuf>,
    /// The manifest's reason for accepting this verdict, if it lists the entry as an exception.
    pub exception: Option<String>,
}

/// The findings of an [`Audit`](super::Audit).
#[derive(Clone, Debug)]
pub struct AuditReport {
    pub(crate) tables: Vec<TableReport>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) strict: bool,
}

#[derive(Clone, Debug)]
pub struct TableReport {
    pub file: PathBuf,
    pub label: Option<String>,
    pub options: Options,
    /// What the entries were held against, in words.
    pub basis: String,
    pub findings: Vec<Finding>,
    pub readings: Vec<Reading>,
    pub blanks: usize,
    pub passed_over: Vec<Remark>,
}

/// A fault that belongs to no entry.
#[derive(Clone, Debug)]
pub struct Warning {
    pub kind: WarningKind,
    pub file: PathBuf,
    pub remark: Remark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WarningKind {
    Stale,
    Rejected,
    Unreadable,
}

impl Warning {
    pub fn new(kind: WarningKind, file: &Path, remark: Remark) -> Self {
        Self { kind, file: file.to_owned(), remark }
    }

    pub fn name(&self) -> &'static str {
        match self.kind {
            WarningKind::Stale => "stale exception",
            WarningKind::Rejected => "rejected certificate",
            WarningKind::Unreadable => "unreadable certificate",
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}: {}", place(&self.file, self.remark.line), self.name(), self.remark.text)
    }
}

impl AuditReport {
    /// Whether every entry is proved or is a listed exception, and every supplied certificate was accepted.
    pub fn passed(&self) -> bool {
        !self.findings().any(|(_, finding)| self.fails(finding))
            && !self.warnings.iter().any(|warning| self.is_fatal(warning))
    }

    /// Each finding with its table's file, in the order of the tables.
    pub fn findings(&self) -> impl Iterator<Item = (&Path, &Finding)> {
        self.tables
            .iter()
            .flat_map(|table| table.findings.iter().map(|finding| (table.file.as_path(), finding)))
    }

    /// A line for each column that was read, which says what it was taken for.
    pub fn readings(&self) -> impl Iterator<Item = String> {
        self.tables.iter().flat_map(|table| {
            table.readings.iter().map(|reading| format!("{}: {reading}", table.file.display()))
        })
    }

    /// A line for each thing in a table that was passed over, and has no verdict.
    pub fn not_audited(&self) -> impl Iterator<Item = String> {
        self.tables.iter().flat_map(|table| {
            table
                .passed_over
                .iter()
                .map(|remark| format!("{}: {}", place(&table.file, remark.line), remark.text))
        })
    }

    /// A line for each stale exception, and for each supplied certificate that was not accepted.
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.warnings.iter().map(ToString::to_string)
    }

    /// Whether this finding makes the audit fail.
    pub fn fails(&self, finding: &Finding) -> bool {
        finding.exception.is_none() && !finding.verdict.passes(self.strict)
    }

    /// Whether an upper bound fails for want of a proof, in a table that may not use the pair program.
    pub(crate) fn wants_pairs(&self) -> bool {
        let lacks_proof = |finding: &Finding| {
            self.fails(finding)
                && finding.entry.end == End::Upper
                && matches!(finding.verdict, Verdict::Unproved | Verdict::Unsupported)
        };
        self.tables.iter().any(|table| !table.options.pairs && table.findings.iter().any(lacks_proof))
    }

    pub(crate) fn is_fatal(&self, warning: &Warning) -> bool {
        self.strict || warning.kind != WarningKind::Stale
    }
}
