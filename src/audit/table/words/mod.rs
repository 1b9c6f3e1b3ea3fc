//! What headers, captions and section rows say. Nothing is decided here.

mod dictionary;
mod role;
mod says;
mod statement;

pub use dictionary::{Phrase, Sense, key, loose_numbers, spelled_out};
pub use role::{Role, ends_in_its_kind, names_dimension, names_remarks, role};
pub use says::{Said, Says, Subject};
pub use statement::{header, prose, suggested};
