//! The Schur complement ÂÂᵀ, where row i of Â holds the scaled Aᵢ of every block.
//!
//! Forming it squares the condition of Â. So once its pivots grow small, the rows are first made nearly orthonormal, by the
//! triangular factor that an earlier Â had. That is as accurate as a QR decomposition, and runs as matrix products.

use faer::{MatMut, MatRef};

use super::block::map;
use crate::solve::numbers::{Matrix, Real};

/// So many entries of Â make one job.
const CHUNK: usize = 200_000;
/// In units of the precision: a computed Gram matrix is definite once this share of its diagonal is added.
const NOISE: f64 = 1e4;
/// In the same units: a factor is accurate if no pivot is a smaller share of its diagonal entry.
const LEAST_PIVOT: f64 = 1e7;
pub const MOST_PASSES: usize = 4;

/// The Cholesky factor L of the Gram matrix of some rows.
pub struct Factor<T> {
    pub l: Matrix<T>,
    /// Whether it solves equations to many digits. Otherwise it only serves to change the variables.
    pub is_accurate: bool,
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
            let is_large = |i| l[(i, i)].float().powi(2) > LEAST_PIVOT * T::EPSILON * gram[(i, i)].float();
            return Some(Self { is_accurate: (0..size).all(is_large), l });
        }
        (0..size).for_each(|i| gram[(i, i)] = gram[(i, i)] + gram[(i, i)] * (NOISE * T::EPSILON).into());
        Some(Self { l: gram.cholesky()?, is_accurate: false })
    }

    pub fn solve(&self, right: Vec<T>) -> Vec<T> {
        self.l.solve_transposed(self.l.solve_lower(right))
    }
}

/// Multiplies the last rows, as many as L has, by L⁻¹. For a block's data, that changes the variables from y to Lᵀy.
pub fn substitute<T: Real>(l: &Matrix<T>, rows: &mut Matrix<T>, in_parallel: bool) {
    let size = rows.rows.max(1);
    map(in_parallel, rows.entries.chunks_mut(CHUNK.next_multiple_of(size)).collect(), |chunk| {
        let columns = chunk.len() / size;
        let chunk = MatMut::from_column_major_slice_mut(chunk, size, columns);
        T::solve_lower(l.view(), chunk.subrows_mut(size - l.rows, l.rows));
    });
}

/// Makes the rows orthonormal, and gives the lower triangular L by whose inverse that multiplies them.
pub fn orthonormalising<T: Real>(rows: &mut Matrix<T>) -> Option<Matrix<T>> {
    let mut product = Matrix::identity(rows.rows);
    for _ in 0..MOST_PASSES {
        let factor = Factor::new(rows.view(), false)?;
        substitute(&factor.l, rows, false);
        product = product.times(&factor.l);
        if factor.is_accurate {
            return Some(product);
        }
    }
    None
}
