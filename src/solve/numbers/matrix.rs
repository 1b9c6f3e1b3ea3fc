//! Dense matrices in either precision. Most are small, so they are plain vectors that faer can view.

use std::ops::{Index, IndexMut};

use faer::{MatMut, MatRef, Side};

use super::real::{Real, add_multiple, convert, dot};

/// Stored by columns.
#[derive(Clone, Debug)]
pub struct Matrix<T> {
    pub rows: usize,
    pub columns: usize,
    pub entries: Vec<T>,
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[inline]
    fn index(&self, (r, c): (usize, usize)) -> &T {
        &self.entries[c * self.rows + r]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, (r, c): (usize, usize)) -> &mut T {
        &mut self.entries[c * self.rows + r]
    }
}

impl<T: Real> Matrix<T> {
    pub fn zero(rows: usize, columns: usize) -> Self {
        Self { rows, columns, entries: vec![T::ZERO; rows * columns] }
    }

    pub fn from_fn(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> T) -> Self {
        let mut entries = Vec::with_capacity(rows * columns);
        (0..columns).for_each(|c| entries.extend((0..rows).map(|r| entry(r, c))));
        Self { rows, columns, entries }
    }

    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |r, c| f64::from(r == c).into())
    }

    pub fn product(a: MatRef<T>, b: MatRef<T>) -> Self {
        let mut product = Self::zero(a.nrows(), b.ncols());
        T::multiply(product.view_mut(), a, b);
        product
    }

    pub fn view(&self) -> MatRef<'_, T> {
        MatRef::from_column_major_slice(&self.entries, self.rows, self.columns)
    }

    pub fn view_mut(&mut self) -> MatMut<'_, T> {
        MatMut::from_column_major_slice_mut(&mut self.entries, self.rows, self.columns)
    }

    pub fn column(&self, c: usize) -> &[T] {
        &self.entries[c * self.rows..][..self.rows]
    }

    pub fn column_mut(&mut self, c: usize) -> &mut [T] {
        &mut self.entries[c * self.rows..][..self.rows]
    }

    pub fn converted<U: Real>(&self) -> Matrix<U> {
        Matrix {
            rows: self.rows,
            columns: self.columns,
            entries: self.entries.iter().copied().map(convert).collect(),
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::product(self.view(), other.view())
    }

    /// PᵀAP, where this is A.
    pub fn in_basis(&self, p: &Self) -> Self {
        Self::product(p.view().transpose(), self.times(p).view())
    }

    /// Ax.
    pub fn apply(&self, x: &[T]) -> Vec<T> {
        Self::product(self.view(), MatRef::from_column_major_slice(x, x.len(), 1)).entries
    }

    /// Aᵀx.
    pub fn apply_transposed(&self, x: &[T]) -> Vec<T> {
        Self::product(self.view().transpose(), MatRef::from_column_major_slice(x, x.len(), 1)).entries
    }

    pub fn scale_column(&mut self, c: usize, factor: T) {
        self.column_mut(c).iter_mut().for_each(|entry| *entry = *entry * factor);
    }

    /// The lower triangular L with LLᵀ = this, if this is positive definite. Reads the lower triangle only.
    pub fn cholesky(mut self) -> Option<Self> {
        let n = self.rows;
        for c in 0..n {
            let (earlier, rest) = self.entries.split_at_mut(c * n);
            let (above, column) = rest[..n].split_at_mut(c);
            earlier.chunks(n).for_each(|other| add_multiple(column, -other[c], &other[c..]));
            if !(column[0].float() > 0.0 && column[0].float().is_finite()) {
                return None;
            }
            let reciprocal = T::from(1.0) / column[0].sqrt();
            column.iter_mut().for_each(|entry| *entry = *entry * reciprocal);
            above.fill(T::ZERO);
        }
        Some(self)
    }

    /// L⁻¹x, where this is a lower triangular L.
    pub fn solve_lower(&self, mut x: Vec<T>) -> Vec<T> {
        for c in 0..self.rows {
            x[c] = x[c] / self[(c, c)];
            let factor = -x[c];
            add_multiple(&mut x[c + 1..], factor, &self.column(c)[c + 1..]);
        }
        x
    }

    /// L⁻ᵀ, where this is a lower triangular L.
    pub fn inverse_transposed(&self) -> Self {
        let identity = Self::identity(self.rows);
        let columns = (0..self.rows).flat_map(|c| self.solve_transposed(identity.column(c).to_vec()));
        Self { entries: columns.collect(), ..*self }
    }

    /// L⁻ᵀx, where this is a lower triangular L.
    pub fn solve_transposed(&self, mut x: Vec<T>) -> Vec<T> {
        for c in (0..self.rows).rev() {
            x[c] = (x[c] - dot(&self.column(c)[c + 1..], &x[c + 1..])) / self[(c, c)];
        }
        x
    }
}

impl Matrix<f64> {
    /// The eigenvalues of a symmetric matrix in increasing order, and its eigenvectors as columns.
    pub fn eigen(&self) -> Option<(Vec<f64>, Self)> {
        match self.entries[..] {
            [] | [_] => return Some((self.entries.clone(), Self::identity(self.rows))),
            // One rotation will do, and faer's set-up would take ten times as long.
            [a, b, _, d] => {
                let (mean, radius) = ((a + d) / 2.0, ((a - d) / 2.0).hypot(b));
                let (sine, cosine) = ((2.0 * b).atan2(a - d) / 2.0).sin_cos();
                return Some((
                    vec![mean - radius, mean + radius],
                    Self { entries: vec![-sine, cosine, cosine, sine], ..*self },
                ));
            }
            _ => {}
        }
        let eigen = self.view().self_adjoint_eigen(Side::Lower).ok()?;
        let (values, vectors) = (eigen.S().column_vector().iter().copied().collect(), eigen.U());
        Some((values, Self::from_fn(self.rows, self.rows, |r, c| vectors[(r, c)])))
    }

    pub fn least_eigenvalue(&self) -> Option<f64> {
        let values = if self.rows > 2 {
            self.view().self_adjoint_eigenvalues(Side::Lower).ok()?
        } else {
            self.eigen()?.0
        };
        values.first().copied()
    }
}
