//! Programs for other solvers, and their solutions.

use std::path::PathBuf;

use equicert::{ExchangeError, ExternalProgram, Options};
use pyo3::prelude::*;

use crate::arguments::{Search, Subject};
use crate::errors::{NotProved, Unreadable, at_file, invalid, unwritten};
use crate::proof::Verified;
use crate::result::Rendered;
use crate::worker::interruptibly;

fn program(dimension: u64, subject: &Subject, search: &Search) -> PyResult<ExternalProgram> {
    ExternalProgram::new(subject.question(dimension)?, &Options::from(search.settings()?)).map_err(invalid)
}

#[pyfunction]
pub fn export(
    py: Python,
    dimension: u64,
    subject: Subject,
    search: Search,
    out: Option<PathBuf>,
) -> PyResult<(Rendered, String)> {
    interruptibly(py, move |_| {
        let export = program(dimension, &subject, &search)?.export();
        let export = out.into_iter().try_fold(export, |export, out| export.save(out)).map_err(unwritten)?;
        Ok((Rendered::of(&export), export.text().into()))
    })
}

/// The proof, and a warning if there is one.
#[pyfunction]
pub fn import_solution(
    py: Python,
    solution: PathBuf,
    dimension: u64,
    subject: Subject,
    search: Search,
) -> PyResult<(Verified, Option<String>)> {
    interruptibly(py, move |_| {
        let import =
            program(dimension, &subject, &search)?.import_file(solution).map_err(|fault| match fault {
                ExchangeError::File(file, error) if error.raw_os_error().is_some() => at_file(&file, error),
                fault => Unreadable::new_err(fault.to_string()),
            })?;
        let proof =
            import.proof().map_err(|cause| NotProved::new_err((cause.to_string(), cause.status())))?;
        Ok((proof.clone().into(), import.warning().map(Into::into)))
    })
}
