//! What is read from a table.

use std::fmt::{self, Display};
use std::ops::Range;

use serde::{Serialize, Serializer};

use super::open::Open;
use crate::certificate::{Claim, Family, Question};

/// Which way a number bounds the size of the largest set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum End {
    /// A set of this size exists.
    Lower,
    /// No set is larger.
    Upper,
}

/// One claim of a table. A range of dimensions makes one for each, and a lower–upper pair makes two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// What is bounded.
    pub question: Question,
    /// Whether the bound is a lower or an upper one.
    pub end: End,
    /// The bound, as an integer.
    pub bound: u64,
    /// The line of the file that holds the bound, counting from 1.
    pub line: usize,
    /// Whether it goes on with the range of dimensions of the entry before it.
    pub(crate) continues: bool,
}

/// In symbols: `N(44) ≤ 422`.
impl Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {} {}", self.question, if self.end == End::Upper { '≤' } else { '≥' }, self.bound)
    }
}

/// The keys of a certificate's claim, with `end` and `line`.
impl Serialize for Entry {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Keys {
            #[serde(flatten)]
            claim: Claim,
            end: End,
            line: usize,
        }
        let Self { question, end, bound, line, .. } = *self;
        Keys { claim: Claim { question, bound }, end, line }.serialize(serializer)
    }
}

/// How one column was read, in one section.
#[derive(Clone, Debug, Serialize)]
pub struct Reading {
    pub line: usize,
    /// Its position and header: ``column 2 (`bound`)``.
    pub column: String,
    /// What it is taken to hold, and on whose word.
    pub holds: String,
    /// Counts from 1.
    #[serde(skip)]
    pub number: usize,
    #[serde(skip)]
    pub header: String,
    /// Its key under `columns` in a manifest.
    #[serde(skip)]
    pub key: &'static str,
    /// What its bounds are on, if no row says.
    #[serde(skip)]
    pub family: Option<Family>,
    /// Whether the table's words allow no other reading.
    #[serde(skip)]
    pub is_sure: bool,
    /// Whether it has a cell that is not blank.
    #[serde(skip)]
    pub is_used: bool,
}

impl Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} holds {}", self.column, self.holds)
    }
}

/// The entries of a cell that can be read in more than one way.
#[derive(Clone, Debug)]
pub struct Doubt {
    pub entries: Range<usize>,
    /// The readings other than the one that is audited.
    pub others: Open,
    /// Its place among the table's readings.
    pub reading: usize,
    /// Whether a word calls the column's numbers bounds.
    pub is_called: bool,
}

/// Something in the file that has no verdict.
#[derive(Clone, Debug, Serialize)]
pub struct Unread {
    pub line: usize,
    pub what: String,
}

/// What was read, and an account of everything else in the table.
#[derive(Clone, Debug, Default)]
pub struct Table {
    pub entries: Vec<Entry>,
    /// Of every column, read or not.
    pub readings: Vec<Reading>,
    pub doubts: Vec<Doubt>,
    /// Cells for a bound that hold none.
    pub blanks: usize,
    pub unread: Vec<Unread>,
}
