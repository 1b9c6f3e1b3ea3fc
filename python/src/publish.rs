//! Reports and bundles.

use std::path::PathBuf;

use equicert::{BundleError, Bundler, Progress, Render, ReportError, Reporter, Status};
use pyo3::prelude::*;

use crate::arguments::parse;
use crate::errors::{Rejected, Unreadable, invalid, unaccepted, unwritten};
use crate::proof::checker;
use crate::result::Rendered;
use crate::worker::interruptibly;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Request {
    out: Option<PathBuf>,
    figures: Option<PathBuf>,
    latex: Option<PathBuf>,
    angles: Vec<String>,
    dims: Option<(u64, u64)>,
}

#[derive(IntoPyObject)]
pub struct Report {
    rendered: Rendered,
    page: String,
    figures: Vec<(String, String)>,
    latex: Vec<(String, String)>,
}

#[pyfunction]
pub fn report(py: Python, paths: Vec<PathBuf>, forbid: Vec<String>, request: Request) -> PyResult<Report> {
    let angles = request.angles.iter().map(|angle| parse(angle)).collect::<PyResult<Vec<_>>>()?;
    let reporter = Reporter::new(paths).checker(checker(&forbid, None)?).angles(angles);
    let reporter =
        request.dims.map(|(first, last)| first..=last).into_iter().fold(reporter, Reporter::dimensions);
    let reporter = request.out.into_iter().fold(reporter, Reporter::page);
    let reporter = request.figures.into_iter().fold(reporter, Reporter::figures);
    let reporter = request.latex.into_iter().fold(reporter, Reporter::latex);
    interruptibly(py, move |cancel| {
        let report =
            reporter.progress(Progress::default().cancelled_by(cancel)).run().map_err(
                |fault| match fault {
                    ReportError::Write(error) => unwritten(error),
                    fault => invalid(fault),
                },
            )?;
        Ok(Report {
            rendered: Rendered::of(&report),
            page: report.page().map_err(|fault| unaccepted(None, fault.into()))?,
            figures: report.figures().map(|(name, svg)| (name.into(), svg.into())).collect(),
            latex: report.latex(),
        })
    })
}

#[pyfunction]
pub fn bundle(py: Python, paths: Vec<PathBuf>, forbid: Vec<String>, out: PathBuf) -> PyResult<Rendered> {
    let bundler = Bundler::new(paths).checker(checker(&forbid, None)?);
    interruptibly(py, move |cancel| {
        match bundler.progress(Progress::default().cancelled_by(cancel)).write(out) {
            Ok(bundle) => match bundle.status() {
                Status::Proved => Ok(Rendered::of(&bundle)),
                Status::NotProved => Err(Rejected::new_err(bundle.notes().join("\n"))),
                Status::Unusable => Err(Unreadable::new_err(bundle.notes().join("\n"))),
            },
            Err(BundleError::Write(error)) => Err(unwritten(error)),
            Err(fault) => Err(invalid(fault)),
        }
    })
}
