//! Which way a table runs, where its headers are, and which notes stand over which rows.

use std::collections::HashSet;
use std::rc::Rc;

use super::entry::Unread;
use super::fault::{Cause, Fault};
use super::hints::{Column, Hints};
use super::sections::{self, Placed};
use super::value;
use super::words::{self, Role, Says, Subject};
use crate::read::{self, Budget, Cell, Grid, Limit, filled, listed, plain, quoted};

/// Rows that have the same header and the same notes over them. A transposed table is turned upright.
pub struct Part {
    pub header: Rc<[Vec<Cell>]>,
    /// There is at least one.
    pub rows: Vec<Vec<Cell>>,
    /// What the captions and the section rows say: of all columns, or of each.
    contexts: Vec<Rc<Says>>,
    pub is_transposed: bool,
}

impl Part {
    pub fn context(&self, column: usize) -> &Says {
        self.contexts.get(column).unwrap_or(&self.contexts[0])
    }
}

/// Every row ends up in a part, in `unread`, or in an error.
pub fn parts(
    mut grid: Grid,
    hints: &Hints,
    unread: &mut Vec<Unread>,
    budget: &mut Budget,
) -> Result<Vec<Part>, Fault> {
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
        return Err(Cause::AboveHeader.at(row[0].line));
    }
    let is_header = |i: usize| i + 1 == titles && spans_bounds(&grid.rows[i], &grid.rows[titles], &finder);
    let kinds = grid.rows.iter().enumerate().map(|(i, row)| (i < titles || is_note(row)) && !is_header(i));
    let notes: Vec<_> = kinds.collect();
    let rows = sections::place(grid, &notes, has_labels, unread, budget)?;

    let mut parts = match rows.first() {
        None => Ok(vec![]),
        Some(_) if has_labels => bands(&rows, &finder, budget),
        Some(_) if hints.transposed => Ok(vec![turned(&rows, Some(numbered.unwrap_or(0)), budget)?]),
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
    }?;
    for part in &mut parts {
        let is_total =
            |row: &mut Vec<Cell>| filled(row).next().is_some_and(|cell| read::is_total(&cell.text));
        let totals = part.rows.extract_if(.., is_total);
        unread.extend(totals.map(|row| Unread { line: row[0].line, what: "the totals".into() }));
    }
    parts.retain(|part| !part.rows.is_empty());
    Ok(parts)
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
fn header_height<'a>(rows: impl Iterator<Item = &'a Vec<Cell>>, column: usize) -> usize {
    rows.take_while(|row| !row.get(column).is_some_and(is_dimension)).count()
}

/// Starts a part at each new header and at each new section.
fn upright(rows: Vec<Placed>, is_header: impl Fn(usize) -> bool) -> Vec<Part> {
    let (mut parts, mut header, mut pending) = (Vec::<Part>::new(), Rc::<[Vec<Cell>]>::from([]), vec![]);
    for (i, Placed { cells, context }) in rows.into_iter().enumerate() {
        if is_header(i) {
            pending.push(cells);
            continue;
        }
        match parts.last_mut() {
            Some(part) if pending.is_empty() && Rc::ptr_eq(&part.contexts[0], &context) => {
                part.rows.push(cells)
            }
            _ => {
                if !pending.is_empty() {
                    header = std::mem::take(&mut pending).into();
                }
                let (header, contexts) = (header.clone(), vec![context]);
                parts.push(Part { header, rows: vec![cells], contexts, is_transposed: false });
            }
        }
    }
    parts
}

/// A table whose first column says what each row holds. It may be cut into several bands.
fn bands(rows: &[Placed], finder: &Finder, budget: &mut Budget) -> Result<Vec<Part>, Fault> {
    if let Some(row) = rows.iter().find(|row| filled(&row.cells).next().is_some_and(is_dimension)) {
        return Err(Cause::NoLabel.at(row.cells[0].line));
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
    rows.chunk_by(|_, next| !starts_band(next)).map(|band| turned(band, None, budget)).collect()
}

/// Makes rows of the columns that are not empty. The first is the header, unless a row is named as the dimension.
fn turned(band: &[Placed], dimension: Option<usize>, budget: &mut Budget) -> Result<Part, Fault> {
    let ends = band.iter().filter_map(|row| row.cells.iter().rposition(|cell| !cell.text.is_empty()));
    let width = ends.max().map_or(0, |last| last + 1);
    let short = || band.iter().filter(|row| row.cells.len() < width);
    budget.spend(Limit::Cells, short().map(|row| width - row.cells.len()).sum())?;
    if let Some(cell) = short().find_map(|row| row.cells.iter().skip(1).rfind(|cell| is_number(cell))) {
        return Err(Cause::ShortRow(quoted(&cell.text)).at(cell.line));
    }
    let cell =
        |row: &[Cell], i: usize| row.get(i).cloned().unwrap_or_else(|| Cell::verbatim("", row[0].line));
    let columns = (0..width).map(|i| band.iter().map(|row| cell(&row.cells, i)).collect::<Vec<_>>());
    let mut rows: Vec<_> = columns.filter(|column| filled(column).next().is_some()).collect();
    let header = rows.drain(..dimension.map_or(1, |i| header_height(rows.iter(), i))).collect();
    Ok(Part {
        header,
        rows,
        contexts: band.iter().map(|row| row.context.clone()).collect(),
        is_transposed: true,
    })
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

    fn is_header(&self, row: &[Cell]) -> bool {
        // A number comes first in a row of data, whatever its notes say.
        let mut cells = filled(row).take_while(|cell| !is_dimension(cell));
        cells.any(|cell| self.names_dimension(cell)) && !is_note(row)
    }

    fn is_transposed(&self, row: &[Cell]) -> bool {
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
fn is_note(row: &[Cell]) -> bool {
    let mut cells = filled(row);
    cells.next().is_some_and(|first| {
        cells.all(|cell| cell.text == first.text)
            && !first.text.starts_with(char::is_numeric)
            && !is_number(first)
    })
}

/// Whether the row just above a header heads some of its columns: it leaves the dimension's free.
fn spans_bounds(row: &[Cell], header: &[Cell], finder: &Finder) -> bool {
    let is_free = |(above, cell): (&Cell, &Cell)| above.text.is_empty() && finder.names_dimension(cell);
    row.iter().zip(header).any(is_free)
}

/// A table with a column for each angle often leaves the corner empty, and JSON's keys have no name. Gives the row.
fn name_the_corner(rows: &mut [Vec<Cell>]) -> Option<usize> {
    let is_angle = |cell: &Cell| {
        words::role(&cell.text) == Role::Bound
            && words::header(&cell.text)
                .subject
                .is_some_and(|subject| matches!(subject.what, Subject::Exactly(_)))
    };
    let has_corner =
        |row: &Vec<Cell>| &*row[0].text == read::KEY || (row[0].text.is_empty() && filled(row).all(is_angle));
    let start = rows.iter().position(has_corner)?;
    rows[start][0].text = "dimension".into();
    Some(start)
}

fn no_header(first: &[Cell], hints: &Hints) -> Fault {
    let headers = listed(filled(first).map(|cell| quoted(&cell.text)));
    match &hints.columns.dimension[..] {
        [Column::Header(name), ..] => Cause::NoSuchHeader { name: quoted(name), headers },
        _ => Cause::NoDimension,
    }
    .at(first[0].line)
}
