//! Regular two-graphs, as Seidel matrices with two eigenvalues, and their lines in a few hyperplanes.

use super::field::Field;
use crate::certificate::{Bits, Normal, Seidel};
use crate::check::lower::seidel::kept;

/// How many lines are tried for each normal of a section.
const PARTNERS: usize = 24;

/// Paley's conference matrix, for a prime power `order` ≡ 1 (mod 4): order + 1 lines in half as many dimensions.
///
/// The lines are the elements of the field, and infinity. Elements that differ by a square have the negative product.
pub fn paley(order: usize) -> Seidel {
    let field = Field::new(order);
    let is_minus = |x: usize, y: usize| x != y && x.max(y) < order && field.is_square(field.subtract(x, y));
    let rows = (0..=order).map(|x| Bits::from_fn(order + 1, |y| is_minus(x, y)));
    Seidel { period: 1, normals: vec![], rows: rows.collect() }
}

/// Taylor's unitary two-graph, for an odd prime power q: q³ + 1 lines in dimension q² − q + 1, at the angle 1/q.
///
/// The lines are the isotropic points of the Hermitian form H(x, y) = Tr(x·y^(q³)) on GF(q⁶), over GF(q²). Two have
/// the negative product when H is a square if q ≡ 3 (mod 4), and otherwise when it is not. The points of the plane are
/// the powers of some g. Multiplying by g^(q³−1) preserves H, and its orbits give the circulant blocks.
pub fn taylor(q: usize) -> Seidel {
    let field = Field::new(q * q);
    let traces = traces(&field, q * q);
    let (points, period, cube) = (traces.len(), q * q - q + 1, q.pow(3));
    // g^points is ω, which is no square.
    let is_square = |k: usize| field.is_square(traces[k % points]) == (k / points).is_multiple_of(2);
    let orbits: Vec<_> = (0..q * q + q + 1).filter(|b| traces[b * (cube + 1) % points] == 0).collect();
    let row = |&b: &usize| {
        Bits::from_fn(cube + 1, |j| {
            let y = orbits[j / period] + j % period * (cube - 1);
            y != b && is_square(y + b * cube) == (q % 4 == 3)
        })
    };
    Seidel { period, normals: vec![], rows: orbits.iter().map(row).collect() }
}

/// Tr(g^k) for k < s² + s + 1, where g in GF(s³) has the norm ω, and these powers are the points of the plane over GF(s).
///
/// With g³ = ag² + bg + ω, the traces obey the same recurrence, and Newton's identities give the first three.
fn traces(field: &Field, s: usize) -> Vec<usize> {
    let points = s * s + s + 1;
    let combine = |factors: [usize; 3], terms: &[usize]| {
        factors
            .iter()
            .zip(terms)
            .fold(0, |sum, (&factor, &term)| field.add(sum, field.multiply(factor, term)))
    };
    let attempt = |(a, b)| {
        let cubic = [field.omega(), b, a];
        let has_root = (0..s)
            .map(|x| [1, x, field.multiply(x, x)])
            .any(|x| combine(cubic, &x) == field.multiply(x[1], x[2]));
        if has_root {
            return None;
        }
        let mut traces = vec![combine([1; 3], &[1; 3]), a, combine([a, 1, 1], &[a, b, b])];
        for k in 3..points {
            traces.push(combine(cubic, &traces[k - 3..]));
        }
        let is_scalar =
            |k: usize| (1..s).any(|c| (0..3).all(|i| traces[k + i] == field.multiply(c, traces[i])));
        (!(1..points).any(|k| points.is_multiple_of(k) && is_scalar(k))).then_some(traces)
    };
    (0..s)
        .flat_map(|a| (0..s).map(move |b| (a, b)))
        .find_map(attempt)
        .expect("GF(s³) has a primitive element of each norm that is primitive")
}

/// The lines at the angle 1/a in one more hyperplane, and their number.
///
/// The normal is the sum or the difference of line 0 and one of the next few: whichever keeps most.
pub fn section(matrix: &Seidel, a: i64) -> Option<(Seidel, u64)> {
    let normals = (1..=PARTNERS)
        .flat_map(|j| [Normal { plus: vec![0, j], minus: vec![] }, Normal { plus: vec![0], minus: vec![j] }]);
    let sections = normals.filter_map(|normal| {
        let mut section = matrix.clone();
        section.normals.push(normal);
        let size = kept(&section, a).ok()?.len() as u64;
        Some((section, size))
    });
    sections.rev().max_by_key(|&(_, size)| size)
}
