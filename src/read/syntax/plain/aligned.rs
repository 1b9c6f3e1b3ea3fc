//! Plain text whose columns are set off by spaces.
//!
//! A cell may hold a space, and may be empty. So the cells are found by their alignment where there is one, and by
//! counting only where every row has them all.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::read::budget::{Budget, Limit};
use crate::read::error::{Cause, Result};
use crate::read::grid::{Cell, Grid, Headings};
use crate::read::spelling::is_among;

/// A part of a line, with the positions of its characters.
struct Piece<'a> {
    text: &'a str,
    span: Range<usize>,
}

type Cells = Vec<Vec<String>>;

/// Where the columns cannot be found, each word is a cell, and the grid has a fault.
pub fn read(lines: &[&str], headings: &Headings, budget: &mut Budget) -> Result<Grid> {
    budget.spend(Limit::Cells, lines.iter().map(|line| 2 * line.split_whitespace().count()).sum())?;
    let lines: Vec<_> =
        (1..).zip(lines.iter().copied()).filter(|(_, line)| !line.trim().is_empty()).collect();
    let (mut rows, mut fault, is_header) = (vec![], None, |line| is_header(line, headings));
    // Each header has its own alignment.
    for part in lines.chunk_by(|_, (_, next)| !is_header(next)) {
        let has_header = is_header(part[0].1);
        let has_labels = has_header && part[0].1.split_whitespace().last().is_some_and(is_number);
        let is_row =
            |i: usize| if i == 0 && has_header { part.len() > 1 } else { is_row(part[i].1, has_labels) };
        let table: Vec<_> = (0..part.len()).filter(|&i| is_row(i)).map(|i| part[i].1).collect();
        let cells = split(&table, has_header, headings, budget)?;
        fault = fault.or(cells.is_none().then(|| Cause::Misaligned.at(part[0].0)));
        let mut cells = cells.unwrap_or_else(|| by_count(&table, 1)).into_iter();
        for (i, &(line, text)) in part.iter().enumerate() {
            let own = if is_row(i) { cells.next().unwrap_or_default() } else { vec![text.into()] };
            rows.push(Cell::row(own.iter(), line)?);
        }
    }
    Ok(Grid { fault, ..Grid::of(rows) })
}

fn is_number(word: &str) -> bool {
    let word = word.split_once('=').filter(|(name, _)| name.len() == 1).map_or(word, |(_, value)| value);
    word.trim_start_matches(['$', '"', '≤', '≥', '[']).starts_with(|c: char| c.is_ascii_digit())
}

fn is_header(line: &str, headings: &Headings) -> bool {
    let is_prose = |word: &str| "in for of with by the on".split(' ').any(|known| known == word);
    let words = || line.split_whitespace().take_while(|word| !is_number(word) && !is_prose(word));
    words().take(100).any(headings.names_key)
        && line.split_whitespace().nth(1).is_some_and(|second| second != "=")
}

/// Whether a line is cells, and not a title or a note.
fn is_row(line: &str, has_labels: bool) -> bool {
    let numbers = line.split_whitespace().filter(|word| is_number(word)).count();
    let ends_in_number = line.split_whitespace().last().is_some_and(is_number);
    let has_label = has_labels || (numbers >= 2 && line.split_whitespace().count() <= numbers + 1);
    let sets_a_value = line.rsplit_once('=').is_some_and(|(_, value)| value.split_whitespace().count() <= 1);
    is_number(line.trim_start())
        || (!sets_a_value && line.trim().contains("  "))
        || (!sets_a_value && (ends_in_number || numbers >= 2) && has_label)
}

/// The first way of splitting that fits every line.
fn split(
    lines: &[&str],
    has_header: bool,
    headings: &Headings,
    budget: &mut Budget,
) -> Result<Option<Cells>> {
    let is_sound = |cells: &Cells| {
        let is_found =
            |header: &Vec<String>| header.len() > 1 && header.iter().any(|cell| (headings.names_key)(cell));
        cells.first().is_none_or(|first| if has_header { is_found(first) } else { first.len() > 1 })
            && !cells.iter().skip(usize::from(has_header)).flatten().any(|cell| joins_numbers(cell))
    };
    let by_count = |gap| Some(by_count(lines, gap));
    let is_full = |cells: &Cells| cells.iter().all(|row| row.len() == cells[0].len());
    // With single spaces, a header of two words would pass for two columns, one of them empty.
    let is_filled =
        |cells: &Cells| (0..cells[0].len()).all(|i| cells[1..].iter().any(|row| !row[i].is_empty()));
    if let Some(cells) = by_alignment(lines, 2, has_header, budget)?.filter(is_sound) {
        return Ok(Some(cells));
    }
    let counted = (by_count(2).filter(is_full).filter(is_sound))
        .or_else(|| by_count(1).filter(is_full))
        .or_else(|| {
            by_count(1).filter(|_| has_header).map(|cells| with_compounds(cells, headings)).filter(is_full)
        })
        .or_else(|| {
            by_count(1).filter(|_| has_header).and_then(|cells| with_long_last_cell(cells, headings))
        });
    if counted.is_some() {
        return Ok(counted);
    }
    Ok(by_alignment(lines, 1, has_header, budget)?.filter(is_filled).filter(is_sound))
}

/// Whether a cell looks like two: `344 422`, but not `1 128`, `3, 4` or `1/5 -1/3`.
fn joins_numbers(cell: &str) -> bool {
    let words = || cell.split(' ');
    is_number(cell)
        && words().zip(words().skip(1)).any(|(left, right)| {
            let is_pair = [left, right].iter().all(|word| word.contains('/') || *word == "0");
            let is_grouped = left.len() <= 2 && right.len() == 3;
            is_number(left)
                && is_number(right)
                && !left.ends_with(',')
                && !is_pair
                && !is_grouped
                && !right.starts_with('[')
        })
}

/// The parts of a line that at least `gap` spaces divide.
fn pieces(line: &str, gap: usize) -> Vec<Piece<'_>> {
    let (mut pieces, mut start) = (Vec::<Piece>::new(), 0);
    for (position, (offset, c)) in line.char_indices().enumerate().filter(|(_, (_, c))| !c.is_whitespace()) {
        let end = offset + c.len_utf8();
        match pieces.last_mut() {
            Some(last) if position - last.span.end < gap => {
                (last.text, last.span.end) = (&line[start..end], position + 1)
            }
            _ => {
                start = offset;
                pieces.push(Piece { text: &line[start..end], span: position..position + 1 });
            }
        }
    }
    pieces
}

fn by_count(lines: &[&str], gap: usize) -> Cells {
    lines.iter().map(|line| pieces(line, gap).iter().map(|piece| piece.text.into()).collect()).collect()
}

/// Columns are the runs of positions that some line fills. Each needs a header, apart from a first one of labels.
fn by_alignment(lines: &[&str], gap: usize, has_header: bool, budget: &mut Budget) -> Result<Option<Cells>> {
    let spans =
        lines.iter().flat_map(|line| pieces(line, gap)).map(|piece| (piece.span.start, piece.span.end));
    let mut columns = Vec::<Range<usize>>::new();
    for (start, end) in spans.collect::<BTreeSet<_>>() {
        match columns.last_mut() {
            Some(last) if start < last.end => last.end = last.end.max(end),
            _ => columns.push(start..end),
        }
    }
    let mut cells = vec![];
    for line in lines {
        let pieces = pieces(line, gap);
        let is_first = cells.is_empty();
        if is_first && pieces.len() + usize::from(has_header) < columns.len() {
            return Ok(None);
        }
        budget.spend(Limit::Cells, columns.len().saturating_sub(pieces.len()))?;
        let mut row = vec![String::new(); columns.len()];
        for piece in pieces {
            let cell = &mut row[columns.partition_point(|column| column.end <= piece.span.start)];
            if !std::mem::replace(cell, piece.text.into()).is_empty() {
                return Ok(None);
            }
        }
        if is_first && row.iter().skip(1).any(String::is_empty) {
            return Ok(None);
        }
        cells.push(row);
    }
    Ok(Some(cells))
}

/// Takes "lower bound" and "best known" for one header each.
fn with_compounds(mut cells: Cells, headings: &Headings) -> Cells {
    if let Some(header) = cells.first_mut() {
        let compounds =
            header.chunk_by(|word, next| is_among(next, "bound bounds known") && !(headings.names_key)(word));
        *header = compounds.map(|words| words.join(" ")).collect();
    }
    cells
}

/// Only the last column has several words: in the header of a table of two, or in a column of remarks.
fn with_long_last_cell(mut cells: Cells, headings: &Headings) -> Option<Cells> {
    let (header, body) = cells.split_first()?;
    let is_pair = body.iter().all(|row| row.len() == 2)
        && (headings.names_key)(&header[0])
        && !is_number(header.get(1)?);
    let has_remarks =
        (headings.names_remarks)(header.last()?) && body.iter().all(|row| row.len() + 1 >= header.len());
    let width = if is_pair { 2 } else { has_remarks.then_some(header.len())? };
    for row in cells.iter_mut().filter(|row| row.len() > width) {
        let last = row.split_off(width - 1).join(" ");
        row.push(last);
    }
    Some(cells)
}
