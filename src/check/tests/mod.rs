//! The parts of the kernel that no certificate shows alone, against independent definitions and values.

mod refutations;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::rules::{fifth, pillar::Decomposition};
use super::space::Space;
use super::{Checker, psd, types};
use crate::certificate::{Certificate, Family, PillarRule, Question, Rule, Type};

type Square = Vec<Vec<BigInt>>;

fn seeded(cases: u32) -> TestRunner {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

fn square(n: usize, entry: impl Fn(usize, usize) -> BigInt) -> Square {
    (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
}

/// The rank of a positive semidefinite matrix, without elimination.
///
/// The eigenvalues are non-negative exactly when their elementary symmetric functions e₁, …, eₙ are, and
/// then the rank is the number of positive ones. Faddeev and LeVerrier's recurrence gives those.
fn rank_by_characteristic_polynomial(a: &Square) -> Option<usize> {
    let n = a.len();
    let mut b = square(n, |i, j| u8::from(i == j).into());
    let mut rank = 0;
    for k in 1..=n {
        let product = square(n, |i, j| (0..n).map(|h| &a[i][h] * &b[h][j]).sum());
        let e = (0..n).map(|i| &product[i][i]).sum::<BigInt>() / k;
        if e.is_negative() {
            return None;
        }
        rank += usize::from(!e.is_zero());
        b = square(n, |i, j| &e * u8::from(i == j) - &product[i][j]);
    }
    Some(rank)
}

/// A Gram matrix of small vectors, mostly singular, with up to two entries moved by 1 or by 10^-40.
fn nearly_singular() -> impl Strategy<Value = Square> {
    let vectors = (1..=6_usize, 0..=5_usize).prop_flat_map(|(n, d)| vec(vec(-2..=2_i32, d), n));
    let moves = vec((0..6_usize, 0..6_usize, prop_oneof![Just(-1), Just(1)]), 0..=2);
    (vectors, moves, prop_oneof![Just(0), Just(40)]).prop_map(|(x, moves, digits)| {
        let (n, scale) = (x.len(), BigInt::from(10).pow(digits));
        let mut a = square(n, |i, j| &scale * x[i].iter().zip(&x[j]).map(|(p, q)| p * q).sum::<i32>());
        for (i, j, by) in moves {
            a[i % n][j % n] += by;
            a[j % n][i % n] = a[i % n][j % n].clone();
        }
        a
    })
}

#[test]
fn elimination_agrees_with_the_characteristic_polynomial() {
    // How many were indefinite, singular and definite.
    let seen = std::cell::RefCell::new([0; 3]);
    let outcome = seeded(3_000).run(&nearly_singular(), |a| {
        let rank = |most| psd::rank(psd::triangle(a.len(), |i, j| a[i][j].clone()), most).ok();
        let expected = rank_by_characteristic_polynomial(&a);
        prop_assert_eq!(rank(usize::MAX), expected);
        if let Some(exact @ 1..) = expected {
            prop_assert_eq!((rank(exact), rank(exact - 1)), (expected, None));
        }
        seen.borrow_mut()[expected.map_or(0, |rank| 1 + usize::from(rank == a.len()))] += 1;
        Ok(())
    });
    outcome.unwrap();
    assert!(seen.borrow().iter().all(|&count| count > 300), "{seen:?}");
}

fn question(lines: bool) -> Question {
    let family = match lines {
        true => Family::Lines("1/5".parse().unwrap()),
        false => Family::TwoDistance("1/6,-1/4".parse().unwrap()),
    };
    Question::new(23, family).unwrap()
}

#[test]
fn types_are_as_many_as_two_graphs_and_graphs() {
    let counts = |lines, most| Vec::from_iter((1..=most).map(|n| types::all(n, lines).len()));
    assert_eq!(counts(true, 8), [1, 1, 2, 3, 7, 16, 54, 243]);
    assert_eq!(counts(false, 6), [1, 2, 4, 11, 34, 156]);
}

/// With the counts above, this shows that the forms are the same exactly when the types are.
#[test]
fn the_canonical_form_ignores_labels_and_for_lines_switching() {
    for (lines, most) in [(true, 8_usize), (false, 6)] {
        let space = Space::of(question(lines)).unwrap();
        let listed: Vec<_> = (0..=most).map(|points| types::all(points, lines)).collect();
        let orders = (1..=most).prop_flat_map(|n| Just(Vec::from_iter(0..n)).prop_shuffle());
        let outcome = seeded(2_000).run(&(orders, any::<u32>(), any::<u8>()), |(order, bits, switched)| {
            let points = order.len();
            let of = Type { points, bits: bits % (1 << Type::pairs(points)) };
            let negated = |i: usize| lines && switched >> i & 1 == 1;
            let same =
                Type::from_fn(points, |i, j| of.is_minus(order[i], order[j]) ^ negated(i) ^ negated(j));
            let form = types::canonical(of, lines);
            prop_assert_eq!(types::canonical(same, lines), form);
            prop_assert_eq!(types::canonical(form, lines), form);
            prop_assert!(listed[points].contains(&form));
            prop_assert_eq!(space.is_realisable(of), space.is_realisable(form));
            Ok(())
        });
        outcome.unwrap();
    }
}

/// The least bits over every permutation and switching, with no table.
#[test]
fn the_canonical_form_is_the_least_labelling() {
    let orders = (0..5_usize.pow(5)).map(|n| [1, 5, 25, 125, 625].map(|digit| n / digit % 5));
    let orders = Vec::from_iter(orders.filter(|order| (0..5).all(|point| order.contains(&point))));
    for (lines, bits) in
        [false, true].into_iter().flat_map(|lines| (0..1024).step_by(37).map(move |bits| (lines, bits)))
    {
        let of = Type { points: 5, bits };
        let labelling = |order: &[usize; 5], negated: u8| {
            Type::from_fn(5, |i, j| {
                of.is_minus(order[i], order[j]) ^ ((negated >> i ^ negated >> j) & 1 == 1)
            })
        };
        let all = (0..if lines { 16 } else { 1 })
            .flat_map(|negated| orders.iter().map(move |order| (order, negated)));
        assert_eq!(
            all.map(|(order, negated)| labelling(order, negated)).min(),
            Some(types::canonical(of, lines))
        );
    }
}

/// A step is spared only if it is the very same: not with another claim, and not when its rule is forbidden.
#[test]
fn an_accepted_step_vouches_for_nothing_else() {
    let text = include_str!("../../../tests/frozen/v3/size-sdp-no-cuts.json");
    let given = super::verify(Certificate::from_json(text).unwrap()).unwrap();
    let passes = |checker: Checker, text: &str| {
        checker.verify_given(Certificate::from_json(text).unwrap(), &[&given]).is_ok()
    };
    assert!(passes(Checker::new(), text));
    assert!(!passes(Checker::new().forbid([Rule::SizeSdp]), text));
    for (from, to) in [("28", "27"), ("\"dimension\": 7", "\"dimension\": 8"), ("\"5\"", "\"4\"")] {
        assert!(!passes(Checker::new(), &text.replace(from, to)), "{to}");
    }
}

/// King and Tang's two constants. No step shows b(2), since its term is never the largest.
#[test]
fn bessel_gives_36_and_39() {
    let lines = Decomposition::new(PillarRule::PillarFifth, question(true)).unwrap();
    assert_eq!([1, 2].map(|n| fifth::beside(&lines.pillars, n)), [Ok(36), Ok(39)]);
}
