//! A grid's entries as numbers.

use std::collections::HashMap;

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::certificate::limits::VERTICES;
use crate::inspect::problem::{Problem, Unreadable};
use crate::read::{Cell, Numeral, NumeralError, admit, entry};

/// Numbers of one matrix that are spelled differently. Each is kept exactly.
const MOST_SPELLINGS: usize = 1_000_000;
/// Keeps sums of squares within the range of a float.
const MOST_DIGITS: i32 = 100;

pub struct Number {
    pub exact: BigRational,
    pub float: f64,
    /// The place value of the last digit, if this is a decimal that may have been rounded. Otherwise 0.
    pub last_place: f64,
}

impl Number {
    pub fn parse(text: &str) -> Result<Self, NumeralError> {
        let Numeral { value: exact, last_place } = entry(text)?;
        let float = exact
            .to_f64()
            .filter(|float| float.abs() < 10f64.powi(MOST_DIGITS))
            .ok_or(NumeralError::Size(MOST_DIGITS))?;
        let last_place = last_place.filter(|_| !exact.is_integer()).map_or(0.0, |place| 10f64.powi(place));
        Ok(Self { exact, float, last_place })
    }
}

/// A matrix with at least one entry.
pub struct Matrix {
    /// Each spelling once: most matrices have three.
    numbers: Vec<Number>,
    entries: Vec<usize>,
    pub rows: usize,
    pub columns: usize,
}

impl Matrix {
    pub fn parse(rows: Vec<Vec<Cell>>) -> Result<Self, Problem> {
        let mut widths: Vec<_> = rows.iter().map(Vec::len).collect();
        widths.sort_unstable();
        let (height, columns) = (rows.len(), *widths.get(rows.len() / 2).ok_or(Unreadable::NoMatrix)?);
        if height.max(columns) > VERTICES {
            return Err(Unreadable::Shape(height, columns, VERTICES).into());
        }
        let (mut numbers, mut entries, mut seen) = (vec![], vec![], HashMap::new());
        for (i, row) in (1..).zip(rows) {
            for (j, &Cell { ref text, line }) in (1..).zip(&row) {
                let index = *seen.entry(text.clone()).or_insert(numbers.len());
                if index == numbers.len() {
                    admit(index + 1, MOST_SPELLINGS, "different numbers in a matrix")?;
                    let fault =
                        |cause| Unreadable::Entry { line, place: (i, j), text: text.to_string(), cause };
                    numbers.push(Number::parse(text).map_err(fault)?);
                }
                entries.push(index);
            }
            if row.len() != columns {
                return Err(Unreadable::Ragged {
                    line: row[0].line,
                    row: i,
                    length: row.len(),
                    usual: columns,
                }
                .into());
            }
        }
        Ok(Self { numbers, entries, rows: height, columns })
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
