//! Matrices in brackets, built from the inside out: a list of entries is a row, and a list of rows a matrix.
//!
//! Whatever is not an entry is syntax that means nothing, a remark, or part of an expression, which is a fault.

use std::collections::HashMap;

use super::phrase::{self, Phrase};
use super::tokens::{Gap, Kind};
use super::tree::{self, Item, source};
use crate::read::budget::{Budget, Limit};
use crate::read::error::{Cause, Error, Result};
use crate::read::grid::{Cell, Document, Grid, Syntax, symmetric_side};
use crate::read::spelling::{ends_in_operator, is_mostly_numeric, is_numeric, is_placeholder};
use crate::read::syntax::plain;

/// A matrix carries no more of the words beside it.
const MOST_ASIDES: usize = 5;

/// A row with no list around it, as Sage and Magma print them, is a grid of its own.
pub fn read(text: &str, budget: &mut Budget) -> Result<Document> {
    let items = tree::items(text, budget)?;
    // A string may be a row, whose entries are yet to be counted, or an entry, which has been.
    let budget = &mut Budget::for_matrices();
    let is_alone = items.iter().filter(|item| item.holds_data()).count() == 1;
    let mut document = Document::of(Syntax::Lists, vec![]);
    // A later statement may change a matrix by its name. An equation in LaTeX does not.
    let (mut assigned, is_program) = (HashMap::new(), !text.contains(r"\begin{"));
    for items in phrase::split(text, &items) {
        let (line, words) = (items[0].line(), source(text, items));
        match in_phrase(text, items, is_alone, budget) {
            mut found if !found.is_empty() => {
                let are_several = found.len() > 1;
                found
                    .iter_mut()
                    .for_each(|grid| grid.depth += usize::from(are_several && grid.rows.len() == 1));
                document.grids.extend(found);
            }
            _ if is_placeholder(words) => return Err(between_rows(text, items)),
            _ => document.prose.push(Cell::verbatim(words, line)),
        }
        assigned
            .extend(phrase::assigned(text, items).filter(|_| is_program).map(|name| (name, (line, words))));
    }
    budget.spend(Limit::Cells, 0)?;
    for grid in document.grids.iter_mut().filter(|grid| grid.depth == 0) {
        let change = grid.labels.first().and_then(|name| assigned.get(&**name));
        if let Some(&(line, words)) = change.filter(|(line, _)| *line >= grid.line) {
            grid.fault = Some(phrase::expression(words, line));
        }
    }
    Ok(document)
}

/// A list that `is_alone` has no others beside it, so that it is no row of a larger matrix.
fn in_phrase(text: &str, items: &[Item], is_alone: bool, budget: &mut Budget) -> Vec<Grid> {
    let Some(Phrase { name, is_key, list, is_call, remark, fault }) = Phrase::of(text, items) else {
        return vec![];
    };
    let is_alone = is_alone || name.is_some();
    let mut grids = match list.inside.iter().any(Item::holds_data) {
        true => in_lists(text, list, is_call, is_alone, budget),
        false => strings(text, list, budget).or_else(|| entries(text, list, is_alone)).into_iter().collect(),
    };
    for grid in &mut grids {
        match grid.labels.is_empty() {
            true => (grid.labels, grid.is_field) = (Vec::from_iter(name.clone()), is_key),
            false => grid.depth += 1,
        }
        inherit(grid, fault.clone(), remark.clone());
    }
    grids
}

fn in_lists(text: &str, list: &Item, is_call: bool, is_alone: bool, budget: &mut Budget) -> Vec<Grid> {
    let is_alone = is_alone && list.inside.iter().filter(|item| item.holds_data()).count() == 1;
    let (mut grids, mut others) = (vec![], vec![]);
    for items in phrase::split(text, &list.inside) {
        match in_phrase(text, items, is_alone, budget) {
            found if found.is_empty() => others.push(items),
            found => grids.extend(found),
        }
    }
    if grids.len() > others.len().max(1)
        && grids.iter().all(|grid| grid.rows.len() == 1 && grid.labels.is_empty())
    {
        let mut matrix = Grid { line: grids[0].line, ..Grid::default() };
        for Grid { rows, fault, asides, .. } in grids {
            matrix.rows.extend(rows);
            inherit(&mut matrix, fault, asides);
        }
        inherit(&mut matrix, others.first().map(|items| between_rows(text, items)), None);
        return vec![matrix];
    }
    // The other fields of a record are not the matrix's business.
    others.retain(|items| !items.iter().any(Item::is_bind));
    let sizes: Vec<usize> = others.iter().filter_map(|items| source(text, items).parse().ok()).collect();
    // In MATLAB's `[A; 1 1]` the others are further rows.
    let has_rows = list.inside.iter().any(|item| item.token.gap == Gap::Break);
    let stray = others.first().filter(|_| !is_call);
    let fault = stray.filter(|_| has_rows).map(|items| between_rows(text, items));
    let remark = stray.map(|items| phrase::remark(text, items));
    for grid in &mut grids {
        let fault = if is_call { resize(grid, &sizes) } else { fault.clone() };
        inherit(grid, fault, remark.clone());
    }
    grids
}

/// Takes the shape from `Matrix(R, rows, columns, entries)`. Systems differ on what one size alone counts.
fn resize(grid: &mut Grid, sizes: &[usize]) -> Option<Error> {
    let count = grid.cells().count();
    match *sizes {
        [n] if n.checked_mul(n) == Some(count) => grid.fold(n),
        [rows, columns] if rows.checked_mul(columns) == Some(count) => grid.fold(columns),
        [rows, columns] => return Some(Cause::Size { rows, columns, count }.at(grid.line)),
        _ => {}
    }
    None
}

fn inherit(grid: &mut Grid, fault: Option<Error>, asides: impl IntoIterator<Item = Cell>) {
    grid.fault = grid.fault.take().or(fault);
    grid.asides.extend(asides.into_iter().take(MOST_ASIDES - grid.asides.len()));
}

fn between_rows(text: &str, items: &[Item]) -> Error {
    Cause::BetweenRows(phrase::remark(text, items).text.to_string()).at(items[0].line())
}

/// A list of strings that hold a row each, such as `"0 1 -1"` or `"0+-"`.
fn strings(text: &str, list: &Item, budget: &mut Budget) -> Option<Grid> {
    let row = |item: &Item| {
        (item.token.kind == Kind::Quoted).then(|| plain::split(item.word(text), item.line(), budget).ok())?
    };
    let mut rows: Vec<_> = list.inside.iter().map(row).collect::<Option<_>>()?;
    plain::unpack(&mut rows);
    // Shorter ones may be numbers, such as "0,2".
    let are_rows = rows.iter().all(|row| row.len() > 2);
    (are_rows && is_mostly_numeric(rows.iter().flatten().map(|cell| &*cell.text))).then(|| Grid::of(rows))
}

/// One row, or several if semicolons or the ends of lines divide it. Only in a list that `is_alone` do lines count.
fn entries(text: &str, list: &Item, is_alone: bool) -> Option<Grid> {
    let mut items = &list.inside[..];
    let starts_with_number = |items: &[Item]| items.first().is_some_and(|item| is_numeric(item.word(text)));
    // Magma starts a list with its ring.
    if let Some(bar) =
        items.iter().position(|item| item.word(text) == "|").filter(|_| !starts_with_number(items))
    {
        items = &items[bar + 1..];
    }
    if items.iter().any(|item| item.is_bind() && item.word(text) != "|") && !starts_with_number(items) {
        return None;
    }
    let has = |gap| items.iter().skip(1).any(|item| item.token.gap == gap);
    let (has_commas, has_breaks) = (has(Gap::Comma), has(Gap::Break));
    let lines_count = !list.word(text).starts_with('\\') && (is_alone || has_breaks);
    // Between commas, `- 1` and `1 / 5` are one entry.
    let is_one_entry = |before: &Item, item: &Item| match item.token.gap {
        Gap::Space => has_commas && [before, item].iter().any(|item| ends_in_operator(item.word(text))),
        gap => gap == Gap::None,
    };
    let row = |items: &[Item]| {
        items.chunk_by(is_one_entry).map(|cell| Cell::verbatim(source(text, cell), items[0].line())).collect()
    };
    let rows = items.chunk_by(|_, item| match item.token.gap {
        Gap::Break => false,
        Gap::Line => !lines_count,
        Gap::CommaAndLine => !lines_count || has_breaks || !has_commas,
        _ => true,
    });
    let mut grid =
        Grid { is_array: list.word(text).starts_with(r"\begin{array}"), ..Grid::of(rows.map(row).collect()) };
    // A long list is wrapped wherever the line is full.
    let is_ragged = grid.rows.iter().any(|row| row.len() != grid.rows[0].len());
    let is_wrapped = (is_ragged && has(Gap::CommaAndLine))
        || symmetric_side(&grid.rows).is_some_and(|side| is_ragged || side != grid.rows.len());
    if is_wrapped && !has_breaks {
        grid.fold(usize::MAX);
    }
    Some(grid).filter(|grid| grid.cells().any(|cell| is_numeric(&cell.text)))
}
