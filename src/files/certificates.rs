//! Certificates on disk.

use std::io;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};
use walkdir::WalkDir;

use super::text::{decode_unicode, is_standard_stream, read_at_most};
use super::write::write_atomically;
use crate::certificate::{Certificate, Claim, Family, Question, Rational, ReadError, limits};
use crate::check::{Checker, Rejection, Verified};

impl Certificate {
    /// Reads a certificate's file, in UTF-8 or UTF-16. This checks its syntax and not its proof.
    ///
    /// `-` is standard input, and `./-` the file of that name.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        Self::from_bytes(&bytes(path.as_ref())?)
    }

    /// Reads the contents of a certificate's file, in UTF-8 or UTF-16. This checks its syntax and not its proof.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ReadError> {
        if bytes.len() as u64 > limits::FILE_BYTES {
            return Err(ReadError::TooLarge);
        }
        Self::from_decoded(&decode_unicode(bytes)?)
    }

    /// Writes the certificate's file, whole or not at all.
    pub fn write(&self, path: impl AsRef<Path>) -> io::Result<()> {
        write_atomically(path.as_ref(), self.to_json())
    }
}

impl Question {
    /// For naming files so that they sort by dimension: `lines-0236-1_7`, `two-distance-0061-1_13-m5_13`.
    pub(crate) fn file_stem(self) -> String {
        let (r, plain) = (self.dimension(), |t: Rational| t.to_string().replace('-', "m").replace('/', "_"));
        match self.family() {
            Family::AllLines => format!("lines-{r:04}"),
            Family::Lines(angle) => format!("lines-{r:04}-{}", plain(angle.value())),
            Family::TwoDistance(products) => {
                format!("two-distance-{r:04}-{}-{}", plain(products.beta()), plain(products.gamma()))
            }
        }
    }
}

fn bytes(path: &Path) -> Result<Vec<u8>, ReadError> {
    read_at_most(path, limits::FILE_BYTES)?.ok_or(ReadError::TooLarge)
}

/// Why a file proves nothing.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Unaccepted {
    /// It is not a certificate.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// It is one, and its proof fails.
    #[error(transparent)]
    Check(#[from] Rejection),
}

impl Unaccepted {
    /// Whether the file was understood and found wrong, as opposed to being unreadable.
    pub fn is_rejection(&self) -> bool {
        matches!(self, Self::Check(_) | Self::Read(ReadError::Malformed(_)))
    }
}

pub type Outcome = Result<Verified, Unaccepted>;

pub fn check_file(path: &Path, checker: &Checker) -> Outcome {
    Ok(checker.verify(Certificate::read(path)?)?)
}

/// An accepted certificate, and the file that it was read from.
pub struct Entry {
    pub file: String,
    /// Of the very bytes that were checked, in hexadecimal.
    pub sha256: String,
    pub verified: Verified,
}

impl Entry {
    pub fn of_file(path: &Path, checker: &Checker) -> Result<Self, Unaccepted> {
        Self::of_bytes(path.display().to_string(), bytes(path)?, checker)
    }

    pub fn of_bytes(file: String, bytes: impl AsRef<[u8]>, checker: &Checker) -> Result<Self, Unaccepted> {
        let (certificate, sha256) = (Certificate::from_bytes(bytes.as_ref())?, sha256(bytes));
        Ok(Self { file, sha256, verified: checker.verify(certificate)? })
    }

    pub fn claim(&self) -> Claim {
        self.verified.certificate().claim()
    }
}

/// The SHA-256 digest, in hexadecimal.
pub fn sha256(bytes: impl AsRef<[u8]>) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// The named files, and the `.json` files under the named folders, each folder's in order.
///
/// A folder that cannot be searched, or holds none, comes with an error, so that it never passes for checked.
pub fn find_certificates(paths: &[PathBuf]) -> Vec<(PathBuf, io::Result<()>)> {
    let mut found = vec![];
    for path in paths {
        if is_standard_stream(path) || !path.is_dir() {
            found.push((path.clone(), Ok(())));
            continue;
        }
        let before = found.len();
        for entry in WalkDir::new(path).follow_links(true).sort_by_file_name() {
            match entry {
                Ok(entry) if entry.file_type().is_dir() || !is_json(entry.path()) => {}
                Ok(entry) if entry.file_type().is_file() => found.push((entry.into_path(), Ok(()))),
                // Opening a pipe would wait for ever.
                Ok(entry) => found.push((entry.into_path(), Err(io::Error::other("not a regular file")))),
                Err(error) => found.push((error.path().unwrap_or(path).to_owned(), Err(error.into()))),
            }
        }
        if found.len() == before {
            found.push((path.clone(), Err(io::Error::other("the folder has no certificates (.json files)"))));
        }
    }
    found
}

fn is_json(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
}
