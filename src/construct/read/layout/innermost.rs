//! A list that holds no other lists.

use super::phrase::ends_in_operator;
use super::tokens::{Gap, Kind};
use super::tree::{Item, source};
use super::{headings, table};
use crate::construct::read::entry::is_numeric;
use crate::construct::read::grid::{Grid, Row};
use crate::construct::read::limits;

/// Nothing if it holds no numbers. Only in a list that `is_alone` does the end of a line end a row.
pub fn grid<'a>(text: &'a str, list: &Item, is_alone: bool) -> Option<Grid<'a>> {
    strings(text, list).or_else(|| entries(text, list, is_alone))
}

/// A list of strings that hold a row each, such as `"0 1 -1"` or `"0+-"`.
fn strings<'a>(text: &'a str, list: &Item) -> Option<Grid<'a>> {
    let row = |item: &Item| {
        let string = source(text, std::slice::from_ref(item));
        (item.token.kind == Kind::Quoted).then(|| Row::new(item.line(), table::cells(string)))
    };
    // The entries in strings have not been counted, so the characters are.
    limits::admit_entries(text.len()).ok()?;
    let mut rows: Vec<_> = list.inside.iter().map(row).collect::<Option<_>>()?;
    table::unpack(&mut rows);
    // Shorter ones may be numbers, such as "0,2".
    rows.iter().all(|row| row.cells.len() > 2).then(|| Grid::of(rows)).filter(Grid::is_mostly_numeric)
}

/// One row, or several if semicolons or the ends of lines divide it.
fn entries<'a>(text: &'a str, list: &Item, is_alone: bool) -> Option<Grid<'a>> {
    let word = |item| source(text, std::slice::from_ref(item));
    let mut items = &list.inside[..];
    // Magma starts a list with its ring.
    if let Some(bar) =
        items.iter().position(|item| word(item) == "|").filter(|_| !is_numeric(word(&items[0])))
    {
        items = &items[bar + 1..];
    }
    if items.iter().any(|item| item.token.kind == Kind::Bind && word(item) != "|")
        && !is_numeric(word(&items[0]))
    {
        return None;
    }
    let has = |gap| items.iter().skip(1).any(|item| item.token.gap == gap);
    let (has_commas, has_breaks) = (has(Gap::Comma), has(Gap::Break));
    let lines_count = !word(list).starts_with('\\') && (is_alone || has_breaks);
    // Between commas, `- 1` and `1 / 5` are one entry.
    let is_one_entry = |before: &Item, item: &Item| {
        let [left, right] = [before, item].map(|item| source(text, std::slice::from_ref(item)));
        item.token.gap == Gap::None
            || (item.token.gap == Gap::Space
                && has_commas
                && (ends_in_operator(left) || ends_in_operator(right)))
    };
    let row = |items: &[Item]| {
        Row::new(items[0].line(), items.chunk_by(is_one_entry).map(|cell| source(text, cell)).collect())
    };
    let rows = items.chunk_by(|_, item| match item.token.gap {
        Gap::Break => false,
        Gap::Line => !lines_count,
        Gap::CommaAndLine => !lines_count || has_breaks || !has_commas,
        _ => true,
    });
    let mut grid = Grid::of(rows.map(row).collect());
    // A long list is wrapped wherever the line is full.
    let is_ragged = grid.rows.iter().any(|row| row.cells.len() != grid.rows[0].cells.len());
    let is_wrapped = (is_ragged && has(Gap::CommaAndLine))
        || grid.symmetric_side().is_some_and(|side| is_ragged || side != grid.rows.len());
    if is_wrapped && !has_breaks {
        grid.fold(usize::MAX);
    }
    if word(list).starts_with(r"\begin{array}") {
        headings::remove_from_array(&mut grid);
    }
    let has_numbers = grid.cells().any(is_numeric);
    has_numbers.then_some(grid)
}
