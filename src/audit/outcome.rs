//! The report of a whole audit. It serialises to the command's JSON.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::error::place;
use super::finding::{Finding, Verdict, Warning, path};
use super::manifest::Job;
use super::stated;
use super::table::{End, Reading, Table, Unread};
use crate::certificate::Rule;
use crate::prove::Options;

/// The findings of an [`Audit`](super::Audit). It has the command's formats through [`Render`](crate::Render).
#[derive(Clone, Debug, Serialize)]
pub struct AuditReport {
    passed: bool,
    pub(super) strict: bool,
    pub(super) counts: Counts,
    pub(super) warnings: Vec<Warning>,
    pub(super) tables: Vec<TableReport>,
    #[serde(skip)]
    pub(super) quiet: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct TableReport {
    #[serde(serialize_with = "path")]
    pub file: PathBuf,
    pub label: Option<String>,
    method: &'static str,
    points: usize,
    pairs: bool,
    cuts: bool,
    degree: usize,
    forbid: Vec<Rule>,
    /// What the entries were held against, in words.
    pub against: String,
    pub counts: Counts,
    pub readings: Vec<Reading>,
    pub blank_cells: usize,
    pub not_audited: Vec<Unread>,
    pub entries: Vec<Finding>,
    /// Whether an upper bound fails for want of a proof, where the pair program was not tried.
    #[serde(skip)]
    pub wants_pairs: bool,
}

impl TableReport {
    pub fn new(job: Job, certificates: Option<&Path>, table: Table, entries: Vec<Finding>) -> Self {
        let (Table { mut readings, mut unread, blanks, .. }, options) =
            (table, Options::from(job.settings.clone()));
        // What holds for each band or section is said once.
        let mut seen = HashSet::new();
        readings.retain(|reading| reading.is_used && seen.insert(reading.to_string()));
        let ignored = readings.extract_if(.., |reading| reading.key == "ignore");
        unread.extend(ignored.map(|reading| Unread {
            line: reading.line,
            what: format!("{}, taken to hold {}", reading.column, reading.holds),
        }));
        unread.sort_by_key(|unread| unread.line);
        let has_tried = if certificates.is_some() { stated::is_open } else { stated::may_strive };
        let is_short =
            |finding: &Finding| finding.fails && finding.lacks_proof() && finding.entry.end == End::Upper;
        Self {
            file: job.file,
            label: job.hints.label,
            method: options.chosen_method().name(),
            points: options.stated_points(),
            pairs: options.has_pairs(),
            cuts: options.has_cuts(),
            degree: options.stated_degree(),
            forbid: options.forbidden().into(),
            against: stated::basis(&job.settings, certificates),
            counts: Counts::of(&entries),
            readings,
            blank_cells: blanks,
            not_audited: unread,
            wants_pairs: !options.has_pairs() && !has_tried(&job.settings) && entries.iter().any(is_short),
            entries,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Counts {
    pub entries: usize,
    certified: usize,
    improvable: usize,
    unsupported: usize,
    r#false: usize,
    unproved: usize,
    pub exceptions: usize,
}

impl Counts {
    fn of<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Self {
        let mut counts = Self::default();
        for finding in findings {
            counts.entries += 1;
            counts.exceptions += usize::from(finding.exception.is_some());
            *counts.with(finding.verdict) += 1;
        }
        counts
    }

    pub fn with(&mut self, verdict: Verdict) -> &mut usize {
        match verdict {
            Verdict::Certified => &mut self.certified,
            Verdict::Improvable => &mut self.improvable,
            Verdict::Unsupported => &mut self.unsupported,
            Verdict::False => &mut self.r#false,
            Verdict::Unproved => &mut self.unproved,
        }
    }
}

impl AuditReport {
    pub(super) fn new(tables: Vec<TableReport>, warnings: Vec<Warning>, strict: bool) -> Self {
        let findings = || tables.iter().flat_map(|table| &table.entries);
        let passed = !findings().any(|finding| finding.fails)
            && !warnings.iter().any(|warning| warning.is_fatal(strict));
        Self { passed, strict, counts: Counts::of(findings()), warnings, tables, quiet: false }
    }

    /// Leaves the entries that pass out of the text and the Markdown.
    #[must_use]
    pub fn quiet(self, quiet: bool) -> Self {
        Self { quiet, ..self }
    }

    pub(crate) fn files(&self) -> impl Iterator<Item = &Path> {
        self.tables.iter().map(|table| table.file.as_path())
    }

    /// Whether every entry is proved or is a listed exception, and every supplied certificate was accepted.
    pub fn passed(&self) -> bool {
        self.passed
    }

    /// Each finding with its table's file, in the order of the tables.
    pub fn findings(&self) -> impl Iterator<Item = (&Path, &Finding)> {
        self.tables
            .iter()
            .flat_map(|table| table.entries.iter().map(|finding| (table.file.as_path(), finding)))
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
                .not_audited
                .iter()
                .map(|unread| format!("{}: {}", place(&table.file, Some(unread.line)), unread.what))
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
}
