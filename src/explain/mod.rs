//! A verified certificate as a theorem with its proof.
//!
//! `lemmas` states the rules in general, `steps` and its neighbours put in the numbers, and `render` writes
//! the resulting document in each format. Nothing here is trusted: it starts from a [`Verified`](crate::Verified).

mod data;
pub mod document;
mod explanation;
mod lemmas;
mod lower;
mod number;
mod pairs;
mod pillars;
mod program;
mod refutation;
pub mod render;
pub mod sources;
mod steps;
mod strongly_regular;
#[cfg(test)]
mod tests;
mod theorem;
mod verdict;
pub mod words;

pub use explanation::{Explanation, Markup};
pub use lemmas::Lemmas;
pub use number::several;
pub use theorem::{NOTATION, proof, theorem, title};
pub use verdict::{Acceptance, FileVerdict, Proves, Verification};

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{Acceptance, Explanation, FileVerdict, Markup, Proves, Verification};
}
