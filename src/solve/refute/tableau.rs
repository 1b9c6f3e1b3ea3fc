//! Linear inequalities in exact arithmetic.

use dashu_int::ops::Abs;
use dashu_int::{IBig, Sign};
use dashu_ratio::RBig;

use crate::solve::numbers::{Wide, over_one_denominator};

/// Quantities that must not be negative. Some are the variables, and all are written in terms of those.
///
/// It is held in integers, as in Bareiss's elimination. Reducing fractions would take fifty times as long.
#[derive(Clone)]
pub struct Tableau {
    /// The quantity that each variable is.
    variables: Vec<usize>,
    /// The variables that are not known to be 0.
    open: Vec<usize>,
    /// Each quantity is held times an integer, which is positive unless the quantity must be 0.
    scales: Vec<IBig>,
    /// `minor` times each held quantity's coefficient of each variable, and then its constant.
    rows: Vec<Vec<IBig>>,
    minor: IBig,
}

/// A combination of the quantities that equals a negative constant. Only one that must be 0 can have a negative weight.
pub struct Contradiction {
    pub weights: Vec<IBig>,
    pub constant: IBig,
}

impl Tableau {
    /// Each row has a coefficient for each variable, and then a constant.
    pub fn new(variables: Vec<usize>, rows: impl Iterator<Item = Vec<RBig>>) -> Self {
        let (rows, scales) = rows.map(|row| over_one_denominator(&row)).unzip();
        Self { open: (0..variables.len()).collect(), variables, scales, rows, minor: IBig::ONE }
    }

    /// The quantities that are the open variables.
    pub fn free(&self) -> impl Iterator<Item = usize> {
        self.open.iter().map(|&j| self.variables[j])
    }

    /// A quantity's constant, and then its coefficient of each open variable.
    pub fn row(&self, i: usize) -> Vec<Wide> {
        let (row, denominator) = (&self.rows[i], &self.minor * &self.scales[i]);
        let coefficients = self.open.iter().map(|&j| &row[j] * &self.scales[self.variables[j]]);
        [self.constant(i).clone()]
            .into_iter()
            .chain(coefficients)
            .map(|c| Wide::ratio(&c, &denominator))
            .collect()
    }

    /// Adds a quantity, which is a combination of the others.
    pub fn push(&mut self, combination: impl Iterator<Item = RBig>) {
        let (factors, scale) =
            over_one_denominator(&Vec::from_iter(combination.zip(&self.scales).map(|(c, scale)| c / scale)));
        let entry = |j: usize| self.rows.iter().zip(&factors).map(|(row, factor)| &row[j] * factor).sum();
        self.rows.push((0..=self.variables.len()).map(entry).collect());
        self.scales.push(scale);
    }

    /// Takes a quantity to be 0, which closes a variable.
    pub fn close(&mut self, i: usize) {
        if let Some(place) = self.open.iter().rposition(|&j| !self.rows[i][j].is_zero()) {
            let j = self.open.remove(place);
            self.pivot(i, j);
        } else if *self.constant(i) > IBig::ZERO {
            self.rows[i].iter_mut().chain([&mut self.scales[i]]).for_each(|entry| *entry *= Sign::Negative);
        }
    }

    /// Closes every quantity that can only be 0. Fails if it meets one that can only be negative.
    pub fn narrowed(mut self) -> Option<Self> {
        loop {
            let is_falling = |&i: &usize| self.open.iter().any(|&j| self.rows[i][j] < IBig::ZERO);
            if self.never_positive().any(|i| *self.constant(i) < IBig::ZERO) {
                return None;
            }
            let Some(i) = self.never_positive().find(is_falling) else { return Some(self) };
            self.close(i);
        }
    }

    /// A row that cannot be met. If there is none as yet and it `may_pivot`, it goes on until there is one, or until
    /// setting the variables to 0 meets every row. Taking the first row and variable that will do is Bland's rule, which cannot cycle.
    pub fn contradiction(mut self, may_pivot: bool) -> Option<Contradiction> {
        loop {
            if let Some(i) = self.never_positive().find(|&i| *self.constant(i) < IBig::ZERO) {
                let mut weights = vec![IBig::ZERO; self.rows.len()];
                weights[i] = &self.minor * &self.scales[i];
                self.variables
                    .iter()
                    .zip(&self.rows[i])
                    .for_each(|(&variable, c)| weights[variable] -= c * &self.scales[variable]);
                return Some(Contradiction { weights, constant: self.constant(i).clone() });
            }
            let i = (0..self.rows.len()).find(|&i| may_pivot && *self.constant(i) < IBig::ZERO)?;
            let j = self
                .open
                .iter()
                .copied()
                .filter(|&j| self.rows[i][j] > IBig::ZERO)
                .min_by_key(|&j| self.variables[j])?;
            self.pivot(i, j);
        }
    }

    fn constant(&self, i: usize) -> &IBig {
        &self.rows[i][self.variables.len()]
    }

    fn never_positive(&self) -> impl Iterator<Item = usize> {
        let is_never = |&i: &usize| {
            *self.constant(i) <= IBig::ZERO && self.open.iter().all(|&j| self.rows[i][j] <= IBig::ZERO)
        };
        (0..self.rows.len()).filter(is_never)
    }

    /// Makes quantity i the j-th variable.
    fn pivot(&mut self, i: usize, j: usize) {
        let (mut old, minor) = (self.rows[i].clone(), self.rows[i][j].clone().abs());
        let sign = old[j].sign();
        old[j] = -&self.minor;
        for row in &mut self.rows {
            let factor = std::mem::take(&mut row[j]) * sign;
            for (entry, c) in row.iter_mut().zip(&old) {
                *entry = (std::mem::take(entry) * &minor - c * &factor) / &self.minor;
            }
        }
        (self.variables[j], self.minor) = (i, minor);
    }
}
