//! How far long work has come.

/// What the crate exports from here.
pub(crate) mod api {}
