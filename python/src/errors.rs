//! The library's errors as Python's exceptions.

use std::fmt::Display;
use std::io;
use std::path::Path;

use equicert::{AuditError, AuditErrorKind, Problem, ReadError, Unaccepted, Unproved, WriteError};
use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::{PyErr, import_exception};

import_exception!(equicert._errors, NotProved);
import_exception!(equicert._errors, Rejected);
import_exception!(equicert._errors, Unreadable);

pub fn invalid(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

pub fn unproved(cause: Unproved) -> PyErr {
    NotProved::new_err((cause.to_string(), cause.status()))
}

/// Keeps the kind, so that a missing file is a `FileNotFoundError`.
pub fn at_file(file: &Path, error: io::Error) -> PyErr {
    io::Error::new(error.kind(), placed(Some(file), error)).into()
}

pub fn unwritten(error: WriteError) -> PyErr {
    at_file(&error.path, error.cause)
}

pub fn unaccepted(file: Option<&Path>, fault: Unaccepted) -> PyErr {
    let message = placed(file, &fault);
    match (fault, file) {
        (Unaccepted::Check(rejection), _) => {
            let (step, rule) = rejection.step.map(|(step, rule)| (step, rule.name())).unzip();
            Rejected::new_err((message, step, rule))
        }
        (Unaccepted::Read(ReadError::Io(error)), Some(file)) if error.raw_os_error().is_some() => {
            at_file(file, error)
        }
        (fault, _) if fault.is_rejection() => Rejected::new_err(message),
        _ => Unreadable::new_err(message),
    }
}

pub fn problem(file: Option<&Path>, problem: Problem) -> PyErr {
    match problem {
        Problem::Rejected(_) => Rejected::new_err(placed(file, problem)),
        _ => Unreadable::new_err(placed(file, problem)),
    }
}

pub fn audit(error: AuditError) -> PyErr {
    match error.kind {
        AuditErrorKind::Output => PyOSError::new_err(error.to_string()),
        _ => Unreadable::new_err((error.to_string(), error.line)),
    }
}

fn placed(file: Option<&Path>, cause: impl Display) -> String {
    file.map_or_else(|| cause.to_string(), |file| format!("{}: {cause}", file.display()))
}
