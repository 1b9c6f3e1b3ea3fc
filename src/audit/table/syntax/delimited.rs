//! CSV and its relatives: commas, semicolons, tabs, bars or spaces.

use super::aligned;
use crate::audit::table::grid::{Cell, Grid, Row};
use crate::audit::table::limits::{Budget, Limit};
use crate::audit::table::remark::Remark;
use crate::audit::table::words::names_dimension;
use crate::files::csv;

/// Of two that fit equally well, the later is taken: a comma may be part of a number.
const DELIMITERS: [char; 4] = [',', '|', ';', '\t'];
/// A header is looked for in this many lines, and in as many of their cells.
const TOP: usize = 50;

pub fn grid(text: &str, budget: &mut Budget) -> Result<Grid, Remark> {
    let text = text.replace(['│', '┃', '║'], "|");
    let source: Vec<_> = text.lines().collect();
    // Comments and rules become empty lines, so that the others keep their numbers.
    let is_hidden = |line: &str| comment(line).is_some() || is_rule(line);
    let mut lines: Vec<_> = source.iter().map(|&line| if is_hidden(line) { "" } else { line }).collect();
    let first = lines.iter().position(|line| !line.trim().is_empty()).unwrap_or(0);
    // NumPy and gnuplot keep the header in a comment.
    let above = first.checked_sub(1).and_then(|i| comment(source[i]));
    if let Some(header) = above.filter(|header| heads(header, lines[first])) {
        lines[first - 1] = header;
    }

    let mut grid = Grid::from(match delimiter(&lines) {
        Some(delimiter) => split(&lines.join("\n"), delimiter, budget)?,
        None => aligned::rows(&lines, budget)?,
    });
    for (i, line) in source.iter().enumerate().filter(|&(i, _)| lines[i].is_empty()) {
        // A row that is commented out says nothing about the others.
        if let Some(text) = comment(line).filter(|text| !starts_with_digit(text)) {
            grid.comments.push(Cell::new(text, i + 1)?);
        }
    }
    Ok(grid)
}

/// The text of a comment.
pub fn comment(line: &str) -> Option<&str> {
    let line = line.trim_start().trim_start_matches('"');
    let starts_with = |marks: &[&str]| marks.iter().any(|mark| line.starts_with(mark));
    // A spreadsheet's failed formula is a broken row, not a comment.
    let is_comment = starts_with(&["#", "%", "//", "sep="])
        && !starts_with(&["#N/A", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#DIV/"]);
    is_comment.then(|| line.trim_start_matches(['#', '%', '/']).trim_start())
}

/// A line drawn across the table.
fn is_rule(line: &str) -> bool {
    let is_drawn = |c| "-=+| ".contains(c) || ('\u{2500}'..='\u{257f}').contains(&c);
    line.len() > 3 && line.chars().all(is_drawn)
}

/// Whether a comment has the shape of a header for this row.
fn heads(comment: &str, row: &str) -> bool {
    let is_split = |delimiter| row.contains(delimiter) && comment.split(delimiter).any(names_dimension);
    let is_short = || {
        let cells = row.split_whitespace().count();
        comment.split_whitespace().count() <= cells + 1
            || comment.split("  ").filter(|cell| !cell.is_empty()).count() == cells
    };
    starts_with_digit(row)
        && (DELIMITERS.into_iter().any(is_split)
            || (is_short() && comment.split_whitespace().any(names_dimension)))
}

fn starts_with_digit(line: &str) -> bool {
    line.trim_start_matches([' ', '\t', '"', '$']).starts_with(|c: char| c.is_ascii_digit())
}

/// The delimiter that sets off a dimension's header, or else divides the most lines. None stands for spaces.
fn delimiter(lines: &[&str]) -> Option<char> {
    let fit = |delimiter: char| {
        let divided = || lines.iter().filter(move |line| line.contains(delimiter));
        let has_header = divided()
            .take(TOP)
            .any(|line| line.split(delimiter).filter(|cell| !cell.is_empty()).take(TOP).any(names_dimension));
        (has_header, divided().filter(|line| starts_with_digit(line)).count())
    };
    let (best, (has_header, rows)) =
        DELIMITERS.map(|c| (c, fit(c))).into_iter().max_by_key(|(_, fit)| *fit)?;
    // In aligned text a comma may group thousands, or stand in a list of dimensions.
    let is_spaced = |line: &&str| {
        line.trim().contains("  ") || line.split_whitespace().next().is_some_and(|word| !word.contains(best))
    };
    let is_aligned = || best == ',' && lines.iter().filter(|line| starts_with_digit(line)).all(is_spaced);
    (has_header || (rows > 0 && !is_aligned())).then_some(best)
}

fn split(text: &str, delimiter: char, budget: &mut Budget) -> Result<Vec<Row>, Remark> {
    budget
        .spend(Limit::Cells, text.bytes().filter(|&byte| byte == delimiter as u8 || byte == b'\n').count())?;
    let swallows_a_row = |field: &str| {
        field.lines().skip(1).any(|rest| rest.contains(delimiter) && rest.contains(char::is_numeric))
    };
    let mut rows = vec![];
    for (line, record) in csv::records(text, delimiter as u8) {
        if record.iter().any(swallows_a_row) {
            return Err(Remark::at(
                line,
                "a quotation mark is not closed on this line, and hides the next row",
            ));
        }
        rows.push(Cell::row(record.iter(), line)?);
    }
    Ok(rows)
}
