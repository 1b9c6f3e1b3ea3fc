//! A matrix as it stands in a file: rows of text, with its name and whatever must be said about it.

use super::entry::is_numeric;

/// What stands between a row and the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Above {
    #[default]
    Nothing,
    Blank,
    /// Words, on this line.
    Remark(usize),
}

/// The cells of one row, with the line of the file on which it starts.
#[derive(Clone)]
pub struct Row<'a> {
    pub line: usize,
    pub cells: Vec<&'a str>,
    pub above: Above,
}

impl<'a> Row<'a> {
    pub fn new(line: usize, cells: Vec<&'a str>) -> Self {
        Self { line, cells, above: Above::Nothing }
    }
}

/// What a matrix is called in the file.
#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub text: &'a str,
    /// Whether it is a key of a record, where the other fields usually describe the same set.
    pub is_key: bool,
}

#[derive(Clone, Default)]
pub struct Grid<'a> {
    pub rows: Vec<Row<'a>>,
    pub name: Option<Name<'a>>,
    /// How many records or lists hold it.
    pub depth: usize,
    /// Whether it may be a list of something else, such as eigenvalues, which gives way to a plain matrix.
    pub is_doubtful: bool,
    /// Why it cannot be read. That matters only if it is chosen.
    pub fault: Option<String>,
    pub notes: Vec<String>,
}

impl<'a> Grid<'a> {
    pub fn of(rows: Vec<Row<'a>>) -> Self {
        Self { rows, ..Self::default() }
    }

    pub fn line(&self) -> usize {
        self.rows.first().map_or(1, |row| row.line)
    }

    pub fn cells(&self) -> impl Iterator<Item = &'a str> {
        self.rows.iter().flat_map(|row| row.cells.iter().copied())
    }

    pub fn is_mostly_numeric(&self) -> bool {
        2 * self.cells().filter(|cell| is_numeric(cell)).count() > self.cells().count()
    }

    /// Whether it is one row or one column.
    pub fn is_flat(&self) -> bool {
        self.rows.len() == 1 || self.rows.iter().all(|row| row.cells.len() == 1)
    }

    /// Whether it looks like an adjacency matrix.
    pub fn is_graph(&self) -> bool {
        let is_square = self.rows.iter().all(|row| row.cells.len() == self.rows.len());
        is_square && self.cells().all(|cell| cell == "0" || cell == "1")
    }

    /// The matrices that it may also be: those between its blank lines, or its symmetric squares.
    pub fn parts(&self) -> Option<Vec<Self>> {
        let n = self.rows.first()?.cells.len().max(3);
        let is_whole = |rows: &&[Row]| {
            rows.len() == n
                && rows.iter().all(|row| row.cells.len() == n)
                && is_symmetric(n, |i, j| rows[i].cells[j])
        };
        let parts: Vec<_> = match self.has_groups() {
            true => self.rows.chunk_by(|_, row| row.above != Above::Blank).collect(),
            false => self.rows.chunks(n).map(|rows| Some(rows).filter(is_whole)).collect::<Option<_>>()?,
        };
        let part = |rows: &[Row<'a>]| Self { notes: self.notes.clone(), ..Self::of(rows.to_vec()) };
        let are_matrices = self.fault.is_none() && parts.len() > 1 && parts.iter().all(|rows| rows.len() > 1);
        are_matrices.then(|| parts.into_iter().map(part).collect())
    }

    /// Whether blank lines stand between some of its rows, but not between all.
    pub fn has_groups(&self) -> bool {
        let blanks = self.rows.iter().skip(1).filter(|row| row.above == Above::Blank).count();
        blanks > 0 && blanks + 1 < self.rows.len()
    }

    /// Lays the same entries out in rows of this length.
    pub fn fold(&mut self, columns: usize) {
        let mut folded: Vec<Row> = vec![];
        for Row { line, cells, .. } in std::mem::take(&mut self.rows) {
            for cell in cells {
                match folded.last_mut().filter(|row| row.cells.len() < columns) {
                    Some(row) => row.cells.push(cell),
                    None => folded.push(Row::new(line, vec![cell])),
                }
            }
        }
        self.rows = folded;
    }

    /// The side of the symmetric matrix that the entries make in their order, if they make one.
    pub fn symmetric_side(&self) -> Option<usize> {
        let cells: Vec<_> = self.cells().collect();
        let n = cells.len().isqrt();
        (n > 1 && n * n == cells.len() && is_symmetric(n, |i, j| cells[i * n + j])).then_some(n)
    }
}

/// Compares the first digits only, since the last ones of a float are noise.
pub fn is_symmetric<'a>(n: usize, cell: impl Fn(usize, usize) -> &'a str) -> bool {
    let start = |i, j| cell(i, j).bytes().take(8);
    (0..n).all(|i| (0..i).all(|j| start(i, j).eq(start(j, i))))
}
