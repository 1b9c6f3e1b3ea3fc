//! Pictures and tables of what a set of verified certificates proves.
//!
//! `results` gathers the bounds. `figures` has `chart` and `map` draw them, and `runs` folds them for the tables.
//! `page` sets all that beside the proofs, and `latex` writes it for a paper.

mod canvas;
mod chart;
mod curves;
mod figures;
mod latex;
mod map;
mod page;
mod range;
mod results;
mod runs;
mod series;
mod steps;
mod tables;

pub use figures::{Figure, figures};
pub use latex::latex;
pub use page::page;
pub use results::Results;

/// What the crate exports from here.
pub(crate) mod api {}
