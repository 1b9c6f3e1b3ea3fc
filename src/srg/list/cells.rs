//! Cells as words and numbers.

use crate::read::{self, Cell};
use crate::srg::parameters::MOST_VERTICES;

pub fn integer(cell: &Cell) -> Option<u64> {
    has_digit(cell).then(|| read::integer(&cell.text))?
}

/// Nothing, unless these are exactly N integers.
pub fn integers<const N: usize>(cells: &[Cell]) -> Option<[u64; N]> {
    let cells: &[Cell; N] = cells.try_into().ok()?;
    cells.iter().map(integer).collect::<Option<Vec<_>>>()?.try_into().ok()
}

pub fn has_digit(cell: &Cell) -> bool {
    cell.text.contains(char::is_numeric)
}

/// A cell split as far as it goes. `1,288` stays whole.
pub fn words(cell: &Cell) -> Vec<Cell> {
    match cell.split() {
        parts if parts.len() > 1 && parameter(cell).is_none() => {
            read::filled(&parts).flat_map(words).collect()
        }
        _ => vec![cell.clone()],
    }
}

/// The numbers in a cell, whatever stands between them.
pub fn numbers(cell: &Cell) -> Vec<u64> {
    let of = |word: &Cell| match parameter(word) {
        Some(number) => vec![number],
        None => word.text.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse).collect(),
    };
    words(cell).iter().flat_map(of).collect()
}

/// One word that can be a parameter, unlike `729,364,181,182`.
fn parameter(cell: &Cell) -> Option<u64> {
    integer(cell).filter(|&number| number <= MOST_VERTICES && !cell.text.contains(' '))
}

/// A row as one text again.
pub fn joined(row: &[Cell], mark: &str) -> Cell {
    let texts: Vec<_> = read::filled(row).map(|cell| &*cell.text).collect();
    Cell::verbatim(&texts.join(mark), read::filled(row).next().map_or(0, |cell| cell.line))
}
