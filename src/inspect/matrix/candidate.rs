//! Rows of a file that may be the matrix, with whatever must be said about them.

use crate::inspect::problem::Problem;
use crate::read::{Cell, Grid, excerpt, is_mostly_numeric, symmetric_side};

#[derive(Clone, Default)]
pub struct Candidate {
    pub grid: Grid,
    /// Whether it may be a list of something else, such as eigenvalues, which gives way to a plain matrix.
    pub is_doubtful: bool,
    /// Whether a line that no row takes is a blank one.
    pub has_gaps: bool,
    /// Why it cannot be read. That matters only if it is chosen.
    pub fault: Option<Problem>,
    pub notes: Vec<String>,
    /// The same before a column was taken for the numbers of the rows.
    pub with_numbers: Option<Box<Self>>,
}

impl Candidate {
    pub fn of(grid: Grid) -> Self {
        let note =
            |aside: &Cell| format!("{} on line {} is taken as a remark", excerpt(&aside.text), aside.line);
        let (notes, fault) =
            (grid.asides.iter().take(5).map(note).collect(), grid.fault.clone().map(Problem::from));
        Self { grid, notes, fault, ..Self::default() }
    }

    /// Whether it is one row or one column.
    pub fn is_flat(&self) -> bool {
        self.grid.rows.len() == 1 || self.grid.rows.iter().all(|row| row.len() == 1)
    }

    pub fn is_mostly_numeric(&self) -> bool {
        is_mostly_numeric(self.grid.cells().map(|cell| &*cell.text))
    }

    /// Whether it looks like an adjacency matrix.
    pub fn is_graph(&self) -> bool {
        let is_square = self.grid.rows.iter().all(|row| row.len() == self.grid.rows.len());
        is_square && self.grid.cells().all(|cell| matches!(&*cell.text, "0" | "1"))
    }

    fn groups(&self) -> impl Iterator<Item = &[Vec<Cell>]> {
        self.grid.rows.chunk_by(|row, next| !self.has_gaps || next[0].line <= row[0].line + 1)
    }

    /// Whether blank lines stand between some of its rows, but not between all.
    pub fn has_groups(&self) -> bool {
        (2..self.grid.rows.len()).contains(&self.groups().count())
    }

    /// The matrices that it may also be: those between its blank lines, or its symmetric squares.
    pub fn parts(&self) -> Option<Vec<Self>> {
        let n = self.grid.rows.first()?.len().max(3);
        let parts: Vec<_> = match self.has_groups() {
            true => self.groups().collect(),
            false => self
                .grid
                .rows
                .chunks(n)
                .map(|rows| is_whole(rows, n).then_some(rows))
                .collect::<Option<_>>()?,
        };
        let part =
            |rows: &[Vec<Cell>]| Self { notes: self.notes.clone(), ..Self::of(Grid::of(rows.to_vec())) };
        let are_matrices = self.fault.is_none() && parts.len() > 1 && parts.iter().all(|rows| rows.len() > 1);
        are_matrices.then(|| parts.into_iter().map(part).collect())
    }
}

/// Whether the rows are a symmetric matrix of order `n`.
pub fn is_whole(rows: &[Vec<Cell>], n: usize) -> bool {
    rows.len() == n && rows.iter().all(|row| row.len() == n) && symmetric_side(rows).is_some()
}
