//! What one audit may read. `docs/audit.md` states the same figures.

use super::remark::Remark;

/// Bytes in one cell, caption or comment.
pub const LONGEST_CELL: usize = 100_000;

/// What is counted, over all the tables of an audit.
#[derive(Clone, Copy)]
pub enum Limit {
    /// Of the files, and of each repetition of a cell that spans.
    Bytes,
    Lines,
    /// A ragged table counts as its rectangle.
    Cells,
    /// What the report accounts for one by one. A column counts in each section.
    ColumnsAndNotes,
    Entries,
    /// Bytes of the exceptions' reasons, once for each entry that shows one.
    Reasons,
}

impl Limit {
    fn most(self) -> (usize, &'static str) {
        match self {
            Self::Bytes => (32 << 20, "bytes of text"),
            Self::Lines => (2_000_000, "lines"),
            Self::Cells => (5_000_000, "cells"),
            Self::ColumnsAndNotes => (300_000, "columns and notes"),
            Self::Entries => (1_000_000, "entries"),
            Self::Reasons => (32 << 20, "bytes of reasons, counted for each entry of an exception"),
        }
    }
}

/// How much has been read. Each stage spends before it takes the memory or the time.
#[derive(Default)]
pub struct Budget([usize; 6]);

impl Budget {
    pub fn spend(&mut self, limit: Limit, amount: usize) -> Result<(), Remark> {
        let (spent, (most, unit)) = (&mut self.0[limit as usize], limit.most());
        *spent = spent.saturating_add(amount);
        if *spent > most {
            return Err(Remark::whole_file(format!("the audit is beyond the limit of {most} {unit}")));
        }
        Ok(())
    }
}
