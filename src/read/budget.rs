//! What one call may read. `docs/files.md` states the same figures.

use super::error::{Cause, Result};

/// What is counted, over all the files of a call.
#[derive(Clone, Copy)]
pub enum Limit {
    /// Of the files, unpacked, and of each repetition of a cell that spans.
    Bytes,
    Lines,
    /// Those that are not lines: of a document's tables, of a sheet, or in brackets.
    Rows,
    /// A ragged table counts as its rectangle.
    Cells,
    /// What a report accounts for one by one.
    ColumnsAndNotes,
    /// What the caller makes of the cells.
    Entries,
    /// Bytes that a report repeats for each entry.
    Reasons,
}

/// How much has been read. Each stage spends before it takes the memory or the time.
#[derive(Default)]
pub struct Budget {
    spent: [usize; 7],
    is_for_matrices: bool,
}

impl Budget {
    /// A matrix of floating-point numbers takes many more bytes than a table.
    pub fn for_matrices() -> Self {
        Self { is_for_matrices: true, ..Self::default() }
    }

    pub fn spend(&mut self, limit: Limit, amount: usize) -> Result<()> {
        let (most, unit) = match (limit, self.is_for_matrices) {
            (Limit::Bytes, false) => (32 << 20, "bytes of text"),
            (Limit::Bytes, true) => (256 << 20, "bytes of text"),
            (Limit::Lines, false) => (2_000_000, "lines"),
            (Limit::Lines, true) => (10_000_000, "lines of text"),
            (Limit::Rows, false) => (2_000_000, "rows"),
            (Limit::Rows, true) => (1_000_000, "rows"),
            (Limit::Cells, false) => (5_000_000, "cells"),
            (Limit::Cells, true) => (5_000_000, "entries"),
            (Limit::ColumnsAndNotes, _) => (300_000, "columns and notes"),
            (Limit::Entries, _) => (1_000_000, "entries"),
            (Limit::Reasons, _) => (32 << 20, "bytes of reasons, counted for each entry of an exception"),
        };
        let spent = &mut self.spent[limit as usize];
        *spent = spent.saturating_add(amount);
        admit(*spent, most, unit)
    }

    /// Fails if lists, environments or tables stand this deep within one another.
    pub(super) fn nest(&self, depth: usize, unit: &'static str) -> Result<()> {
        admit(depth, if self.is_for_matrices { 32 } else { 128 }, unit)
    }
}

pub fn admit(count: usize, most: usize, unit: &'static str) -> Result<()> {
    if count > most { Err(Cause::Limit { most, unit }.into()) } else { Ok(()) }
}
