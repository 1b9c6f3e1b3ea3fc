//! One row to a line, as spreadsheets, editors and consoles have it.

use super::phrase::{ends_in_operator, expression};
use super::{headings, stack};
use crate::construct::read::entry::is_numeric;
use crate::construct::read::grid::{Above, Grid, Row};
use crate::construct::read::limits;

/// The matrices, and the lines that hold something else.
pub fn grids(text: &str) -> Result<(Vec<Grid<'_>>, Vec<usize>), String> {
    let mut lines = lines(text)?;
    unpack(&mut lines);
    let mut widths: Vec<_> = lines.iter().filter(|row| is_mostly_numeric(row)).map(numerals).collect();
    widths.sort_unstable();
    let Some(&width) = widths.get(widths.len() / 2) else { return Ok((vec![], vec![])) };
    // However long its label, a line that ends in a full row of numbers is data.
    let is_data = |row: &Row| {
        is_mostly_numeric(row)
            || row.cells.iter().rev().take_while(|cell| is_numeric(cell)).count() >= width.max(2)
    };

    let (mut rows, mut remarks) = (Vec::<Row>::new(), vec![]);
    let mut heading: Option<Row> = None;
    // The row at which the last matrix starts, and the one that a further block of its columns continues.
    let (mut first, mut continued) = (0, None);
    for mut row in lines {
        match first_column(&row) {
            Some(1) => (first, continued) = (rows.len(), None),
            Some(_) => continued = Some(first),
            None if is_data(&row) => {}
            None => continued = None,
        }
        if first_column(&row).is_some() || !is_data(&row) {
            remarks.push(row.line);
            heading = Some(row);
        } else if let Some(earlier) = continued.and_then(|i| rows.get_mut(i)) {
            earlier.cells.extend(row.cells.iter().skip_while(|cell| !is_numeric(cell)));
            (continued, heading) = (continued.map(|i| i + 1), None);
        } else {
            if let Some(heading) = heading.take() {
                check_heading(&heading)?;
                row.above = Above::Remark(heading.line);
            }
            rows.push(row);
        }
    }

    let mut grids = stack::grids(rows);
    for grid in &mut grids {
        grid.fault = grid.rows[1..].iter().find_map(|row| match row.above {
            Above::Remark(line) => {
                Some(format!("line {line} stands between the rows, and is no row of numbers"))
            }
            _ => None,
        });
        remarks.extend(headings::remove(grid));
    }
    Ok((grids, remarks))
}

/// The lines that hold more than a rule.
fn lines(text: &str) -> Result<Vec<Row<'_>>, String> {
    let (mut rows, mut entries, mut above) = (vec![], 0, Above::Nothing);
    for (line, text) in (1..).zip(text.lines()) {
        let text = text.trim_end_matches(|c: char| c.is_whitespace() || ";,|\\".contains(c));
        // Counted before anything is kept, and a row such as `0110` by its characters.
        let is_separator = |c: char| c.is_whitespace() || ";,|&".contains(c);
        let words =
            text.split(is_separator).filter(|word| !word.is_empty()).take(limits::ENTRIES + 1).count();
        let separators = text.matches([';', ',', '|', '&', '\t']).take(2 * limits::ENTRIES + 2).count();
        entries += if is_packed(text.trim()) { text.len() } else { words.max(separators / 2) };
        limits::admit_entries(entries)?;
        let cells = cells(text);
        let is_rule = |cell: &&str| cell.len() != 1 && cell.chars().all(|c| "-=:`".contains(c));
        if cells.iter().all(is_rule) {
            above = Above::Blank;
        } else {
            limits::admit(rows.len() + 1, limits::ROWS, "rows")?;
            rows.push(Row { line, cells, above: std::mem::take(&mut above) });
        }
    }
    Ok(rows)
}

/// Splits a line at the separator that leaves most numbers. Where that is not a comma, a comma is a decimal mark.
pub fn cells(line: &str) -> Vec<&str> {
    fn bare(cell: &str) -> &str {
        cell.trim().trim_matches(['"', '\'', '$']).trim()
    }
    let split = |separator: char| {
        let mut is_quoted = false;
        let pieces = line.split(move |c| {
            is_quoted ^= c == '"';
            c == separator && !is_quoted
        });
        pieces.map(bare)
    };
    let has_two_numbers = |cell: &str| cell.split_whitespace().filter(|word| is_numeric(word)).count() > 1;
    let fits = |&separator: &char| {
        line.contains(separator)
            && split(separator).nth(1).is_some()
            && !split(separator).any(|cell| has_two_numbers(cell) || cell.contains('\t'))
    };
    let is_one_number = |cell: &&str| is_numeric(cell) && !cell.contains([';', '|', '&']);
    // R numbers columns and rows as `[,1]` and `[1,]`.
    let is_r = line.contains("[,") || line.contains(",]");
    // The last wins a tie.
    let separators = ['\t', ',', '&', '|', ';'].into_iter().filter(|_| !is_r).filter(fits);
    let mut cells: Vec<_> = match separators.max_by_key(|&at| split(at).filter(is_one_number).count()) {
        Some(separator) => split(separator).collect(),
        None => line
            .split_whitespace()
            .map(|word| bare(word.trim_matches(',')))
            .filter(|&word| word != "&")
            .collect(),
    };
    while cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}

fn is_packed(cell: &str) -> bool {
    cell.contains(['0', '1']) && cell.chars().all(|c| "01+-".contains(c))
}

/// Splits the rows of matrices that have no separators, such as `0110`.
pub fn unpack(rows: &mut [Row]) {
    let shortest = rows.len().clamp(2, 3);
    let is_meant = |row: &Row| matches!(row.cells[..], [cell] if cell.len() >= shortest && is_packed(cell));
    let others = rows.iter().filter(|row| !is_meant(row) && is_mostly_numeric(row)).count();
    if rows.iter().filter(|row| is_meant(row)).count() > others {
        for row in rows.iter_mut().filter(|row| is_meant(row)) {
            row.cells = row.cells[0].split_inclusive(|_| true).collect();
        }
    }
}

fn numerals(row: &Row) -> usize {
    row.cells.iter().filter(|cell| is_numeric(cell)).count()
}

fn is_mostly_numeric(row: &Row) -> bool {
    2 * numerals(row) > row.cells.iter().filter(|cell| !cell.is_empty()).count()
}

/// MATLAB and R print a wide matrix in blocks, under `Columns 9 through 16` and `[,9] [,10]`. This is the 9.
fn first_column(row: &Row) -> Option<usize> {
    match row.cells[..] {
        ["Columns", first, "through" | "and", _] | ["Column", first] => {
            first.trim_end_matches(':').parse().ok()
        }
        [first, ..] => first.strip_prefix("[,")?.strip_suffix(']')?.parse().ok(),
        [] => None,
    }
}

/// A heading such as `G = I + 0.2 *` goes on into the matrix. One such as `- Table 1 -` does not.
fn check_heading(heading: &Row) -> Result<(), String> {
    let words = heading.cells.join(" ");
    match words.chars().next_back() {
        Some(last) if ends_in_operator(&words) && (words.len() == 1 || !words.starts_with(last)) => {
            Err(expression(heading.line, &words))
        }
        _ => Ok(()),
    }
}
