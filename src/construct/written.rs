//! The catalogue's sets as files.

use std::ops::RangeInclusive;
use std::path::Path;

use rayon::prelude::*;
use serde::Serialize;

use super::known::catalogue;
use crate::certificate::Claim;
use crate::check::Rejection;
use crate::explain::Proves;
use crate::files::{WriteError, escape, save};
use crate::progress::Progress;
use crate::render::{Format, Render, Status, counted};

/// Each dimension has a file or two, so a mistyped range could fill a disk.
const MOST_DIMENSIONS: usize = 10_000;

/// The certificates that [`write_catalogue`] wrote.
#[derive(Debug, Serialize)]
pub struct Constructed {
    written: usize,
    files: Vec<Written>,
}

#[derive(Debug, Serialize)]
struct Written {
    file: String,
    construction: &'static str,
    proves: Proves,
    #[serde(skip)]
    claim: Claim,
}

/// Why the catalogue was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ConstructError {
    /// The range has too many dimensions.
    #[error("{}..{} is beyond the limit of {MOST_DIMENSIONS} dimensions in one call", .0.start(), .0.end())]
    TooMany(RangeInclusive<u64>),
    /// The checker did not accept a set.
    #[error(transparent)]
    Rejected(#[from] Rejection),
    /// A file cannot be written.
    #[error(transparent)]
    Write(#[from] WriteError),
}

/// Builds and checks the sets of [`catalogue`], and writes each into the folder as a lower-bound certificate.
pub fn write_catalogue(
    dimensions: RangeInclusive<u64>,
    folder: &Path,
    progress: &Progress,
) -> Result<Constructed, ConstructError> {
    if dimensions.clone().nth(MOST_DIMENSIONS).is_some() {
        return Err(ConstructError::TooMany(dimensions));
    }
    let sets = catalogue(dimensions);
    progress.total(sets.len());
    let written = sets.par_iter().filter(|_| !progress.is_cancelled()).map(|set| {
        let verified = set.verify()?;
        let claim = verified.certificate().claim();
        let path = folder.join(format!("{}-lower.json", claim.question.file_stem()));
        save(&path, verified.certificate().to_json())?;
        progress.done(1);
        Ok(Written {
            file: path.display().to_string(),
            construction: set.name(),
            proves: verified.proves(),
            claim,
        })
    });
    let files = written.collect::<Result<Vec<_>, ConstructError>>()?;
    Ok(Constructed { written: files.len(), files })
}

impl Render for Constructed {
    fn write(&self, _: Format) -> String {
        let line = |Written { file, construction, claim, .. }: &Written| {
            format!("{}: {} ≥ {} ({construction})\n", escape::terminal(file), claim.question, claim.bound)
        };
        format!(
            "{}{} written\n",
            String::from_iter(self.files.iter().map(line)),
            counted(self.written, "certificate")
        )
    }

    fn status(&self) -> Status {
        Status::proved_if(self.written > 0)
    }

    fn notes(&self) -> Vec<String> {
        let none =
            "no set spans one of these dimensions; a set in a lower dimension counts in every higher one";
        Vec::from_iter((self.written == 0).then(|| none.into()))
    }
}
