//! Lines that no header governs. Each is split at its own best separator.

use crate::read::budget::{Budget, Limit};
use crate::read::error::Result;
use crate::read::grid::{Cell, Grid};
use crate::read::spelling::{is_mostly_numeric, is_numeric};

/// A row for each line that holds more than a rule.
pub fn matrix(text: &str, budget: &mut Budget) -> Result<Grid> {
    let mut rows = vec![];
    for (line, text) in (1..).zip(text.lines()) {
        let text = text.trim_end_matches(|c: char| c.is_whitespace() || ";,|\\".contains(c));
        let row = split(text, line, budget)?;
        if !row.iter().all(|cell| cell.text.len() != 1 && cell.text.chars().all(|c| "-=:`".contains(c))) {
            budget.spend(Limit::Rows, 1)?;
            rows.push(row);
        }
    }
    unpack(&mut rows);
    Ok(Grid::of(rows))
}

/// Splits at the separator that leaves most numbers. Where that is not a comma, a comma is a decimal mark.
pub fn split(text: &str, line: usize, budget: &mut Budget) -> Result<Vec<Cell>> {
    // Counted before anything is kept, and a row such as `0110` by its characters.
    let words = text.split(|c: char| c.is_whitespace() || ";,|&".contains(c)).filter(|word| !word.is_empty());
    let separators = text.bytes().filter(|byte| b";,|&\t".contains(byte)).count();
    budget.spend(Limit::Cells, if is_packed(text.trim()) { text.len() } else { separators / 2 })?;
    budget.spend(Limit::Cells, words.count().saturating_sub(separators / 2))?;

    fn bare(cell: &str) -> &str {
        cell.trim().trim_matches(['"', '\'', '$']).trim()
    }
    let at = |separator: char| {
        let mut is_quoted = false;
        let pieces = text.split(move |c| {
            is_quoted ^= c == '"';
            c == separator && !is_quoted
        });
        pieces.map(bare)
    };
    let has_two_numbers = |cell: &str| cell.split_whitespace().filter(|word| is_numeric(word)).count() > 1;
    let fits = |&separator: &char| {
        text.contains(separator)
            && at(separator).nth(1).is_some()
            && !at(separator).any(|cell| has_two_numbers(cell) || cell.contains('\t'))
    };
    let is_one_number = |cell: &&str| is_numeric(cell) && !cell.contains([';', '|', '&']);
    // R numbers columns and rows as `[,1]` and `[1,]`.
    let is_r = text.contains("[,") || text.contains(",]");
    // The last wins a tie.
    let separators = ['\t', ',', '&', '|', ';'].into_iter().filter(|_| !is_r).filter(fits);
    let mut cells: Vec<_> =
        match separators.max_by_key(|&separator| at(separator).filter(is_one_number).count()) {
            Some(separator) => at(separator).collect(),
            None => text
                .split_whitespace()
                .map(|word| bare(word.trim_matches(',')))
                .filter(|&word| word != "&" && word != "|")
                .collect(),
        };
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    Ok(cells
        .iter()
        .map(
            |cell| {
                if cell.is_empty() { Cell { line, ..Cell::default() } } else { Cell::verbatim(cell, line) }
            },
        )
        .collect())
}

fn is_packed(cell: &str) -> bool {
    cell.contains(['0', '1']) && cell.chars().all(|c| "01+-".contains(c))
}

/// Splits the rows of matrices that have no separators, such as `0110`.
pub fn unpack(rows: &mut [Vec<Cell>]) {
    let shortest = rows.len().clamp(2, 3);
    let is_meant =
        |row: &[Cell]| matches!(row, [cell] if cell.text.len() >= shortest && is_packed(&cell.text));
    let others =
        rows.iter().filter(|row| !is_meant(row) && is_mostly_numeric(row.iter().map(|cell| &*cell.text)));
    if rows.iter().filter(|row| is_meant(row)).count() > others.count() {
        for row in rows.iter_mut().filter(|row| is_meant(row)) {
            *row =
                row[0].text.split_inclusive(|_| true).map(|sign| Cell::verbatim(sign, row[0].line)).collect();
        }
    }
}
