//! People's files as cells with their places and captions: every syntax and every spelling of a number.

mod from_str;
pub(crate) mod numeral;

/// What the crate exports from here.
pub(crate) mod api {}
