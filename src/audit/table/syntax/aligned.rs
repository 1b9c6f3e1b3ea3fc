//! Plain text whose columns are set off by spaces.
//!
//! A cell may hold a space, and may be empty. So the cells are found by their alignment where there is one, and by
//! counting only where every row has them all.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::audit::table::grid::{Cell, Row};
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::remark::Remark;
use crate::audit::table::words::{Role, names_dimension, role};

/// A part of a line, with the positions of its characters.
struct Piece<'a> {
    text: &'a str,
    span: Range<usize>,
}

type Cells = Vec<Vec<String>>;

pub fn rows(lines: &[&str], budget: &mut Budget) -> Result<Vec<Row>, Remark> {
    budget.spend(Limit::Cells, lines.iter().map(|line| 2 * line.split_whitespace().count()).sum())?;
    let lines: Vec<_> =
        (1..).zip(lines.iter().copied()).filter(|(_, line)| !line.trim().is_empty()).collect();
    let mut rows = vec![];
    // Each header has its own alignment.
    for part in lines.chunk_by(|_, (_, next)| !is_header(next)) {
        let has_header = is_header(part[0].1);
        let has_labels = has_header && part[0].1.split_whitespace().last().is_some_and(is_number);
        let is_row =
            |i: usize| if i == 0 && has_header { part.len() > 1 } else { is_row(part[i].1, has_labels) };
        let table: Vec<_> = (0..part.len()).filter(|&i| is_row(i)).map(|i| part[i].1).collect();
        let cause =
            "the columns under this line do not line up; align them with two spaces between, or use commas";
        let mut cells = split(&table, has_header, budget)?.ok_or(Remark::at(part[0].0, cause))?.into_iter();
        for (i, &(line, text)) in part.iter().enumerate() {
            let own = if is_row(i) { cells.next().unwrap_or_default() } else { vec![text.into()] };
            rows.push(Cell::row(own.iter().map(String::as_str), line)?);
        }
    }
    Ok(rows)
}

fn is_number(word: &str) -> bool {
    let word = word.split_once('=').filter(|(name, _)| name.len() == 1).map_or(word, |(_, value)| value);
    word.trim_start_matches(['$', '"', '≤', '≥', '[']).starts_with(|c: char| c.is_ascii_digit())
}

fn is_header(line: &str) -> bool {
    let is_prose = |word: &str| ["in", "for", "of", "with", "by", "the", "on"].contains(&word);
    let words = || line.split_whitespace().take_while(|word| !is_number(word) && !is_prose(word));
    words().take(100).any(names_dimension)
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
fn split(lines: &[&str], has_header: bool, budget: &mut Budget) -> Result<Option<Cells>, Remark> {
    let is_sound = |cells: &Cells| {
        let is_found =
            |header: &Vec<String>| header.len() > 1 && header.iter().any(|cell| names_dimension(cell));
        cells.first().is_none_or(|first| if has_header { is_found(first) } else { first.len() > 1 })
            && !cells.iter().skip(usize::from(has_header)).flatten().any(|cell| joins_numbers(cell))
    };
    let by_count = |gap| Some(lines.iter().map(|line| texts(pieces(line, gap))).collect::<Cells>());
    let is_full = |cells: &Cells| cells.iter().all(|row| row.len() == cells[0].len());
    // With single spaces, a header of two words would pass for two columns, one of them empty.
    let is_filled =
        |cells: &Cells| (0..cells[0].len()).all(|i| cells[1..].iter().any(|row| !row[i].is_empty()));
    if let Some(cells) = by_alignment(lines, 2, has_header, budget)?.filter(is_sound) {
        return Ok(Some(cells));
    }
    let counted = (by_count(2).filter(is_full).filter(is_sound))
        .or_else(|| by_count(1).filter(is_full))
        .or_else(|| by_count(1).filter(|_| has_header).map(with_compounds).filter(is_full))
        .or_else(|| by_count(1).filter(|_| has_header).and_then(with_long_last_cell));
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

fn texts(pieces: Vec<Piece>) -> Vec<String> {
    pieces.iter().map(|piece| piece.text.into()).collect()
}

/// Columns are the runs of positions that some line fills. Each needs a header, apart from a first one of labels.
fn by_alignment(
    lines: &[&str],
    gap: usize,
    has_header: bool,
    budget: &mut Budget,
) -> Result<Option<Cells>, Remark> {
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
fn with_compounds(mut cells: Cells) -> Cells {
    let is_tail = |word: &str| ["bound", "bounds", "known"].contains(&&*word.to_lowercase());
    if let Some(header) = cells.first_mut() {
        let compounds = header.chunk_by(|word, next| is_tail(next) && !names_dimension(word));
        *header = compounds.map(|words| words.join(" ")).collect();
    }
    cells
}

/// Only the last column has several words: in the header of a table of two, or in a column of remarks.
fn with_long_last_cell(mut cells: Cells) -> Option<Cells> {
    let (header, body) = cells.split_first()?;
    let width = match () {
        _ if body.iter().all(|row| row.len() == 2)
            && names_dimension(&header[0])
            && !is_number(header.get(1)?) =>
        {
            2
        }
        _ if role(header.last()?) == Role::Other && body.iter().all(|row| row.len() + 1 >= header.len()) => {
            header.len()
        }
        _ => return None,
    };
    for row in cells.iter_mut().filter(|row| row.len() > width) {
        let last = row.split_off(width - 1).join(" ");
        row.push(last);
    }
    Some(cells)
}
