//! The library's call: certificates in, and a page, figures and tables out.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use super::checked::check;
use super::figures::figures;
use super::outcome::Report;
use super::results::Results;
use crate::certificate::{Angle, Family};
use crate::check::{Checker, Rejection};
use crate::files::{WriteError, find_certificates, is_same_file, save};
use crate::progress::Progress;

/// Checks certificates, and makes a [`Report`] of those that are accepted.
///
/// ```
/// use equicert::{Family, Options, Prover, Question, Reporter};
///
/// let folder = tempfile::tempdir()?;
/// let proof = Prover::new(Options::new())?.prove(Question::new(23, Family::Lines("1/5".parse()?))?)?;
/// proof.certificate().write(folder.path().join("bound.json"))?;
///
/// let report = Reporter::new([folder.path()]).run()?;
/// assert!(report.page()?.contains("276"));
/// assert_eq!(report.figures().next().unwrap().0, "angle-1_5");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Reporter {
    paths: Vec<PathBuf>,
    checker: Checker,
    dimensions: Option<RangeInclusive<u64>>,
    angles: Vec<Angle>,
    page: Option<PathBuf>,
    figures: Option<PathBuf>,
    latex: Option<PathBuf>,
    progress: Progress,
}

/// Why there is no report.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReportError {
    /// The page was to go to this file, which is one of the certificates.
    #[error("{}: the web page would overwrite the certificate", .0.display())]
    PageIsInput(PathBuf),
    /// The page was to go to this file, which is named like a certificate.
    #[error("{}: the web page is no JSON, and must not replace a certificate", .0.display())]
    PageIsJson(PathBuf),
    /// A file could not be written.
    #[error(transparent)]
    Write(#[from] WriteError),
    /// A proof could not be written out. That is a fault of this crate.
    #[error(transparent)]
    Explain(#[from] Rejection),
    /// The work was stopped, and nothing is written.
    #[error("cancelled")]
    Cancelled,
}

impl Reporter {
    /// For these certificates, and the `.json` files under these folders.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { paths: paths.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    /// Accepts only what this checker does.
    pub fn checker(self, checker: Checker) -> Self {
        Self { checker, ..self }
    }

    /// Keeps the tables and the figures to these dimensions. A bound from above them still counts.
    pub fn dimensions(self, dimensions: RangeInclusive<u64>) -> Self {
        Self { dimensions: Some(dimensions), ..self }
    }

    /// The angles that get a figure. Without any: 1/5, 1/7, and each that a certificate's upper bound is about.
    pub fn angles(self, angles: impl IntoIterator<Item = Angle>) -> Self {
        Self { angles: angles.into_iter().collect(), ..self }
    }

    /// Writes the web page to this file.
    pub fn page(self, file: impl Into<PathBuf>) -> Self {
        Self { page: Some(file.into()), ..self }
    }

    /// Writes each figure as an SVG file in this folder.
    pub fn figures(self, folder: impl Into<PathBuf>) -> Self {
        Self { figures: Some(folder.into()), ..self }
    }

    /// Writes each figure for pgfplots, and each table for LaTeX, in this folder.
    pub fn latex(self, folder: impl Into<PathBuf>) -> Self {
        Self { latex: Some(folder.into()), ..self }
    }

    /// Tells how many files are checked, and stops when it is cancelled.
    pub fn progress(self, progress: Progress) -> Self {
        Self { progress, ..self }
    }

    /// A file that is not accepted is left out, and the report names it. If none is accepted, nothing is written.
    pub fn run(self) -> Result<Report, ReportError> {
        if let Some(page) = &self.page {
            if page.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
                return Err(ReportError::PageIsJson(page.clone()));
            }
            if find_certificates(&self.paths).iter().any(|(path, _)| is_same_file(path, page)) {
                return Err(ReportError::PageIsInput(page.clone()));
            }
        }
        let (entries, tally) = check(&self.paths, &self.checker, &self.progress);
        if self.progress.is_cancelled() {
            return Err(ReportError::Cancelled);
        }
        let results = Results::new(entries, self.dimensions);
        let (figures, mut missing) = (figures(&results, &self.angles), self.angles);
        missing.retain(|&angle| results.span(Family::Lines(angle)).is_none());
        let wants_figures = self.figures.is_some() || self.latex.is_some();
        let mut report = Report { results, figures, tally, missing, wants_figures, written: vec![] };

        let mut files = vec![];
        if let Some(file) = self.page.filter(|_| report.tally.accepted > 0) {
            files.push((file, report.page()?));
        }
        if let Some(folder) = self.figures {
            files
                .extend(report.figures().map(|(name, svg)| (folder.join(format!("{name}.svg")), svg.into())));
        }
        if let Some(folder) = self.latex {
            files.extend(report.latex().into_iter().map(|(name, tex)| (folder.join(name + ".tex"), tex)));
        }
        for (file, contents) in files {
            save(&file, contents)?;
            report.written.push(file);
        }
        Ok(report)
    }
}
