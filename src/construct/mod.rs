//! Sets of lines that exist: the classical ones, and the large families.
//!
//! A set is held as an angle α and the graph of its products −α. Only `check` says that it exists.

mod construction;
pub(crate) mod expand;
mod families;
mod field;
mod kerdock;
mod known;
mod lines;
mod sporadic;
#[cfg(test)]
pub(crate) mod tests;
mod two_graphs;
pub(crate) mod union;
mod written;

pub use api::*;
pub(crate) use known::largest;
pub(crate) use lines::Lines;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::construction::Construction;
    pub use super::known::{catalogue, construct, largest_known};
    pub use super::written::{ConstructError, Constructed, write_catalogue};
}
