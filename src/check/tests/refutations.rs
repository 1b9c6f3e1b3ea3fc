//! The equations and the cuts, against plain counting in real sets.

use std::cell::RefCell;
use std::collections::HashMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::certificate::{Cut, Family, Flag, Long, Pattern, Question, StronglyRegular, Type};
use crate::check::blocks::Frame;
use crate::check::exact::int;
use crate::check::form::Form;
use crate::check::rules::size_sdp;
use crate::check::{cut, no_graph};

/// A member of a set, and whether its vector is negated.
type Signed = (usize, bool);

/// The vectors e_i + e_j for some pairs, which have `-` if the pairs are disjoint.
///
/// Projected, they are lines at 1/3 in R^7. Those of the first 5 coordinates are also a two-distance set in R^4.
struct Set {
    pairs: Vec<u8>,
    frame: Frame,
    counted: RefCell<HashMap<Type, usize>>,
}

impl Set {
    fn new(pairs: impl IntoIterator<Item = u8>, r: u64, family: Family, points: usize) -> Self {
        let frame = Frame::new(Question::new(r, family).unwrap(), points, 0).unwrap();
        Self { pairs: pairs.into_iter().collect(), frame, counted: RefCell::default() }
    }

    /// Nine lines with little symmetry.
    fn of_lines(points: usize) -> Self {
        Self::new([3, 5, 6, 12, 24, 18, 48, 33, 192], 7, Family::Lines("1/3".parse().unwrap()), points)
    }

    /// Some of the ten vertices of the complement of Petersen's graph.
    fn of_points(size: usize, points: usize) -> Self {
        let pairs = (0..32_u8).filter(|pair| pair.count_ones() == 2).take(size);
        Self::new(pairs, 4, Family::TwoDistance("1/6,-2/3".parse().unwrap()), points)
    }

    /// The tuples with the Gram matrix `of` that begin with `start`. The first vector is never negated.
    fn tuples(&self, start: &[Signed], of: Type) -> Vec<Vec<Signed>> {
        if start.len() == of.points {
            return vec![start.to_vec()];
        }
        let signs: &[bool] =
            if self.frame.space.lines && !start.is_empty() { &[false, true] } else { &[false] };
        let fits = |&(x, negated): &Signed| {
            let is_minus = |&(y, other): &Signed| (self.pairs[x] & self.pairs[y] == 0) ^ negated ^ other;
            start.iter().enumerate().all(|(j, y)| x != y.0 && is_minus(y) == of.is_minus(start.len(), j))
        };
        let next = (0..self.pairs.len()).flat_map(|x| signs.iter().map(move |&sign| (x, sign)));
        next.filter(fits).flat_map(|x| self.tuples(&[start, &[x]].concat(), of)).collect()
    }

    /// A form at the true counts.
    fn value(&self, form: &Form) -> BigRational {
        let count = |of| *self.counted.borrow_mut().entry(of).or_insert_with(|| self.tuples(&[], of).len());
        let sum: BigInt = form.numerators.iter().map(|(&of, c)| c * count(of)).sum();
        BigRational::new(sum, form.denominator.clone())
    }

    /// Σ f(f − 1), with no types and no placements. Two further points of one pattern are counted in one order only.
    fn sum_over_tuples(&self, Cut { reference, flags, values, .. }: &Cut) -> BigInt {
        let m = reference.points;
        let count = |tuple: &[Signed], further: &Flag| {
            let is_unordered =
                further.len() == 2 && further[1].to_string().starts_with(&further[0].to_string());
            let longer = self.tuples(tuple, further.iter().copied().fold(*reference, Type::with));
            longer.iter().filter(|longer| !is_unordered || longer[m] < longer[m + 1]).count()
        };
        let f = |tuple: &[Signed]| {
            flags.iter().zip(values).map(|(flag, &v)| BigInt::from(v) * count(tuple, flag)).sum::<BigInt>()
        };
        self.tuples(&[], *reference).iter().map(|tuple| f(tuple)).map(|f| &f * &f - f).sum()
    }

    /// Random cuts over references of each size, in any labelling, with flags that may be repeated.
    fn has_exact_cuts(&self, sizes: std::ops::RangeInclusive<usize>, rounds: usize) {
        let (mut random, mut positive) = (TestRng::deterministic_rng(RngAlgorithm::ChaCha), 0);
        let Frame { points, ref space, .. } = self.frame;
        for m in sizes.clone().flat_map(|m| std::iter::repeat_n(m, rounds)) {
            let mut below = |end: u32| random.next_u32() % end;
            let reference = Type { points: m, bits: below(1 << Type::pairs(m)) };
            let mut flag = |j: usize| {
                let pattern = |len| Pattern { len, bits: below(1 << len) & !u32::from(space.lines) };
                (m..m + j.min((points - m) / 2)).map(pattern).collect()
            };
            let flags = Vec::from([0, 1, 1, 2, 2, 2, 2, 2].map(&mut flag));
            let values = flags.iter().map(|_| i64::from(below(2001)) - 1000).collect();
            let cut = Cut { reference, flags, values, multiplier: Long(1.into()) };
            let expected = self.sum_over_tuples(&cut);
            positive += usize::from(!expected.is_zero());
            assert_eq!(self.value(&cut::form(&self.frame, &cut).unwrap()), int(expected), "{cut:?}");
        }
        assert!(2 * positive > sizes.count() * rounds, "only {positive} references occur in the set");
    }
}

/// Every labelled type on fewer than `points` points.
fn labelled(points: usize) -> impl Iterator<Item = Type> {
    (0..points).flat_map(|t| (0..1 << Type::pairs(t)).map(move |bits| Type { points: t, bits }))
}

#[test]
fn a_cut_is_the_sum_of_f_times_f_minus_one() {
    Set::of_lines(6).has_exact_cuts(1..=4, 8);
    Set::of_points(9, 6).has_exact_cuts(1..=4, 8);
}

#[test]
#[ignore = "slow"]
fn so_it_is_at_eight_points() {
    Set::of_lines(8).has_exact_cuts(3..=4, 6);
}

#[test]
fn each_equation_holds_at_the_true_size_and_at_no_other() {
    for set in [Set::of_lines(5), Set::of_points(9, 5)] {
        for of in labelled(5) {
            let at = |size| set.value(&size_sdp::extension(&set.frame, size, of).form(&set.frame).unwrap());
            let count = int(set.tuples(&[], of).len());
            assert_eq!([at(8), at(9), at(10)], [count.clone(), int(0), -count], "{of}");
        }
    }
}

#[test]
fn each_equation_of_a_graph_holds_on_it() {
    let set = Set::of_points(10, 5);
    let graph = StronglyRegular { v: 10, k: 6, lambda: 3, mu: 4, eigenvalue: 1, ruled_out: true };
    for of in labelled(5) {
        for subset in (0..1_u32 << of.points).filter(|subset| subset.count_ones() <= 2) {
            let common = Vec::from_iter((0..of.points).filter(|x| subset >> x & 1 == 1));
            let form = no_graph::extension(&graph, of, &common).unwrap().form(&set.frame).unwrap();
            assert_eq!(set.value(&form), int(0), "{common:?} in {of}");
        }
    }
}
