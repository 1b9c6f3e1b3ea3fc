//! The numbers and labels that a matrix has above and beside its entries, in any syntax.

use num_traits::ToPrimitive;

use super::candidate::Candidate;
use crate::read::{Cell, entry, integer, is_numeric};

/// Fewer consecutive numbers could well be data.
const SURELY_LABELS: usize = 4;

/// Takes them off, and returns the line of a header.
pub fn remove(candidate: &mut Candidate, has_title: bool) -> Option<usize> {
    let rows = &mut candidate.grid.rows;
    let leading =
        |row: &Vec<Cell>| row.iter().take_while(|cell| cell.text.is_empty()).count().min(row.len() - 1);
    let margin = rows.iter().map(leading).min().filter(|_| rows.len() > 1)?;
    rows.iter_mut().for_each(|row| _ = row.drain(..margin));

    // pandas numbers the rows and the columns, and leaves the corner empty.
    let has_corner = (rows[0][0].text.is_empty() && counts(&rows[0][1..], 2))
        || (rows[0].len() + 1 == rows[1].len()
            && counts(&rows[0], 3)
            && counts(rows[1..].iter().map(|row| &row[0]), 2));
    let has_names = candidate.grid.is_array && rows.len() > 2 && rows[0].iter().all(is_word);
    let header = (has_corner || has_names || has_numeric_header(rows)).then(|| rows.remove(0)[0].line);
    let has_heading = has_title || header.is_some();

    let is_one_wider = rows.iter().all(|row| row.len() == rows.len() + 1);
    let least = if is_one_wider { SURELY_LABELS - 1 } else { SURELY_LABELS };
    let narrowest = rows.iter().map(Vec::len).min()?;
    let is_wide = narrowest > if has_heading { 1 } else { 2 };
    let numbers_first = is_wide && (has_corner || counts(rows.iter().map(|row| &row[0]), least));
    let numbers_last = narrowest > 2 && counts(rows.iter().filter_map(|row| row.last()), least);
    if (numbers_first && !has_corner) || numbers_last {
        candidate.with_numbers = Some(Box::new(candidate.clone()));
    }

    let rows = &mut candidate.grid.rows;
    let words = rows.iter().filter(|row| !is_numeric(&row[0].text)).count();
    if numbers_first || (narrowest > 1 && (words == rows.len() || (has_heading && 2 * words > rows.len()))) {
        // Where spaces separate the cells, a label may be several. Then only rows of one length show where it ends.
        let label = |row: &[Cell]| 1 + row[1..row.len() - 1].iter().take_while(|cell| is_word(cell)).count();
        let is_even = rows.iter().all(|row| row.len() - label(row) == rows[0].len() - label(&rows[0]));
        rows.iter_mut().for_each(|row| _ = row.drain(..if is_even { label(row) } else { 1 }));
        candidate.notes.push("the first column is taken as labels".into());
    }
    let is_label =
        |row: &Vec<Cell>| row.len() > 1 && (numbers_last || (has_heading && is_word(&row[row.len() - 1])));
    if rows.iter().all(is_label) {
        rows.iter_mut().for_each(|row| _ = row.pop());
        candidate.notes.push("the last column is taken as labels".into());
    }
    header
}

fn is_word(cell: &Cell) -> bool {
    !cell.text.is_empty() && !is_numeric(&cell.text)
}

/// Whether the first row gives the matrix's size, or numbers the columns.
fn has_numeric_header(rows: &[Vec<Cell>]) -> bool {
    let [header, next, ..] = rows else { return false };
    let is_size =
        |cell: &Cell| [rows.len() - 1, next.len()].iter().any(|size| *cell.text == size.to_string());
    // The vector (1, 2, 3, 4) is told from a header by having the length of the next one.
    let norm = |row: &[Cell]| {
        row.iter().filter_map(|cell| entry(&cell.text).ok()?.value.to_f64()).map(|x| x * x).sum::<f64>()
    };
    (header.len() < next.len().min(3) && header.iter().all(is_size))
        || (counts(header.iter().skip_while(|cell| !is_numeric(&cell.text)), SURELY_LABELS)
            && norm(header) != norm(next))
}

/// Whether there are at least `least` cells, and they count up from 0 or 1.
fn counts<'a>(cells: impl IntoIterator<Item = &'a Cell>, least: usize) -> bool {
    let mut numbers = cells.into_iter().map(|cell| integer(cell.text.trim_matches([':', '(', ')'])));
    let Some(Some(first @ (0 | 1))) = numbers.next() else { return false };
    let last = numbers.try_fold(first, |before, number| number.filter(|&number| number == before + 1));
    last.is_some_and(|last| last + 1 - first >= least as u64)
}
