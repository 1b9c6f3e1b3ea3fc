//! An audit from its files to its report.

use std::collections::HashMap;
use std::collections::hash_map::Entry as Slot;
use std::path::{Path, PathBuf};

use super::error::{AuditError, AuditErrorKind};
use super::evidence::Source;
use super::exceptions::{self, Matches};
use super::finding::{Finding, Warning, WarningKind};
use super::manifest::{Job, Manifest};
use super::outcome::{AuditReport, TableReport};
use super::solving::Solving;
use super::supplied::Supplied;
use super::table::{self, Hints, Table};
use super::{judge, questions, stated};
use crate::progress::Progress;
use crate::prove::{Prover, Settings};
use crate::read::Budget;

/// An audit of tables, or of those that a manifest lists. `docs/audit.md` describes both.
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
    /// There is at least one.
    pub(super) paths: Vec<PathBuf>,
    pub(crate) hints: Hints,
    pub(super) settings: Settings,
    pub(super) certificates: Option<PathBuf>,
    pub(super) out: Option<PathBuf>,
    pub(super) strict: bool,
    pub(super) progress: Progress,
}

/// A call that asks for two things that do not go together.
#[derive(Debug, thiserror::Error)]
pub enum WrongCall {
    #[error(
        "--label, --column, --angle and the other options for reading describe one table; with a manifest, put them under its [[table]]"
    )]
    HintsForManifest,
    #[error("a manifest is audited alone; list the other tables in it")]
    ManifestAmongTables,
    #[error("an audit of supplied certificates makes no evidence to save")]
    NothingToSave,
}

/// A table that is read, with what its entries are held against.
pub struct Prepared {
    pub job: Job,
    pub table: Table,
    matches: Matches,
}

impl Audit {
    /// A file that ends in `.toml` is a manifest, and any other is a table.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            paths: vec![path.into()],
            hints: Hints::default(),
            settings: Settings::default(),
            certificates: None,
            out: None,
            strict: false,
            progress: Progress::default(),
        }
    }

    /// Reads every table, and then judges their entries in parallel.
    pub fn run(&self) -> Result<AuditReport, AuditError> {
        let Manifest { jobs, certificates, strict } = self.manifest()?;
        let (certificates, strict) = (self.certificates.clone().or(certificates), self.strict || strict);
        if certificates.is_some() && self.out.is_some() {
            return Err(AuditError::whole_file(&self.paths[0], WrongCall::NothingToSave));
        }
        let prepared = self.prepare(jobs)?;
        let (mut tables, mut warnings, mut solvers) = (vec![], vec![], HashMap::new());
        let supplied =
            certificates.as_ref().map(|folder| Supplied::check(folder, &mut warnings)).transpose()?;
        self.progress.total(prepared.iter().map(|prepared| prepared.table.entries.len()).sum());
        for prepared in prepared {
            let settings = &prepared.job.settings;
            let source: &dyn Source = match (&supplied, solvers.entry(settings.clone())) {
                (Some(supplied), _) => &supplied.within(settings, self.prover(settings)?),
                (None, Slot::Occupied(slot)) => slot.into_mut(),
                (None, Slot::Vacant(slot)) => slot.insert(Solving::new(
                    self.prover(settings)?,
                    stated::may_strive(settings),
                    self.out.clone(),
                )),
            };
            let findings = self.judge(&prepared, source, strict, &mut warnings)?;
            tables.push(TableReport::new(prepared.job, certificates.as_deref(), prepared.table, findings));
        }
        Ok(AuditReport::new(tables, warnings, strict))
    }

    /// The one that is named, or one that lists the named tables.
    pub(super) fn manifest(&self) -> Result<Manifest, AuditError> {
        let job = |file: &PathBuf| Job { file: file.clone(), hints: self.hints.clone(), ..Job::default() };
        match self.paths.iter().find(|path| is_manifest(path)) {
            None => {
                Ok(Manifest { jobs: self.paths.iter().map(job).collect(), certificates: None, strict: false })
            }
            Some(path) if self.paths.len() > 1 => {
                Err(AuditError::whole_file(path, WrongCall::ManifestAmongTables))
            }
            Some(path) if self.hints != Hints::default() => {
                Err(AuditError::whole_file(path, WrongCall::HintsForManifest))
            }
            Some(path) => Manifest::read(path),
        }
    }

    /// Finds every fault of the input, before any long solve.
    pub(super) fn prepare(&self, jobs: Vec<Job>) -> Result<Vec<Prepared>, AuditError> {
        let mut budget = Budget::default();
        let prepare = |job: Job| {
            let job = Job { settings: self.settings.clone().over(&job.settings), ..job };
            let prover = self.prover(&job.settings)?;
            let table = table::read(&job.file, &job.hints, &mut budget)
                .map_err(|fault| AuditError::new(&job.file, fault.line, fault.cause))?;
            for entry in &table.entries {
                prover
                    .admit(entry.question)
                    .map_err(|cause| AuditError::new(&job.file, Some(entry.line), cause))?;
            }
            let matches = exceptions::find(&job.exceptions, &table.entries, &mut budget)
                .map_err(|error| AuditError::whole_file(&self.paths[0], error.cause))?;
            Ok(Prepared { job, table, matches })
        };
        jobs.into_iter().map(prepare).collect()
    }

    pub(super) fn judge(
        &self,
        prepared: &Prepared,
        source: &dyn Source,
        strict: bool,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<Finding>, AuditError> {
        let Prepared { job, table, matches } = prepared;
        let mut findings = judge::all(&table.entries, source, &self.progress)?;
        let ask = |findings: &[Finding], is_final| {
            self.go_on(&job.file)?;
            let question = questions::first(table, findings, is_final);
            question.map_or(Ok(()), |question| {
                Err(AuditError::new(&job.file, Some(question.entry.line), question))
            })
        };
        for (line, stale) in exceptions::apply(&job.exceptions, matches, &mut findings, strict) {
            warnings.push(Warning::new(WarningKind::StaleException, &self.paths[0], Some(line), stale));
        }
        if stated::is_open(&job.settings) {
            ask(&findings, false)?;
            judge::again(&mut findings, source)?;
        }
        ask(&findings, true)?;
        findings.iter_mut().for_each(|finding| finding.conclude(strict));
        Ok(findings)
    }

    pub(super) fn go_on(&self, file: &Path) -> Result<(), AuditError> {
        match self.progress.is_cancelled() {
            true => Err(AuditError::whole_file(file, "cancelled").of_kind(AuditErrorKind::Cancelled)),
            false => Ok(()),
        }
    }

    pub(super) fn prover(&self, settings: &Settings) -> Result<Prover, AuditError> {
        let prover = Prover::new(settings.clone().into());
        Ok(prover
            .map_err(|cause| AuditError::whole_file(&self.paths[0], cause))?
            .progress(self.progress.clone()))
    }
}

pub fn is_manifest(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}
