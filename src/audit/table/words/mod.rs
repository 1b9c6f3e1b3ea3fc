//! What headers, captions and section rows say. Nothing is decided here.

mod dictionary;
mod role;
mod says;
mod statement;

pub use dictionary::{Sense, key, mentions};
pub use role::{Role, names_dimension, role};
pub use says::{Ends, Said, Says, Subject};
pub use statement::{header, prose};
