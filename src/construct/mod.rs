//! Real sets of lines: those that we construct, and those that users bring.
//!
//! A set is held as an angle α and the graph of its products −α. Only `check` says that it exists.
//! A user's file goes through `read`, `realise`, `base` and `pillars`, in this order.

pub mod base;
mod construction;
mod expand;
mod families;
mod field;
mod kerdock;
mod known;
mod lines;
pub mod pillars;
pub mod read;
pub mod realise;
mod spectrum;
mod sporadic;
#[cfg(test)]
mod tests;
mod two_graphs;
mod union;

pub use construction::Construction;
pub use known::{catalogue, construct, largest_known};

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{
        Construction, Problem, base::Base, catalogue, construct, largest_known, pillars::Pillar,
        read::MatrixKind,
    };
}

/// Why a file gives no set of lines.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Problem {
    /// It cannot be understood, or can be in more ways than one.
    #[error("{0}")]
    Unreadable(String),
    /// It is understood, and is not equiangular, not realisable or out of scope.
    #[error("{0}")]
    Rejected(String),
}

impl Problem {
    /// Adds how the file was read, which may be the true cause.
    fn with_notes(mut self, notes: &[String]) -> Self {
        let (Self::Unreadable(message) | Self::Rejected(message)) = &mut self;
        message.extend(notes.iter().map(|note| format!(" [{note}]")));
        self
    }
}

/// Positions as a person counts them, from 1.
pub fn numbered(positions: &[usize]) -> String {
    positions.iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>().join(", ")
}
