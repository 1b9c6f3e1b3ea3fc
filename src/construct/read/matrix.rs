//! A grid's entries as numbers.

use std::collections::HashMap;

use super::entry::Number;
use super::grid::Row;
use super::limits;

/// A matrix with at least one entry.
pub struct Matrix {
    /// Each spelling once: most matrices have three.
    numbers: Vec<Number>,
    entries: Vec<usize>,
    pub rows: usize,
    pub columns: usize,
}

impl Matrix {
    pub fn parse(rows: &[Row]) -> Result<Self, String> {
        let mut widths: Vec<_> = rows.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        let columns = *widths.get(rows.len() / 2).filter(|&&width| width > 0).ok_or("it holds no matrix")?;
        limits::admit_shape(rows.len(), columns)?;
        let (mut numbers, mut entries, mut seen) = (vec![], vec![], HashMap::new());
        for (i, Row { line, cells, .. }) in (1..).zip(rows) {
            for (j, &cell) in (1..).zip(cells) {
                let index = *seen.entry(cell).or_insert(numbers.len());
                if index == numbers.len() {
                    limits::admit(index + 1, limits::SPELLINGS, "different numbers in a matrix")?;
                    let number = Number::parse(cell);
                    numbers.push(number.map_err(|fault| format!("line {line}: entry ({i}, {j}) {fault}"))?);
                }
                entries.push(index);
            }
            if cells.len() != columns {
                let found = cells.len();
                return Err(format!("line {line}: row {i} has length {found}, but others have {columns}"));
            }
        }
        Ok(Self { numbers, entries, rows: rows.len(), columns })
    }

    pub fn at(&self, i: usize, j: usize) -> &Number {
        &self.numbers[self.entries[i * self.columns + j]]
    }

    pub fn is_whole(&self) -> bool {
        self.numbers.iter().all(|number| number.exact.is_integer())
    }

    /// How far rounding may have moved an entry: 0 if there are no decimals.
    ///
    /// Programs drop trailing zeros and keep more places of small numbers, so the large entries decide.
    pub fn rounding(&self) -> f64 {
        let decimals = || self.numbers.iter().filter(|number| number.last_place > 0.0);
        let largest = decimals().map(|number| number.float.abs()).fold(0.0, f64::max);
        let large = decimals().filter(|number| number.float.abs() >= largest / 2.0);
        large.map(|number| number.last_place / 2.0).reduce(f64::min).unwrap_or(0.0)
    }
}
