//! Sets of lines.

use std::num::NonZeroUsize;
use std::time::Duration;

use equicert::{LineSet, MatrixKind, Problem, SetReader, Unproved};
use pyo3::prelude::*;

use crate::arguments::{Search, Subject, named, parse};
use crate::errors::{invalid, problem, unproved};
use crate::proof::{Input, Verified};
use crate::result::Rendered;
use crate::worker::interruptibly;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Reading {
    kind: Option<String>,
    angle: Option<String>,
    signs: Option<String>,
    tolerance: Option<f64>,
    dim: Option<NonZeroUsize>,
    pick: Option<String>,
}

impl Reading {
    fn reader(self) -> PyResult<SetReader> {
        let signs = |opposite| if opposite { "opposite" } else { "standard" };
        let mut reader = SetReader::new();
        reader.kind =
            self.kind.map(|name| named("kind", MatrixKind::ALL, MatrixKind::name, &name)).transpose()?;
        reader.angle = self.angle.as_deref().map(parse).transpose()?;
        reader.opposite_signs =
            self.signs.map(|name| named("signs", &[false, true], signs, &name)).transpose()?;
        (reader.tolerance, reader.coordinates, reader.pick) = (self.tolerance, self.dim, self.pick);
        Ok(reader)
    }
}

#[derive(IntoPyObject)]
pub struct Inspection {
    proof: Verified,
    reading: String,
    notes: Vec<String>,
    tight_frame: bool,
    base: Vec<usize>,
    base_is_largest: bool,
    pillars: Vec<Pillar>,
    upper_bounds: Vec<Verified>,
    unproved: Vec<String>,
    result: Rendered,
}

#[derive(IntoPyObject)]
struct Pillar {
    n: u64,
    ell: String,
    signs: String,
    members: Vec<usize>,
    bound: Option<u64>,
}

fn only(mut sets: impl ExactSizeIterator<Item = Result<LineSet, Problem>>) -> Result<LineSet, Problem> {
    let count = sets.len();
    let several = || Err(Problem::Unreadable(format!("there are {count} sets: choose one with `pick`")));
    (count == 1).then(|| sets.next()).flatten().unwrap_or_else(several)
}

#[pyfunction]
pub fn inspect(
    py: Python,
    input: Input,
    reading: Reading,
    seconds: f64,
    search: Search,
) -> PyResult<Inspection> {
    let reader = reading.reader()?;
    let time_limit = Duration::try_from_secs_f64(seconds).map_err(invalid)?;
    let found = interruptibly(py, move |cancel| {
        let prover = search.prover(cancel)?;
        let set = match &input {
            Input::Contents(bytes) => {
                reader.read_bytes(bytes).and_then(only).map_err(|fault| problem(None, fault))
            }
            Input::File(file) => {
                reader.read_file(file).and_then(only).map_err(|fault| problem(Some(file), fault))
            }
        };
        prover.inspect(set?, time_limit, |_| ()).map_err(unproved)
    })?;

    let result = Rendered::of(&found);
    let pillars = found.pillars.into_iter().enumerate().map(|(i, pillar)| Pillar {
        n: pillar.n,
        ell: pillar.ell.to_string(),
        signs: pillar.signs,
        members: pillar.lines,
        bound: found.pillar_bounds.as_ref().ok().map(|bounds| bounds[i]),
    });
    let mut unproved =
        Vec::from_iter(found.pillar_bounds.as_ref().err().map(|cause| format!("pillars: {cause}")));
    let mut upper_bounds = vec![];
    for (question, proof) in found.upper_bounds {
        match proof {
            Ok(proof) => upper_bounds.push(proof.into()),
            Err(cause) => unproved.push(format!("{question}: {cause}")),
        }
    }
    Ok(Inspection {
        proof: found.set.proof().clone().into(),
        reading: found.set.reading(),
        notes: found.set.notes().to_vec(),
        tight_frame: found.set.is_tight_frame(),
        base: found.base.lines,
        base_is_largest: found.base.is_largest,
        pillars: pillars.collect(),
        upper_bounds,
        unproved,
        result,
    })
}

#[pyfunction]
pub fn construct(py: Python, dimension: u64, subject: Subject) -> PyResult<Verified> {
    let question = subject.question(dimension)?;
    let none = || unproved(Unproved::Inapplicable(format!("no set is known for {question}")));
    interruptibly(py, move |_| Ok(equicert::construct(question)))?.map(Verified::from).ok_or_else(none)
}
