//! Splitting a block by the automorphisms of its reference.
//!
//! Every M commutes with them, and so with a random symmetric combination of them. The eigenspaces of that
//! combination therefore split M. A representation of dimension d gives d copies of one piece, and one is enough.
//! An error e in an eigenvector changes its piece only by e², so `f64` serves here even for double-doubles.

use super::kernel::Kernel;
use super::layout::{Image, Reference};
use super::span::Span;
use crate::solve::numbers::{Matrix, add_multiple, dot};

/// Eigenvalues that are closer than this are the same, and a smaller product is 0.
const SAME: f64 = 1e-7;

/// How the automorphisms of its reference split each block.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Symmetry {
    /// Into pieces that are all different.
    Used,
    /// Into pieces that make up the whole block, which a dual without the symmetry needs.
    KeepingCopies,
}

/// Numbers between −1 and 1 with no relation among them, and always the same ones.
pub fn generic() -> impl Iterator<Item = f64> {
    let next = |state: &u64| {
        Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407))
    };
    std::iter::successors(Some(1), next)
        .skip(1)
        .map(|state| (state >> 11) as f64 / (1_u64 << 52) as f64 - 1.0)
}

/// For each piece, orthonormal combinations of the spans' rows. Each stays within one orbit of flags.
pub fn pieces(
    reference: &Reference,
    spans: &[Span],
    kernel: &Kernel,
    symmetry: Symmetry,
) -> Vec<Matrix<f64>> {
    let (starts, basis) = (starts(spans), orthonormal(spans));
    if reference.symmetries.len() == 1 {
        return vec![basis];
    }
    let [first, second] = combinations(reference, spans, kernel).map(|products| products.in_basis(&basis));
    let mut eigenvectors = vec![];
    for orbit in 0..spans.len() {
        let is_member =
            |&f: &usize| reference.symmetries.iter().map(|images| images[f].flag).min() == Some(orbit);
        let members = if is_member(&orbit) { orbit..spans.len() } else { 0..0 };
        let rows = Vec::from_iter(members.filter(is_member).flat_map(|f| starts[f]..starts[f + 1]));
        let Some((values, vectors)) =
            Matrix::from_fn(rows.len(), rows.len(), |r, c| first[(rows[r], rows[c])]).eigen()
        else {
            return vec![basis];
        };
        for (c, value) in values.into_iter().enumerate() {
            let mut vector = vec![0.0; basis.rows];
            rows.iter().zip(vectors.column(c)).for_each(|(&r, &entry)| vector[r] = entry);
            eigenvectors.push((value, vector));
        }
    }
    eigenvectors.sort_by(|a, b| a.0.total_cmp(&b.0));

    // The second combination takes a vector into its own piece and the copies of that, and nowhere else.
    let (mut pieces, mut reached) = (vec![], vec![0.0; basis.rows]);
    for cluster in eigenvectors.chunk_by(|a, b| b.0 - a.0 < SAME) {
        if symmetry == Symmetry::KeepingCopies
            || cluster.iter().all(|(_, vector)| dot(vector, &reached).abs() < SAME)
        {
            add_multiple(&mut reached, 1.0, &second.apply(&cluster[0].1));
            let entries = cluster.iter().flat_map(|(_, vector)| vector.iter().copied()).collect();
            pieces.push(basis.times(&Matrix { rows: basis.rows, columns: cluster.len(), entries }));
        }
    }
    pieces
}

/// The products of the rows with their images, in two random symmetric combinations of the automorphisms.
fn combinations(reference: &Reference, spans: &[Span], kernel: &Kernel) -> [Matrix<f64>; 2] {
    let (starts, mut factors) = (starts(spans), generic());
    let mut sums = [(); 2].map(|()| Matrix::zero(starts[spans.len()], starts[spans.len()]));
    for images in &reference.symmetries {
        let factors = [(); 2].map(|()| factors.next().unwrap_or_default());
        for (f, &Image { flag, negated, swapped }) in images.iter().enumerate() {
            let sign = if kernel.wedge % 2 == 1 && negated[0] ^ negated[1] ^ swapped { -1.0 } else { 1.0 };
            for (c, w) in (starts[f]..).zip(&spans[f].weights) {
                let signed = [0, 1].map(|i| if negated[i] { -w[i] } else { w[i] });
                let moved = if swapped { [signed[1], signed[0]] } else { signed };
                for (r, &v) in (starts[flag]..).zip(&spans[flag].weights) {
                    let product = sign * spans[flag].product(kernel, v, moved);
                    for (sum, factor) in sums.iter_mut().zip(factors) {
                        sum[(r, c)] += factor * product;
                        sum[(c, r)] += factor * product;
                    }
                }
            }
        }
    }
    sums
}

/// The first row of each span, and then the number of rows.
pub fn starts(spans: &[Span]) -> Vec<usize> {
    let mut starts = vec![0];
    spans.iter().for_each(|span| starts.push(starts[starts.len() - 1] + span.weights.len()));
    starts
}

/// The spans' bases, down a diagonal.
fn orthonormal(spans: &[Span]) -> Matrix<f64> {
    let starts = starts(spans);
    let mut basis = Matrix::zero(starts[spans.len()], starts[spans.len()]);
    for (span, &start) in spans.iter().zip(&starts) {
        for c in 0..span.basis.columns {
            basis.column_mut(start + c)[start..][..span.basis.rows].copy_from_slice(span.basis.column(c));
        }
    }
    basis
}
