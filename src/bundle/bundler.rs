//! The library's call.

use std::io;
use std::path::{Path, PathBuf};

use super::contents::Contents;
use super::outcome::Bundle;
use crate::check::{Checker, Rejection};
use crate::files::create::{create_file, create_folder, probe_new_file, probe_new_folder};
use crate::files::{WriteError, is_standard_stream, write_atomically};
use crate::progress::Progress;
use crate::render::Status;
use crate::report::checked::check;

/// Checks certificates, and packs them for publication: with two checkers, the format, and the proofs in LaTeX.
///
/// ```
/// use equicert::{Bundler, Family, Options, Prover, Question};
///
/// let folder = tempfile::tempdir()?;
/// let file = folder.path().join("bound.json");
/// Prover::new(Options::new())?.prove(Question::new(7, Family::AllLines)?)?.certificate().write(&file)?;
///
/// let bundle = Bundler::new([file]).write(folder.path().join("proofs.zip"))?;
/// assert!(bundle.files().contains(&"certificates/bound.json".into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Bundler {
    paths: Vec<PathBuf>,
    checker: Checker,
    progress: Progress,
}

/// Why there is no bundle, whatever the verdicts.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BundleError {
    /// Its place is taken, or cannot be written.
    #[error(transparent)]
    Write(#[from] WriteError),
    /// A proof could not be written out. That is a fault of this crate.
    #[error(transparent)]
    Explain(#[from] Rejection),
    /// The work was stopped, and nothing is written.
    #[error("cancelled")]
    Cancelled,
}

/// What the name of a bundle makes it.
#[derive(Clone, Copy)]
enum Form {
    Folder,
    Zip,
    Stream,
}

impl Bundler {
    /// For these certificates, and the `.json` files under these folders.
    pub fn new(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { paths: paths.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    /// Accepts only what this checker does.
    pub fn checker(self, checker: Checker) -> Self {
        Self { checker, ..self }
    }

    /// Tells how many files are checked, and stops when it is cancelled.
    pub fn progress(self, progress: Progress) -> Self {
        Self { progress, ..self }
    }

    /// Writes a new file if `out` ends in `.zip`, and otherwise a new or empty folder. `-` is a zip on standard output.
    ///
    /// Unless every certificate is accepted, nothing is written, and the result says so.
    /// The bytes depend only on the certificates, their names, and the version of this crate.
    pub fn write(self, out: impl AsRef<Path>) -> Result<Bundle, BundleError> {
        let (out, form) = (out.as_ref(), Form::of(out.as_ref()));
        form.probe(out).map_err(|cause| WriteError::new(out, cause))?;
        let (entries, tally) = check(&self.paths, &self.checker, &self.progress);
        if self.progress.is_cancelled() {
            return Err(BundleError::Cancelled);
        }
        if tally.status() != Status::Proved {
            return Ok(Bundle { tally, written: None, files: vec![] });
        }
        let contents = Contents::new(&self.paths, entries).map_err(Rejection::from)?;
        form.write(out, &contents).map_err(|cause| WriteError::new(out, cause))?;
        let files = contents.files().map(|(name, _)| name.into()).collect();
        Ok(Bundle { tally, written: Some(out.display().to_string()), files })
    }
}

impl Form {
    fn of(out: &Path) -> Self {
        match out.extension() {
            _ if is_standard_stream(out) => Self::Stream,
            Some(extension) if extension.eq_ignore_ascii_case("zip") => Self::Zip,
            _ => Self::Folder,
        }
    }

    fn probe(self, out: &Path) -> io::Result<()> {
        match self {
            Self::Folder => probe_new_folder(out),
            Self::Zip => probe_new_file(out),
            Self::Stream => Ok(()),
        }
    }

    fn write(self, out: &Path, contents: &Contents) -> io::Result<()> {
        match self {
            Self::Folder => create_folder(out, contents.files()),
            Self::Zip => create_file(out, &contents.zipped()?),
            Self::Stream => write_atomically(out, contents.zipped()?),
        }
    }
}
