//! Gives each entry of a table a verdict that rests on checked certificates.
//!
//! `judge` decides from a source of evidence: `solving` makes it, and `supplied` finds it in a folder.

mod choices;
mod error;
mod evidence;
mod exceptions;
mod judge;
mod manifest;
mod outcome;
mod progress;
mod settings;
mod solving;
mod supplied;
pub(crate) mod table;
#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::collections::hash_map::Entry as Slot;
use std::path::PathBuf;
use std::sync::Arc;

pub(crate) use error::place;
pub use error::{AuditError, AuditErrorKind};
use exceptions::Matches;
use manifest::{Job, Manifest};
pub use outcome::{AuditReport, Finding, Verdict};
pub(crate) use outcome::{TableReport, Warning, WarningKind};
use progress::Listener;
pub(crate) use progress::Progress;
pub(crate) use settings::Settings;
use solving::Solving;
use supplied::Supplied;

use crate::cancel::Cancel;
use crate::prove::{Options, Prover};
use table::{Budget, Hints, Remark, Table};

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{
        Audit, AuditError, AuditErrorKind, AuditReport, Finding, Verdict, table::End, table::Entry,
    };
}

/// An audit of one table, or of the tables that a manifest lists. `docs/audit.md` describes both.
///
/// ```
/// use equicert::{Audit, Method, Options, Verdict};
///
/// let folder = tempfile::tempdir()?;
/// let table = folder.path().join("bounds.csv");
/// std::fs::write(&table, "r,angle,bound\n61,1/5,279\n61,1/5,278\n")?;
///
/// let report = Audit::new(table).options(Options::new().method(Method::Sdp)).run()?;
/// let verdicts: Vec<_> = report.findings().map(|(_, finding)| finding.verdict).collect();
/// assert_eq!(verdicts, [Verdict::Certified, Verdict::Unsupported]);
/// assert!(!report.passed());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Audit {
    path: PathBuf,
    pub(crate) hints: Hints,
    pub(crate) settings: Settings,
    pub(crate) certificates: Option<PathBuf>,
    pub(crate) out: Option<PathBuf>,
    strict: bool,
    cancel: Cancel,
    pub(crate) listener: Listener,
}

impl Audit {
    /// A file that ends in `.toml` is a manifest, and any other is a table.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            hints: Hints::default(),
            settings: Settings::default(),
            certificates: None,
            out: None,
            strict: false,
            cancel: Cancel::new(),
            listener: Arc::new(|_| ()),
        }
    }

    /// What a proof may use. This replaces a manifest's method, points and degree, and adds to its forbidden rules.
    #[must_use]
    pub fn options(self, options: Options) -> Self {
        Self { settings: options.into(), ..self }
    }

    /// Counts only the certificates in this folder, and solves nothing.
    #[must_use]
    pub fn certificates(self, folder: impl Into<PathBuf>) -> Self {
        Self { certificates: Some(folder.into()), ..self }
    }

    /// Saves the certificates that the audit makes in this folder.
    #[must_use]
    pub fn save_evidence(self, folder: impl Into<PathBuf>) -> Self {
        Self { out: Some(folder.into()), ..self }
    }

    /// Also fails on an improvable entry and on a stale exception.
    #[must_use]
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Stops when `cancel` says so, with an error and no verdicts.
    #[must_use]
    pub fn cancelled_by(self, cancel: Cancel) -> Self {
        Self { cancel, ..self }
    }

    /// Reads every table, and then judges their entries in parallel.
    pub fn run(&self) -> Result<AuditReport, AuditError> {
        if self.has_manifest() && self.hints != Hints::default() {
            let cause =
                "the options for reading describe one table; with a manifest, put them under its [[table]]";
            return Err(AuditError::whole_file(&self.path, cause));
        }
        let manifest = if self.has_manifest() { Manifest::read(&self.path)? } else { self.lone_table() };
        let certificates = self.certificates.as_ref().or(manifest.certificates.as_ref());
        if certificates.is_some() && self.out.is_some() {
            let cause = "an audit of supplied certificates makes no evidence to save";
            return Err(AuditError::whole_file(&self.path, cause));
        }
        let mut budget = Budget::default();
        let tables =
            manifest.jobs.iter().map(|job| self.read(job, &mut budget)).collect::<Result<Vec<_>, _>>()?;
        (self.listener)(Progress::Read(tables.iter().map(|(table, ..)| table.entries.len()).sum()));

        let strict = self.strict || manifest.strict;
        let mut report = AuditReport { tables: vec![], warnings: vec![], strict };
        let supplied =
            certificates.map(|folder| Supplied::check(folder, &mut report.warnings)).transpose()?;
        let mut solvers = HashMap::new();
        for (job, (table, settings, matches)) in manifest.jobs.into_iter().zip(tables) {
            let mut findings = match (&supplied, solvers.entry(settings.options())) {
                (Some(supplied), _) => {
                    let source = supplied.within(&settings, self.prover(&settings)?);
                    judge::all(&table.entries, &source, &self.listener)
                }
                (None, Slot::Occupied(source)) => judge::all(&table.entries, source.get(), &self.listener),
                (None, Slot::Vacant(slot)) => {
                    let source = slot.insert(Solving::new(self.prover(&settings)?, self.out.clone()));
                    judge::all(&table.entries, source, &self.listener)
                }
            }?;
            if self.cancel.is_cancelled() {
                return Err(AuditError::whole_file(&job.file, "cancelled").of_kind(AuditErrorKind::Cancelled));
            }
            question_guesses(&table, &findings).map_err(|question| AuditError::new(&job.file, question))?;
            for stale in exceptions::apply(&job.exceptions, &matches, &mut findings, strict) {
                report.warnings.push(Warning::new(WarningKind::Stale, &self.path, stale));
            }
            report.tables.push(TableReport {
                file: job.file,
                label: job.hints.label,
                options: settings.options(),
                basis: settings.basis(certificates.map(PathBuf::as_path)),
                findings,
                readings: table.readings,
                blanks: table.blanks,
                passed_over: table.passed_over,
            });
        }
        Ok(report)
    }

    pub(crate) fn has_manifest(&self) -> bool {
        self.path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
    }

    fn lone_table(&self) -> Manifest {
        let job = Job { file: self.path.clone(), hints: self.hints.clone(), ..Job::default() };
        Manifest { jobs: vec![job], certificates: None, strict: false }
    }

    /// Finds every fault of the input, before any long solve.
    fn read(&self, job: &Job, budget: &mut Budget) -> Result<(Table, Settings, Matches), AuditError> {
        let settings = self.settings.clone().over(&job.settings);
        let prover = self.prover(&settings)?;
        let table =
            table::read(&job.file, &job.hints, budget).map_err(|fault| AuditError::new(&job.file, fault))?;
        for entry in &table.entries {
            let fault = |cause| AuditError::new(&job.file, Remark::at(entry.line, cause));
            prover.options().admit(entry.question).map_err(fault)?;
        }
        let matches = exceptions::find(&job.exceptions, &table.entries, budget);
        Ok((table, settings, matches.map_err(|fault| AuditError::new(&self.path, fault))?))
    }

    fn prover(&self, settings: &Settings) -> Result<Prover, AuditError> {
        let prover =
            Prover::new(settings.options()).map_err(|cause| AuditError::whole_file(&self.path, cause))?;
        let listener = self.listener.clone();
        Ok(prover
            .cancelled_by(self.cancel.clone())
            .on_progress(move |line| listener(Progress::Solving(line))))
    }
}

/// A number above a proved bound passes as an upper bound and is false as a lower one. So it may not rest on a guess.
fn question_guesses(table: &Table, findings: &[Finding]) -> Result<(), Remark> {
    for (entries, question) in &table.guesses {
        if let Some(finding) =
            findings[entries.clone()].iter().find(|finding| finding.verdict == Verdict::Improvable)
        {
            let (bound, number) = (finding.entry.bound, finding.entry.question);
            let cause = format!("{bound} would be false as a lower bound on {number}, and {question}");
            return Err(Remark::at(finding.entry.line, cause));
        }
    }
    Ok(())
}
