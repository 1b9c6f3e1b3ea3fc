//! A user's set of lines: read, checked, decomposed into pillars, and put beside the upper bounds.

mod inspection;
mod reader;

pub use inspection::{Inspection, Stage};
pub use reader::{LineSet, SetReader};

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{Inspection, LineSet, SetReader, Stage};
}
