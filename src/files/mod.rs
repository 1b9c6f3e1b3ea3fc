//! Users' files: decoding them, finding them, writing them whole, and quoting them safely.

mod certificates;
mod checker;
#[cfg(feature = "generate")]
pub mod create;
pub mod escape;
mod text;
mod write;

pub use certificates::*;
pub use text::{decode_text, is_standard_stream, read_bytes, read_text};
pub use write::{WriteError, between_writes, is_same_file, probe_writable, save, write_atomically};

/// What the crate exports from here.
pub(crate) mod api {
    pub use super::{Unaccepted, WriteError, find_certificates};
}
