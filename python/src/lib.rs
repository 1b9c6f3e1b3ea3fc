//! The native part of the Python package. It turns plain values into calls of the library, and results into dictionaries.
//!
//! `equicert/_native.pyi` has the types, and the package's own modules have the interface that users see.

mod arguments;
mod audit;
mod bound;
mod errors;
mod exchange;
mod graphs;
mod inspect;
mod proof;
mod prove;
mod publish;
mod result;
mod worker;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        audit::audit,
        bound::bound,
        exchange::{export, import_solution},
        graphs::{srg, srg_list},
        inspect::{construct, inspect},
        proof::{Verified, explain, verify, verify_all},
        prove::{prove, reach, sweep},
        publish::{bundle, report},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn command(py: Python, arguments: Vec<OsString>) -> u8 {
        py.detach(|| equicert::cli::main_with(arguments))
    }
}
