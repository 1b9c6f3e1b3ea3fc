//! A table as its file has it, without the markup.

use std::rc::Rc;

use super::limits::LONGEST_CELL;
use super::markup::plain;
use super::remark::{Remark, quoted};

/// A cell, or another piece of text. A copy shares the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub text: Rc<str>,
    pub line: usize,
}

impl Cell {
    pub fn new(source: &str, line: usize) -> Result<Self, Remark> {
        if source.len() > LONGEST_CELL {
            return Err(Remark::at(line, format!("a cell is beyond the limit of {LONGEST_CELL} bytes")));
        }
        Ok(Self { text: plain(source).into(), line })
    }

    /// A row that takes no more memory than it needs.
    pub fn row<'a>(sources: impl Iterator<Item = &'a str>, line: usize) -> Result<Row, Remark> {
        let mut row = Row::with_capacity(sources.size_hint().0);
        for source in sources {
            row.push(Self::new(source, line)?);
        }
        Ok(row)
    }

    /// The cell's text, followed by what is wrong with it.
    pub fn fault(&self, cause: &str) -> Remark {
        Remark::at(self.line, format!("{} {cause}", quoted(&self.text)))
    }
}

pub type Row = Vec<Cell>;

pub fn filled(row: &Row) -> impl Iterator<Item = &Cell> {
    row.iter().filter(|cell| !cell.text.is_empty())
}

#[derive(Default)]
pub struct Grid {
    pub rows: Vec<Row>,
    /// They stand between the rows, in the order of the lines.
    pub comments: Vec<Cell>,
    pub captions: Vec<Cell>,
    /// Text that may or may not be about the whole table: footnotes, and the headings of outer sections.
    pub asides: Vec<Cell>,
    /// The lines of other tables that the reader of a report could take for audited.
    pub neighbours: Vec<usize>,
}

impl From<Vec<Row>> for Grid {
    fn from(rows: Vec<Row>) -> Self {
        Self { rows, ..Self::default() }
    }
}

/// Finds the line of a byte offset.
pub struct Lines(Vec<usize>);

impl Lines {
    pub fn of(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(offset, _)| offset).collect())
    }

    pub fn at(&self, offset: usize) -> usize {
        1 + self.0.partition_point(|&end| end < offset)
    }
}
