//! Lists of parameter sets, as people keep them.
//!
//! Almost any four numbers fail the basic identities, so a set that is misread would be "ruled out", and one that is
//! missed would go unnoticed. Two rules prevent that:
//!
//! - Four numbers that fail the identities, and have no header to name them, count only if no other reading is feasible.
//! - The numbers that end in no set are searched, and any four in a row that are feasible and primitive are a set too.

mod cells;
mod error;
mod header;
mod layout;
mod reader;
mod row;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::str::FromStr;

pub use error::GraphListError;
use header::HEADINGS;
use reader::Reader;

use super::parameters::ParameterSet;
use crate::certificate::InvalidValue;
use crate::read::{self, Budget, Document};

/// The parameter sets that a file lists.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GraphList {
    /// In the order of the file.
    pub sets: Vec<ParameterSet>,
    /// How the file was read, as a phrase.
    pub reading: String,
}

impl GraphList {
    /// Reads a text in any usual syntax, or a spreadsheet. The path `-` is standard input.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, GraphListError> {
        Self::of(&read::file(path.as_ref(), &HEADINGS, &mut Budget::default())?)
    }

    fn of(document: &Document) -> Result<Self, GraphListError> {
        let (sets, reading) = Reader::read(document)?;
        Ok(Self { sets, reading })
    }
}

impl FromStr for GraphList {
    type Err = InvalidValue;

    fn from_str(text: &str) -> Result<Self, InvalidValue> {
        let document = read::text(text, "", &HEADINGS, &mut Budget::default()).map_err(GraphListError::from);
        document.and_then(|document| Self::of(&document)).map_err(|error| InvalidValue(error.to_string()))
    }
}
