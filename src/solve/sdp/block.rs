//! A program's data, laid out so that all matrices of a block change basis in a few matrix products.

use faer::{MatMut, MatRef};
use rayon::prelude::*;

use crate::solve::numbers::{Matrix, Real};

/// Below this many entries, a second core costs more than it gives.
const LARGE: usize = 300_000;
/// Matrices change basis in batches of about so many entries, which stay in a core's cache.
const BATCH: usize = 60_000;

#[derive(Clone)]
pub struct Sdp<T> {
    /// b.
    pub objective: Vec<T>,
    pub blocks: Vec<Block<T>>,
}

/// The symmetric matrices A₀, A₁, … of one block.
#[derive(Clone)]
pub struct Block<T> {
    pub size: usize,
    /// Row i holds the lower triangular L with Aᵢ = L + Lᵀ, in the order of [`places`].
    pub halves: Matrix<T>,
}

/// The places of a lower triangle, column by column.
pub fn places(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(move |c| (c..size).map(move |r| (r, c)))
}

/// Maps the items in order, on all cores if `in_parallel`. The result does not depend on that.
pub fn map<T: Send, R: Send>(in_parallel: bool, items: Vec<T>, job: impl Fn(T) -> R + Sync + Send) -> Vec<R> {
    if in_parallel {
        items.into_par_iter().with_max_len(1).map(job).collect()
    } else {
        items.into_iter().map(job).collect()
    }
}

impl<T: Real> Sdp<T> {
    /// Whether the work is worth spreading over the cores.
    pub fn is_large(&self) -> bool {
        let entries: usize = self.blocks.iter().map(|block| block.halves.entries.len()).sum();
        entries > if T::IS_WIDE { LARGE / 20 } else { LARGE }
    }

    /// The sum of the blocks' sizes.
    pub fn order(&self) -> usize {
        self.blocks.iter().map(|block| block.size).sum()
    }

    /// Whether every S is positive definite at y, by more than the rounding errors of its diagonal.
    pub fn is_strictly_feasible(&self, y: &[T]) -> bool {
        self.blocks.iter().all(|block| {
            let mut s = block.at(y);
            for r in 0..block.size {
                let terms = block.half(r, r).iter().zip(y).map(|(a, y)| (a.float() * y.float()).abs());
                s[(r, r)] += (-8.0 * T::EPSILON * terms.sum::<f64>()).into();
            }
            s.cholesky().is_some()
        })
    }
}

impl<T: Real> Block<T> {
    pub fn zero(size: usize, matrices: usize) -> Self {
        Self { size, halves: Matrix::zero(matrices, size * (size + 1) / 2) }
    }

    /// The linear inequality a·y ≥ 0.
    pub fn linear(a: impl IntoIterator<Item = T>) -> Self {
        let entries = Vec::from_iter(a.into_iter().map(|a| a * 0.5.into()));
        Self { size: 1, halves: Matrix { rows: entries.len(), columns: 1, entries } }
    }

    /// yᵢ ≥ 0.
    pub fn sign(i: usize, matrices: usize) -> Self {
        Self::linear((0..matrices).map(|j| f64::from(i == j).into()))
    }

    /// Where an entry, or its mirror image, is among the [`places`].
    pub fn place(&self, r: usize, c: usize) -> usize {
        let (r, c) = (r.max(c), r.min(c));
        c * self.size - c * (c + 1) / 2 + r
    }

    /// One entry of every L: that of Aᵢ, or half of it on the diagonal.
    pub fn half(&self, r: usize, c: usize) -> &[T] {
        self.halves.column(self.place(r, c))
    }

    /// Σ yᵢAᵢ.
    pub fn at(&self, y: &[T]) -> Matrix<T> {
        let mut sum = Matrix::zero(self.size, self.size);
        for ((r, c), half) in places(self.size).zip(self.halves.apply_transposed(y)) {
            sum[(r, c)] += half;
            sum[(c, r)] += half;
        }
        sum
    }

    /// Multiplies each row and its column by a factor.
    pub fn scale(&mut self, factors: &[f64]) {
        for (place, (r, c)) in places(self.size).enumerate() {
            self.halves.scale_column(place, T::from(factors[r]) * factors[c].into());
        }
    }

    /// The Frobenius norm of each matrix.
    pub fn norms(&self) -> Vec<f64> {
        let mut squares = vec![0.0; self.halves.rows];
        for (place, (r, c)) in places(self.size).enumerate() {
            let weight = if r == c { 4.0 } else { 2.0 };
            squares
                .iter_mut()
                .zip(self.halves.column(place))
                .for_each(|(sum, a)| *sum += weight * a.float().powi(2));
        }
        squares.into_iter().map(f64::sqrt).collect()
    }

    /// The matrices PᵀAᵢP.
    pub fn in_basis(&self, p: &Matrix<T>) -> Self {
        let mut result = Self::zero(p.columns, self.halves.rows);
        self.write_in_basis(p, [1.0, 0.5].map(T::from), &mut result.halves.entries);
        result
    }

    /// Writes the lower triangle of PᵀAᵢP as row i of `out`, with one weight off the diagonal and one on it.
    pub(super) fn write_in_basis(&self, p: &Matrix<T>, weights: [T; 2], out: &mut [T]) {
        let (matrices, n, k) = (self.halves.rows, self.size, p.columns);
        if let [p] = p.entries[..] {
            let factor = (p + p) * p * weights[1];
            return out.iter_mut().zip(&self.halves.entries).for_each(|(out, &half)| *out = factor * half);
        }
        let batch = matrices.min((BATCH / (n * k)).max(1).next_multiple_of(16));
        let (mut left, mut both) = (vec![T::ZERO; batch * k * n], vec![T::ZERO; batch * k * k]);
        for first in (0..matrices).step_by(batch) {
            let count = batch.min(matrices - first);
            // PᵀL, one column at a time, and then X = PᵀLP. The result is X + Xᵀ.
            for (c, column) in left.chunks_mut(count * k).take(n).enumerate() {
                let l = self.halves.view().submatrix(first, self.place(c, c), count, n - c);
                T::multiply(
                    MatMut::from_column_major_slice_mut(column, count, k),
                    l,
                    p.view().subrows(c, n - c),
                );
            }
            let left = MatRef::from_column_major_slice(&left[..count * k * n], count * k, n);
            T::multiply(
                MatMut::from_column_major_slice_mut(&mut both[..count * k * k], count * k, k),
                left,
                p.view(),
            );
            let x = |r: usize, c: usize| &both[(c * k + r) * count..][..count];
            for ((r, c), out) in places(k).zip(out.chunks_mut(matrices)) {
                let weight = weights[usize::from(r == c)];
                for (out, (&a, &b)) in out[first..].iter_mut().zip(x(r, c).iter().zip(x(c, r))) {
                    *out = weight * (a + b);
                }
            }
        }
    }

    /// vᵀAᵢv for each matrix, as a column for each of the vectors.
    pub fn quadratic_forms(&self, vectors: &[&[T]]) -> Matrix<T> {
        let outer = |v: &&[T]| Vec::from_iter(places(self.size).map(|(r, c)| (v[r] + v[r]) * v[c]));
        let entries = vectors.iter().flat_map(outer).collect();
        self.halves.times(&Matrix { rows: self.halves.columns, columns: vectors.len(), entries })
    }
}
