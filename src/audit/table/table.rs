//! What is read from a table.

use std::collections::HashSet;
use std::fmt::{self, Display};
use std::ops::Range;
use std::rc::Rc;

use super::remark::Remark;
use crate::certificate::Question;

/// Which way a number bounds the size of the largest set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
}

impl End {
    pub(crate) fn sign(self) -> char {
        if self == End::Upper { '≤' } else { '≥' }
    }
}

/// In symbols: `N(44) ≤ 422`.
impl Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {} {}", self.question, self.end.sign(), self.bound)
    }
}

/// How one column was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub line: usize,
    /// Its position and header: ``column 2 (`bound`)``.
    pub column: String,
    /// What it is taken to hold, and on whose word.
    pub holds: String,
}

impl Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} holds {}", self.column, self.holds)
    }
}

/// What was read, and an account of everything else in the table.
#[derive(Clone, Debug, Default)]
pub struct Table {
    pub entries: Vec<Entry>,
    pub readings: Vec<Reading>,
    /// The entries that no word says are upper bounds, with the question to ask if that matters.
    pub guesses: Vec<(Range<usize>, Rc<str>)>,
    /// Cells for a bound that hold none.
    pub blanks: usize,
    /// The titles, notes and columns that are not audited.
    pub passed_over: Vec<Remark>,
    /// The columns that are not audited, until they join `passed_over`.
    pub(super) unread: Vec<Remark>,
}

impl Table {
    /// Says once what holds for each band or section.
    pub(super) fn without_repeats(mut self) -> Self {
        let mut seen = HashSet::new();
        self.readings.retain(|reading| seen.insert(reading.to_string()));
        self.passed_over.extend(self.unread.drain(..).filter(|remark| seen.insert(remark.text.clone())));
        self.passed_over.sort_by_key(|remark| remark.line);
        self
    }
}
