//! Which way a table lies, and which of its rows hold no set.

use super::cells::{has_digit, integer, integers, joined, words};
use super::header::{HEADINGS, Header, parameter};
use crate::read::{self, Cell};
use crate::srg::parameters::ParameterSet;

/// A line such as `v 10 16` or `k = 3` may have been left in one cell.
pub fn in_cells(row: &[Cell]) -> Vec<Cell> {
    let [line] = row else { return row.to_vec() };
    let words = Vec::from_iter(words(line).into_iter().filter(|word| !["=", "-"].contains(&&*word.text)));
    let is_named = |word: &Cell| parameter(&word.text).is_some();
    let is_row = words.first().is_some_and(is_named)
        && words.iter().all(|word| is_named(word) || integer(word).is_some());
    if is_row { words } else { row.to_vec() }
}

/// Nothing, if the rows are so ragged that they are no table.
pub fn transposed(rows: &[Vec<Cell>]) -> Vec<Vec<Cell>> {
    let lengths = || rows.iter().map(Vec::len);
    let width = lengths().max().filter(|width| width * rows.len() <= 16 * lengths().sum::<usize>());
    let column = |i: usize| rows.iter().map(|row| row.get(i).cloned().unwrap_or_default()).collect();
    (0..width.unwrap_or(0)).map(column).collect()
}

/// How much speaks for these being the table's rows: a header, or else the feasible sets that they begin with.
pub fn evidence(rows: &[Vec<Cell>]) -> usize {
    let has_header = rows.iter().any(|row| matches!(Header::of(row), Ok(Some(_))));
    if has_header { usize::MAX } else { rows.iter().filter_map(|row| leading_set(row)).count() }
}

/// The first four integers side by side, if they are feasible.
pub fn leading_set(row: &[Cell]) -> Option<ParameterSet> {
    row.windows(4).find_map(integers).and_then(ParameterSet::feasible)
}

/// Whether a row names what may not be the four parameters: a header such as `v,k,f,g`, or the row `v,10,16`.
pub fn names_other_things(row: &[Cell]) -> bool {
    if row.iter().any(|cell| integer(cell).is_some()) {
        return (HEADINGS.names_key)(&row[0].text);
    }
    let words = words(&joined(row, " "));
    let has_all = (0..4).all(|i| words.iter().any(|word| parameter(&word.text) == Some(i)));
    let plain_names = words.iter().filter(|word| (HEADINGS.names_key)(&word.text)).count();
    !has_all
        && (read::filled(row).count() > 3
            || plain_names > 1 && words.len() > 3 && !words.iter().any(has_digit))
}

/// Whether a row holds totals: it says so, or it has the `sums` of the sets above it.
pub fn is_total(row: &[Cell], header: Option<&Header>, sums: Option<[u64; 4]>) -> bool {
    let four = header
        .and_then(|header| integers(&header.groups[0].map(|i| row.get(i).cloned().unwrap_or_default())));
    let says_so = read::filled(row).next().is_some_and(|label| read::is_total(&label.text));
    (says_so || four.is_some() && four == sums) && four.and_then(ParameterSet::feasible).is_none()
}

/// Whether a row without a set was meant to have one, and is no title or sentence.
pub fn is_broken(row: &[Cell], header: Option<&Header>) -> bool {
    let words = words(&joined(row, ", "));
    let count = |test: fn(&Cell) -> bool| words.iter().filter(|word| test(word)).count();
    let prose = count(|word| !has_digit(word) && word.text.matches(char::is_alphabetic).count() > 1);
    let is_entry = |cell: &&Cell| !read::is_blank(&cell.text) && !cell.text.contains(' ');
    let is_filled_in =
        |group: &[usize; 4]| group.iter().filter_map(|&i| row.get(i)).filter(is_entry).count() > 2;
    let is_one_span = row.iter().all(|cell| cell.text == row[0].text);
    let integers = count(|word| integer(word).is_some());
    integers > 2 * prose && (integers > 2 || header.is_some())
        || count(has_digit) > 2 * prose + 2
        || !is_one_span && header.is_some_and(|header| header.groups.iter().any(is_filled_in))
}
