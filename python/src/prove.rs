//! Upper bounds.

use std::path::PathBuf;

use equicert::{Outcome, SweepError, Swept, largest_known};
use pyo3::prelude::*;

use crate::arguments::{Search, Subject};
use crate::errors::{at_file, invalid, unproved};
use crate::proof::{Asked, Verified, asked};
use crate::result::Rendered;
use crate::worker::interruptibly;

#[pyfunction]
pub fn prove(py: Python, dimension: u64, subject: Subject, search: Search) -> PyResult<Verified> {
    interruptibly(py, move |cancel| {
        let (question, prover) = (subject.question(dimension)?, search.prover(cancel)?);
        prover.admit(question).map_err(invalid)?;
        prover.prove(question).map(Verified::from).map_err(unproved)
    })
}

#[pyfunction]
pub fn reach(
    py: Python,
    bound: u64,
    start: Option<u64>,
    subject: Subject,
    search: Search,
) -> PyResult<Verified> {
    interruptibly(py, move |cancel| {
        let reach = search.prover(cancel)?.reach(subject.family()?, bound, start).map_err(invalid)?;
        Outcome::of_reach(bound, reach).proof.map(Verified::from).map_err(unproved)
    })
}

#[derive(IntoPyObject)]
pub struct Row {
    question: Asked,
    bound: Option<u64>,
    rule: Option<&'static str>,
    deciding_angle: Option<String>,
    lower_bound: Option<u64>,
    reason: Option<String>,
    file: Option<PathBuf>,
    proof: Option<Verified>,
}

impl From<Swept> for Row {
    fn from(Swept { summary, file, proof, .. }: Swept) -> Self {
        let (question, bound) = (summary.overall.question, summary.overall.bound.as_ref());
        let (angle, rule) = summary.deciding_angle().unzip();
        Self {
            question: asked(question),
            bound: bound.ok().map(|bound| bound.value),
            rule: bound.ok().map(|bound| rule.unwrap_or(bound.rule).name()),
            deciding_angle: angle.map(|angle| angle.to_string()),
            lower_bound: largest_known(question),
            reason: bound.err().map(ToString::to_string),
            file,
            proof: proof.map(Verified::from),
        }
    }
}

#[pyfunction]
pub fn sweep(
    py: Python,
    dimensions: Vec<u64>,
    subject: Subject,
    search: Search,
    out: Option<PathBuf>,
    force: bool,
) -> PyResult<(Rendered, Vec<Row>)> {
    interruptibly(py, move |cancel| {
        let prover = search.prover(cancel)?;
        let questions: Vec<_> = dimensions.iter().map(|&r| subject.question(r)).collect::<PyResult<_>>()?;
        questions.iter().max().map(|&last| prover.admit(last)).transpose().map_err(invalid)?;
        let sweep =
            out.into_iter().fold(prover.sweep(questions).force(force), |sweep, out| sweep.folder(out));
        match sweep.table() {
            Ok(table) => Ok((Rendered::of(&table), table.swept.into_iter().map(Row::from).collect())),
            Err(SweepError::Write(file, error)) => Err(at_file(&file, error)),
            Err(other) => Err(invalid(other)),
        }
    })
}
