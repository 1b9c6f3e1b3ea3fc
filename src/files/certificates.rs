//! Certificates on disk.

use std::io;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use sha2::{Digest, Sha256};
use walkdir::WalkDir;

use super::text::{decode_unicode, is_standard_stream, read_at_most};
use super::write::write_atomically;
use crate::certificate::{Certificate, Family, Question, Rational, ReadError, limits};
use crate::check::{Checker, Rejection, Verified};

impl Certificate {
    /// Reads a certificate's file, in UTF-8 or UTF-16. This checks its syntax and not its proof.
    ///
    /// `-` is standard input, and `./-` the file of that name.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        parse(&bytes(path.as_ref())?)
    }

    /// Writes the certificate's file, whole or not at all.
    pub fn write(&self, path: impl AsRef<Path>) -> io::Result<()> {
        write_atomically(path.as_ref(), &self.to_json())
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

fn parse(bytes: &[u8]) -> Result<Certificate, ReadError> {
    Certificate::from_decoded(&decode_unicode(bytes)?)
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
    check_and_hash(path, checker).map(|(verified, _)| verified)
}

/// Also gives the SHA-256 digest of the very bytes that were checked, in hexadecimal.
pub fn check_and_hash(path: &Path, checker: &Checker) -> Result<(Verified, String), Unaccepted> {
    // The bytes are let go before the check, which may be long.
    let (certificate, digest) = bytes(path).and_then(|bytes| Ok((parse(&bytes)?, Sha256::digest(&bytes))))?;
    Ok((checker.verify(certificate)?, format!("{digest:x}")))
}

/// Checks files and folders in parallel. `keep` takes what the caller needs from each outcome.
pub fn check_all<T: Send>(
    paths: &[PathBuf],
    checker: &Checker,
    keep: impl Fn(&Path, Outcome) -> T + Sync,
) -> Vec<T> {
    let check = |(path, found): (PathBuf, io::Result<()>)| {
        let outcome =
            found.map_err(|error| ReadError::Io(error).into()).and_then(|()| check_file(&path, checker));
        keep(&path, outcome)
    };
    find_certificates(paths).into_par_iter().with_max_len(1).map(check).collect()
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
