//! Accepted certificates, and the ways to one.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use equicert::{
    Certificate, Checker, Claim, Explanation, Family, Kind, Markup, Question, ReadError, Unproved,
    find_certificates,
};
use pyo3::prelude::*;
use rayon::prelude::*;

use crate::arguments::{named, rules};
use crate::errors::{at_file, unaccepted, unproved};
use crate::worker::interruptibly;

const KINDS: [Kind; 4] = [Kind::UpperBound, Kind::LowerBound, Kind::Witness, Kind::NoGraph];

/// Python cannot make one.
#[pyclass(frozen, module = "equicert._native")]
pub struct Verified(Arc<equicert::Verified>);

impl From<equicert::Verified> for Verified {
    fn from(verified: equicert::Verified) -> Self {
        Self(Arc::new(verified))
    }
}

/// The question in symbols, its dimension, and its angle or its two products.
pub type Asked = (String, u64, Vec<String>);

pub fn asked(question: Question) -> Asked {
    let numbers = match question.family() {
        Family::Lines(angle) => vec![angle.to_string()],
        Family::TwoDistance(products) => vec![products.beta().to_string(), products.gamma().to_string()],
        _ => vec![],
    };
    (question.to_string(), question.dimension(), numbers)
}

#[derive(IntoPyObject)]
struct Facts {
    kind: &'static str,
    question: Asked,
    bound: u64,
    statement: String,
    rules: Vec<&'static str>,
    cited_theorems: Vec<String>,
}

#[derive(IntoPyObject)]
struct Step {
    number: usize,
    question: Asked,
    bound: u64,
    rule: &'static str,
    premises: Vec<usize>,
}

#[pymethods]
impl Verified {
    fn facts(&self) -> Facts {
        let certificate = self.0.certificate();
        let Claim { question, bound, .. } = certificate.claim();
        Facts {
            kind: certificate.kind().name(),
            question: asked(question),
            bound,
            statement: certificate.statement(),
            rules: self.0.rules().into_iter().map(|rule| rule.name()).collect(),
            cited_theorems: self.0.cited_theorems().iter().map(ToString::to_string).collect(),
        }
    }

    fn steps(&self) -> Vec<Step> {
        let step = |step: &equicert::Step| Step {
            number: step.number,
            question: asked(step.claim.question),
            bound: step.claim.bound,
            rule: step.rule().name(),
            premises: step.premises(),
        };
        self.0.certificate().steps().iter().map(step).collect()
    }

    fn to_json(&self, py: Python) -> String {
        py.detach(|| self.0.certificate().to_json())
    }

    fn save(&self, py: Python, file: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.certificate().write(&file)).map_err(|error| at_file(&file, error))
    }

    fn explain(&self, py: Python, format: String, matrices: bool) -> PyResult<String> {
        let verified = self.0.clone();
        interruptibly(py, move |_| render(Explanation::of((*verified).clone()), &format, matrices))
    }
}

fn render(explanation: Explanation, format: &str, matrices: bool) -> PyResult<String> {
    let markup = named("format", Markup::ALL, Markup::name, format)?;
    explanation.matrices(matrices).render(markup).map_err(|fault| unaccepted(None, fault.into()))
}

/// A file, or what one would hold.
#[derive(FromPyObject)]
pub enum Input {
    Contents(pyo3::pybacked::PyBackedBytes),
    File(PathBuf),
}

pub fn checker(forbid: &[String], kind: Option<&str>) -> PyResult<Checker> {
    let kind = kind.map(|name| named("kind", &KINDS, Kind::name, name)).transpose()?;
    Ok(kind.into_iter().fold(Checker::new().forbid(rules(forbid)?), Checker::only))
}

fn check(checker: &Checker, read: Result<Certificate, ReadError>, file: Option<&Path>) -> PyResult<Verified> {
    let certificate = read.map_err(|fault| unaccepted(file, fault.into()))?;
    Ok(checker.verify(certificate).map_err(|fault| unaccepted(file, fault.into()))?.into())
}

#[pyfunction]
pub fn verify(py: Python, input: Input, forbid: Vec<String>, kind: Option<&str>) -> PyResult<Verified> {
    let checker = checker(&forbid, kind)?;
    interruptibly(py, move |_| match &input {
        Input::Contents(bytes) => check(&checker, Certificate::from_bytes(bytes), None),
        Input::File(file) => check(&checker, Certificate::read(file), Some(file)),
    })
}

#[pyfunction]
pub fn verify_all(
    py: Python,
    paths: Vec<PathBuf>,
    forbid: Vec<String>,
    kind: Option<&str>,
) -> PyResult<Vec<(PathBuf, Verified)>> {
    let checker = checker(&forbid, kind)?;
    interruptibly(py, move |cancel| {
        let one = |(file, found): (PathBuf, io::Result<()>)| {
            if cancel.is_cancelled() {
                return Err(unproved(Unproved::Cancelled));
            }
            let read = found.map_err(ReadError::Io).and_then(|()| Certificate::read(&file));
            check(&checker, read, Some(&file)).map(|verified| (file, verified))
        };
        // In two steps, so that the error is that of the first faulty file.
        let verdicts: Vec<_> = find_certificates(&paths).into_par_iter().with_max_len(1).map(one).collect();
        verdicts.into_iter().collect()
    })
}

#[pyfunction]
pub fn explain(py: Python, file: PathBuf, format: String, matrices: bool) -> PyResult<String> {
    interruptibly(py, move |_| {
        let explanation = Explanation::of_file(&file, &Checker::new());
        render(explanation.map_err(|fault| unaccepted(Some(&file), fault))?, &format, matrices)
    })
}
