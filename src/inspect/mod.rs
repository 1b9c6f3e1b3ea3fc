//! A user's set of lines: read, checked, decomposed into pillars, and put beside the upper bounds.
//!
//! `reader` makes patterns of signs of a file, `realise` has the checker accept each as a set, and `inspection` finds
//! its base and pillars. `findings` and `report` show the results.

mod base;
mod certificate;
mod findings;
mod graph6;
mod inspection;
mod matrix;
mod neighbours;
mod options;
mod pattern;
mod pillars;
mod problem;
mod reader;
mod realise;
mod report;
mod set;
mod spectrum;
#[cfg(test)]
mod tests;

pub use api::*;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::base::Base;
    pub use super::inspection::{Inspection, Stage};
    pub use super::options::{MatrixKind, SetReader};
    pub use super::pillars::Pillar;
    pub use super::problem::Problem;
    pub use super::report::{InspectError, SetReport};
    pub use super::set::LineSet;
}
