//! The two tests that catch a wrong formula in the pair program: its blocks against the vectors, and on real sets.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::counts::{Counts, two_distance};
use super::{scrambled, sporadic};
use crate::certificate::{Family, Graph, Long, PairBlock, PairRow, Pattern, Question, Type};
use crate::check::blocks::{Frame, pair};
use crate::check::psd::{self, Triangle};
use crate::check::types;

const DEGREE: usize = 4;
const WEIGHTS: [[i64; 2]; 3] = [[1, 0], [1, 2], [3, -1]];

fn frame(counts: &Counts, dimension: u64) -> Frame {
    Frame::new(Question::new(dimension, counts.family).unwrap(), counts.points, DEGREE).unwrap()
}

/// Every block that the checker allows, with every flag in both orders, realisable or not.
fn blocks(frame: &Frame) -> Vec<PairBlock> {
    let mut blocks = vec![];
    for reference in (0..=frame.points - 2).flat_map(|m| types::all(m, frame.space.lines)) {
        let patterns = |len| (0..1_u32 << len).map(move |bits| Pattern { len, bits });
        let mut rows: Vec<PairRow> = vec![vec![]];
        for u in patterns(reference.points) {
            rows.push(vec![(u, 2)]);
            rows.extend(
                patterns(u.len + 1)
                    .flat_map(|v| WEIGHTS.map(|[first, second]| vec![(u, first), (v, second)])),
            );
        }
        for (degree, wedge) in (0..=DEGREE).flat_map(|l| (0..=(DEGREE - l) / 2).map(move |q| (l, q))) {
            let block = |rows| PairBlock {
                reference,
                degree,
                wedge,
                rows,
                denominator: Long(1.into()),
                squares: vec![],
            };
            let is_allowed = |row: &&PairRow| pair::Matrix::new(frame, &block(vec![row.to_vec()])).is_ok();
            let allowed: Vec<_> = rows.iter().filter(is_allowed).cloned().collect();
            blocks.extend((!allowed.is_empty()).then(|| block(allowed)));
        }
    }
    assert!(blocks.iter().any(|block| block.wedge == 2));
    blocks
}

/// M at the true counts, and its denominator.
fn at_counts(frame: &Frame, block: &PairBlock, counts: &Counts) -> (Triangle, BigInt) {
    let (matrix, mut m) =
        (pair::Matrix::new(frame, block).unwrap(), psd::triangle(block.rows.len(), |_, _| BigInt::ZERO));
    matrix.for_each_term(|term| m[term.row][term.column] += term.coefficient * counts.of(term.of));
    (m, matrix.denominator())
}

type Vector = Vec<f64>;

fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(a, b)| a * b).sum()
}

/// Σ cᵢxᵢ.
fn combination<'a>(terms: impl IntoIterator<Item = (f64, &'a Vector)>) -> Vector {
    terms.into_iter().fold(vec![0.0; 8], |sum, (c, x)| sum.iter().zip(x).map(|(s, x)| s + c * x).collect())
}

/// Q_l^n written out, with no recurrence.
fn gegenbauer(n: f64, l: usize, w: f64, s: f64) -> f64 {
    [
        1.0,
        w,
        (n * w * w - s) / (n - 1.0),
        ((n + 2.0) * w * w - 3.0 * s) * w / (n - 1.0),
        ((n + 2.0) * (n + 4.0) * w.powi(4) - 6.0 * (n + 2.0) * w * w * s + 3.0 * s * s) / (n * n - 1.0),
    ][l]
}

/// Unit vectors in R^8, with a negative `-` product and a positive `+` one.
struct Set {
    vectors: Vec<Vector>,
    lines: bool,
}

impl Set {
    /// e_i + e_j for some pairs of n coordinates, projected off the all-ones vector.
    fn of_pairs(n: usize, pairs: &[(usize, usize)], lines: bool) -> Self {
        let vector = |&(i, j): &(usize, usize)| {
            let x: Vector = (0..8)
                .map(|c| f64::from(c == i || c == j) - if c < n { 2.0 / n as f64 } else { 0.0 })
                .collect();
            combination([(dot(&x, &x).sqrt().recip(), &x)])
        };
        Self { vectors: pairs.iter().map(vector).collect(), lines }
    }

    /// The tuples that start with `start` and have the Gram matrix `of`. The first vector is never negated.
    fn tuples(&self, start: Vec<Vector>, of: Type) -> Vec<Vec<Vector>> {
        if start.len() == of.points {
            return vec![start];
        }
        let signs: &[f64] = if self.lines && !start.is_empty() { &[1.0, -1.0] } else { &[1.0] };
        let signed =
            self.vectors.iter().flat_map(|x| signs.iter().map(move |&sign| combination([(sign, x)])));
        let fits = |x: &Vector| {
            start
                .iter()
                .enumerate()
                .all(|(j, y)| dot(x, y).abs() < 0.99 && (dot(x, y) < 0.0) == of.is_minus(start.len(), j))
        };
        signed.filter(fits).flat_map(|x| self.tuples([&start[..], &[x]].concat(), of)).collect()
    }

    /// M as a double sum over tuples, with no types and no placements.
    fn block(&self, block: &PairBlock, dimension: u64) -> Vec<Vec<f64>> {
        let (m, size) = (block.reference.points, block.rows.len());
        let mut sums = vec![vec![0.0; size]; size];
        for reference in self.tuples(vec![], block.reference) {
            let off = |x: &Vector, basis: &[Vector]| {
                basis.iter().fold(x.clone(), |x, e| combination([(1.0, &x), (-dot(&x, e) / dot(e, e), e)]))
            };
            let basis = reference
                .iter()
                .fold(vec![], |basis: Vec<Vector>, x| [&basis[..], &[off(x, &basis)]].concat());
            let mut all = vec![];
            for (i, row) in block.rows.iter().enumerate() {
                for tuple in self.tuples(
                    reference.clone(),
                    row.iter().fold(block.reference, |flag, point| flag.with(point.0)),
                ) {
                    let remainders: Vec<_> = tuple[m..].iter().map(|x| off(x, &basis)).collect();
                    all.push((
                        i,
                        combination(row.iter().map(|point| point.1 as f64).zip(&remainders)),
                        remainders,
                    ));
                }
            }
            for (i, z, x) in &all {
                for (j, other, y) in all.iter().filter(|(j, ..)| j <= i) {
                    let wedge = (0..block.wedge).map(|_| {
                        dot(&x[0], &y[0]) * dot(&x[1], &y[1]) - dot(&x[0], &y[1]) * dot(&x[1], &y[0])
                    });
                    let s = dot(z, z) * dot(other, other);
                    sums[*i][*j] += wedge.product::<f64>()
                        * gegenbauer(dimension as f64 - m as f64, block.degree, dot(z, other), s);
                }
            }
        }
        sums
    }

    fn agrees(&self, family: Family, dimension: u64) {
        let graph =
            Graph::from_fn(self.vectors.len(), |i, j| dot(&self.vectors[i], &self.vectors[j]) < 0.0).unwrap();
        let counts = Counts::new(family, &graph, 6);
        let (frame, mut nonzero) = (frame(&counts, dimension), 0);
        for block in blocks(&frame) {
            let ((exact, denominator), direct) =
                (at_counts(&frame, &block, &counts), self.block(&block, dimension));
            for (entry, direct) in
                exact.into_iter().zip(direct).flat_map(|(row, direct)| row.into_iter().zip(direct))
            {
                let entry = BigRational::new_raw(entry, denominator.clone()).to_f64().unwrap();
                assert!(
                    (entry - direct).abs() < 1e-7 * (1.0 + entry.abs()),
                    "{entry} and {direct} in {block:?}"
                );
                nonzero += usize::from(entry != 0.0);
            }
        }
        assert!(nonzero > 2500, "{nonzero}");
    }
}

const PAIRS: [(usize, usize); 8] = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4), (1, 4), (4, 5), (0, 5)];

#[test]
#[ignore = "slow"]
fn the_blocks_for_lines_are_the_sums_over_the_vectors() {
    Set::of_pairs(8, &PAIRS, true).agrees(Family::Lines("1/3".parse().unwrap()), 7);
}

#[test]
#[ignore = "slow"]
fn the_blocks_for_two_distances_are_the_sums_over_the_vectors() {
    Set::of_pairs(7, &PAIRS, false).agrees(Family::TwoDistance("3/10,-2/5".parse().unwrap()), 6);
}

/// Whether every block that has a row of two further points is positive semidefinite at the counts.
fn hold(counts: &Counts, dimension: u64) -> bool {
    let frame = frame(counts, dimension);
    let mut with_pairs =
        blocks(&frame).into_iter().filter(|block| block.rows.iter().any(|row| row.len() == 2));
    with_pairs.all(|block| psd::check(at_counts(&frame, &block, counts).0).is_ok())
}

#[track_caller]
fn hold_in_no_lower_dimension(counts: &Counts, dimension: u64) {
    assert_eq!([hold(counts, dimension), hold(counts, dimension - 1)], [true, false]);
}

#[test]
fn real_lines_satisfy_every_block() {
    hold_in_no_lower_dimension(&Counts::of_lines(&sporadic(28), 6), 7);
    hold_in_no_lower_dimension(&Counts::of_lines(&sporadic(16), 7), 6);
    hold_in_no_lower_dimension(&Counts::of_lines(&sporadic(28), 4), 7);
    assert!(hold(&Counts::of_lines(&scrambled(&sporadic(276), 26, 4), 6), 23));
    for (clique, copies, angle) in [(2, 9, "1/3"), (3, 6, "1/5")] {
        let cliques = Graph::from_fn(clique * copies, |i, j| i / clique == j / clique).unwrap();
        assert!(hold(
            &Counts::new(Family::Lines(angle.parse().unwrap()), &cliques, 6),
            ((clique - 1) * copies + 1) as u64
        ));
    }
}

#[test]
fn real_two_distance_sets_satisfy_every_block() {
    let lines = sporadic(28).graph;
    let schlaefli =
        Graph::from_fn(27, |i, j| lines.has_edge(i, j) ^ lines.has_edge(i, 27) ^ lines.has_edge(j, 27))
            .unwrap();
    hold_in_no_lower_dimension(&two_distance("1/4,-1/2", &schlaefli, 5), 6);

    let even: Vec<u32> = (0..32_u32).filter(|word| word.count_ones() % 2 == 0).collect();
    let clebsch = Graph::from_fn(16, |i, j| (even[i] ^ even[j]).count_ones() == 4).unwrap();
    hold_in_no_lower_dimension(&two_distance("1/5,-3/5", &clebsch, 6), 5);

    let edges: Vec<_> = (0..8).flat_map(|i| (0..i).map(move |j| 1 << i | 1 << j)).collect();
    let triangular = Graph::from_fn(edges.len(), |i, j| edges[i] & edges[j] == 0).unwrap();
    hold_in_no_lower_dimension(&two_distance("1/3,-1/3", &triangular, 5), 7);
}
