//! What others have published. It is shown, and never enters a proof or a verdict.

/// What the crate exports from here.
pub(crate) mod api {}
