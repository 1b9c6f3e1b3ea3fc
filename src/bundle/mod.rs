//! Certificates with all that a reader needs to check them, as a folder or an archive.

mod bundler;
mod contents;
mod names;
mod outcome;
mod texts;

pub use api::*;

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::bundler::{BundleError, Bundler};
    pub use super::outcome::Bundle;
}
