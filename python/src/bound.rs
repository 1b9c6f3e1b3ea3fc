//! Both ends for a question.

use std::path::PathBuf;

use equicert::{Bounder, Bounds, Effort, Progress};
use pyo3::prelude::*;

use crate::arguments::{Subject, named, rules};
use crate::errors::unwritten;
use crate::proof::{Asked, Verified, asked};
use crate::result::Rendered;
use crate::worker::until_interrupted;

#[derive(IntoPyObject)]
pub struct Answer {
    rendered: Rendered,
    question: Asked,
    set: Option<Verified>,
    proof: Option<Verified>,
}

impl From<Bounds> for Answer {
    fn from(bounds: Bounds) -> Self {
        let (rendered, question) = (Rendered::of(&bounds), asked(bounds.question));
        Self {
            rendered,
            question,
            set: bounds.set.map(Verified::from),
            proof: bounds.proof.ok().map(Verified::from),
        }
    }
}

/// The table, its chart and its rows.
#[pyfunction]
pub fn bound(
    py: Python,
    dimensions: Vec<u64>,
    subject: Subject,
    effort: &str,
    forbid: Vec<String>,
    out: Option<PathBuf>,
) -> PyResult<(Rendered, String, Vec<Answer>)> {
    let questions: Vec<_> = dimensions.iter().map(|&r| subject.question(r)).collect::<PyResult<_>>()?;
    let bounder = Bounder::new(named("effort", Effort::ALL, Effort::name, effort)?).forbid(rules(&forbid)?);
    until_interrupted(py, move |cancel| {
        let bounder = bounder.progress(Progress::default().cancelled_by(cancel));
        let table = bounder.table(&questions, out.as_deref()).map_err(unwritten)?;
        Ok((Rendered::of(&table), table.chart(), table.rows.into_iter().map(Answer::from).collect()))
    })
}
