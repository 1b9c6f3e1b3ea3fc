//! What can be wrong with a value or a file, before any proof is checked.

use super::{Version, limits};

/// A value that does not make sense, such as the angle 3/2. The message names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InvalidValue(pub(crate) String);

/// Why a file is not a certificate.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file cannot be opened, or is not text.
    #[error("{0}")]
    Io(#[from] std::io::Error),
    /// The text is larger than a certificate may be.
    #[error("the file is beyond the limit of {} MiB", limits::FILE_BYTES >> 20)]
    TooLarge,
    /// Arrays and objects are nested more deeply than a certificate's may be.
    #[error("the nesting is beyond the limit of {}", limits::NESTING)]
    TooDeep,
    /// The text has more keys and values than a certificate may have.
    #[error("the number of keys and values is beyond the limit of {}", limits::VALUES)]
    TooManyValues,
    /// The text is not one JSON value.
    #[error("not JSON: {0}")]
    NotJson(String),
    /// The file is in a later version of the format.
    #[error(
        "the format version is {0}, and this equicert reads up to version {newest}: use a newer equicert",
        newest = Version::NEWEST
    )]
    NewerVersion(u64),
    /// The text is JSON, but breaks the format.
    #[error("{0}")]
    Malformed(String),
}
