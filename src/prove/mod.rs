//! Chooses rules, prunes, caches and sweeps. It hands out only what the checker has accepted.

mod anchors;
pub(crate) mod candidate;
mod compare;
mod deciding;
mod derivation;
mod effort;
mod estimate;
pub(crate) mod folder;
mod method;
mod options;
pub(crate) mod outline;
mod plateau;
mod programs;
mod prover;
mod reach;
mod refute;
pub(crate) mod results;
pub(crate) mod rows;
mod search;
mod settings;
mod sizes;
mod strongly_regular;
pub(crate) mod sweep;
mod unproved;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::compare::Competitor;
    pub use super::effort::Effort;
    pub use super::folder::Found;
    pub use super::method::Method;
    pub use super::options::Options;
    pub use super::prover::Prover;
    pub use super::reach::Reach;
    pub use super::refute::Refutation;
    pub use super::results::{Outcome, SweepTable};
    pub use super::rows::{Bound, Row, Summary};
    pub use super::settings::Settings;
    pub use super::sweep::{Sweep, SweepError, Swept};
    pub use super::unproved::Unproved;
}

pub use api::*;
pub(crate) use folder::{Shard, file_by_claim};
