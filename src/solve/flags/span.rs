//! Which weights a flag needs.
//!
//! In a very sparse set only the placements count in which two tuples are the same, so rows of different flags are
//! never dependent. The rows of one flag are as dependent as they are in the kernel of those placements.

use num_integer::Integer;

use super::kernel::{Kernel, Products, Remainders, Weights, weighted};
use super::layout::Reference;
use crate::certificate::{PairRow, Type};
use crate::solve::numbers::Matrix;

/// A row that adds less than this share of its length to the others is dependent.
const DEPENDENT: f64 = 1e-10;

/// Independent rows of one flag that span all its rows.
pub struct Span {
    pub flag: Type,
    pub weights: Vec<Weights>,
    /// Its columns combine the rows to orthonormal ones.
    pub basis: Matrix<f64>,
    own: Products<f64>,
    /// C, for each placement of the flag on itself.
    overlaps: Vec<Products<f64>>,
}

impl Span {
    /// It has no rows if the kernel allows the flag none.
    pub fn new(
        reference: &Reference,
        index: usize,
        remainders: &Remainders,
        kernel: &Kernel,
        is_realisable: bool,
    ) -> Self {
        let flag = reference.flags[index];
        let overlaps =
            reference.placements[index][index].iter().filter(|placement| placement.labelled == flag);
        let overlaps = overlaps.map(|placement| remainders.across(flag, flag, placement)).collect();
        let mut span =
            Self { flag, weights: vec![], basis: Matrix::zero(0, 0), own: remainders.within(flag), overlaps };
        let candidates = match (flag.points - reference.of.points, kernel.degree, kernel.wedge) {
            _ if !is_realisable => vec![],
            (0, 0, 0) | (1, _, 0) | (2, 0, _) => vec![[1, 0]],
            (2, l, _) => directions().take(2 * l + 2).collect(),
            _ => vec![],
        };
        span.choose(kernel, &candidates);
        span
    }

    /// The product of two rows.
    pub fn product(&self, kernel: &Kernel, w: Weights, v: Weights) -> f64 {
        let s = self.length(w) * self.length(v);
        self.overlaps.iter().map(|c| kernel.value(c, w, v, s)).sum()
    }

    /// wᵀAw.
    fn length(&self, w: Weights) -> f64 {
        weighted(w, &self.own, w)
    }

    /// The rows, as a file has them.
    pub fn rows(&self, m: usize) -> impl Iterator<Item = PairRow> {
        self.weights
            .iter()
            .map(move |w| (m..self.flag.points).map(|x| (self.flag.pattern(x, x), w[x - m])).collect())
    }

    /// Cholesky's elimination, always with the row that adds most, which keeps the basis well conditioned.
    fn choose(&mut self, kernel: &Kernel, candidates: &[Weights]) {
        let height = self.own[0][0].max(self.own[1][1]);
        let size = |w: Weights| {
            ((w[0] * w[0] + w[1] * w[1]) as f64 * height).powi(kernel.degree as i32)
                * height.powi(2 * kernel.wedge as i32)
        };
        let mut factors = vec![vec![]; candidates.len()];
        let mut left: Vec<_> = candidates.iter().map(|&w| self.product(kernel, w, w)).collect();
        let mut chosen = vec![];
        while chosen.len() <= kernel.degree {
            let shares = (0..candidates.len())
                .map(|i| (left[i] / size(candidates[i]), i))
                .filter(|&(share, _)| share > DEPENDENT);
            // Rounding must not decide between equals, so a later row has to be clearly better.
            let Some((_, pivot)) =
                shares.reduce(|best, other| if other.0 > 1.001 * best.0 { other } else { best })
            else {
                break;
            };
            let (root, own): (f64, Vec<f64>) = (left[pivot].sqrt(), factors[pivot].clone());
            for (i, factor) in factors.iter_mut().enumerate() {
                let known: f64 = factor.iter().zip(&own).map(|(a, b)| a * b).sum();
                let entry = (self.product(kernel, candidates[i], candidates[pivot]) - known) / root;
                factor.push(entry);
                left[i] -= entry * entry;
            }
            chosen.push(pivot);
        }
        self.weights = chosen.iter().map(|&i| candidates[i]).collect();
        let l = Matrix::from_fn(chosen.len(), chosen.len(), |r, c| factors[chosen[r]][c]);
        self.basis = l.inverse_transposed();
    }
}

/// Weights of different directions, the smaller first.
fn directions() -> impl Iterator<Item = Weights> {
    let around =
        |a: i64| (1..a).filter(move |b| b.gcd(&a) == 1).flat_map(move |b| [[b, a], [a, b], [b, -a], [a, -b]]);
    [[1, 0], [0, 1], [1, 1], [1, -1]].into_iter().chain((2..).flat_map(around))
}
