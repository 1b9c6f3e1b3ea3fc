//! The best that we can certify about one question, from below and from above.

/// What the crate exports from here.
pub(crate) mod api {}
