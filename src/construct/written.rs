//! The catalogue's sets as files.

use std::ops::RangeInclusive;
use std::path::Path;

use rayon::prelude::*;
use serde::Serialize;
use serde_json::{Value, json};

use super::known::catalogue;
use crate::certificate::Claim;
use crate::check::Rejection;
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
    proves: Value,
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
        save(&path, &verified.certificate().to_json())?;
        progress.done(1);
        Ok(Written {
            file: path.display().to_string(),
            construction: set.name(),
            proves: json!(describe(&verified)),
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

// ALIAS: until the checker's rooms describe a verified certificate.
pub(crate) fn describe(verified: &crate::check::Verified) -> Value {
    let certificate = verified.certificate();
    let mut value = json!({ "kind": certificate.kind() });
    if let (Some(fields), Value::Object(claim)) = (value.as_object_mut(), json!(certificate.claim())) {
        let bound = match certificate.kind() {
            crate::certificate::Kind::UpperBound => "bound",
            crate::certificate::Kind::LowerBound => "lower_bound",
            crate::certificate::Kind::Witness => "cannot_prove_below",
            crate::certificate::Kind::NoGraph => "vertices",
        };
        fields.extend(
            claim.into_iter().map(|(key, item)| (if key == "bound" { bound.into() } else { key }, item)),
        );
    }
    value["statement"] = json!(certificate.statement());
    value["rules"] = json!(verified.rules());
    value["cited_theorems"] = json!(verified.cited_theorems());
    if let Some(graph) = certificate.strongly_regular() {
        value["strongly_regular"] = json!(graph);
    }
    value
}
