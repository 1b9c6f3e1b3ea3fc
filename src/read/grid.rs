//! What a file is read into.

use std::rc::Rc;

use super::budget::admit;
use super::error::{Cause, Error, Result, listed, quoted};
use super::markup::plain;

/// A cell, or another piece of text. A copy shares the text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub text: Rc<str>,
    /// From 1. In a spreadsheet, the row.
    pub line: usize,
}

impl Cell {
    /// Bytes in one cell of a table.
    pub(super) const LONGEST: usize = 100_000;

    /// The text that a reader sees. What pandas writes for an empty cell is nothing.
    pub fn new(source: &str, line: usize) -> Result<Self> {
        admit(source.len(), Self::LONGEST, "bytes").map_err(|error| error.cause.at(line))?;
        let text = plain(source);
        let is_unnamed =
            text.strip_prefix("Unnamed: ").is_some_and(|rest| rest.starts_with(char::is_numeric));
        Ok(Self::verbatim(if is_unnamed || text == "NaN" { "" } else { &text }, line))
    }

    /// The same for text outside the tables, which may have any length.
    pub(super) fn prose(source: &str, line: usize) -> Self {
        Self::verbatim(&plain(source), line)
    }

    pub fn verbatim(text: &str, line: usize) -> Self {
        Self { text: text.into(), line }
    }

    /// A row that takes no more memory than it needs.
    pub(super) fn row(sources: impl Iterator<Item = impl AsRef<str>>, line: usize) -> Result<Vec<Self>> {
        let mut row = sources.map(|source| Self::new(source.as_ref(), line)).collect::<Result<Vec<_>>>()?;
        row.shrink_to_fit();
        Ok(row)
    }
}

pub fn filled(row: &[Cell]) -> impl Iterator<Item = &Cell> {
    row.iter().filter(|cell| !cell.text.is_empty())
}

/// A table or a matrix, without its markup.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    /// Where it starts.
    pub line: usize,
    /// Each has a cell. They are as ragged as in the file, and a cell that spans is repeated.
    pub rows: Vec<Vec<Cell>>,
    /// What it is called: by `\label`, its heading, its sheet, a variable or a key.
    pub labels: Vec<Rc<str>>,
    pub captions: Vec<Cell>,
    /// Text that may or may not be about the whole table: footnotes, outer headings, words beside a list.
    pub asides: Vec<Cell>,
    /// They stand between the rows, in the order of the lines.
    pub comments: Vec<Cell>,
    /// Why the rows may not be what is meant. That matters only if this grid is used.
    pub fault: Option<Error>,
    /// Whether it is a LaTeX `array`, which gives way to a `tabular`.
    pub is_array: bool,
    /// Whether its label is the key of a record, whose other fields usually describe the same thing.
    pub is_field: bool,
    /// How many other names and keys hold it. A single row in a list with other grids is one deeper.
    pub depth: usize,
}

impl Grid {
    pub fn of(rows: Vec<Vec<Cell>>) -> Self {
        Self { line: rows.first().map_or(1, |row| row[0].line), rows, ..Self::default() }
    }

    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.rows.iter().flatten()
    }

    /// Lays the same cells out in rows of this length, which is not 0.
    pub fn fold(&mut self, columns: usize) {
        let mut cells = std::mem::take(&mut self.rows).into_iter().flatten().peekable();
        while cells.peek().is_some() {
            self.rows.push(cells.by_ref().take(columns).collect());
        }
    }
}

/// The side of the symmetric matrix that the cells make in their order, if they make one.
/// It compares the first digits only, since the last ones of a float are noise.
pub fn symmetric_side(rows: &[Vec<Cell>]) -> Option<usize> {
    let cells: Vec<_> = rows.iter().flatten().collect();
    let n = cells.len().isqrt();
    let start = |i: usize, j: usize| cells[i * n + j].text.bytes().take(8);
    (n > 1 && n * n == cells.len() && (0..n).all(|i| (0..i).all(|j| start(i, j).eq(start(j, i)))))
        .then_some(n)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum Syntax {
    #[strum(to_string = "plain text")]
    Plain,
    Markdown,
    #[strum(to_string = "LaTeX")]
    Latex,
    #[strum(to_string = "HTML")]
    Html,
    #[strum(to_string = "lists in brackets")]
    Lists,
    #[strum(to_string = "a sequence of the OEIS")]
    Sequence,
    #[strum(to_string = "a spreadsheet")]
    Sheet,
    #[strum(to_string = "MatrixMarket")]
    Market,
}

/// All that a file shows.
#[derive(Clone, Debug)]
pub struct Document {
    pub syntax: Syntax,
    pub grids: Vec<Grid>,
    /// The text that is in no grid.
    pub prose: Vec<Cell>,
}

impl Document {
    pub(super) fn of(syntax: Syntax, grids: Vec<Grid>) -> Self {
        Self { syntax, grids, prose: vec![] }
    }

    /// The tables with this label, or the one at this position, or the only one.
    ///
    /// With no label, it also gives the lines of the arrays that gave way.
    pub fn pick(self, label: Option<&str>) -> Result<(Vec<Grid>, Vec<usize>)> {
        let Self { mut grids, .. } = self;
        let count = grids.len();
        let has_label = |grid: &Grid| grid.labels.iter().any(|own| Some(&**own) == label);
        let position = match label {
            Some(label) => label.parse().ok().filter(|position| (1..=count).contains(position)),
            None => (count == 1 || grids.iter().filter(|grid| !grid.is_array).count() == 1).then_some(1),
        };
        let mut others = vec![];
        if grids.iter().any(has_label) {
            grids.retain(has_label);
        } else if let Some(position) = position {
            others.extend(grids.iter().skip(1).filter(|_| label.is_none()).map(|grid| grid.line));
            grids = vec![grids.swap_remove(position - 1)];
        } else {
            let names = listed((1..).zip(&grids).map(|(i, Grid { labels, line, .. })| {
                format!("{} (line {line})", quoted(labels.first().unwrap_or(&i.to_string().into())))
            }));
            return Err(Error::from(match label {
                _ if count == 0 => Cause::NoTable,
                Some(label) => Cause::NoSuchLabel { label: label.into(), names },
                None => Cause::SeveralTables { count, names },
            }));
        }
        grids.iter().find_map(|grid| grid.fault.clone()).map_or(Ok((grids, others)), Err)
    }
}

/// The few words that show where a table's header is. Only the caller knows what its tables are about.
#[derive(Clone, Copy)]
pub struct Headings {
    /// Whether this heads a column that every table has.
    pub names_key: fn(&str) -> bool,
    /// Whether this heads a column of free text.
    pub names_remarks: fn(&str) -> bool,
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
