//! Any result of the library, with its renderings.

use std::collections::BTreeMap;

use equicert::{Render, Status};
use pyo3::prelude::*;

/// Plain values, so that it can be pickled. `equicert.Result` wraps it.
#[derive(IntoPyObject)]
pub struct Rendered {
    renderings: BTreeMap<&'static str, String>,
    passed: bool,
    notes: Vec<String>,
}

impl Rendered {
    pub fn of<R: Render>(result: &R) -> Self {
        let renderings = R::FORMATS.iter().map(|&format| (format.name(), result.render(format))).collect();
        Self { renderings, passed: result.status() == Status::Proved, notes: result.notes() }
    }
}
