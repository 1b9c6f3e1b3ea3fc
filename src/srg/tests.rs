//! Graphs that exist are never ruled out, and each argument decides the sets that it should.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::parameters::Spectrum;
use super::{Argument, GraphProver, ParameterSet};
use crate::{Certificate, GraphStatus, Kind, PublishedGraph, verify};

fn set([v, k, lambda, mu]: [u64; 4]) -> ParameterSet {
    ParameterSet::new(v, k, lambda, mu).unwrap()
}

fn complement([v, k, lambda, mu]: [u64; 4]) -> [u64; 4] {
    [v, v - k - 1, v + mu - 2 * k - 2, v + lambda - 2 * k]
}

/// The points of a polar space of rank d and order (q, t).
fn polar(d: u32, q: u64, t: u64) -> [u64; 4] {
    let points = |d: u32| if d == 0 { 0 } else { (q.pow(d) - 1) / (q - 1) * (t * q.pow(d - 1) + 1) };
    [points(d), q * points(d - 1), q - 1 + q * q * points(d - 2), points(d - 1)]
}

/// The blocks of a Steiner system S(2, m, n).
fn steiner(m: u64, n: u64) -> [u64; 4] {
    [n * (n - 1) / (m * (m - 1)), m * (n - m) / (m - 1), (m - 1).pow(2) + (n - 1) / (m - 1) - 2, m * m]
}

/// The cells of m − 2 orthogonal Latin squares of order n. With m = 2 this is the lattice.
fn latin(m: u64, n: u64) -> [u64; 4] {
    [n * n, m * (n - 1), n - 2 + (m - 1) * (m - 2), m * (m - 1)]
}

fn families() -> Vec<[u64; 4]> {
    let mut sets = vec![];
    for n in [5, 6, 7, 8, 9, 13, 30, 77, 1000] {
        sets.extend([steiner(2, n), latin(2, n), latin(3, n)]);
    }
    sets.extend([13, 15, 19, 21, 63, 127].map(|n| steiner(3, n)));
    for q in [2, 3, 4, 5, 7] {
        sets.extend([latin(q, q * q), latin(q * q - 1, q * q), steiner(q + 1, (q.pow(4) - 1) / (q - 1))]);
        sets.extend([2, 3].into_iter().flat_map(|d| [1, q, q * q].map(|t| polar(d, q, t))));
        sets.extend([polar(2, q * q, q), polar(2, q * q, q.pow(3))]);
    }
    sets
}

#[rustfmt::skip]
const SPORADIC: [[u64; 4]; 24] = [
    [10, 3, 0, 1], [16, 5, 0, 2], [36, 14, 4, 6], [50, 7, 0, 1], [56, 10, 0, 2], [77, 16, 0, 4],
    [81, 20, 1, 6], [100, 22, 0, 6], [100, 36, 14, 12], [105, 32, 4, 12], [120, 42, 8, 18], [162, 56, 10, 24],
    [176, 70, 18, 34], [231, 30, 9, 3], [243, 22, 1, 2], [253, 112, 36, 60], [275, 112, 30, 56], [276, 135, 78, 54],
    [416, 100, 36, 20], [1288, 495, 206, 180], [1782, 416, 100, 96], [2300, 891, 378, 324], [3510, 693, 180, 126],
    [4060, 1755, 730, 780],
];

#[test]
#[ignore = "slow"]
fn no_graph_that_exists_is_ruled_out() {
    let sets = families().into_iter().chain(SPORADIC).chain(SPORADIC.map(complement));
    sets.map(set).collect::<BTreeSet<_>>().into_par_iter().for_each(|set| {
        let decision = GraphProver::default().decide(set);
        assert!(!decision.ruled_out && decision.argument == Argument::Program, "{set}: {decision:?}");
        // The solver also reaches its optimum, and rounding does not mislead it.
        assert!(decision.reason.contains("leave the margin"), "{set}: {decision:?}");
    });
}

/// The table has 130 conference graphs that fail the condition on v.
#[test]
fn the_published_sets_are_the_feasible_ones_and_agree_with_the_classical_arguments() {
    let conference = (1..325_u64).map(|mu| set([4 * mu + 1, 2 * mu, mu - 1, mu]));
    let sets: BTreeSet<_> = ParameterSet::feasible_up_to(1300).into_iter().chain(conference).collect();
    let mut by_two_squares = 0;
    for &set in &sets {
        let status = PublishedGraph::about(set.numbers()).expect("it is in the table").status;
        if let Some(decision) = super::classical::decide(set).break_value() {
            assert_eq!(decision.ruled_out, status == GraphStatus::Excluded, "{set}: {decision:?}");
            by_two_squares += usize::from(decision.argument == Argument::Conference);
        }
    }
    assert_eq!((sets.len(), by_two_squares), (2431, 130));
}

#[test]
#[ignore = "slow"]
fn no_published_graph_is_ruled_out_even_with_cuts() {
    let exists =
        |set: &ParameterSet| PublishedGraph::about(set.numbers()).unwrap().status == GraphStatus::Exists;
    ParameterSet::feasible_up_to(1300).into_par_iter().filter(exists).for_each(|set| {
        assert!(!GraphProver::default().cuts(true).decide(set).ruled_out, "{set}");
    });
}

/// These have far more cliques than a random graph of their density. A model in 320 bits finds counts for each.
#[test]
fn a_set_with_many_cliques_is_decided() {
    for numbers in [[1161, 40, 11, 1], [2080, 77, 24, 2], [2752, 189, 66, 9], [2926, 195, 68, 9]] {
        for numbers in [numbers, complement(numbers)] {
            let decision = GraphProver::default().decide(set(numbers));
            assert!(decision.reason.contains("leave the margin"), "{numbers:?}: {decision:?}");
        }
    }
}

#[test]
fn the_cheapest_argument_decides() {
    for (numbers, ruled_out, argument, words) in [
        ([10, 3, 0, 2], true, Argument::Identities, "differs"),
        ([10, 12, 0, 0], true, Argument::Identities, "0 < k < v-1"),
        ([5, 4, 2, 0], true, Argument::Identities, "0 < k < v-1"),
        ([17, 4, 0, 1], true, Argument::Identities, "multiplicities"),
        ([10, 3, 2, 0], true, Argument::Identities, "multiplicities"),
        ([13, 6, 2, 3], false, Argument::Irrational, "√13"),
        ([45, 22, 10, 11], false, Argument::Irrational, "√45"),
        ([21, 10, 4, 5], true, Argument::Conference, "21 is no sum of two squares"),
        ([12, 3, 2, 0], false, Argument::Imprimitive, "3 cliques of size 4"),
        ([12, 8, 4, 8], false, Argument::Imprimitive, "3 parts of size 4"),
        ([5, 4, 3, 0], false, Argument::Imprimitive, "complete graph"),
        ([5, 0, 0, 0], false, Argument::Imprimitive, "empty graph"),
        ([28, 9, 0, 4], true, Argument::Krein, "θ = -5"),
        ([28, 18, 12, 10], true, Argument::Krein, "θ = 4"),
        ([50, 21, 4, 12], true, Argument::Absolute, "f = 7"),
        ([841, 200, 87, 35], true, Argument::Absolute, "f(f+1)/2 = 820"),
    ] {
        let decision = GraphProver::default().decide(set(numbers));
        assert_eq!((decision.ruled_out, decision.argument), (ruled_out, argument), "{numbers:?}");
        assert!(decision.reason.contains(words) && decision.proof.is_none(), "{decision:?}");
    }
}

#[test]
fn the_program_rules_out_a_set_and_its_complement() {
    for numbers in [[351, 140, 73, 44], [441, 88, 35, 13], [1156, 540, 293, 216]] {
        for numbers in [numbers, complement(numbers)] {
            let proof = GraphProver::default().decide(set(numbers)).proof.expect("it falls at 5 points");
            let read = verify(Certificate::from_json(&proof.certificate().to_json()).unwrap()).unwrap();
            let graph = read.certificate().strongly_regular().unwrap();
            assert_eq!([graph.v, graph.k, graph.lambda, graph.mu], numbers);
            assert_eq!((read.certificate().kind(), read.upper_bound()), (Kind::NoGraph, None));
        }
    }
}

#[test]
#[ignore = "slow"]
fn six_points_rule_out_what_five_do_not() {
    let six = GraphProver::new(6, GraphProver::DEGREE).unwrap();
    for numbers in [[300, 117, 60, 36], [456, 35, 10, 2]] {
        assert!(!GraphProver::default().decide(set(numbers)).ruled_out, "{numbers:?}");
        let decision = six.decide(set(numbers));
        assert!(decision.proof.is_some() && decision.reason.contains("6 points"), "{}", decision.reason);
    }
    assert!(six.decide(set([351, 140, 73, 44])).reason.contains("5 points"));
    assert!(!six.decide(set([275, 112, 30, 56])).ruled_out);
}

#[test]
fn the_feasible_sets_are_those_that_trying_all_numbers_finds() {
    let mut all = vec![];
    for (v, k) in (1..=150_u64).flat_map(|v| (1..v.div_ceil(2)).map(move |k| (v, k))) {
        for lambda in 0..k {
            let numbers = [v, k, lambda, k * (k - lambda - 1) / (v - k - 1)];
            let is_integral = matches!(set(numbers).spectrum(), Ok(Spectrum::Integral(_)));
            if is_integral && (1..k).contains(&numbers[3]) && numbers <= complement(numbers) {
                all.push(set(numbers));
            }
        }
    }
    assert!(all.len() > 100);
    assert_eq!(ParameterSet::feasible_up_to(150), all);
}
