//! Audits of tables.

use std::path::{Path, PathBuf};

use equicert::{Audit, End, Family};
use pyo3::prelude::*;

use crate::arguments::{Search, Subject};
use crate::errors;
use crate::proof::{Asked, asked};
use crate::result::Rendered;
use crate::worker::interruptibly;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Request {
    table: PathBuf,
    label: Option<String>,
    columns: Vec<String>,
    upper: Vec<String>,
    lower: Vec<String>,
    ignore: Vec<String>,
    certificates: Option<PathBuf>,
    out: Option<PathBuf>,
    strict: bool,
}

#[derive(IntoPyObject)]
pub struct Report {
    passed: bool,
    findings: Vec<Finding>,
    readings: Vec<String>,
    not_audited: Vec<String>,
    warnings: Vec<String>,
    rendered: Rendered,
}

#[derive(IntoPyObject)]
struct Finding {
    file: PathBuf,
    line: usize,
    question: Asked,
    end: &'static str,
    bound: u64,
    verdict: &'static str,
    fails: bool,
    reached: Option<u64>,
    reason: String,
    evidence: Vec<PathBuf>,
    exception: Option<String>,
    published: Vec<String>,
}

#[pyfunction]
pub fn audit(py: Python, request: Request, subject: Subject, search: Search) -> PyResult<Report> {
    let audit = Audit::new(request.table).strict(request.strict).settings(search.settings()?);
    let family = Some(subject.family()?).filter(|&family| family != Family::AllLines);
    let audit = family.into_iter().fold(audit, Audit::family);
    let audit = request.label.into_iter().fold(audit, Audit::label);
    let audit = request.columns.into_iter().fold(audit, Audit::column);
    let audit = request.upper.into_iter().fold(audit, Audit::upper);
    let audit = request.lower.into_iter().fold(audit, Audit::lower);
    let audit = request.ignore.into_iter().fold(audit, Audit::ignore);
    let audit = request.certificates.into_iter().fold(audit, Audit::certificates);
    let audit = request.out.into_iter().fold(audit, Audit::save_evidence);
    let report = interruptibly(py, move |cancel| audit.cancelled_by(cancel).run().map_err(errors::audit))?;

    let finding = |(file, finding): (&Path, &equicert::Finding)| Finding {
        file: file.to_owned(),
        line: finding.entry.line,
        question: asked(finding.entry.question),
        end: if finding.entry.end == End::Upper { "upper" } else { "lower" },
        bound: finding.entry.bound,
        verdict: finding.verdict.name(),
        fails: report.fails(finding),
        reached: finding.reached,
        reason: finding.reason.clone(),
        evidence: finding.evidence.clone(),
        exception: finding.exception.clone(),
        published: finding.published.iter().map(ToString::to_string).collect(),
    };
    Ok(Report {
        passed: report.passed(),
        findings: report.findings().map(finding).collect(),
        readings: report.readings().collect(),
        not_audited: report.not_audited().collect(),
        warnings: report.warnings().collect(),
        rendered: Rendered::of(&report),
    })
}
