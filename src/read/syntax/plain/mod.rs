//! A row to a line: CSV and its relatives, with commas, semicolons, tabs, bars or spaces.

mod aligned;
mod line;

use csv::ReaderBuilder;
pub use line::{matrix, split, unpack};

use super::comments;
use crate::read::budget::{Budget, Limit};
use crate::read::error::{Cause, Result};
use crate::read::grid::{Cell, Grid, Headings};

/// Of two that fit equally well, the later is taken: a comma may be part of a number.
const DELIMITERS: [char; 4] = [',', '|', ';', '\t'];
/// A header is looked for in this many lines, and in as many of their cells.
const TOP: usize = 50;

/// A table, whose lines all have the header's delimiter.
pub fn table(text: &str, headings: &Headings, budget: &mut Budget) -> Result<Grid> {
    let text = text.replace(['│', '┃', '║'], "|");
    let source: Vec<_> = text.lines().collect();
    // Comments and rules become empty lines, so that the others keep their numbers.
    let is_hidden = |line: &str| comments::of_line(line).is_some() || is_rule(line);
    let mut lines: Vec<_> = source.iter().map(|&line| if is_hidden(line) { "" } else { line }).collect();
    let first = lines.iter().position(|line| !line.trim().is_empty()).unwrap_or(0);
    // NumPy and gnuplot keep the header in a comment.
    let above = first.checked_sub(1).and_then(|i| comments::of_line(source[i]));
    if let Some(header) = above.filter(|header| heads(header, lines[first], headings)) {
        lines[first - 1] = header;
    }

    let mut grid = match delimiter(&lines, headings) {
        Some(delimiter) => Grid::of(records(&lines.join("\n"), delimiter, budget)?),
        None => aligned::read(&lines, headings, budget)?,
    };
    for (i, line) in source.iter().enumerate().filter(|&(i, _)| lines[i].is_empty()) {
        grid.comments.extend(comments::of_line(line).map(|text| Cell::new(text, i + 1)).transpose()?);
    }
    Ok(grid)
}

/// A line drawn across the table.
fn is_rule(line: &str) -> bool {
    let is_drawn = |c| "-=+| ".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    line.len() > 3 && line.chars().all(is_drawn)
}

/// Whether a comment has the shape of a header for this row.
fn heads(comment: &str, row: &str, headings: &Headings) -> bool {
    let is_split = |delimiter| row.contains(delimiter) && comment.split(delimiter).any(headings.names_key);
    let cells = row.split_whitespace().count();
    let is_short = comment.split_whitespace().count() <= cells + 1
        || comment.split("  ").filter(|cell| !cell.is_empty()).count() == cells;
    starts_with_digit(row)
        && (DELIMITERS.into_iter().any(is_split)
            || (is_short && comment.split_whitespace().any(headings.names_key)))
}

fn starts_with_digit(line: &str) -> bool {
    line.trim_start_matches([' ', '\t', '"', '$']).starts_with(|c: char| c.is_ascii_digit())
}

/// The delimiter that sets off a known heading, or else divides the most lines. None stands for spaces.
fn delimiter(lines: &[&str], headings: &Headings) -> Option<char> {
    let fit = |delimiter: char| {
        let divided = || lines.iter().filter(move |line| line.contains(delimiter));
        let is_header = |line: &&str| {
            line.split(delimiter).filter(|cell| !cell.is_empty()).take(TOP).any(headings.names_key)
        };
        (divided().take(TOP).any(is_header), divided().filter(|line| starts_with_digit(line)).count())
    };
    let (best, (has_header, rows)) =
        DELIMITERS.map(|c| (c, fit(c))).into_iter().max_by_key(|(_, fit)| *fit)?;
    // In aligned text a comma may group thousands, or stand in a list.
    let is_spaced = |line: &&str| {
        line.trim().contains("  ") || line.split_whitespace().next().is_some_and(|word| !word.contains(best))
    };
    let is_aligned = || best == ',' && lines.iter().filter(|line| starts_with_digit(line)).all(is_spaced);
    (has_header || (rows > 0 && !is_aligned())).then_some(best)
}

fn records(text: &str, delimiter: char, budget: &mut Budget) -> Result<Vec<Vec<Cell>>> {
    budget.spend(Limit::Cells, text.matches([delimiter, '\n']).count())?;
    let swallows_a_row = |field: &str| {
        field.lines().skip(1).any(|rest| rest.contains(delimiter) && rest.contains(char::is_numeric))
    };
    let reader = ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter as u8)
        .from_reader(text.as_bytes());
    let mut rows = vec![];
    for record in reader.into_records() {
        let record = record.map_err(std::io::Error::from)?;
        // A record's position is that of the empty lines before it.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let line = line + text.as_bytes()[byte..].iter().take_while(|&&byte| byte == b'\n').count();
        if record.iter().any(swallows_a_row) {
            return Err(Cause::OpenQuote.at(line));
        }
        rows.push(Cell::row(record.iter(), line)?);
    }
    Ok(rows)
}
