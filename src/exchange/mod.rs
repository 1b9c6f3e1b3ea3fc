//! Programs for other solvers in SDPA's sparse format, and their solutions back as exact duals.

mod program;
mod results;
mod solution;

pub use api::*;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::program::{ExchangeError, ExternalProgram};
    pub use super::results::{Export, Import, NotImported};
    pub use super::solution::{Shortfall, UnreadableSolution};
}
