//! The program's equations and blocks at the true counts of real graphs, in exact arithmetic.

use std::collections::BTreeMap;

use dashu_ratio::RBig;
use num_bigint::BigInt;

use super::ceiling::ceiling;
use super::equations::{Equations, Subject};
use super::{GraphOutcome, refute_graph, refute_size};
use crate::certificate::{Family, Long, PairBlock, PairRow, Pattern, Question, StronglyRegular, Type};
use crate::check::blocks::{Frame, pair};
use crate::check::space::Space;
use crate::check::strongly_regular::eigenspace;
use crate::check::{no_graph, psd, types};
use crate::progress::Progress;
use crate::solve::{Program, Rows};

struct Real {
    graph: StronglyRegular,
    points: usize,
    counts: BTreeMap<Type, u64>,
}

impl Real {
    /// Takes the parameters and the counts from the graph itself. `eigenvalue` is its least.
    fn new(v: usize, eigenvalue: i64, points: usize, joins: impl Fn(usize, usize) -> bool) -> Self {
        let rows: Vec<u32> =
            (0..v).map(|x| (0..v).map(|y| u32::from(x != y && joins(x, y)) << y).sum()).collect();
        let common = |y: u32| u64::from((rows[0] & rows[y as usize]).count_ones());
        let (k, lambda, mu) =
            (common(0), common(rows[0].trailing_zeros()), common((rows[0] | 1).trailing_ones()));
        let mut labelled: Vec<_> = (0..=points).map(|t| vec![0; 1 << Type::pairs(t)]).collect();
        extend(&rows, &mut vec![], Type::EMPTY, &mut labelled);
        let count = |of: Type| (of, labelled[of.points][of.bits as usize]);
        let counts = (0..=points).flat_map(|t| types::all(t, false)).map(count).collect();
        Self {
            graph: StronglyRegular { v: v as u64, k, lambda, mu, eigenvalue, ruled_out: true },
            points,
            counts,
        }
    }

    /// Whether each block of the whole program, up to degree 4, is positive semidefinite.
    fn blocks(&self, space: Space) -> Vec<bool> {
        let frame = Frame::over(space, "a graph", self.points, 4).unwrap();
        let mut verdicts = vec![];
        for reference in (0..=self.points - 2).flat_map(|m| types::all(m, false)) {
            for (degree, wedge) in (0..=2).flat_map(|q| (0..=4 - 2 * q).map(move |l| (l, q))) {
                let rows = rows(reference.points, self.points, degree, wedge);
                let block = PairBlock {
                    reference,
                    degree,
                    wedge,
                    rows,
                    denominator: Long(1.into()),
                    squares: vec![],
                };
                let Ok(matrix) = pair::Matrix::new(&frame, &block) else { continue };
                let mut entries = psd::triangle(block.rows.len(), |_, _| BigInt::ZERO);
                matrix.for_each_term(|term| {
                    entries[term.row][term.column] += term.coefficient * self.counts[&term.of]
                });
                verdicts.push(psd::check(entries).is_ok());
            }
        }
        verdicts
    }
}

fn extend(rows: &[u32], tuple: &mut Vec<usize>, of: Type, labelled: &mut [Vec<u64>]) {
    labelled[of.points][of.bits as usize] += 1;
    for x in 0..if of.points + 1 < labelled.len() { rows.len() } else { 0 } {
        if !tuple.contains(&x) {
            let pattern = tuple.iter().fold(Pattern::EMPTY, |pattern, y| pattern.then(rows[x] >> y & 1 == 0));
            tuple.push(x);
            extend(rows, tuple, of.with(pattern), labelled);
            tuple.pop();
        }
    }
}

fn rows(m: usize, points: usize, l: usize, q: usize) -> Vec<PairRow> {
    let patterns = |len: usize| (0..1_u32 << len).map(move |bits| Pattern { len, bits });
    let mut rows = Vec::from_iter((l + q == 0).then(Vec::new));
    rows.extend(patterns(m).filter(|_| q == 0).map(|u| vec![(u, 1)]));
    for (u, v) in patterns(m).flat_map(|u| patterns(m + 1).map(move |v| (u, v))) {
        if m + 4 <= points && u.bits <= v.bits % (1 << m) {
            rows.extend(
                [(1, 0), (0, 1), (1, 1), (1, -1), (1, 2)][..=l].iter().map(|&(a, b)| vec![(u, a), (v, b)]),
            );
        }
    }
    rows
}

fn graphs() -> Vec<Real> {
    let pairs = |n: usize| Vec::from_iter((0..n).flat_map(|i| (0..i).map(move |j| 1 << i | 1 << j)));
    let (five, six, seven) = (pairs(5), pairs(6), pairs(7));
    // The lines of a cubic surface: a double six, and one for each pair of its indices.
    let meets = |x: usize, y: usize| match (x.min(y), x.max(y)) {
        (x, y) if y < 12 => x / 6 != y / 6 && x % 6 != y % 6,
        (x, y) if x < 12 => six[y - 12] >> (x % 6) & 1 == 1,
        (x, y) => six[x - 12] & six[y - 12] == 0,
    };
    let shrikhande = |x: usize, y: usize| {
        matches!(((x + 4 - y % 4) % 4, (x / 4 + 4 - y / 4) % 4), (0, 1 | 3) | (1 | 3, 0) | (1, 1) | (3, 3))
    };
    vec![
        Real::new(10, -2, 6, |x, y| five[x] & five[y] == 0),
        Real::new(16, -2, 6, shrikhande),
        Real::new(16, -2, 5, |x, y| x / 4 == y / 4 || x % 4 == y % 4),
        Real::new(16, -3, 5, |x, y| matches!((x ^ y).count_ones(), 1 | 4)),
        Real::new(21, -2, 5, |x, y| seven[x] & seven[y] != 0),
        Real::new(27, -2, 5, |x, y| !meets(x, y)),
    ]
}

#[test]
#[ignore = "slow"]
fn real_graphs_meet_every_equation_and_every_block() {
    for real in graphs() {
        let Real { graph, points, counts } = &real;
        let (subject, [(_, space), _]) = (Subject::Graph(*graph), no_graph::spaces(graph).unwrap());
        let frame = Frame::over(space, "a graph", *points, 4).unwrap();
        for name in (0..*points).flat_map(|t| subject.names(&frame, t)) {
            let terms = subject.extension(&frame, &name).form(&frame).unwrap().numerators;
            let sum: BigInt = terms.into_iter().map(|(of, c)| c * counts[&of]).sum();
            assert_eq!(sum, BigInt::ZERO, "{graph:?}: {name:?}");
        }
        for (&of, &count) in counts {
            let most = ceiling(graph, of);
            assert!(count as f64 <= most && (of.points > 3 || count as f64 == most), "{graph:?}: {of}");
        }
        let equations = Equations::new(subject, &frame);
        assert_eq!(equations.free().len(), if *points == 5 { 4 } else { 23 });
        for (of, count) in equations.solved() {
            assert_eq!(
                count.iter().fold(RBig::ZERO, |sum, (free, c)| sum + c * RBig::from(counts[free])),
                RBig::from(counts[&of])
            );
        }
        for (_, space) in no_graph::spaces(graph).unwrap() {
            assert!(counts.iter().all(|(&of, &count)| count == 0 || space.is_realisable(of)), "{graph:?}");
            let verdicts = real.blocks(space);
            assert!(verdicts.len() >= 28 && !verdicts.contains(&false), "{graph:?}: {verdicts:?}");
        }
        let outcome = refute_graph(graph, 5, 4, true, &Progress::default());
        assert!(matches!(outcome, Ok(GraphOutcome::Stands { margin: Some(0.0..) })), "{graph:?}");
    }
}

#[test]
fn a_misread_eigenspace_would_refute_a_real_graph() {
    let clebsch = Real::new(16, -3, 4, |x, y| matches!((x ^ y).count_ones(), 1 | 4));
    let (r, [adjacent, other]) = eigenspace(&clebsch.graph).unwrap();
    assert!(clebsch.blocks(Space::new(r, false, [other.clone(), adjacent.clone()])).contains(&false));
    assert!(clebsch.blocks(Space::new(r - 1, false, [adjacent, other])).contains(&false));
}

fn is_refuted(dimension: u64, angle: &str, points: usize, size: u64) -> bool {
    let question = Question::new(dimension, Family::Lines(angle.parse().unwrap())).unwrap();
    let program = Program { question, rows: Rows::Pairs, points, degree: 3 };
    refute_size(program, size, &Progress::default()).unwrap().is_some()
}

#[test]
fn cuts_refute_sizes_that_the_blocks_allow() {
    assert!(is_refuted(18, "1/5", 5, 61) && is_refuted(17, "1/5", 5, 51) && is_refuted(44, "1/7", 6, 422));
}

/// Many of these lie exactly on the boundary, and the smallest have fewer points than the program.
#[test]
fn sizes_that_exist_stand() {
    let sets = [
        (6, 3, 16),
        (7, 3, 28),
        (13, 5, 26),
        (15, 5, 36),
        (16, 5, 40),
        (17, 5, 48),
        (18, 5, 57),
        (21, 5, 126),
    ];
    for (dimension, a, size) in
        sets.into_iter().chain([(23, 5, 276), (43, 7, 344), (73, 9, 730), (2, 2, 3), (5, 3, 2)])
    {
        assert!(!is_refuted(dimension, &format!("1/{a}"), 5, size), "{size} lines in R^{dimension}");
    }
}
