//! Programs for other solvers in SDPA's sparse format, and their solutions back as exact duals.

mod export;
mod exported;
mod import;
mod repair;
mod solution;

pub use export::export;
pub use import::{ImportError, import};

/// What the crate exports from here.
pub(crate) mod api {}
