//! What is published, from `tables/published.toml`. It is shown, and never enters a proof or a verdict.

mod graphs;
mod lines;
mod table;
#[cfg(test)]
mod tests;

pub(crate) mod api {
    pub use super::graphs::{GraphStatus, PublishedGraph};
    pub use super::lines::PublishedBound;
    pub use super::table::Source;
}

pub use api::*;
