//! What `prove`, `reach` and `sweep` have found, with its renderings.

mod outcome;
mod table;

pub use outcome::Outcome;
pub use table::SweepTable;
pub(crate) use table::{in_words, runs, span};
