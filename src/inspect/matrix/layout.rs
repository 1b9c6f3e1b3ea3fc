//! Which rows of a file are those of a matrix, and where one matrix ends and the next begins.

use super::candidate::{Candidate, is_whole};
use super::labels;
use crate::inspect::pattern::left_out;
use crate::inspect::problem::{Problem, Unreadable};
use crate::read::{
    Cause, Cell, Document, Grid, Syntax, ends_in_operator, filled, integer, is_mostly_numeric, is_numeric,
};

/// What stands between a row and the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Above {
    Nothing,
    Blank,
    /// Words, on this line.
    Remark(usize),
}

type Stacked = (Above, Vec<Cell>);

/// Every matrix, and a note on what was left out between them.
pub fn candidates(
    Document { syntax, grids, prose }: Document,
) -> Result<(Vec<Candidate>, Option<String>), Problem> {
    let mut remarks: Vec<_> = prose.iter().map(|cell| cell.line).collect();
    let mut found = vec![];
    match syntax {
        Syntax::Lists => found = in_brackets(grids, &mut remarks),
        Syntax::Market => found.extend(grids.into_iter().map(|grid| Candidate {
            notes: vec![format!("the file is in MatrixMarket's {} format", grid.labels[0])],
            ..Candidate::of(grid)
        })),
        _ => {
            for grid in grids {
                let captions = grid.captions.iter().chain(&grid.asides).filter(|_| syntax != Syntax::Sheet);
                remarks.extend(captions.filter(|cell| !cell.text.is_empty()).map(|cell| cell.line));
                found.extend(in_table(grid, matches!(syntax, Syntax::Plain | Syntax::Sheet), &mut remarks)?);
            }
        }
    }
    Ok((found, left_out(remarks)))
}

fn in_brackets(grids: Vec<Grid>, remarks: &mut Vec<usize>) -> Vec<Candidate> {
    // Rows with no list around them, as Sage and Magma print a matrix, or each under its number.
    let is_numbered = |grid: &Grid| grid.labels.first().is_some_and(|name| integer(name).is_some());
    let (mut loose, whole): (Vec<_>, Vec<_>) =
        grids.into_iter().partition(|grid| grid.rows.len() == 1 && (grid.depth == 0 || is_numbered(grid)));
    let mut found: Vec<_> = whole.into_iter().map(Candidate::of).collect();
    let largest = found.iter().filter(|one| !one.is_flat()).map(|one| one.grid.cells().count()).max();
    // Those that all have a fault are the arguments of other functions.
    if loose.len() > 1 && loose.iter().any(|row| row.fault.is_none()) {
        let mut previous = 0;
        let rows = loose.iter_mut().map(|Grid { rows, line, .. }| {
            let remark = remarks
                .get(remarks.partition_point(|&remark| remark <= previous))
                .filter(|&remark| remark < line);
            (above(remark.copied(), *line > std::mem::replace(&mut previous, *line) + 1), rows.remove(0))
        });
        let (matrices, mut sources) = (stack(rows.collect()), loose.into_iter());
        for rows in matrices {
            let mut grid = Grid::of(rows.into_iter().map(|(_, row)| row).collect());
            for Grid { fault, asides, .. } in sources.by_ref().take(grid.rows.len()) {
                grid.fault = grid.fault.or(fault);
                grid.asides.extend(asides);
            }
            // Beside a larger matrix these may be citations or coordinates in a sentence.
            found.push(Candidate {
                is_doubtful: Some(grid.cells().count()) < largest,
                has_gaps: true,
                ..Candidate::of(grid)
            });
        }
    } else {
        found.extend(loose.into_iter().map(Candidate::of));
    }
    found.sort_by_key(|one| one.grid.line);
    for one in &mut found {
        one.is_doubtful |= one.is_flat() || !one.is_mostly_numeric();
        remarks.extend(labels::remove(one, false));
    }
    found
}

fn in_table(mut grid: Grid, has_gaps: bool, remarks: &mut Vec<usize>) -> Result<Vec<Candidate>, Problem> {
    for row in &mut grid.rows {
        row.truncate(row.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1));
    }
    grid.rows.retain(|row| !row.is_empty());
    let has_numbers = |row: &[Cell]| is_mostly_numeric(row.iter().map(|cell| &*cell.text));
    let numbers = |row: &Vec<Cell>| row.iter().filter(|cell| is_numeric(&cell.text)).count();
    let mut widths: Vec<_> = grid.rows.iter().filter(|row| has_numbers(row)).map(numbers).collect();
    widths.sort_unstable();
    let width = widths.get(widths.len() / 2).map_or(usize::MAX, |&width| width.max(2));
    // However long its label, a line that ends in a full row of numbers is data.
    let is_data = |row: &[Cell]| {
        has_numbers(row) || row.iter().rev().take_while(|cell| is_numeric(&cell.text)).count() >= width
    };

    let (mut rows, mut heading) = (Vec::<Stacked>::new(), None);
    // The row at which the last matrix starts, and the one that a further block of its columns continues.
    let (mut first, mut continued) = (0, None);
    for row in grid.rows {
        match first_column(&row) {
            Some(1) => (first, continued) = (rows.len(), None),
            Some(_) => continued = Some(first),
            None if is_data(&row) => {}
            None => continued = None,
        }
        if first_column(&row).is_some() || !is_data(&row) {
            remarks.push(row[0].line);
            heading = Some(row);
        } else if let Some((_, earlier)) = continued.and_then(|i| rows.get_mut(i)) {
            earlier.extend(row.into_iter().skip_while(|cell| !is_numeric(&cell.text)));
            (continued, heading) = (continued.map(|i| i + 1), None);
        } else {
            let is_apart = has_gaps && rows.last().is_some_and(|(_, last)| row[0].line > last[0].line + 1);
            rows.push((above(heading.take().map(|heading| line_of(&heading)).transpose()?, is_apart), row));
        }
    }

    let candidate = |rows: Vec<Stacked>| {
        let remark = |(above, _): &Stacked| if let Above::Remark(line) = *above { Some(line) } else { None };
        let between = rows[1..].iter().find_map(remark).map(|line| Unreadable::BetweenRows(line).into());
        let (has_title, fault) =
            (remark(&rows[0]).is_some(), grid.fault.clone().map(Problem::from).or(between));
        let grid =
            Grid { labels: grid.labels.clone(), ..Grid::of(rows.into_iter().map(|(_, row)| row).collect()) };
        let mut one = Candidate { grid, fault, has_gaps, ..Candidate::default() };
        remarks.extend(labels::remove(&mut one, has_title));
        one
    };
    Ok(stack(rows).into_iter().map(candidate).collect())
}

fn above(remark: Option<usize>, is_apart: bool) -> Above {
    remark.map_or(if is_apart { Above::Blank } else { Above::Nothing }, Above::Remark)
}

/// MATLAB and R print a wide matrix in blocks, under `Columns 9 through 16` and `[,9] [,10]`. This is the 9.
fn first_column(row: &[Cell]) -> Option<usize> {
    match Vec::from_iter(row.iter().take(5).map(|cell| &*cell.text))[..] {
        ["Columns", first, "through" | "and", _] | ["Column", first] => {
            first.trim_end_matches(':').parse().ok()
        }
        [first, ..] => first.strip_prefix("[,")?.strip_suffix(']')?.parse().ok(),
        [] => None,
    }
}

/// Fails on a heading such as `G = I + 0.2 *`, which goes on into the matrix. One such as `- Table 1 -` does not.
fn line_of(heading: &[Cell]) -> Result<usize, Problem> {
    let words = Vec::from_iter(filled(heading).map(|cell| &*cell.text)).join(" ");
    match ends_in_operator(&words) && (words.len() == 1 || words.chars().next() != words.chars().next_back())
    {
        true => Err(Cause::Expression(words).at(heading[0].line).into()),
        false => Ok(heading[0].line),
    }
}

/// Divides rows that stand one below the other into matrices.
///
/// Vectors may come in groups, so a blank line ends only a matrix that is plainly whole. A row is never split off alone,
/// except from a Seidel or an adjacency matrix, which no row can extend.
fn stack(rows: Vec<Stacked>) -> Vec<Vec<Stacked>> {
    let (mut matrices, mut rows) = (Vec::<Vec<Stacked>>::new(), rows.into_iter().peekable());
    while let Some((above, row)) = rows.next() {
        let has_more = rows.peek().is_some_and(|(above, _)| *above == Above::Nothing);
        let goes_on = |matrix: &&mut Vec<Stacked>| {
            let n = matrix[matrix.len() - 1].1.len();
            // A line above the matrix may give its size.
            let body = &matrix[usize::from(matrix[0].1.len() < n)..];
            let is_square = n > 2 && body.len() == n && body.iter().all(|(_, row)| row.len() == n);
            let is_whole = is_square && is_whole(&Vec::from_iter(body.iter().map(|(_, row)| row.clone())), n);
            let is_zero =
                |cell: &Cell| cell.text.contains('0') && cell.text.chars().all(|c| "0.,+-eE".contains(c));
            let is_apart = above != Above::Nothing && (above != Above::Blank || is_whole || row.len() != n);
            !((is_whole && (0..n).all(|i| is_zero(&body[i].1[i])))
                || (is_apart && matrix.len() > 1 && has_more))
        };
        match matrices.last_mut().filter(goes_on) {
            Some(matrix) => matrix.push((above, row)),
            None => matrices.push(vec![(above, row)]),
        }
    }
    matrices
}
