//! Ruling out strongly regular graphs, by the cheapest argument that does.

mod classical;
mod decision;
mod folder;
pub(crate) mod list;
mod parameters;
mod prover;
#[cfg(test)]
mod tests;

pub use decision::{Argument, Decision};
pub use parameters::ParameterSet;
pub(crate) use parameters::Spectrum;
pub use prover::GraphProver;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{Argument, Decision, GraphProver, ParameterSet, list::List as GraphList};
}
