//! Ruling out strongly regular graphs, by the cheapest argument that does.

mod classical;
mod decision;
mod embedding;
mod list;
mod parameters;
mod prover;
mod survey;
#[cfg(test)]
mod tests;
mod verdicts;

pub use api::*;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::decision::{Argument, Decision};
    pub use super::embedding::Parameters;
    pub use super::list::{GraphList, GraphListError};
    pub use super::parameters::ParameterSet;
    pub use super::prover::GraphProver;
    pub use super::survey::GraphSurvey;
    pub use super::verdicts::{GraphVerdict, GraphVerdicts};
}
