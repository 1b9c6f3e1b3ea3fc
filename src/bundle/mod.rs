//! Certificates with all that a reader needs to check them, as a folder or an archive.

/// What the crate exports from here.
pub(crate) mod api {}
