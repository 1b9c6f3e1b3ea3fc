//! Matrices in brackets, built from the inside out: a list of entries is a row, and a list of rows a matrix.

use std::collections::HashMap;

use super::phrase::{self, Phrase, expression, left_out};
use super::tokens::{Gap, Kind};
use super::tree::{self, Item, source};
use super::{innermost, stack};
use crate::construct::read::entry::{is_placeholder, quoted};
use crate::construct::read::grid::{Above, Grid};

/// A matrix carries no more notes on the words beside it.
const MOST_NOTES: usize = 5;

/// The matrices, and the lines that hold something else.
pub fn grids(text: &str) -> Result<(Vec<Grid<'_>>, Vec<usize>), String> {
    let items = tree::items(text)?;
    let is_alone = items.iter().filter(|item| item.holds_data()).count() == 1;
    let (mut grids, mut loose, mut remarks) = (vec![], vec![], vec![]);
    // A later statement may change a matrix by its name. An equation in LaTeX does not.
    let (mut assigned, is_program) = (HashMap::new(), !text.contains(r"\begin{"));
    for items in phrase::split(text, &items) {
        let (line, words) = (items[0].line(), source(text, items));
        let mut found = in_phrase(text, items, is_alone);
        match &found[..] {
            [] if is_placeholder(words) => return Err(between_rows(line, words)),
            [] => remarks.push(line),
            [only] if only.rows.len() == 1 && only.depth == 0 => loose.append(&mut found),
            _ => grids.append(&mut found),
        }
        assigned
            .extend(phrase::assigned(text, items).filter(|_| is_program).map(|name| (name, (line, words))));
    }
    let largest = grids.iter().filter(|grid| !grid.is_flat()).map(|grid| grid.cells().count()).max();
    for grid in stacked(loose, &remarks) {
        // Beside a larger matrix these may be citations or coordinates in a sentence.
        grids.push(Grid { is_doubtful: Some(grid.cells().count()) < largest, ..grid });
    }
    grids.sort_by_key(Grid::line);
    for grid in &mut grids {
        grid.is_doubtful |= grid.is_flat() || !grid.is_mostly_numeric();
        let change = grid.name.filter(|_| grid.depth == 0).and_then(|name| assigned.get(name.text));
        if let Some(&(line, words)) = change.filter(|(line, _)| *line >= grid.line()) {
            grid.fault = Some(expression(line, words));
        }
    }
    Ok((grids, remarks))
}

/// Rows that stand one below the other with no list around them, as Sage and Magma print a matrix.
fn stacked<'a>(loose: Vec<Grid<'a>>, remarks: &[usize]) -> Vec<Grid<'a>> {
    // These are the arguments of other functions.
    if loose.len() == 1 || loose.iter().all(|row| row.fault.is_some()) {
        return loose;
    }
    let (mut rows, mut about, mut previous) = (vec![], vec![], 0);
    for mut grid in loose {
        let mut row = grid.rows.remove(0);
        let remark = remarks.get(remarks.partition_point(|&line| line <= previous));
        row.above = match remark.filter(|&&line| line < row.line) {
            Some(&line) => Above::Remark(line),
            None if row.line > previous + 1 => Above::Blank,
            None => Above::Nothing,
        };
        previous = row.line;
        rows.push(row);
        about.push(grid);
    }
    let mut about = about.into_iter();
    let complete = |mut grid: Grid<'a>| {
        about.by_ref().take(grid.rows.len()).for_each(|row| inherit(&mut grid, row.fault, row.notes));
        grid
    };
    stack::grids(rows).into_iter().map(complete).collect()
}

/// A list that `is_alone` has no others beside it, so that it is no row of a larger matrix.
fn in_phrase<'a>(text: &'a str, items: &[Item], is_alone: bool) -> Vec<Grid<'a>> {
    let Some(Phrase { name, list, is_call, remark, fault }) = Phrase::of(text, items) else { return vec![] };
    let is_alone = is_alone || name.is_some();
    let mut grids = match list.inside.iter().any(Item::holds_data) {
        true => in_lists(text, list, is_call, is_alone),
        false => innermost::grid(text, list, is_alone).into_iter().collect(),
    };
    for grid in &mut grids {
        grid.depth += usize::from(grid.name.is_some());
        grid.name = grid.name.or(name);
        inherit(grid, fault.clone(), remark.clone());
    }
    grids
}

fn in_lists<'a>(text: &'a str, list: &Item, is_call: bool, is_alone: bool) -> Vec<Grid<'a>> {
    let is_alone = is_alone && list.inside.iter().filter(|item| item.holds_data()).count() == 1;
    let (mut grids, mut others) = (vec![], vec![]);
    for items in phrase::split(text, &list.inside) {
        match in_phrase(text, items, is_alone) {
            found if found.is_empty() => others.push(items),
            found => grids.extend(found),
        }
    }
    let is_row = |grid: &Grid| grid.rows.len() == 1 && grid.name.is_none();
    if grids.len() > others.len().max(1) && grids.iter().all(is_row) {
        let mut matrix = Grid::default();
        for Grid { mut rows, fault, notes, .. } in grids {
            matrix.rows.append(&mut rows);
            inherit(&mut matrix, fault, notes);
        }
        let stray = others.first().map(|items| between_rows(items[0].line(), source(text, items)));
        inherit(&mut matrix, stray, None);
        return vec![matrix];
    }
    // The other fields of a record are not the matrix's business.
    others.retain(|items| items.iter().all(|item| item.token.kind != Kind::Bind));
    let sizes: Vec<usize> = others.iter().filter_map(|items| source(text, items).parse().ok()).collect();
    for grid in &mut grids {
        if is_call {
            let fault = resize(grid, &sizes).err();
            inherit(grid, fault, None);
        } else if let Some(items) = others.first() {
            // In MATLAB's `[A; 1 1]` they are further rows.
            match list.inside.iter().any(|item| item.token.gap == Gap::Break) {
                true => inherit(grid, Some(between_rows(items[0].line(), source(text, items))), None),
                false => inherit(grid, None, Some(left_out(text, items))),
            }
        }
    }
    grids
}

/// Takes the shape from `Matrix(R, rows, columns, entries)`. Systems differ on what one size alone counts.
fn resize(grid: &mut Grid, sizes: &[usize]) -> Result<(), String> {
    let count = grid.cells().count();
    match *sizes {
        [n] if n.checked_mul(n) == Some(count) => grid.fold(n),
        [rows, columns] if rows.checked_mul(columns) == Some(count) => grid.fold(columns),
        [rows, columns] => {
            return Err(format!("line {}: a {rows}×{columns} matrix is given {count} entries", grid.line()));
        }
        _ => {}
    }
    Ok(())
}

fn inherit(grid: &mut Grid, fault: Option<String>, notes: impl IntoIterator<Item = String>) {
    grid.fault = grid.fault.take().or(fault);
    let room = MOST_NOTES.saturating_sub(grid.notes.len());
    grid.notes.extend(notes.into_iter().take(room));
}

fn between_rows(line: usize, words: &str) -> String {
    format!("line {line}: {} stands between the rows of the list", quoted(words))
}
