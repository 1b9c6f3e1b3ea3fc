//! The best that we can certify about one question, from below and from above.

mod bounder;
mod bounds;
mod table;
mod text;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::bounder::{Bounder, bound};
    pub use super::bounds::Bounds;
    pub use super::table::BoundTable;
}

pub use api::*;
