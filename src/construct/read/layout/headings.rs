//! The numbers and labels that a table has above and beside its entries.

use crate::construct::read::entry::{Number, is_numeric};
use crate::construct::read::grid::{Above, Grid, Row};

/// Fewer consecutive numbers could well be data.
const SURELY_LABELS: usize = 4;

/// Takes them off, and returns the line of a header.
pub fn remove(grid: &mut Grid) -> Option<usize> {
    let rows = &mut grid.rows;
    let leading = |row: &Row| row.cells.iter().take_while(|cell| cell.is_empty()).count();
    let margin = rows.iter().map(leading).min()?;
    rows.iter_mut().for_each(|row| _ = row.cells.drain(..margin));

    // pandas numbers the rows and the columns, and leaves the corner empty.
    let has_corner = rows.len() > 1 && {
        let (header, is_shorter) =
            (rows[0].cells.iter().copied(), rows[0].cells.len() + 1 == rows[1].cells.len());
        (rows[0].cells[0].is_empty() && counts(header.clone().skip(1), 2))
            || (is_shorter && counts(header, 3) && counts(rows[1..].iter().map(|row| row.cells[0]), 2))
    };
    let has_title = matches!(rows[0].above, Above::Remark(_));
    let header = (has_corner || has_numeric_header(rows)).then(|| rows.remove(0).line);
    let has_heading = has_title || header.is_some();

    let first_column = || rows.iter().map(|row| row.cells[0]);
    let is_one_wider = rows.iter().all(|row| row.cells.len() == rows.len() + 1);
    let is_numbered = has_corner || ((has_heading || is_one_wider) && counts(first_column(), SURELY_LABELS));
    let words = first_column().filter(|cell| !is_numeric(cell)).count();
    if is_numbered || words == rows.len() || (has_heading && 2 * words > rows.len()) {
        // Where spaces separate the cells, a label may be several. Then only rows of one length show where it ends.
        let label = |row: &Row| 1 + row.cells[1..].iter().take_while(|cell| is_word(cell)).count();
        let is_even =
            rows.iter().all(|row| row.cells.len() - label(row) == rows[0].cells.len() - label(&rows[0]));
        for row in rows.iter_mut() {
            row.cells.drain(..if is_even && !is_numbered { label(row) } else { 1 });
        }
        grid.notes.push("the first column is taken as labels".into());
    }
    if has_heading && rows.iter().all(|row| row.cells.last().is_some_and(|cell| is_word(cell))) {
        rows.iter_mut().for_each(|row| _ = row.cells.pop());
        grid.notes.push("the last column is taken as labels".into());
    }
    header
}

/// A LaTeX `array` is a matrix, unless its rows have labels.
pub fn remove_from_array(grid: &mut Grid) {
    if grid.rows.len() > 2 && grid.rows[1..].iter().all(|row| is_word(row.cells[0])) {
        let header = grid.rows[0].cells.iter().all(|cell| is_word(cell)).then(|| grid.rows.remove(0).line);
        let headers: Vec<_> = header.into_iter().chain(remove(grid)).collect();
        grid.notes
            .extend(headers.iter().map(|line| format!("line {line} of the file is taken as a heading")));
    }
}

fn is_word(cell: &str) -> bool {
    !cell.is_empty() && !is_numeric(cell)
}

/// Whether the first row gives the matrix's size, or numbers the columns.
fn has_numeric_header(rows: &[Row]) -> bool {
    let [header, next, ..] = rows else { return false };
    let sizes = [rows.len() - 1, next.cells.len()].map(|size| size.to_string());
    let gives_size = header.cells.len() < next.cells.len().min(3)
        && header.cells.iter().all(|cell| sizes.iter().any(|size| size == cell));
    // The vector (1, 2, 3, 4) is told from a header by having the length of the next one.
    let norm = |row: &Row| {
        row.cells.iter().flat_map(|cell| Number::parse(cell)).map(|x| x.float.powi(2)).sum::<f64>()
    };
    let numbers = header.cells.iter().copied().skip_while(|cell| !is_numeric(cell));
    gives_size || (counts(numbers, SURELY_LABELS) && norm(header) != norm(next))
}

/// Whether there are at least `least` cells, and they count up from 0 or 1.
fn counts<'a>(cells: impl Iterator<Item = &'a str>, least: usize) -> bool {
    let numbers: Option<Vec<usize>> = cells.map(|cell| cell.parse().ok()).collect();
    numbers.is_some_and(|n| n.len() >= least && n[0] <= 1 && n.iter().copied().eq(n[0]..n[0] + n.len()))
}
