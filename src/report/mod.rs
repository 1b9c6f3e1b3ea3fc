//! Pictures and tables of what a set of verified certificates proves.
//!
//! `results` gathers the bounds. `figures` has `chart` and `map` draw them, and `runs` folds them for the tables.
//! `page` sets all that beside the proofs, and `latex` writes it for a paper.

mod canvas;
mod chart;
pub mod checked;
mod curves;
mod figures;
mod latex;
mod map;
mod outcome;
mod page;
mod range;
mod reporter;
mod results;
mod runs;
mod series;
mod steps;
mod tables;

pub use api::*;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::outcome::Report;
    pub use super::reporter::{ReportError, Reporter};
}
