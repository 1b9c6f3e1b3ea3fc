//! Which way a table runs, where its headers are, and which notes stand over which rows.

use std::collections::HashSet;
use std::rc::Rc;

use super::grid::{Cell, Grid, Row, filled};
use super::hints::{Column, Hints};
use super::limits::{Budget, Limit};
use super::markup::plain;
use super::remark::{Remark, quoted};
use super::sections::{self, Placed};
use super::value;
use super::words::{self, Role, Says, Subject};

/// Rows that have the same header and the same notes over them. A transposed table is turned upright.
pub struct Block {
    pub header: Rc<[Row]>,
    /// There is at least one.
    pub rows: Vec<Row>,
    /// What the captions and the section rows say: of all columns, or of each.
    contexts: Vec<Rc<Says>>,
    pub is_transposed: bool,
}

impl Block {
    pub fn context(&self, column: usize) -> &Says {
        self.contexts.get(column).unwrap_or(&self.contexts[0])
    }
}

/// Every row ends up in a block, in `passed_over`, or in an error.
pub fn blocks(
    mut grid: Grid,
    hints: &Hints,
    passed_over: &mut Vec<Remark>,
    budget: &mut Budget,
) -> Result<Vec<Block>, Remark> {
    grid.rows.retain(|row| filled(row).next().is_some());
    let finder = Finder::new(&hints.columns.dimension);
    let top =
        grid.rows.iter().position(|row| finder.is_header(row)).or_else(|| name_the_corner(&mut grid.rows));
    let has_labels = top.is_some_and(|top| finder.is_transposed(&grid.rows[top]));
    let numbered = match hints.columns.dimension[..] {
        [Column::Number(number), ..] => Some(number - 1),
        _ => None,
    };

    // Above the header of an upright table, everything is a title.
    let titles = top.filter(|_| !has_labels && !hints.transposed && numbered.is_none()).unwrap_or(0);
    if let Some(row) =
        grid.rows[..titles].iter().find(|row| row.iter().filter(|cell| is_dimension(cell)).count() > 1)
    {
        return Err(Remark::at(row[0].line, "this row of numbers is above the header"));
    }
    let is_header = |i: usize| i + 1 == titles && spans_bounds(&grid.rows[i], &grid.rows[titles], &finder);
    let kinds = grid.rows.iter().enumerate().map(|(i, row)| (i < titles || is_note(row)) && !is_header(i));
    let notes: Vec<_> = kinds.collect();
    let rows = sections::place(grid, &notes, has_labels, passed_over, budget)?;

    match rows.first() {
        None => Ok(vec![]),
        Some(_) if has_labels => bands(&rows, &finder, budget),
        Some(_) if hints.transposed => {
            let mut columns = transposed(&rows, budget)?;
            let height = header_height(columns.iter(), numbered.unwrap_or(0));
            let header = columns.drain(..height).collect();
            let contexts = rows.iter().map(|row| row.context.clone()).collect();
            let block = Block { header, rows: columns, contexts, is_transposed: true };
            Ok(Vec::from_iter((!block.rows.is_empty()).then_some(block)))
        }
        Some(_) if numbered.is_some() => {
            let height = header_height(rows.iter().map(|row| &row.cells), numbered.unwrap_or(0));
            Ok(upright(rows, |i| i < height))
        }
        Some(_) if top.is_some() => {
            let is_header = headers(&rows, &finder);
            Ok(upright(rows, |i| is_header[i]))
        }
        Some(first) if hints.columns.dimension.is_empty() && first.cells.iter().any(is_dimension) => {
            Ok(upright(rows, |_| false))
        }
        Some(first) => Err(no_header(&first.cells, hints)),
    }
}

/// Which rows belong to a header. One may take several rows, and may be repeated or changed further down.
fn headers(rows: &[Placed], finder: &Finder) -> Vec<bool> {
    // The columns of dimensions, while the header lasts.
    let mut dimensions = None::<HashSet<usize>>;
    let is_header = |(i, Placed { cells, .. }): (usize, &Placed)| {
        if finder.is_header(cells) {
            dimensions = Some((0..cells.len()).filter(|&i| finder.names_dimension(&cells[i])).collect());
        }
        let is_data = |dimensions: &mut HashSet<usize>| {
            let is_datum = |(i, cell): (usize, &Cell)| {
                !cell.text.is_empty() && (is_number(cell) || dimensions.contains(&i))
            };
            cells.iter().enumerate().any(is_datum) && !finder.is_header(cells)
        };
        dimensions.take_if(is_data);
        i == 0 || dimensions.is_some()
    };
    rows.iter().enumerate().map(is_header).collect()
}

/// How many rows come before the first that has a dimension in this column.
fn header_height<'a>(rows: impl Iterator<Item = &'a Row>, column: usize) -> usize {
    rows.take_while(|row| !row.get(column).is_some_and(is_dimension)).count()
}

/// Starts a block at each new header and at each new section.
fn upright(rows: Vec<Placed>, is_header: impl Fn(usize) -> bool) -> Vec<Block> {
    let (mut blocks, mut header, mut pending) = (Vec::<Block>::new(), Rc::<[Row]>::from([]), vec![]);
    for (i, Placed { cells, context }) in rows.into_iter().enumerate() {
        if is_header(i) {
            pending.push(cells);
            continue;
        }
        match blocks.last_mut() {
            Some(block) if pending.is_empty() && Rc::ptr_eq(&block.contexts[0], &context) => {
                block.rows.push(cells)
            }
            _ => {
                if !pending.is_empty() {
                    header = std::mem::take(&mut pending).into();
                }
                let contexts = vec![context];
                blocks.push(Block {
                    header: header.clone(),
                    rows: vec![cells],
                    contexts,
                    is_transposed: false,
                });
            }
        }
    }
    blocks
}

/// A table whose first column says what each row holds. It may be cut into several bands.
fn bands(rows: &[Placed], finder: &Finder, budget: &mut Budget) -> Result<Vec<Block>, Remark> {
    if let Some(row) = rows.iter().find(|row| filled(&row.cells).next().is_some_and(is_dimension)) {
        let cause = "this row starts with a number, and the others with what they hold";
        return Err(Remark::at(row.cells[0].line, cause));
    }
    let label = |row: &Placed| filled(&row.cells).next().map(|cell| cell.text.clone()).unwrap_or_default();
    let (first, starts_with_dimensions) = (label(&rows[0]), finder.is_transposed(&rows[0].cells));
    let first_key = words::key(&first);
    let starts_band = |row: &Placed| match label(row) {
        // Under `d`, a row `N` counts lines.
        own if own != first && words::role(&own) == Role::LetterN => false,
        _ if starts_with_dimensions => finder.is_transposed(&row.cells),
        own => words::key(&own) == first_key,
    };
    let mut blocks = vec![];
    for band in rows.chunk_by(|_, next| !starts_band(next)) {
        let mut rows = transposed(band, budget)?;
        let header = rows.drain(..1).collect();
        let contexts = band.iter().map(|row| row.context.clone()).collect();
        blocks.extend((!rows.is_empty()).then_some(Block { header, rows, contexts, is_transposed: true }));
    }
    Ok(blocks)
}

/// The columns that are not empty, as rows. There is at least one.
fn transposed(band: &[Placed], budget: &mut Budget) -> Result<Vec<Row>, Remark> {
    let width = band.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    budget.spend(Limit::Cells, band.iter().map(|row| width - row.cells.len()).sum())?;
    let empty = Rc::<str>::from("");
    let cell =
        |row: &Row, i: usize| row.get(i).cloned().unwrap_or(Cell { text: empty.clone(), line: row[0].line });
    let columns = (0..width).map(|i| band.iter().map(|row| cell(&row.cells, i)).collect());
    Ok(columns.filter(|column| filled(column).next().is_some()).collect())
}

/// Knows the dimension's header: the ones that the user names, and the usual ones.
struct Finder(HashSet<String>);

impl Finder {
    fn new(named: &[Column]) -> Self {
        let key = |column: &Column| match column {
            Column::Header(name) => Some(words::key(&plain(name))),
            Column::Number(_) => None,
        };
        Self(named.iter().filter_map(key).collect())
    }

    fn names_dimension(&self, cell: &Cell) -> bool {
        (!self.0.is_empty() && self.0.contains(&words::key(&cell.text)))
            || (cell.text.contains(char::is_alphabetic)
                && matches!(words::role(&cell.text), Role::Dimension | Role::LetterN))
    }

    fn is_header(&self, row: &Row) -> bool {
        // A number comes first in a row of data, whatever its notes say.
        let mut cells = filled(row).take_while(|cell| !is_dimension(cell));
        cells.any(|cell| self.names_dimension(cell)) && !is_note(row)
    }

    fn is_transposed(&self, row: &Row) -> bool {
        let mut cells = filled(row);
        cells.next().is_some_and(|cell| self.names_dimension(cell)) && cells.next().is_some_and(is_dimension)
    }
}

fn is_dimension(cell: &Cell) -> bool {
    value::dimensions(&cell.text).is_ok()
}

fn is_number(cell: &Cell) -> bool {
    value::bound(&cell.text, None, 0).is_ok() || is_dimension(cell)
}

/// Whether a row is one piece of prose, such as a title or "continued".
fn is_note(row: &Row) -> bool {
    let mut cells = filled(row);
    cells.next().is_some_and(|first| {
        cells.all(|cell| cell.text == first.text)
            && !first.text.starts_with(char::is_numeric)
            && !is_number(first)
    })
}

/// Whether the row just above a header heads some of its columns: it leaves the dimension's free.
fn spans_bounds(row: &Row, header: &Row, finder: &Finder) -> bool {
    let is_free = |(above, cell): (&Cell, &Cell)| above.text.is_empty() && finder.names_dimension(cell);
    row.iter().zip(header).any(is_free)
}

/// A table with a column for each angle often leaves the corner empty. Gives the header's row.
fn name_the_corner(rows: &mut [Row]) -> Option<usize> {
    let is_angle = |cell: &Cell| {
        words::role(&cell.text) == Role::Bound
            && words::header(&cell.text)
                .subject
                .is_some_and(|subject| matches!(subject.what, Subject::Exactly(_)))
    };
    let start = rows.iter().position(|row| row[0].text.is_empty() && filled(row).all(is_angle))?;
    rows[start][0].text = "dimension".into();
    Some(start)
}

fn no_header(first: &Row, hints: &Hints) -> Remark {
    let cause = match &hints.columns.dimension[..] {
        [Column::Header(name), ..] => format!("no column has the header {}", quoted(name)),
        _ => "no header names the dimension: call its column r, n, d, dim or dimension, or give --dimension"
            .into(),
    };
    Remark::at(first[0].line, cause)
}
