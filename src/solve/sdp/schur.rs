//! The Schur complement ÂÂᵀ, where row i of Â holds the scaled Aᵢ of every block.
//!
//! Forming it squares the condition of Â. So whenever its pivots grow small, the variables are changed to ones in which
//! the rows are orthonormal. That is as accurate as a QR decomposition at every step, and is seldom needed.

use faer::MatRef;

use super::block::map;
use crate::solve::numbers::{Matrix, Real};

/// So many entries of Â make one job.
const CHUNK: usize = 400_000;
/// In units of the precision: a computed Gram matrix is definite once this share of its diagonal is added.
const NOISE: f64 = 1e4;

/// The Cholesky factor L of the Gram matrix of some rows.
pub struct Factor<T> {
    pub l: Matrix<T>,
    /// The least pivot, as a share of its diagonal entry and in units of the precision. It is 0 if L is only approximate.
    pub least_pivot: f64,
}

impl<T: Real> Factor<T> {
    pub fn new(rows: MatRef<T>, in_parallel: bool) -> Option<Self> {
        let (size, step) = (rows.nrows(), CHUNK / rows.nrows().max(1));
        let shares = map(in_parallel, (0..rows.ncols()).step_by(step).collect(), |first| {
            let mut share = Matrix::zero(size, size);
            T::add_gram(share.view_mut(), rows.subcols(first, step.min(rows.ncols() - first)));
            share
        });
        let mut gram = shares.into_iter().reduce(|mut sum, share| {
            sum.entries.iter_mut().zip(share.entries).for_each(|(sum, entry)| *sum += entry);
            sum
        })?;
        if let Some(l) = gram.clone().cholesky() {
            let pivots = (0..size).map(|i| l[(i, i)].float().powi(2) / gram[(i, i)].float());
            return Some(Self { least_pivot: pivots.fold(1.0, f64::min) / T::EPSILON, l });
        }
        (0..size).for_each(|i| gram[(i, i)] = gram[(i, i)] + gram[(i, i)] * (NOISE * T::EPSILON).into());
        Some(Self { l: gram.cholesky()?, least_pivot: 0.0 })
    }

    /// Whether it solves equations to a few digits, so that refinement converges.
    pub fn is_usable(&self) -> bool {
        self.least_pivot > NOISE
    }

    pub fn solve(&self, right: Vec<T>) -> Vec<T> {
        self.l.solve_transposed(self.l.solve_lower(right))
    }
}

/// Multiplies the last rows, as many as L has, by L⁻¹. For a block's data, that changes the variables from y to Lᵀy.
pub fn substitute<T: Real>(l: &Matrix<T>, rows: &mut Matrix<T>) {
    let first = rows.rows - l.rows;
    T::solve_lower(l.view(), rows.view_mut().subrows_mut(first, l.rows));
}

/// Makes the rows orthonormal, and gives the lower triangular L by whose inverse that multiplies them.
pub fn orthonormalising<T: Real>(rows: &mut Matrix<T>) -> Option<Matrix<T>> {
    let mut product = Matrix::identity(rows.rows);
    for _ in 0..4 {
        let factor = Factor::new(rows.view(), false)?;
        substitute(&factor.l, rows);
        product = product.times(&factor.l);
        if factor.least_pivot > NOISE * NOISE {
            return Some(product);
        }
    }
    None
}
