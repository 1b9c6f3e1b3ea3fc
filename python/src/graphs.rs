//! Strongly regular graphs.

use std::path::PathBuf;

use equicert::{GraphList, GraphListError, GraphProver, GraphSurvey, GraphVerdict, ParameterSet, Progress};
use pyo3::prelude::*;

use crate::arguments::parse;
use crate::errors::{Unreadable, invalid, unwritten};
use crate::proof::Verified;
use crate::result::Rendered;
use crate::worker::interruptibly;

#[derive(IntoPyObject)]
pub struct Decision {
    parameters: [u64; 4],
    ruled_out: bool,
    argument: &'static str,
    reason: String,
    proof: Option<Verified>,
    published: Option<&'static str>,
    text: String,
}

/// The points, the degree, and whether there may be cuts.
type Program = (Option<usize>, Option<usize>, bool);

fn prover((points, degree, cuts): Program) -> PyResult<GraphProver> {
    let prover =
        GraphProver::new(points.unwrap_or(GraphProver::POINTS), degree.unwrap_or(GraphProver::DEGREE));
    Ok(prover.map_err(invalid)?.cuts(cuts))
}

#[pyfunction]
pub fn srg(py: Python, parameters: &str, program: Program) -> PyResult<Decision> {
    let (set, prover): (ParameterSet, _) = (parse(parameters)?, prover(program)?);
    let verdict = GraphVerdict::new(set, interruptibly(py, move |_| Ok(prover.decide(set)))?);
    let (text, published) = (verdict.to_string(), verdict.published.map(|it| it.status.name()));
    let equicert::Decision { ruled_out, argument, reason, proof, .. } = verdict.decision;
    let (parameters, argument, proof) = (set.numbers(), argument.name(), proof.map(Verified::from));
    Ok(Decision { parameters, ruled_out, argument, reason, proof, published, text })
}

#[derive(FromPyObject)]
pub enum Sets {
    Given(Vec<String>),
    File(PathBuf),
}

#[pyfunction]
pub fn srg_list(
    py: Python,
    sets: Sets,
    program: Program,
    out: Option<PathBuf>,
    force: bool,
) -> PyResult<Rendered> {
    let survey = GraphSurvey::new(prover(program)?).folder(out, force);
    interruptibly(py, move |cancel| {
        let sets = match sets {
            Sets::Given(sets) => sets.iter().map(|set| parse(set)).collect::<PyResult<_>>()?,
            Sets::File(file) => {
                let unreadable = |error: GraphListError| {
                    Unreadable::new_err((format!("{}: {error}", file.display()), error.line))
                };
                GraphList::read(&file).map_err(unreadable)?.sets
            }
        };
        let verdicts = survey.progress(Progress::default().cancelled_by(cancel)).run(&sets);
        Ok(Rendered::of(&verdicts.map_err(unwritten)?))
    })
}
