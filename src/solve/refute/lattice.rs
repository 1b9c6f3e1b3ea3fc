//! The reduction of Lenstra, Lenstra and Lovász.
//!
//! The crates for it take a basis in integers or need GMP. Here there is only a Gram matrix, in double-doubles.

use crate::solve::numbers::{Matrix, Real, Wide, add_multiple};

/// δ in Lovász's condition.
const DELTA: f64 = 0.99;
/// In floating point the method need not end, so it is stopped after this many steps for each entry of the matrix.
const MOST_STEPS: usize = 200;

/// A reduced basis of the integer lattice under the Gram matrix LLᵀ, as columns.
pub fn reduced_basis(l: Matrix<Wide>) -> Matrix<f64> {
    let n = l.rows;
    let mut basis = Vec::from_iter(Matrix::<f64>::identity(n).entries.chunks(n.max(1)).map(<[f64]>::to_vec));
    // The squared lengths of the orthogonalised vectors, and each vector's coefficients of those up to itself.
    let mut squares = Vec::from_iter((0..n).map(|i| l[(i, i)] * l[(i, i)]));
    let mut mu = Vec::from_iter((0..n).map(|i| Vec::from_iter((0..=i).map(|j| l[(i, j)] / l[(j, j)]))));
    let mut k = 1;
    for _ in 0..MOST_STEPS * n * n {
        if k >= n {
            break;
        }
        for j in (0..k).rev() {
            let multiple = -mu[k][j].float().round();
            if multiple != 0.0 {
                let ((earlier, own), (vectors, vector)) = (mu.split_at_mut(k), basis.split_at_mut(k));
                add_multiple(&mut own[0], multiple.into(), &earlier[j]);
                add_multiple(&mut vector[0], multiple, &vectors[j]);
            }
        }
        let along = mu[k][k - 1];
        let swapped = squares[k] + along * along * squares[k - 1];
        if swapped >= squares[k - 1] * DELTA.into() {
            k += 1;
            continue;
        }
        basis.swap(k - 1, k);
        let (earlier, own) = mu.split_at_mut(k);
        earlier[k - 1][..k - 1].swap_with_slice(&mut own[0][..k - 1]);
        let back = along * squares[k - 1] / swapped;
        (mu[k][k - 1], squares[k], squares[k - 1]) = (back, squares[k - 1] * squares[k] / swapped, swapped);
        for later in &mut mu[k + 1..] {
            let old = later[k];
            later[k] = later[k - 1] - along * old;
            later[k - 1] = old + back * later[k];
        }
        k = (k - 1).max(1);
    }
    Matrix { rows: n, columns: n, entries: basis.concat() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_hidden_integer_relation() {
        // The form (13x − 7y + 2z)²·10¹² + (x − y)²·10⁶ + x² is least at ±(1, 1, −3).
        let rows = [[13e6, -7e6, 2e6], [1e3, -1e3, 0.0], [1.0, 0.0, 0.0]];
        let b = Matrix::from_fn(3, 3, |r, c| Wide::new(rows[r][c]));
        let basis = reduced_basis(Matrix::product(b.view().transpose(), b.view()).cholesky().unwrap());
        assert!([[1.0, 1.0, -3.0], [-1.0, -1.0, 3.0]].iter().any(|shortest| basis.column(0) == shortest));
    }
}
