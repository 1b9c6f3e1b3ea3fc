//! One block of an iterate, in the scaling of Nesterov and Todd: the basis in which S and Z are the same diagonal Λ.

use super::block::places;
use crate::solve::numbers::{Matrix, Real, add_multiple};

/// The greatest share of its diagonal that may make an S definite.
const MOST_SHIFT: f64 = 0.5;

/// GᵀSG = Λ and Z = GΛGᵀ.
///
/// Only G needs the precision of the data. In its basis S and Z are well conditioned, and `f64` finds their eigenvalues.
#[derive(Clone)]
pub struct Cone<T> {
    pub g: Matrix<T>,
    pub lambda: Vec<f64>,
}

/// A symmetric matrix as a vector, with the weight √2 off the diagonal. That makes the trace product the dot product.
pub fn svec<T: Real>(matrix: &Matrix<T>) -> impl Iterator<Item = T> {
    let root = T::SQRT_2;
    places(matrix.rows).map(move |(r, c)| if r == c { matrix[(r, c)] } else { root * matrix[(r, c)] })
}

/// The inverse of [`svec`].
pub fn smat<T: Real>(size: usize, vector: impl IntoIterator<Item = T>) -> Matrix<T> {
    let (mut matrix, root) = (Matrix::zero(size, size), T::SQRT_2 * 0.5.into());
    for ((r, c), value) in places(size).zip(vector) {
        matrix[(r, c)] = if r == c { value } else { root * value };
        matrix[(c, r)] = matrix[(r, c)];
    }
    matrix
}

impl<T: Real> Cone<T> {
    /// The given S, with a larger diagonal if it is not definite, and Z = μS⁻¹. Nothing, if S is far from definite.
    pub fn centred(mut s: Matrix<T>, mu: f64) -> Option<Self> {
        let diagonal = Vec::from_iter((0..s.rows).map(|r| s[(r, r)].float().abs()));
        let relative =
            Matrix::from_fn(s.rows, s.rows, |r, c| s[(r, c)].float() / (diagonal[r] * diagonal[c]).sqrt());
        let shift = -2.0 * relative.least_eigenvalue()?.min(0.0);
        (shift < MOST_SHIFT).then_some(())?;
        (0..s.rows).for_each(|r| s[(r, r)] += (shift * diagonal[r]).into());
        let mut g = s.cholesky()?.inverse_transposed();
        (0..g.columns).for_each(|c| g.scale_column(c, mu.powf(0.25).into()));
        Some(Self { lambda: vec![mu.sqrt(); g.rows], g })
    }

    /// Nothing, unless both are positive definite. Z is kept to the precision of `T`, and S to that of `f64`.
    pub fn between(s: &Matrix<T>, z: Matrix<T>) -> Option<Self> {
        // With Z = RRᵀ and RᵀSR = VΛ²Vᵀ, G = RVΛ^(−½).
        let r = z.cholesky()?;
        let (squares, v) = s.in_basis(&r).converted::<f64>().eigen()?;
        let mut v = v.converted::<T>();
        if T::IS_WIDE {
            // A step of Newton and Schulz makes V orthogonal to twice the digits.
            let gram = Matrix::product(v.view().transpose(), v.view());
            let correction = |r, c| T::from(if r == c { 1.5 } else { 0.0 }) - gram[(r, c)] * 0.5.into();
            v = v.times(&Matrix::from_fn(v.rows, v.rows, correction));
        }
        let (mut g, lambda) = (r.times(&v), Vec::from_iter(squares.into_iter().map(f64::sqrt)));
        (0..g.columns).for_each(|c| g.scale_column(c, T::from(1.0) / T::from(lambda[c]).sqrt()));
        lambda.iter().all(|&lambda| lambda > 0.0).then_some(Self { g, lambda })
    }

    /// Moves S and Z, each by a length along a change, and brings the residual R to the new basis if it is kept.
    pub fn advance(&mut self, steps: [(T, &[T]); 2], residual: &mut [T], keeps_residual: bool) -> Option<()> {
        let left = if keeps_residual { T::from(1.0) - steps[0].0 } else { T::ZERO };
        // Most blocks have one row, and need no matrix.
        if let ([lambda], [residual]) = (&mut self.lambda[..], &mut *residual) {
            let [s, z] = steps.map(|(alpha, change)| alpha * change[0] + (*lambda).into());
            (s > T::ZERO && z > T::ZERO).then_some(())?;
            *lambda = (s * z).float().sqrt();
            let square = z / (*lambda).into();
            self.g[(0, 0)] = self.g[(0, 0)] * square.sqrt();
            *residual =
                if keeps_residual { (s + left * *residual) * square - (*lambda).into() } else { T::ZERO };
            return Some(());
        }
        let multiple = |factor: T, vector: &[T]| smat(self.size(), vector.iter().map(|&a| factor * a));
        let [mut s, z] = steps.map(|(alpha, change)| self.plus_lambda(multiple(alpha, change), 1.0));
        let change = Self::between(&s, z)?;
        if keeps_residual {
            add_multiple(&mut s.entries, 1.0.into(), &multiple(left, residual).entries);
            residual
                .iter_mut()
                .zip(svec(&change.plus_lambda(s.in_basis(&change.g), -1.0)))
                .for_each(|(old, new)| *old = new);
        } else {
            residual.fill(T::ZERO);
        }
        *self = Self { g: self.g.times(&change.g), ..change };
        Some(())
    }

    pub fn size(&self) -> usize {
        self.lambda.len()
    }

    /// The matrix plus a multiple of Λ.
    pub fn plus_lambda(&self, mut matrix: Matrix<T>, factor: f64) -> Matrix<T> {
        (0..self.size()).for_each(|i| matrix[(i, i)] += (factor * self.lambda[i]).into());
        matrix
    }

    /// The greatest α ≤ `limit` for which Λ + α·`change` is positive semidefinite.
    pub fn step_to_boundary(&self, change: &[T], limit: f64) -> f64 {
        if let ([lambda], [change]) = (&self.lambda[..], change) {
            return 1.0 / (1.0 / limit).max(-change.float() / lambda);
        }
        let roots = Vec::from_iter(self.lambda.iter().map(|lambda| lambda.sqrt().recip()));
        let relative = places(self.size()).zip(change).map(|((r, c), a)| a.float() * roots[r] * roots[c]);
        let mut shifted = smat(self.size(), relative);
        (0..self.size()).for_each(|i| shifted[(i, i)] += 1.0 / limit);
        // Most blocks allow more than the one that allows least, and this shows it cheaply.
        if shifted.clone().cholesky().is_some() {
            return limit;
        }
        shifted.least_eigenvalue().map_or(0.0, |least| 1.0 / (1.0 / limit - least.min(0.0)))
    }
}
