//! A program for another solver, and that solver's dual back as a checked proof.

mod exported;
mod repair;
mod sparse;

pub use exported::Exported;
